package org.linepack.engine.results;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.linepack.gas.PipelineAlone;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.report.PipelineDay;
import org.linepack.report.Report;

/** A day of the pipeline alone. */
public record PipelineOnlyDay(Case day, List<Stepped> intervals, double seconds) {
    public PipelineOnlyDay {
        intervals = List.copyOf(intervals);
    }

    /** Simulates the case's actual series. */
    public static PipelineOnlyDay of(Case day) {
        long start = System.nanoTime();
        List<Stepped> intervals = PipelineAlone.run(day);
        return new PipelineOnlyDay(day, intervals, (System.nanoTime() - start) / 1e9);
    }

    public boolean cutsHeat() {
        return intervals.stream().anyMatch(step -> step.heatCutKgPerS().sum() > 0);
    }

    public PipelineDay pipeline() {
        return new PipelineDay(
                Table.of(
                        intervals.size(),
                        day.gas().junctions().size(),
                        (t, j) -> intervals.get(t).state().nodeBar().get(j)),
                each(Stepped::linepackKg),
                each(step -> step.supplyKgPerS().sum()),
                each(Stepped::heatKgPerS),
                each(step -> step.heatCutKgPerS().sum()),
                each(step -> step.fuelKgPerS().sum()));
    }

    /** Writes every result of the day. */
    public void write(ResultWriter files) throws IOException {
        PipelineDay pipeline = pipeline();
        new ReplayFiles(files, day).pipeline(pipeline, ControlStates.alone(day, intervals));
        files.summary("gas")
                .put("minPressureBar", pipeline.junctionBar().min())
                .put("massErrorKg", Math.abs(each(Stepped::massErrorKg).sum()))
                .put("heatCutKg", pipeline.heatCutKgPerS().sum() * Horizon.INTERVAL_SECONDS)
                .put("seconds", seconds);
        files.report(Report.of(day).pipeline(pipeline));
    }

    private Values each(ToDoubleFunction<Stepped> figure) {
        return Values.of(intervals.size(), t -> figure.applyAsDouble(intervals.get(t)));
    }
}
