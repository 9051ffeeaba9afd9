package org.linepack.solver.sparse;

import java.util.Arrays;

/**
 * The lower triangle of a supernode's dense frontal matrix. Each column is an array of its own, because the JIT
 * compiler vectorises a loop only when all its arrays share one index. A front is all zeros again once its factor and
 * its update have been taken.
 */
final class Front {
    /** A smaller pivot, or one of the wrong sign, is rounding error: exact ones exceed the caller's regularisation. */
    private static final double SMALLEST_PIVOT = 1e-13;
    /** What replaces such a pivot, at least. Iterative refinement makes up for the change. */
    private static final double REPLACEMENT_PIVOT = 1e-7;

    final double[][] columns;
    /** The eliminated columns, which hold L·D, and their 1/D. Zeros pad both to a multiple of four. */
    private final double[][] sources;

    private final double[] inversePivots;
    private final double[] zeros;

    Front(int capacity) {
        columns = new double[capacity][capacity];
        zeros = new double[capacity];
        sources = new double[capacity + 4][];
        inversePivots = new double[capacity + 4];
    }

    /** Eliminates the first {@code width} columns, of which the first {@code positive} have positive pivots. */
    void eliminate(int width, int positive, int height) {
        for (int j = 0; j < width; j++) {
            for (int p = 0; p < j; p += 4) {
                subtractFour(j, p, height);
            }
            double sign = j < positive ? 1 : -1;
            double pivot = columns[j][j];
            if (sign * pivot < SMALLEST_PIVOT) {
                pivot = sign * Math.max(Math.abs(pivot), REPLACEMENT_PIVOT);
            }
            sources[j] = columns[j];
            inversePivots[j] = 1 / pivot;
            for (int p = j + 1; j % 4 == 0 && p < j + 4; p++) {
                sources[p] = zeros;
                inversePivots[p] = 0;
            }
        }
    }

    /** Subtracts from column j what the four pivots from p on contribute to it. */
    private void subtractFour(int j, int p, int height) {
        double[] target = columns[j];
        double[] a = sources[p];
        double[] b = sources[p + 1];
        double[] c = sources[p + 2];
        double[] d = sources[p + 3];
        double fa = -a[j] * inversePivots[p];
        double fb = -b[j] * inversePivots[p + 1];
        double fc = -c[j] * inversePivots[p + 2];
        double fd = -d[j] * inversePivots[p + 3];
        for (int i = j; i < height; i++) {
            target[i] = Math.fma(fd, d[i], Math.fma(fc, c[i], Math.fma(fb, b[i], Math.fma(fa, a[i], target[i]))));
        }
    }

    /** Updates the columns that remain and adds them to a parent, where row i lies at {@code place[first + i]}. */
    void passUpdate(int width, int height, double[][] parent, int[] place, int first) {
        int lastFour = (width - 1) / 4 * 4;
        for (int j = width; j < height; j++) {
            for (int p = 0; p < lastFour; p += 4) {
                subtractFour(j, p, height);
            }
            subtractFourAndMove(j, lastFour, height, parent[place[first + j]], place, first);
        }
    }

    /** Most supernodes have no more than four columns, so this one pass is all that their update takes. */
    private void subtractFourAndMove(int j, int p, int height, double[] into, int[] place, int first) {
        double[] column = columns[j];
        double[] a = sources[p];
        double[] b = sources[p + 1];
        double[] c = sources[p + 2];
        double[] d = sources[p + 3];
        double fa = -a[j] * inversePivots[p];
        double fb = -b[j] * inversePivots[p + 1];
        double fc = -c[j] * inversePivots[p + 2];
        double fd = -d[j] * inversePivots[p + 3];
        for (int i = j; i < height; i++) {
            into[place[first + i]] +=
                    Math.fma(fd, d[i], Math.fma(fc, c[i], Math.fma(fb, b[i], Math.fma(fa, a[i], column[i]))));
            column[i] = 0;
        }
    }

    /** Updates the columns that remain and copies them, one after another, for {@link #addUpdate}. */
    void saveUpdate(int width, int height, double[] update) {
        for (int j = width, at = 0; j < height; at += height - j++) {
            for (int p = 0; p < width; p += 4) {
                subtractFour(j, p, height);
            }
            System.arraycopy(columns[j], j, update, at, height - j);
            Arrays.fill(columns[j], j, height, 0);
        }
    }

    /** Adds a saved update, whose rows lie at {@code place[from]} up to {@code place[end]}. */
    void addUpdate(double[] update, int[] place, int from, int end) {
        for (int j = from, at = 0; j < end; at += end - j++) {
            double[] column = columns[place[j]];
            int shift = at - j;
            for (int i = j; i < end; i++) {
                column[place[i]] += update[shift + i];
            }
        }
    }

    /** Moves the eliminated columns out, in the layout of {@link Substitution}. */
    void takeFactor(int width, int height, double[] factor, int at, double[] inverseDiagonal, int firstColumn) {
        int j = 0;
        for (; j + 4 <= width; j += 4) {
            at = takePanel(j, height, factor, at);
        }
        for (; j < width; j++) {
            at = takeColumn(j, height, factor, at);
        }
        for (j = 0; j < width; j++) {
            inverseDiagonal[firstColumn + j] = inversePivots[j];
            columns[j][j] = 0;
        }
    }

    private int takeColumn(int j, int endRow, double[] factor, int at) {
        double[] column = columns[j];
        double scale = inversePivots[j];
        for (int i = j + 1; i < endRow; i++, at++) {
            factor[at] = column[i] * scale;
            column[i] = 0;
        }
        return at;
    }

    private int takePanel(int j, int height, double[] factor, int at) {
        for (int p = j; p < j + 3; p++) {
            at = takeColumn(p, j + 4, factor, at);
        }
        double[] a = columns[j];
        double[] b = columns[j + 1];
        double[] c = columns[j + 2];
        double[] d = columns[j + 3];
        for (int i = j + 4; i < height; i++, at += 4) {
            factor[at] = a[i] * inversePivots[j];
            factor[at + 1] = b[i] * inversePivots[j + 1];
            factor[at + 2] = c[i] * inversePivots[j + 2];
            factor[at + 3] = d[i] * inversePivots[j + 3];
            a[i] = 0;
            b[i] = 0;
            c[i] = 0;
            d[i] = 0;
        }
        return at;
    }
}
