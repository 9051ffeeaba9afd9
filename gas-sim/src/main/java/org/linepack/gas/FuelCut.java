package org.linepack.gas;

/**
 * An offtake that got less than it asked for.
 *
 * @param junction whose pressure limited it: its own, or one where the cut protects firm heat or a firm unit
 * @param forFirmFuel whether its gas is interruptible, and gave way to a firm unit's
 */
public record FuelCut(int offtake, int junction, boolean forFirmFuel) {
    public FuelCut(int offtake, int junction) {
        this(offtake, junction, false);
    }
}
