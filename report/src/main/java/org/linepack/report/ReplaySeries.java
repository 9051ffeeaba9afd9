package org.linepack.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.linepack.events.IntervalResult;
import org.linepack.events.PipelineResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.schemas.Doubles;

/** The results of a replay's intervals, read as series. */
record ReplaySeries(List<IntervalResult> intervals) {
    Table grid(Function<PowerResult, List<Double>> byElement) {
        return table(result -> byElement.apply(result.getPower()));
    }

    /** A list is empty where the case lacks its kind of device, and in the events of an earlier release. */
    boolean has(Function<PowerResult, List<?>> byElement) {
        return !intervals.isEmpty()
                && intervals.stream()
                        .noneMatch(result -> byElement.apply(result.getPower()).isEmpty());
    }

    Values system(ToDoubleFunction<PowerResult> figure) {
        return series(result -> figure.applyAsDouble(result.getPower()));
    }

    PipelineDay pipeline() {
        return new PipelineDay(
                table(result -> result.getPipeline().getJunctionBar()),
                series(result -> result.getPipeline().getLinepackKg()),
                total(PipelineResult::getSupplyKgPerS),
                series(result -> result.getPipeline().getHeatKgPerS()),
                total(PipelineResult::getHeatCutKgPerS),
                total(PipelineResult::getFuelKgPerS));
    }

    private Values total(Function<PipelineResult, List<Double>> byElement) {
        return SeriesMath.total(table(result -> byElement.apply(result.getPipeline())));
    }

    private Table table(Function<IntervalResult, List<Double>> row) {
        return Doubles.table(intervals.stream().map(row).toList());
    }

    private Values series(ToDoubleFunction<IntervalResult> figure) {
        return Values.of(intervals.stream().mapToDouble(figure).toArray());
    }
}
