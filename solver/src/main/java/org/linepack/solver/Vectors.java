package org.linepack.solver;

/** Arithmetic on dense vectors. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** y += factor·x */
    static void add(double factor, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** y = factor·x */
    static void set(double factor, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] = factor * x[i];
        }
    }

    /** out = f·x + g·y */
    static void combine(double f, double[] x, double g, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = f * x[i] + g * y[i];
        }
    }

    static double meanSize(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += Math.abs(value);
        }
        return sum / Math.max(1, x.length);
    }

    static double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
