package org.linepack.dayahead.coordination;

import org.linepack.model.AdmmSettings;

/**
 * Line 7 of Algorithm 1: ρ rises while the two sides stay apart, and falls while they move together. The paper weighs MW
 * against $/MWh, which suits one size of system. Here both residuals are in MW².
 */
final class VaryingPenalty {
    /** ρ is high enough that the largest unit's whole range moves its price by this much, in $/MWh. */
    private static final double LEAST_PRICE_SPAN = 10;

    /** If the move is this many times the gap, both sides are sliding down a near tie, and ρ may be as many times less. */
    private static final double SLIDING = 100;

    /** A pipeline whose controls switch is not convex, and agrees only at a high ρ. So the least grows from here on. */
    private static final int PATIENT_ITERATIONS = 20;

    private static final double GROWTH = 1.1;
    private static final double MOST_GROWTH = 10;

    /** A fall takes some iterations to show, and one too many lets prices collapse that took long to climb. */
    private static final int ITERATIONS_BETWEEN_FALLS = 3;

    /** A residual that is exactly zero would otherwise drive the penalty out of the solver's range. */
    private static final double MOST_RHO = 1e5;

    private final AdmmSettings settings;
    private final double largestUnitMw;
    private int iterations;
    private int falls;

    VaryingPenalty(AdmmSettings settings, double largestUnitMw) {
        this.settings = settings;
        this.largestUnitMw = largestUnitMw;
    }

    /** The next ρ, from ‖x − z‖ and ‖z − z_before‖. */
    double next(double rho, double gapMw, double moveMw) {
        double primal = gapMw * gapMw;
        double dual = moveMw * moveMw;
        boolean sliding = dual > SLIDING * primal;
        double leastRho = LEAST_PRICE_SPAN
                / largestUnitMw
                * Math.min(MOST_GROWTH, Math.pow(GROWTH, Math.max(0, ++iterations - PATIENT_ITERATIONS)))
                / (sliding ? SLIDING : 1);
        if (primal > settings.omega() * dual || (rho < leastRho && !sliding)) {
            return rho < MOST_RHO ? rho * settings.delta() : rho;
        }
        boolean due = dual > settings.omega() * primal && rho / settings.delta() >= leastRho;
        return due && (falls++ % ITERATIONS_BETWEEN_FALLS == 0 || sliding) ? rho / settings.delta() : rho;
    }
}
