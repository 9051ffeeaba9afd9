package org.linepack.model.power;

/**
 * A battery. Its power is positive when it discharges, and it never charges and discharges at once.
 *
 * @param initialMwh what it holds before the day, unless {@code InitialState.storedMwh} says otherwise
 * @param costUsdPerMwh for each MWh that it discharges
 */
public record Battery(
        String id,
        int bus,
        double maxMw,
        double capacityMwh,
        double roundTripPercent,
        double initialMwh,
        double minMwh,
        double costUsdPerMwh) {

    /** The share of the energy that is left after charging, and again after discharging. */
    public double oneWayEfficiency() {
        return Math.sqrt(roundTripPercent / 100);
    }

    /** The nearest energy that it can store. */
    public double nearestMwh(double mwh) {
        return Math.max(minMwh, Math.min(capacityMwh, mwh));
    }

    public double storedAfterMwh(double storedMwh, double mw, double hours) {
        return storedMwh - hours * (mw > 0 ? mw / oneWayEfficiency() : mw * oneWayEfficiency());
    }
}
