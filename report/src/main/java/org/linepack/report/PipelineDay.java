package org.linepack.report;

import java.util.List;
import org.linepack.events.IntervalResult;
import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * What the pipeline did, by interval.
 *
 * @param heatKgPerS the firm heat that was served
 * @param fuelKgPerS the fuel that all units were given
 */
public record PipelineDay(
        Table junctionBar,
        Values linepackKg,
        Values suppliedKgPerS,
        Values heatKgPerS,
        Values heatCutKgPerS,
        Values fuelKgPerS) {
    /** The pipeline's part of a replay, from the result of every interval. */
    public static PipelineDay of(List<IntervalResult> intervals) {
        return new ReplaySeries(intervals).pipeline();
    }
}
