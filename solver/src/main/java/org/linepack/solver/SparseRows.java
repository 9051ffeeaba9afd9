package org.linepack.solver;

/** A sparse matrix stored row by row. Each entry also knows its row, because one long loop beats many short ones. */
final class SparseRows {
    final int[] start;
    final int[] row;
    final int[] column;
    final double[] value;

    SparseRows(int[] start, int[] column, double[] value) {
        this.start = start;
        this.column = column;
        this.value = value;
        row = new int[column.length];
        for (int i = 0; i + 1 < start.length; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                row[k] = i;
            }
        }
    }

    /** y += A·x over the rows from {@code from} up to {@code to}. */
    void addProduct(double[] x, double[] y, int from, int to) {
        for (int k = start[from], end = start[to]; k < end; k++) {
            y[row[k]] += value[k] * x[column[k]];
        }
    }

    /** x += Aᵀ·y over the rows from {@code from} up to {@code to}. */
    void addTransposedProduct(double[] y, double[] x, int from, int to) {
        for (int k = start[from], end = start[to]; k < end; k++) {
            x[column[k]] += value[k] * y[row[k]];
        }
    }
}
