package org.linepack.model.gas;

/** The gas that a unit burns, in kg/h: noLoad + linear·mw + quadratic·mw² while it produces, and none while idle. */
public record FuelCurve(double noLoadKgPerH, double kgPerMwh, double quadraticKgPerMw2h) {
    /** An output this small is a solver's rounding, and does not light the burners. */
    public static final double IDLE_MW = 1e-3;

    private static final double SECONDS_PER_HOUR = 3600;

    public double kgPerS(double mw) {
        double noLoad = mw > IDLE_MW ? noLoadKgPerH : 0;
        return (noLoad + (kgPerMwh + quadraticKgPerMw2h * mw) * mw) / SECONDS_PER_HOUR;
    }

    /** The fuel for one more MW. */
    public double slopeKgPerSPerMw(double mw) {
        return (kgPerMwh + 2 * quadraticKgPerMw2h * mw) / SECONDS_PER_HOUR;
    }

    /** The most power that a fuel flow sustains. */
    public double mwFor(double kgPerS) {
        double spareKgPerH = kgPerS * SECONDS_PER_HOUR - noLoadKgPerH;
        if (spareKgPerH <= 0) {
            return 0;
        }
        // The root of the quadratic, in the form that stays exact when the curve is straight.
        return 2 * spareKgPerH / (kgPerMwh + Math.sqrt(kgPerMwh * kgPerMwh + 4 * quadraticKgPerMw2h * spareKgPerH));
    }
}
