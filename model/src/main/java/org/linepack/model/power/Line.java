package org.linepack.model.power;

/**
 * A line or transformer. Its flow is baseMva·(θ_from − θ_to − shift)/reactance, with angles in radians.
 *
 * @param reactance per unit, times the tap ratio; never zero
 * @param limitMw the limit in either direction, infinite if there is none
 */
public record Line(String id, int from, int to, double reactance, double limitMw, Angles angles, boolean on) {

    /** The phase shift, and the limits on θ_from − θ_to, which are infinite if there are none. */
    public record Angles(double shiftDegrees, double minDegrees, double maxDegrees) {
        public static final Angles FREE = new Angles(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
