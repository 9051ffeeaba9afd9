package org.linepack.model.gas;

import org.linepack.model.Values;

/**
 * The pipeline at one instant, on the grid that the planner and the stepper share.
 *
 * @param nodeBar the pressure at each grid node; the first nodes are the junctions, in order
 * @param cellKgPerS the flow in each grid cell
 * @param shutInBar by pipe, the pressure at which it is shut in, or 0 if it is open; empty if all are open
 */
public record GasState(Values nodeBar, Values cellKgPerS, Values shutInBar) {
    public static final GasState EMPTY = new GasState(Values.EMPTY, Values.EMPTY);

    /** A state in which no pipe is shut in. */
    public GasState(Values nodeBar, Values cellKgPerS) {
        this(nodeBar, cellKgPerS, Values.EMPTY);
    }
}
