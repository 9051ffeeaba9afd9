package org.linepack.solver;

/** How good an iterate is, in the terms of {@link Solution}. */
record Accuracy(double objective, double relativeGap, double primalResidual, double dualResidual) {
    /** Rows hold this much more closely than the gap asked for, so that a loose solution is still nearly feasible. */
    private static final double RESIDUAL_PER_GAP = 1e-3;
    /** Residuals need never be below this, which is about what double precision allows on a large program. */
    private static final double SMALLEST_RESIDUAL = 1e-8;

    static double residualTolerance(double gap) {
        return Math.max(RESIDUAL_PER_GAP * gap, Math.min(gap, SMALLEST_RESIDUAL));
    }

    /** The worst of the three errors, each as a multiple of its tolerance. At most 1 when solved. */
    double excess(double gap) {
        return Math.max(relativeGap / gap, Math.max(primalResidual / residualTolerance(gap), dualResidual / gap));
    }
}
