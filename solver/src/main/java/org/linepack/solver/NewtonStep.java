package org.linepack.solver;

/**
 * A Newton direction of the homogeneous embedding at an iterate with τ = 1.
 *
 * <p>Each change is split into a stretch of the whole iterate and a rest: Δx = x·Δτ + x̂, and likewise for s and z. To
 * cut the residuals r by the share η, with d the right-hand side of the complementarity equations, the rest solves
 *
 * <pre>
 *   K·(x̂, ẑ) = (−η·r, d) + Δτ·(−r, 2λ)
 * </pre>
 *
 * Both right-hand sides vanish at the optimum, so errors in solving for them shrink as the method converges.
 */
final class NewtonStep {
    private static final int MOST_REFINEMENTS = 6;
    /** A direction's error may be this share of the residual that it is to remove. */
    private static final double ERROR_SHARE = 0.02;
    /** Refinement stops once a pass leaves more than this share of the error. */
    private static final double SLOW_REFINEMENT = 0.7;

    private final StandardForm form;
    private final KktSystem system;
    private final Iterate point;
    private final Residuals residuals;
    private final Scaling scaling;

    private final double[] scaledResidual;
    private final double[] stretchX;
    private final double[] stretchZ;
    private double stretchWeight;

    private final double[] d;
    private final double[] restX;
    private final double[] restZ;
    private final double[] ds;
    private final double[] dz;
    private double dTau;
    private double dKappa;
    private double eta;

    private final double[] errorX;
    private final double[] errorZ;

    NewtonStep(StandardForm form, KktSystem system, Iterate point, Residuals residuals) {
        this.form = form;
        this.system = system;
        this.point = point;
        this.residuals = residuals;
        scaling = new Scaling(form.layout);
        int rows = form.layout.rows();
        scaledResidual = new double[rows];
        stretchX = new double[form.variables()];
        stretchZ = new double[rows];
        d = new double[rows];
        restX = new double[form.variables()];
        restZ = new double[rows];
        ds = new double[rows];
        dz = new double[rows];
        errorX = new double[form.variables()];
        errorZ = new double[rows];
    }

    /** Scales and factors at the iterate, and solves for the part of every direction that goes with Δτ. */
    void linearise() {
        scaling.update(point.s, point.z);
        system.factor(scaling, (1 + Vectors.meanSize(point.x)) / (1 + Vectors.meanSize(point.z)));
        scaling.apply(residuals.primal, scaledResidual, 0);
        Vectors.set(-1, residuals.dual, stretchX);
        Vectors.combine(-1, scaledResidual, 2, scaling.lambda, stretchZ);
        system.solve(stretchX, stretchZ);
        stretchWeight = point.kappa + residuals.complementarity - effectOnGap(stretchX, stretchZ);
    }

    /** Aims straight at the optimum. */
    void predict() {
        System.arraycopy(scaling.lambda, 0, d, 0, d.length);
        solve(1, point.kappa);
        expand();
    }

    /** Aims at the central path's point at σ·μ, allowing for the curvature that the prediction met. */
    void correct(double sigma, Accuracy accuracy, double tolerance) {
        double target = sigma * (residuals.complementarity + point.kappa) / (form.layout.degree() + 1);
        scaling.corrector(ds, dz, target, d);
        solve(1 - sigma, point.kappa + dKappa * dTau - target);
        refine(
                ERROR_SHARE * Math.max(accuracy.primalResidual(), tolerance),
                ERROR_SHARE * Math.max(accuracy.dualResidual(), tolerance));
        expand();
    }

    private void solve(double share, double kappaSide) {
        eta = share;
        Vectors.set(-eta, residuals.dual, restX);
        Vectors.combine(-eta, scaledResidual, 1, d, restZ);
        system.solve(restX, restZ);
        double gap = point.kappa + residuals.complementarity;
        dTau = (eta * gap - kappaSide - Vectors.dot(scaling.lambda, d) + effectOnGap(restX, restZ)) / stretchWeight;
        dKappa = -kappaSide - point.kappa * dTau;
        Vectors.add(dTau, stretchX, restX);
        Vectors.add(dTau, stretchZ, restZ);
    }

    private double effectOnGap(double[] x, double[] z) {
        return Vectors.dot(residuals.dual, x) - Vectors.dot(scaledResidual, z);
    }

    /** Iterative refinement, which takes out what regularisation and rounding put in. */
    private void refine(double primalTolerance, double dualTolerance) {
        double error = error(primalTolerance, dualTolerance);
        for (int pass = 0; pass < MOST_REFINEMENTS && error > 1; pass++) {
            system.solve(errorX, errorZ);
            Vectors.add(1, errorX, restX);
            Vectors.add(1, errorZ, restZ);
            double before = error;
            error = error(primalTolerance, dualTolerance);
            if (error > SLOW_REFINEMENT * before) {
                return;
            }
        }
    }

    /** Finds the direction's error, and returns it as a multiple of what is tolerated. */
    private double error(double primalTolerance, double dualTolerance) {
        int kept = form.layout.firstBound();
        Vectors.set(-(eta + dTau), residuals.dual, errorX);
        for (int i = 0; i < kept; i++) {
            errorZ[i] = d[i] + 2 * dTau * scaling.lambda[i] - (eta + dTau) * scaledResidual[i];
        }
        system.subtractProduct(restX, restZ, errorX, errorZ);
        double primal = 0;
        for (int i = 0; i < kept; i++) {
            primal = Math.max(primal, Math.abs(errorZ[i]) / (scaling.t[i] * residuals.primalSize[i]));
        }
        return Math.max(primal / primalTolerance, Residuals.worst(errorX, residuals.dualSize) / dualTolerance);
    }

    /** The whole scaled changes of z and s. */
    private void expand() {
        Vectors.combine(1, restZ, dTau, scaling.lambda, dz);
        Vectors.combine(-1, d, -1, dz, ds);
    }

    /** The step at which the first of s, z, τ and κ reaches its boundary. */
    double longestStep() {
        double cones = Math.max(scaling.inverseStepLimit(ds), scaling.inverseStepLimit(dz));
        return 1 / Math.max(cones, Math.max(-dTau, -dKappa / point.kappa));
    }

    /** Moves the iterate, and divides it by its new τ. */
    void take(double step) {
        RowLayout layout = form.layout;
        double tau = 1 + step * dTau;
        double length = step / tau;
        point.kappa = (point.kappa + step * dKappa) / tau;
        Vectors.add(length, restX, point.x);
        scaling.applyTransposed(restZ, dz, 0);
        Vectors.add(length, dz, point.z);
        // Where the system is exact, in bounds and cones, s follows from the primal equations with the least rounding.
        Vectors.set(eta + dTau, residuals.primal, errorZ);
        form.a.addProduct(restX, errorZ, layout.firstBound(), layout.rows());
        for (int i = layout.firstInequality(); i < layout.firstBound(); i++) {
            point.s[i] += length * (ds[i] - dTau * scaling.lambda[i]) / scaling.t[i];
        }
        for (int i = layout.firstBound(); i < layout.rows(); i++) {
            point.s[i] -= length * errorZ[i];
        }
    }
}
