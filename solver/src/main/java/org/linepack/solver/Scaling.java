package org.linepack.solver;

import java.util.Arrays;

/**
 * The Nesterov-Todd scaling T, for which T·s = T⁻ᵀ·z = λ, and the algebra of directions scaled by it.
 *
 * <p>In an inequality T is √(z/s); in an equality it is 1 and λ is 0. A cone's (u, v, w) is treated as the positive
 * semidefinite matrix X = [u, w/√2; w/√2, v]. There T·X = R·X·Rᵀ with R = [a, 0; b, c], and the product X∘Y is
 * (XY + YX)/2. Working with u and v, and not their sum and difference, loses no digits when one is far the smaller.
 */
final class Scaling {
    private static final double ROOT_2 = Math.sqrt(2);

    private final int firstInequality;
    private final int firstCone;
    private final int rows;
    /** T's diagonal, and for each cone a, c and √2·b. */
    final double[] t;

    final double[] lambda;

    /** The identity. */
    Scaling(RowLayout layout) {
        firstInequality = layout.firstInequality();
        firstCone = layout.firstCone();
        rows = layout.rows();
        t = new double[rows];
        lambda = new double[rows];
        Arrays.fill(t, 1);
        for (int i = firstCone; i < rows; i += 3) {
            t[i + 2] = 0;
        }
    }

    void update(double[] s, double[] z) {
        for (int i = firstInequality; i < firstCone; i++) {
            t[i] = Math.sqrt(z[i] / s[i]);
            lambda[i] = t[i] * s[i];
        }
        for (int i = firstCone; i < rows; i += 3) {
            updateCone(i, s, z);
        }
    }

    /** RᵀR = M, where M·S·M = Z. M is a multiple of Z/√det Z + adj S/√det S, and det M = √(det Z / det S). */
    private void updateCone(int i, double[] s, double[] z) {
        double rootS = Math.sqrt(determinant(s, i));
        double rootZ = Math.sqrt(determinant(z, i));
        double ratio = rootZ / rootS;
        double product = s[i] * z[i] + s[i + 1] * z[i + 1] + s[i + 2] * z[i + 2];
        double trace = Math.sqrt(product + 2 * rootS * rootZ);
        double c = Math.sqrt((z[i + 1] + ratio * s[i]) / trace);
        double a = Math.sqrt(ratio) / c;
        double beta = (z[i + 2] - ratio * s[i + 2]) / (trace * c);
        t[i] = a;
        t[i + 1] = c;
        t[i + 2] = beta;
        // λ has this trace and the determinant √(det S·det Z), which gives its last entry without cancellation.
        lambda[i] = a * a * s[i];
        lambda[i + 2] = a * (beta * s[i] + c * s[i + 2]);
        lambda[i + 1] = (rootS * rootZ + 0.5 * lambda[i + 2] * lambda[i + 2]) / lambda[i];
    }

    static double determinant(double[] x, int i) {
        return x[i] * x[i + 1] - 0.5 * x[i + 2] * x[i + 2];
    }

    /** out = T·x from row {@code from} on. The two may be one array. */
    void apply(double[] x, double[] out, int from) {
        for (int i = from; i < firstCone; i++) {
            out[i] = t[i] * x[i];
        }
        for (int i = firstCone; i < rows; i += 3) {
            applyCone(i, x, out, i);
        }
    }

    /** Applies the T of the cone at row i to the three entries at {@code at}. */
    void applyCone(int i, double[] x, double[] out, int at) {
        double a = t[i];
        double c = t[i + 1];
        double beta = t[i + 2];
        double u = x[at];
        double v = x[at + 1];
        double w = x[at + 2];
        out[at] = a * a * u;
        out[at + 1] = beta * (0.5 * beta * u + c * w) + c * c * v;
        out[at + 2] = a * (beta * u + c * w);
    }

    /** out = Tᵀ·x from row {@code from} on. The two may be one array. */
    void applyTransposed(double[] x, double[] out, int from) {
        for (int i = from; i < firstCone; i++) {
            out[i] = t[i] * x[i];
        }
        for (int i = firstCone; i < rows; i += 3) {
            double a = t[i];
            double c = t[i + 1];
            double beta = t[i + 2];
            double u = x[i];
            double v = x[i + 1];
            double w = x[i + 2];
            out[i] = a * a * u + beta * (a * w + 0.5 * beta * v);
            out[i + 1] = c * c * v;
            out[i + 2] = c * (a * w + beta * v);
        }
    }

    /** Solves λ∘out = λ∘λ + ds∘dz − target·e: Mehrotra's right-hand side for the complementarity equations. */
    void corrector(double[] ds, double[] dz, double target, double[] out) {
        for (int i = firstInequality; i < firstCone; i++) {
            out[i] = lambda[i] + (ds[i] * dz[i] - target) / lambda[i];
        }
        for (int i = firstCone; i < rows; i += 3) {
            double shared = 0.5 * ds[i + 2] * dz[i + 2] - target;
            double w = 0.5 * (ds[i + 2] * (dz[i] + dz[i + 1]) + dz[i + 2] * (ds[i] + ds[i + 1]));
            divideCone(i, ds[i] * dz[i] + shared, ds[i + 1] * dz[i + 1] + shared, w, out);
            out[i] += lambda[i];
            out[i + 1] += lambda[i + 1];
            out[i + 2] += lambda[i + 2];
        }
    }

    /** Solves λ∘out = (u, v, w) in the cone at row i. */
    private void divideCone(int i, double u, double v, double w, double[] out) {
        double lu = lambda[i];
        double lv = lambda[i + 1];
        double lw = lambda[i + 2];
        double ow = (2 * w * lu * lv - lw * (u * lv + v * lu)) / ((lu + lv) * determinant(lambda, i));
        out[i] = (u - 0.5 * lw * ow) / lu;
        out[i + 1] = (v - 0.5 * lw * ow) / lv;
        out[i + 2] = ow;
    }

    /** One over the longest step from λ along d that stays in the cones; 0 if there is no limit. */
    double inverseStepLimit(double[] d) {
        double worst = 0;
        for (int i = firstInequality; i < firstCone; i++) {
            if (-d[i] > worst * lambda[i]) {
                worst = -d[i] / lambda[i];
            }
        }
        for (int i = firstCone; i < rows; i += 3) {
            double u = worst * lambda[i] + d[i];
            double v = worst * lambda[i + 1] + d[i + 1];
            double w = worst * lambda[i + 2] + d[i + 2];
            if (u + v < 0 || 2 * u * v < w * w) {
                // The larger root r of det(r·λ + d) = 0.
                double square = determinant(lambda, i);
                double half = 0.5 * (lambda[i] * d[i + 1] + lambda[i + 1] * d[i] - lambda[i + 2] * d[i + 2]);
                double root = Math.sqrt(Math.max(0, half * half - square * determinant(d, i)));
                worst = Math.max(worst, (root - half) / square);
            }
        }
        return worst;
    }

    /** The smaller eigenvalue of the cone's entries at row i. */
    static double smallestEigenvalue(double[] x, int i) {
        double difference = x[i] - x[i + 1];
        double offDiagonal = ROOT_2 * x[i + 2];
        return 0.5 * (x[i] + x[i + 1] - Math.sqrt(difference * difference + offDiagonal * offDiagonal));
    }
}
