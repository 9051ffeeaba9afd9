package org.linepack.solver.sparse;

import java.util.Arrays;

/**
 * Solves with the factors.
 *
 * <p>A supernode stores its columns four at a time: the six entries of the small triangle, then four entries for each
 * row below it, so that one pass over memory serves four columns. Leftover columns follow singly. Each run of subtrees
 * has private copies of the trunk's rows that it touches, which are summed in a fixed order.
 */
final class Substitution {
    private final Supernodes nodes;
    private final Subtrees runs;
    private final double[] factor;
    private final int[] factorStart;
    private final double[] inverseDiagonal;
    /** Where each row of each supernode lies in {@link #x}. */
    private final int[] place;
    /** The trunk's row behind each private copy. */
    private final int[] copied;

    private final double[] x;

    Substitution(Supernodes nodes, Subtrees runs, double[] factor, int[] factorStart, double[] inverseDiagonal) {
        this.nodes = nodes;
        this.runs = runs;
        this.factor = factor;
        this.factorStart = factorStart;
        this.inverseDiagonal = inverseDiagonal;
        int size = nodes.order.length;
        place = nodes.rows.clone();
        IntList copies = new IntList();
        int[] copyOf = new int[size];
        for (int r = 0; r < runs.count(); r++) {
            int firstCopy = size + copies.size();
            int endColumn = nodes.firstColumn[runs.end[r]];
            for (int k = nodes.rowStart[runs.first[r]]; k < nodes.rowStart[runs.end[r]]; k++) {
                int row = place[k];
                if (row >= endColumn) {
                    if (copyOf[row] < firstCopy) {
                        copyOf[row] = size + copies.size();
                        copies.add(row);
                    }
                    place[k] = copyOf[row];
                }
            }
        }
        copied = copies.toArray();
        x = new double[size + copied.length];
    }

    void solve(double[] vector) {
        int[] order = nodes.order;
        int size = order.length;
        for (int j = 0; j < size; j++) {
            x[j] = vector[order[j]];
        }
        Arrays.fill(x, size, x.length, 0);
        Cores.forEach(runs.count(), r -> {
            for (int s = runs.first[r]; s < runs.end[r]; s++) {
                forward(s);
            }
        });
        for (int c = 0; c < copied.length; c++) {
            x[copied[c]] += x[size + c];
        }
        for (int s : runs.trunk) {
            forward(s);
        }
        for (int t = runs.trunk.length - 1; t >= 0; t--) {
            backward(runs.trunk[t]);
        }
        for (int c = 0; c < copied.length; c++) {
            x[size + c] = x[copied[c]];
        }
        Cores.forEach(runs.count(), r -> {
            for (int s = runs.end[r] - 1; s >= runs.first[r]; s--) {
                backward(s);
            }
        });
        for (int j = 0; j < size; j++) {
            vector[order[j]] = x[j];
        }
    }

    /** Supernode s's part of L·y = x. */
    private void forward(int s) {
        double[] l = factor;
        int at = factorStart[s];
        int j = nodes.firstColumn[s];
        int endColumn = nodes.firstColumn[s + 1];
        int row = nodes.rowStart[s];
        int endRow = nodes.rowStart[s + 1];
        for (; j + 4 <= endColumn; j += 4) {
            double a = x[j];
            double b = x[j + 1] - l[at] * a;
            double c = x[j + 2] - l[at + 1] * a - l[at + 3] * b;
            double d = x[j + 3] - l[at + 2] * a - l[at + 4] * b - l[at + 5] * c;
            x[j + 1] = b;
            x[j + 2] = c;
            x[j + 3] = d;
            at += 6;
            row += 4;
            for (int k = row; k < endRow; k++, at += 4) {
                x[place[k]] -= Math.fma(l[at], a, l[at + 1] * b) + Math.fma(l[at + 2], c, l[at + 3] * d);
            }
        }
        for (; j < endColumn; j++) {
            double a = x[j];
            row++;
            for (int k = row; k < endRow; k++, at++) {
                x[place[k]] -= l[at] * a;
            }
        }
    }

    /** Supernode s's part of D·Lᵀ·x = y. */
    private void backward(int s) {
        double[] l = factor;
        int at = factorStart[s + 1];
        int firstColumn = nodes.firstColumn[s];
        int j = nodes.firstColumn[s + 1];
        int row = nodes.rowStart[s] + j - firstColumn;
        int endRow = nodes.rowStart[s + 1];
        for (; (j - firstColumn) % 4 != 0; row--) {
            j--;
            at -= endRow - row;
            double a = x[j] * inverseDiagonal[j];
            for (int k = row, i = at; k < endRow; k++, i++) {
                a -= l[i] * x[place[k]];
            }
            x[j] = a;
        }
        for (; j > firstColumn; row -= 4) {
            j -= 4;
            at -= 4 * (endRow - row);
            double a = x[j] * inverseDiagonal[j];
            double b = x[j + 1] * inverseDiagonal[j + 1];
            double c = x[j + 2] * inverseDiagonal[j + 2];
            double d = x[j + 3] * inverseDiagonal[j + 3];
            for (int k = row, i = at; k < endRow; k++, i += 4) {
                double known = x[place[k]];
                a -= l[i] * known;
                b -= l[i + 1] * known;
                c -= l[i + 2] * known;
                d -= l[i + 3] * known;
            }
            at -= 6;
            c -= l[at + 5] * d;
            b -= l[at + 3] * c + l[at + 4] * d;
            x[j] = a - l[at] * b - l[at + 1] * c - l[at + 2] * d;
            x[j + 1] = b;
            x[j + 2] = c;
            x[j + 3] = d;
        }
    }
}
