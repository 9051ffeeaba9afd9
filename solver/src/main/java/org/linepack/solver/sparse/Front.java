package org.linepack.solver.sparse;

import java.util.Arrays;

/**
 * One thread's dense workspace: the lower triangle of a supernode's frontal matrix, and a stack of the updates that
 * supernodes leave for their parents. Each column is an array of its own, because the JIT compiler vectorises a loop
 * only when all its arrays share one index.
 */
final class Front {
    /** A smaller pivot, or one of the wrong sign, is rounding error: exact ones exceed the caller's regularisation. */
    private static final double SMALLEST_PIVOT = 1e-13;
    /** What replaces such a pivot, at least. Iterative refinement makes up for the change. */
    private static final double REPLACEMENT_PIVOT = 1e-7;

    final double[][] columns;
    private final double[] inversePivots;
    private double[] stack = new double[1024];
    private int stackSize;

    Front(int largestHeight) {
        columns = new double[largestHeight][largestHeight];
        inversePivots = new double[largestHeight];
    }

    /** Adds the update on top of the stack, whose rows lie at {@code place[from]} onwards, and removes it. */
    void addFromStack(int[] place, int from, int size) {
        stackSize -= triangle(size);
        add(stack, stackSize, place, from, size);
    }

    void add(double[] update, int offset, int[] place, int from, int size) {
        int end = from + size;
        for (int j = from; j < end; j++) {
            double[] column = columns[place[j]];
            int shift = offset - j;
            for (int i = j; i < end; i++) {
                column[place[i]] += update[shift + i];
            }
            offset += end - j;
        }
    }

    /** Eliminates the first {@code width} columns, of which the first {@code positive} have positive pivots. */
    void eliminate(int width, int positive, int height) {
        for (int j = 0; j < width; j++) {
            update(j, j, height);
            double sign = j < positive ? 1 : -1;
            double pivot = columns[j][j];
            if (sign * pivot < SMALLEST_PIVOT) {
                pivot = sign * Math.max(Math.abs(pivot), REPLACEMENT_PIVOT);
            }
            inversePivots[j] = 1 / pivot;
        }
        for (int j = width; j < height; j++) {
            update(j, width, height);
        }
    }

    /** Subtracts from column j what the first {@code pivots} columns, which hold L·D, contribute to it. */
    private void update(int j, int pivots, int height) {
        double[] target = columns[j];
        int p = 0;
        for (; p + 4 <= pivots; p += 4) {
            subtractFour(target, p, j, height);
        }
        if (p + 2 <= pivots) {
            subtractTwo(target, p, j, height);
            p += 2;
        }
        if (p < pivots) {
            subtractOne(target, p, j, height);
        }
    }

    private void subtractOne(double[] target, int p, int j, int height) {
        double[] a = columns[p];
        double fa = -a[j] * inversePivots[p];
        for (int i = j; i < height; i++) {
            target[i] = Math.fma(fa, a[i], target[i]);
        }
    }

    private void subtractTwo(double[] target, int p, int j, int height) {
        double[] a = columns[p];
        double[] b = columns[p + 1];
        double fa = -a[j] * inversePivots[p];
        double fb = -b[j] * inversePivots[p + 1];
        for (int i = j; i < height; i++) {
            target[i] = Math.fma(fb, b[i], Math.fma(fa, a[i], target[i]));
        }
    }

    private void subtractFour(double[] target, int p, int j, int height) {
        double[] a = columns[p];
        double[] b = columns[p + 1];
        double[] c = columns[p + 2];
        double[] d = columns[p + 3];
        double fa = -a[j] * inversePivots[p];
        double fb = -b[j] * inversePivots[p + 1];
        double fc = -c[j] * inversePivots[p + 2];
        double fd = -d[j] * inversePivots[p + 3];
        for (int i = j; i < height; i++) {
            target[i] = Math.fma(fd, d[i], Math.fma(fc, c[i], Math.fma(fb, b[i], Math.fma(fa, a[i], target[i]))));
        }
    }

    /** Moves the eliminated columns out in the layout of {@link Substitution}, and leaves zeros. */
    void takeFactor(int width, int height, double[] factor, int at, double[] inverseDiagonal, int firstColumn) {
        int j = 0;
        for (; j + 4 <= width; j += 4) {
            for (int p = j; p < j + 4; p++) {
                for (int i = p + 1; i < j + 4; i++) {
                    factor[at++] = columns[p][i] * inversePivots[p];
                }
            }
            at = takePanel(j, height, factor, at);
        }
        for (; j < width; j++) {
            double[] column = columns[j];
            for (int i = j + 1; i < height; i++) {
                factor[at++] = column[i] * inversePivots[j];
            }
        }
        for (j = 0; j < width; j++) {
            inverseDiagonal[firstColumn + j] = inversePivots[j];
            Arrays.fill(columns[j], j, height, 0);
        }
    }

    private int takePanel(int j, int height, double[] factor, int at) {
        double[] a = columns[j];
        double[] b = columns[j + 1];
        double[] c = columns[j + 2];
        double[] d = columns[j + 3];
        for (int i = j + 4; i < height; i++, at += 4) {
            factor[at] = a[i] * inversePivots[j];
            factor[at + 1] = b[i] * inversePivots[j + 1];
            factor[at + 2] = c[i] * inversePivots[j + 2];
            factor[at + 3] = d[i] * inversePivots[j + 3];
        }
        return at;
    }

    /** Moves the columns that were not eliminated onto the stack, and leaves zeros. */
    void pushUpdate(int width, int height) {
        int needed = stackSize + triangle(height - width);
        if (needed > stack.length) {
            stack = Arrays.copyOf(stack, needed + needed / 2);
        }
        takeUpdate(width, height, stack, stackSize);
        stackSize = needed;
    }

    void takeUpdate(int width, int height, double[] update, int at) {
        for (int j = width; j < height; j++) {
            double[] column = columns[j];
            int shift = at - j;
            for (int i = j; i < height; i++) {
                update[shift + i] = column[i];
                column[i] = 0;
            }
            at += height - j;
        }
    }

    static int triangle(int size) {
        return (int) ((long) size * (size + 1) / 2);
    }
}
