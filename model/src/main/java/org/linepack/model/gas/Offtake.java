package org.linepack.model.gas;

import org.linepack.model.series.Conditions;

/**
 * A gas-fired unit as the pipeline sees it.
 *
 * @param id the unit's id
 * @param priority the lowest is cut first
 * @param minInletBar the pressure below which it takes no fuel; 0 if only its junction's limit applies
 */
public record Offtake(String id, int junction, double capacityMw, FuelCurve fuel, int priority, double minInletBar) {
    /** The pressure below which it gets no fuel. */
    public double lowestBar(Conditions now) {
        return Math.max(minInletBar, now.minBar(junction));
    }
}
