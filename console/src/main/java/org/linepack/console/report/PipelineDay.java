package org.linepack.console.report;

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
        Values fuelKgPerS) {}
