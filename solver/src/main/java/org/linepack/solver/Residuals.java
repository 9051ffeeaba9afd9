package org.linepack.solver;

/** How far an iterate is from optimal, and whether it proves that there is no optimum. */
final class Residuals {
    /** A cost that cancels to nearly nothing is known no better than its terms: gaps count against this share of them. */
    private static final double CANCELLED_COST_SHARE = 1e-4;

    private final StandardForm form;
    /** Px + Aᵀz + q */
    final double[] dual;
    /** Ax + s − b */
    final double[] primal;
    /** The size of the terms of each residual, and at least 1. */
    final double[] dualSize;

    final double[] primalSize;
    /** sᵀz */
    double complementarity;

    Residuals(StandardForm form) {
        this.form = form;
        dual = new double[form.variables()];
        dualSize = new double[form.variables()];
        primal = new double[form.layout.rows()];
        primalSize = new double[form.layout.rows()];
    }

    Accuracy update(Iterate point) {
        double linear = Vectors.dot(form.q, point.x);
        double quadratic = startDual(point.x);
        startPrimal(point.s);
        addMatrixTerms(point.x, point.z);
        complementarity = Vectors.dot(point.s, point.z);
        double objective = form.costUnit * (linear + quadratic / 2) + form.constantCost;
        double gap = Math.max(complementarity, Math.abs(linear + quadratic + Vectors.dot(form.b, point.z)));
        double terms = form.costUnit * (Math.abs(linear) + quadratic);
        double size = Math.max(Math.max(Math.abs(objective), CANCELLED_COST_SHARE * terms), Math.min(1, form.costUnit));
        return new Accuracy(objective, form.costUnit * gap / size, worst(primal, primalSize), worst(dual, dualSize));
    }

    /** Returns xᵀPx. */
    private double startDual(double[] x) {
        double quadratic = 0;
        for (int j = 0; j < x.length; j++) {
            double slope = form.p[j] * x[j];
            quadratic += slope * x[j];
            dual[j] = slope + form.q[j];
            dualSize[j] = 1 + Math.abs(slope) + Math.abs(form.q[j]);
        }
        return quadratic;
    }

    private void startPrimal(double[] s) {
        for (int i = 0; i < s.length; i++) {
            primal[i] = s[i] - form.b[i];
            primalSize[i] = 1 + Math.abs(form.b[i]);
        }
    }

    private void addMatrixTerms(double[] x, double[] z) {
        SparseRows a = form.a;
        for (int k = 0; k < a.value.length; k++) {
            int i = a.row[k];
            int j = a.column[k];
            double rowTerm = a.value[k] * x[j];
            double columnTerm = a.value[k] * z[i];
            primal[i] += rowTerm;
            primalSize[i] += Math.abs(rowTerm);
            dual[j] += columnTerm;
            dualSize[j] += Math.abs(columnTerm);
        }
    }

    static double worst(double[] residual, double[] size) {
        double worst = 0;
        for (int i = 0; i < residual.length; i++) {
            if (!(Math.abs(residual[i]) <= worst * size[i])) {
                worst = Math.max(worst, Math.abs(residual[i]) / size[i]);
            }
        }
        return worst;
    }

    /** Whether Aᵀz = 0 and bᵀz < 0, which no feasible program allows. */
    boolean provesInfeasible(Iterate point, double tolerance) {
        double gain = -Vectors.dot(form.b, point.z);
        double error = 0;
        for (int j = 0; j < dual.length && error <= tolerance * gain; j++) {
            error = Math.max(error, Math.abs(dual[j] - form.q[j] - form.p[j] * point.x[j]));
        }
        return error < tolerance * gain && error < tolerance * Vectors.largest(point.z);
    }

    /** Whether Ax + s = 0, Px = 0 and qᵀx < 0, which no program with a least cost allows. */
    boolean provesUnbounded(Iterate point, double tolerance) {
        double gain = -Vectors.dot(form.q, point.x);
        double error = 0;
        for (int i = 0; i < primal.length && error <= tolerance * gain; i++) {
            error = Math.max(error, Math.abs(primal[i] + form.b[i]));
        }
        for (int j = 0; j < dual.length && error <= tolerance * gain; j++) {
            error = Math.max(error, Math.abs(form.p[j] * point.x[j]));
        }
        return error < tolerance * gain && error < tolerance * Vectors.largest(point.x);
    }
}
