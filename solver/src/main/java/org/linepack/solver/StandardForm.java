package org.linepack.solver;

import java.util.Arrays;

/**
 * Minimise ½·xᵀPx + qᵀx subject to Ax + s = b, where P is diagonal and s is zero in equalities, not negative in
 * inequalities and bounds, and has 2·s₀·s₁ ≥ s₂² in each cone. The data are equilibrated on construction.
 */
final class StandardForm {
    /** Each pass takes the square root of the imbalance that is left, so few are needed. */
    private static final int EQUILIBRATION_PASSES = 4;
    /** No pass scales by more than this, so that a row of rounding errors is not blown up. */
    private static final double LARGEST_SCALE_STEP = 1e2;

    final RowLayout layout;
    final SparseRows a;
    final double[] b;
    final double[] p;
    final double[] q;
    final double constantCost;
    /** The original x is this times ours. */
    final double[] columnScale;
    /** Our rows are this times the original ones. */
    final double[] rowScale;
    /** The original cost is this times ours, plus the constant. */
    final double costUnit;

    StandardForm(RowLayout layout, SparseRows a, double[] b, double[] p, double[] q, double constantCost) {
        this.layout = layout;
        this.a = a;
        this.b = b;
        this.p = p;
        this.q = q;
        this.constantCost = constantCost;
        columnScale = new double[q.length];
        rowScale = new double[b.length];
        Arrays.fill(columnScale, 1);
        Arrays.fill(rowScale, 1);
        for (int pass = 0; pass < EQUILIBRATION_PASSES; pass++) {
            equilibrate();
        }
        applyScales();
        costUnit = typicalCost();
        for (int j = 0; j < q.length; j++) {
            p[j] /= costUnit;
            q[j] /= costUnit;
        }
    }

    int variables() {
        return q.length;
    }

    /** One pass of Ruiz's method, which brings the largest entry of each row and column towards 1. */
    private void equilibrate() {
        double[] rowLargest = new double[b.length];
        double[] columnLargest = new double[q.length];
        findLargest(0, layout.firstBound(), rowLargest, columnLargest);
        findLargest(layout.firstCone(), layout.rows(), rowLargest, columnLargest);
        for (int i = layout.firstCone(); i < layout.rows(); i += 3) {
            // A cone keeps its shape only if its rows are scaled alike.
            Arrays.fill(rowLargest, i, i + 3, Math.max(rowLargest[i], Math.max(rowLargest[i + 1], rowLargest[i + 2])));
        }
        rescale(rowScale, rowLargest);
        rescale(columnScale, columnLargest);
    }

    private void findLargest(int from, int to, double[] rowLargest, double[] columnLargest) {
        for (int k = a.start[from]; k < a.start[to]; k++) {
            int i = a.row[k];
            int j = a.column[k];
            double size = Math.abs(a.value[k]) * rowScale[i] * columnScale[j];
            rowLargest[i] = Math.max(rowLargest[i], size);
            columnLargest[j] = Math.max(columnLargest[j], size);
        }
    }

    private static void rescale(double[] scale, double[] largest) {
        for (int i = 0; i < scale.length; i++) {
            if (largest[i] > 0) {
                scale[i] *= Math.min(LARGEST_SCALE_STEP, 1 / Math.sqrt(largest[i]));
            }
        }
    }

    private void applyScales() {
        for (int i = layout.firstBound(); i < layout.firstCone(); i++) {
            rowScale[i] = 1 / columnScale[a.column[a.start[i]]];
        }
        for (int k = 0; k < a.value.length; k++) {
            a.value[k] *= rowScale[a.row[k]] * columnScale[a.column[k]];
        }
        for (int i = 0; i < b.length; i++) {
            b[i] *= rowScale[i];
        }
        for (int j = 0; j < q.length; j++) {
            p[j] *= columnScale[j] * columnScale[j];
            q[j] *= columnScale[j];
        }
    }

    /** The geometric mean of the costs, which a few huge penalties do not dominate. */
    private double typicalCost() {
        long exponents = 0;
        int count = 0;
        for (int j = 0; j < q.length; j++) {
            double size = Math.abs(q[j]) + p[j];
            if (size > 0) {
                exponents += Math.getExponent(size);
                count++;
            }
        }
        return count == 0 ? 1 : Math.scalb(1.0, (int) (exponents / count));
    }
}
