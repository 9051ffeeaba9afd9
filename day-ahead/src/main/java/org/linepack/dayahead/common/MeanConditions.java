package org.linepack.dayahead.common;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/**
 * One set of conditions that stands for a whole day of the pipeline: its mean demands and supplies, and every other
 * limit at its most generous. What the day can carry without drawing down its linepack, these can carry steadily.
 */
final class MeanConditions {
    private final List<Conditions> day;
    private final Map<Signal, Double> values = new HashMap<>();

    private MeanConditions(List<Conditions> day) {
        this.day = day;
    }

    /** Nothing if valves or pipes are switched during the day, since no one network then stands for it. */
    static Optional<Conditions> of(List<Conditions> day) {
        if (day.stream()
                        .map(now -> List.of(now.all(Quantity.VALVE_OPEN), now.all(Quantity.PIPE_ON)))
                        .distinct()
                        .count()
                > 1) {
            return Optional.empty();
        }
        MeanConditions mean = new MeanConditions(day);
        mean.take(Quantity.DEMAND_KG_PER_S, Conditions::demandKgPerS, DoubleSummaryStatistics::getAverage);
        mean.take(
                Quantity.SUPPLIER_MAX_KG_PER_S,
                Conditions::supplierMaxKgPerS,
                all -> all.getMax() == Double.POSITIVE_INFINITY ? all.getMax() : all.getAverage());
        mean.take(Quantity.SUPPLIER_MIN_KG_PER_S, DoubleSummaryStatistics::getMin);
        mean.take(Quantity.JUNCTION_MIN_BAR, DoubleSummaryStatistics::getMin);
        for (Quantity highest : List.of(
                Quantity.SUPPLIER_ON,
                Quantity.JUNCTION_MAX_BAR,
                Quantity.COMPRESSOR_ON,
                Quantity.COMPRESSOR_MAX_RATIO)) {
            mean.take(highest, DoubleSummaryStatistics::getMax);
        }
        // A set point that varies is left free, which is zero.
        for (Quantity setPoint :
                List.of(Quantity.SUPPLIER_PRESSURE_BAR, Quantity.COMPRESSOR_RATIO, Quantity.REGULATOR_PRESSURE_BAR)) {
            mean.take(setPoint, all -> all.getMin() == all.getMax() ? all.getMax() : 0);
        }
        return Optional.of(day.get(0).with(mean.values));
    }

    private void take(Quantity quantity, ToDoubleFunction<DoubleSummaryStatistics> summary) {
        take(quantity, (now, element) -> now.get(quantity, element), summary);
    }

    private void take(
            Quantity quantity,
            ToDoubleBiFunction<Conditions, Integer> value,
            ToDoubleFunction<DoubleSummaryStatistics> summary) {
        IntStream.range(0, day.get(0).all(quantity).size())
                .forEach(element -> values.put(
                        new Signal(quantity, element),
                        summary.applyAsDouble(day.stream()
                                .mapToDouble(now -> value.applyAsDouble(now, element))
                                .summaryStatistics())));
    }
}
