package org.linepack.solver;

/**
 * The solution of the last program with this pattern. Following Skajaa, Andersen and Ye, the next solve starts between
 * it and the cold start, which keeps the point well inside the cones.
 */
final class WarmStart {
    /** With less of the cold start than this, the first steps are too short to gain anything. */
    private static final double LEAST_COLD_SHARE = 0.01;
    /** The more the program has changed, the more of the cold start is needed. */
    private static final double COLD_SHARE_PER_CHANGE = 0.3;

    private final StandardForm solved;
    private final Iterate solution;

    WarmStart(StandardForm solved, Iterate solution) {
        this.solved = solved;
        this.solution = solution;
    }

    /** Moves a cold start towards the last solution. */
    void blendInto(Iterate cold, StandardForm form) {
        Iterate last = inScalesOf(form);
        Residuals residuals = new Residuals(form);
        residuals.update(cold);
        double[] primalSize = residuals.primalSize.clone();
        double[] dualSize = residuals.dualSize.clone();
        residuals.update(last);
        double change =
                Math.max(Residuals.worst(residuals.primal, primalSize), Residuals.worst(residuals.dual, dualSize));
        double share = Math.min(1, Math.max(LEAST_COLD_SHARE, COLD_SHARE_PER_CHANGE * change));
        Vectors.combine(share, cold.x, 1 - share, last.x, cold.x);
        Vectors.combine(share, cold.s, 1 - share, last.s, cold.s);
        Vectors.combine(share, cold.z, 1 - share, last.z, cold.z);
        cold.centreKappa(form.layout);
    }

    private Iterate inScalesOf(StandardForm form) {
        Iterate point = new Iterate(form);
        for (int j = 0; j < point.x.length; j++) {
            point.x[j] = solution.x[j] * solved.columnScale[j] / form.columnScale[j];
        }
        for (int i = 0; i < point.s.length; i++) {
            double rowRatio = form.rowScale[i] / solved.rowScale[i];
            point.s[i] = solution.s[i] * rowRatio;
            point.z[i] = solution.z[i] * solved.costUnit / (form.costUnit * rowRatio);
        }
        return point;
    }
}
