package org.linepack.model.series;

/**
 * One operating value of one element.
 *
 * @param element the index in the network's list of that kind, or 0 for a value of the whole system
 */
public record Signal(Quantity quantity, int element) {
    /** The load of the buses that are in no area. The areas follow it, from element 1. */
    public static final Signal LOAD = new Signal(Quantity.LOAD_MW, 0);

    public static final Signal FRP_UP = new Signal(Quantity.FRP_UP_MW, 0);
    public static final Signal FRP_DOWN = new Signal(Quantity.FRP_DOWN_MW, 0);
}
