package org.linepack.app.commitment;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.api.Linepack;
import org.linepack.dayahead.Method;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.testing.Equipment;

/** Plans a case with hours that are set as a user would set them, by {@code on} series and with no commit key. */
final class ByHand {
    private ByHand() {}

    /**
     * The cost with one committed unit, which was off before the day, running in some hours. Each start costs its first step.
     *
     * @param hours a {@code #} for each hour in which it runs
     */
    static double costUsd(Case day, int unit, String hours) {
        Signal on = new Signal(Quantity.UNIT_ON, unit);
        Series series = Series.perInterval(
                day.horizon(), Values.of(day.horizon().intervals(), t -> hours.charAt(t / 12) == '#' ? 1 : 0), false);
        Case set = Equipment.uncommitting(day, unit)
                .withSeries(
                        day.forecast().with(Map.of(on, series)), day.actual().with(Map.of(on, series)));
        Map<Integer, Double> initialMw = new HashMap<>(day.initial().unitMw());
        initialMw.put(unit, 0.0);
        Plan plan = Linepack.plan(set.withStart(day.horizon(), day.initial().withUnitMw(initialMw)), Method.IV_ADMM);
        long starts = IntStream.range(0, hours.length())
                .filter(h -> ("." + hours).startsWith(".#", h))
                .count();
        return plan.summary().certified()
                ? plan.summary().totalCostUsd()
                        + starts
                                * day.power()
                                        .units()
                                        .get(unit)
                                        .commit()
                                        .orElseThrow()
                                        .startCostUsd(0)
                : Double.POSITIVE_INFINITY;
    }
}
