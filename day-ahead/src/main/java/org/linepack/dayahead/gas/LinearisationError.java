package org.linepack.dayahead.gas;

import org.linepack.dayahead.common.GasDay;

/**
 * How far a solution is from the physics, and from the end of the solves.
 *
 * @param worstBar the furthest that any cell's friction is from its flow's
 * @param totalBar the sum of those errors
 * @param errorsWorth the errors at their prices, in the objective's units
 * @param modesWorth the same for the modes that changed
 * @param digits the sum of the paper's tightness ratio over some cells
 */
public record LinearisationError(
        double worstBar, double totalBar, double errorsWorth, double modesWorth, double digits, int cells) {
    static final LinearisationError EXACT = new LinearisationError(0, 0, 0, 0, 0, 0);

    /** What is still to gain may be this share of the gas bill in a solution that has settled. */
    private static final double SETTLED_SHARE = 5e-5;

    /** However little it is worth, no tangent may then err by more. */
    private static final double SETTLED_BAR = 0.1;

    static LinearisationError ofModes(double worth) {
        return new LinearisationError(0, 0, 0, worth, 0, 0);
    }

    LinearisationError and(LinearisationError other) {
        return new LinearisationError(
                Math.max(worstBar, other.worstBar),
                totalBar + other.totalBar,
                errorsWorth + other.errorsWorth,
                modesWorth + other.modesWorth,
                digits + other.digits,
                cells + other.cells);
    }

    LinearisationError withoutTightness() {
        return new LinearisationError(worstBar, totalBar, errorsWorth, modesWorth, 0, 0);
    }

    /** Whether further solves would gain next to nothing. Pressures that cost nothing may still be moving. */
    boolean gainsLittle(GasDay day) {
        return gainsLittle(day, day.intervals());
    }

    boolean gainsLittle(GasDay day, double intervals) {
        return errorsWorth + modesWorth
                <= SETTLED_SHARE * GasDay.SECONDS_PER_HOUR * day.typicalKgPerS() * day.typicalUsdPerKg() * intervals;
    }

    boolean hasSettled(GasDay day) {
        return gainsLittle(day) && worstBar <= SETTLED_BAR;
    }

    /** A cell's ratio is log₁₀ of the ratio of the eigenvalues of [[p̄, f], [f, g/K]]. */
    static double tightness(double p, double f, double lifted) {
        double larger = (p + lifted) / 2 + Math.hypot((p - lifted) / 2, f);
        double smaller = Math.abs(p * lifted - f * f) / larger;
        return -Math.log10(Math.max(smaller / larger, Math.ulp(1.0)));
    }

    double tightnessMean() {
        return cells == 0 ? tightness(1, 0, 0) : digits / cells;
    }
}
