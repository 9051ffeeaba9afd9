package org.linepack.solver;

import java.util.Arrays;
import org.linepack.solver.sparse.IntList;
import org.linepack.solver.sparse.SparseLdl;

/**
 * The linear system of a Newton step, in x and the scaled z:
 *
 * <pre>
 *   P·x + AᵀTᵀ·z = f
 *   T·A·x − E·z  = g      E is 0 in equalities and 1 elsewhere
 * </pre>
 *
 * Bounds and cones are eliminated before factoring. What remains is regularised, which makes it quasi-definite even
 * when rows depend on each other or variables are free.
 */
final class KktSystem {
    /** About the square root of the rounding error: the best trade between disturbing the system and losing digits. */
    private static final double REGULARISATION = 1e-8;
    /** Covers the rounding error of a cone's block, which would otherwise make it indefinite near the boundary. */
    private static final double RELATIVE_REGULARISATION = 1e-15;

    private final RowLayout layout;
    private final int variables;
    private final int kept;
    private final ConeBlocks cones;
    private final SparseLdl ldl;
    /** The diagonal, then the entries of the rows that are kept, then those of the cones. */
    private final double[] values;

    private final double[] reduced;
    private final double[] rowWork;
    private StandardForm form;
    private Scaling scaling;
    private double balance = 1;

    KktSystem(StandardForm form) {
        this.form = form;
        layout = form.layout;
        variables = form.variables();
        kept = layout.firstBound();
        scaling = new Scaling(layout);
        cones = new ConeBlocks(form);
        IntList rows = new IntList();
        IntList columns = new IntList();
        listEntries(rows, columns);
        ldl = new SparseLdl(variables + kept, variables, rows.toArray(), columns.toArray());
        values = new double[rows.size()];
        reduced = new double[variables + kept];
        rowWork = new double[layout.rows()];
    }

    void listEntries(IntList rows, IntList columns) {
        for (int j = 0; j < variables + kept; j++) {
            rows.add(j);
            columns.add(j);
        }
        for (int k = 0; k < form.a.start[kept]; k++) {
            rows.add(variables + form.a.row[k]);
            columns.add(form.a.column[k]);
        }
        cones.listEntries(rows, columns);
    }

    boolean fits(StandardForm other) {
        return other.variables() == variables
                && other.layout.equals(layout)
                && Arrays.equals(other.a.start, form.a.start)
                && Arrays.equals(other.a.column, form.a.column);
    }

    /** Takes the values of a program that {@link #fits}. */
    void load(StandardForm next) {
        form = next;
        System.arraycopy(form.a.value, 0, values, variables + kept, form.a.start[kept]);
        cones.load(form.a);
    }

    /**
     * Factors the system.
     *
     * @param sizeRatio how large x is beside z. The system is factored in z times this, so that regularisation disturbs
     *     both alike, even while one of them grows into a proof that there is no optimum.
     */
    void factor(Scaling next, double sizeRatio) {
        balance = sizeRatio;
        ldl.factor(assemble(next));
    }

    /** The values of the entries that {@link #listEntries} lists. */
    double[] assemble(Scaling next) {
        scaling = next;
        double[] t = scaling.t;
        System.arraycopy(form.p, 0, values, 0, variables);
        int firstConeEntry = variables + kept + form.a.start[kept];
        cones.write(scaling, values, firstConeEntry);
        for (int i = kept, k = form.a.start[kept]; i < layout.firstCone(); i++, k++) {
            values[form.a.column[k]] += t[i] * t[i];
        }
        for (int j = 0; j < variables; j++) {
            values[j] = balance * (1 + RELATIVE_REGULARISATION) * values[j] + REGULARISATION;
        }
        for (int k = firstConeEntry; k < values.length; k++) {
            values[k] *= balance;
        }
        Arrays.fill(values, variables, variables + layout.firstInequality(), -REGULARISATION);
        for (int i = layout.firstInequality(); i < kept; i++) {
            values[variables + i] = -REGULARISATION - 1 / (balance * t[i] * t[i]);
        }
        return values;
    }

    /** Overwrites f and g with the x and z of the regularised system. */
    void solve(double[] f, double[] g) {
        double[] t = scaling.t;
        int rows = layout.rows();
        System.arraycopy(f, 0, reduced, 0, variables);
        scaling.applyTransposed(g, rowWork, kept);
        form.a.addTransposedProduct(rowWork, reduced, kept, rows);
        for (int j = 0; j < variables; j++) {
            reduced[j] *= balance;
        }
        for (int i = 0; i < kept; i++) {
            reduced[variables + i] = g[i] / t[i];
        }
        ldl.solve(reduced);
        System.arraycopy(reduced, 0, f, 0, variables);
        for (int i = 0; i < kept; i++) {
            g[i] = reduced[variables + i] / (balance * t[i]);
        }
        Arrays.fill(rowWork, kept, rows, 0);
        form.a.addProduct(f, rowWork, kept, rows);
        scaling.apply(rowWork, rowWork, kept);
        for (int i = kept; i < rows; i++) {
            g[i] = rowWork[i] - g[i];
        }
    }

    /** Subtracts the exact system's left side at (x, z) from f and g. Eliminated rows hold by construction. */
    void subtractProduct(double[] x, double[] z, double[] f, double[] g) {
        scaling.applyTransposed(z, rowWork, 0);
        for (int j = 0; j < variables; j++) {
            reduced[j] = form.p[j] * x[j];
        }
        form.a.addTransposedProduct(rowWork, reduced, 0, layout.rows());
        Vectors.add(-1, reduced, f);
        Arrays.fill(rowWork, 0, kept, 0);
        form.a.addProduct(x, rowWork, 0, kept);
        for (int i = 0; i < kept; i++) {
            g[i] -= scaling.t[i] * rowWork[i] - (i < layout.firstInequality() ? 0 : z[i]);
        }
        Arrays.fill(g, kept, layout.rows(), 0);
    }
}
