package org.linepack.solver;

/** How good an iterate is, in the terms of {@link Solution}. */
record Accuracy(double objective, double relativeGap, double primalResidual, double dualResidual) {
    /** Rows hold to this times the gap's square root, so that a loose solution is still nearly feasible. */
    private static final double RESIDUAL_PER_ROOT_GAP = 3e-4;

    static double residualTolerance(double gap) {
        return Math.min(gap, RESIDUAL_PER_ROOT_GAP * Math.sqrt(gap));
    }

    /** The worst of the three errors, each as a multiple of its tolerance. At most 1 when solved. */
    double excess(double gap) {
        return Math.max(relativeGap / gap, Math.max(primalResidual / residualTolerance(gap), dualResidual / gap));
    }
}
