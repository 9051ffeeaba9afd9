package org.linepack.gas;

/** A flow into or out of the pipeline that holds its junction at a pressure, as far as its limits allow. */
final class PressurePort extends Branch {
    private final int junction;
    private double setBar;
    private double droopBarPerKgPerS;
    private double nominalKgPerS;

    private PressurePort(int from, int to, int junction) {
        super(from, to);
        this.junction = junction;
    }

    static PressurePort into(int junction, int outside) {
        return new PressurePort(outside, junction, junction);
    }

    static PressurePort outOf(int junction, int outside) {
        return new PressurePort(junction, outside, junction);
    }

    /** Holds {@code bar} exactly at the nominal flow, and gives way by the droop for each kg/s beyond it. */
    void hold(double bar, double droop, double nominal) {
        setBar = bar;
        droopBarPerKgPerS = droop;
        nominalKgPerS = nominal;
    }

    @Override
    void evaluate(double[] bar) {
        boolean inward = to == junction;
        double gapBar = inward ? setBar - bar[junction] : bar[junction] - setBar;
        driveBar = gapBar - droopBarPerKgPerS * (kgPerS - nominalKgPerS);
        byFrom = inward ? 0 : 1;
        byTo = inward ? 1 : 0;
        byFlow = droopBarPerKgPerS;
    }
}
