package org.linepack.model.gas;

import org.linepack.model.Values;

/**
 * The pipeline at one instant, on the grid that the planner and the stepper share.
 *
 * @param nodeBar the pressure at each grid node; the first nodes are the junctions, in order
 * @param cellKgPerS the flow in each grid cell
 */
public record GasState(Values nodeBar, Values cellKgPerS) {
    public static final GasState EMPTY = new GasState(Values.EMPTY, Values.EMPTY);
}
