package org.linepack.solver;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.solver.ConicProgram.Sense;
import org.linepack.solver.sparse.IntList;

/**
 * Turns a program into the standard form, without its fixed variables and the rows that they leave empty, and turns
 * answers back. Zero coefficients stay, so that a series of programs keeps one pattern.
 */
final class Reduction {
    private static final int GONE = -1;
    /** Limits that differ by less than this share of their size differ only by rounding. */
    private static final double ROUNDING = 1e-11;
    /** A row with no free variable may be off by this share of its terms: they may come from an earlier solve. */
    private static final double EMPTY_ROW_TOLERANCE = 1e-8;
    /** u·v ≥ w² is 2·u·v ≥ (√2·w)², and in that form the cone is its own dual. */
    private static final double[] CONE_FACTORS = {1, 1, Math.sqrt(2)};

    private final ConicProgram program;
    private final int[] columnOf;
    private final int[] rowOf;
    private final StandardForm form;
    private @Nullable SolveResult contradiction;

    private final IntList starts = new IntList();
    private final IntList columns = new IntList();
    private final DoubleList values = new DoubleList();
    private final DoubleList rightSides = new DoubleList();
    private final int[] lastEntryOf;

    Reduction(ConicProgram program) {
        this.program = program;
        columnOf = new int[program.variableCount()];
        rowOf = new int[program.rows.count()];
        int size = numberColumns();
        lastEntryOf = new int[size];
        Arrays.fill(lastEntryOf, GONE);
        starts.add(0);
        int firstInequality = addRows(true);
        int firstBound = addRows(false);
        int firstCone = addBounds();
        for (int i = 0; i < program.cones.count(); i++) {
            append(program.cones, i, -CONE_FACTORS[i % 3]);
        }
        form = withCosts(new RowLayout(firstInequality, firstBound, firstCone, rightSides.size()), size);
    }

    StandardForm form() {
        return form;
    }

    /** The proof, if one variable's bounds or one row of constants cannot hold. */
    Optional<SolveResult> contradiction() {
        return Optional.ofNullable(contradiction);
    }

    private int numberColumns() {
        int size = 0;
        for (int j = 0; j < columnOf.length; j++) {
            double room = program.upper.get(j) - program.lower.get(j);
            double rounding = ROUNDING * Math.max(1, Math.abs(program.lower.get(j)));
            columnOf[j] = room > rounding || Double.isInfinite(room) ? size++ : GONE;
            if (room < -rounding && contradiction == null) {
                double[] weights = new double[columnOf.length];
                weights[j] = -1 / room;
                contradiction = new SolveResult.Infeasible(new double[rowOf.length], weights);
            }
        }
        return size;
    }

    private int addRows(boolean equalities) {
        for (int i = 0; i < rowOf.length; i++) {
            if ((program.senses.get(i) == Sense.EQUAL) != equalities) {
                continue;
            }
            if (hasFreeVariable(i)) {
                rowOf[i] = rightSides.size();
                append(program.rows, i, sign(i));
            } else {
                rowOf[i] = GONE;
                checkConstantRow(i);
            }
        }
        return rightSides.size();
    }

    private double sign(int row) {
        return program.senses.get(row) == Sense.AT_LEAST ? -1 : 1;
    }

    private boolean hasFreeVariable(int row) {
        for (int k = program.rows.start(row); k < program.rows.end(row); k++) {
            if (columnOf[program.rows.variables.get(k)] != GONE) {
                return true;
            }
        }
        return false;
    }

    private void checkConstantRow(int row) {
        double excess = program.rows.constants.get(row);
        double size = 1 + Math.abs(excess);
        for (int k = program.rows.start(row); k < program.rows.end(row); k++) {
            double term = program.rows.coefficients.get(k) * program.lower.get(program.rows.variables.get(k));
            excess += term;
            size += Math.abs(term);
        }
        double violation = program.senses.get(row) == Sense.EQUAL ? Math.abs(excess) : sign(row) * excess;
        if (violation > EMPTY_ROW_TOLERANCE * size && contradiction == null) {
            double[] rowWeights = new double[rowOf.length];
            double[] boundWeights = new double[columnOf.length];
            rowWeights[row] = -1 / excess;
            program.rows.addTo(boundWeights, row, 1 / excess);
            contradiction = new SolveResult.Infeasible(rowWeights, boundWeights);
        }
    }

    private int addBounds() {
        for (int j = 0; j < columnOf.length; j++) {
            addBound(columnOf[j], -1, program.lower.get(j));
            addBound(columnOf[j], 1, program.upper.get(j));
        }
        return rightSides.size();
    }

    private void addBound(int column, double sign, double limit) {
        if (column != GONE && Double.isFinite(limit)) {
            columns.add(column);
            values.add(sign);
            starts.add(columns.size());
            rightSides.add(sign * limit);
        }
    }

    /** Appends the row {@code factor}·expression + s = 0. */
    private void append(Expressions expressions, int index, double factor) {
        int first = columns.size();
        double constant = expressions.constants.get(index);
        for (int k = expressions.start(index); k < expressions.end(index); k++) {
            int variable = expressions.variables.get(k);
            int column = columnOf[variable];
            double coefficient = expressions.coefficients.get(k);
            if (column == GONE) {
                constant += coefficient * program.lower.get(variable);
            } else if (lastEntryOf[column] >= first) {
                values.increase(lastEntryOf[column], factor * coefficient);
            } else {
                lastEntryOf[column] = columns.size();
                columns.add(column);
                values.add(factor * coefficient);
            }
        }
        starts.add(columns.size());
        rightSides.add(-factor * constant);
    }

    private StandardForm withCosts(RowLayout layout, int size) {
        double[] p = new double[size];
        double[] q = new double[size];
        double constant = program.fixedCost;
        for (int j = 0; j < columnOf.length; j++) {
            if (columnOf[j] == GONE) {
                double x = program.lower.get(j);
                constant += x * (program.linearCost.get(j) + x * program.squareCost.get(j));
            } else {
                p[columnOf[j]] = 2 * program.squareCost.get(j);
                q[columnOf[j]] = program.linearCost.get(j);
            }
        }
        SparseRows a = new SparseRows(starts.toArray(), columns.toArray(), values.toArray());
        return new StandardForm(layout, a, rightSides.toArray(), p, q, constant);
    }

    /** The program's variables at the standard form's x. */
    double[] values(double[] x) {
        double[] result = program.lower.toArray();
        for (int j = 0; j < result.length; j++) {
            int column = columnOf[j];
            if (column != GONE) {
                result[j] = Math.max(result[j], Math.min(program.upper.get(j), x[column] * form.columnScale[column]));
            }
        }
        return result;
    }

    /** The prices of the program's rows at the standard form's z, times a factor. */
    double[] duals(double[] z, double factor) {
        double[] result = new double[rowOf.length];
        for (int i = 0; i < result.length; i++) {
            if (rowOf[i] != GONE) {
                result[i] = -sign(i) * factor * z[rowOf[i]] * form.rowScale[rowOf[i]];
            }
        }
        return result;
    }

    /** The proof of infeasibility from a z with Aᵀz = 0 and bᵀz < 0. Bounds balance what rows and cones leave. */
    SolveResult proof(double[] z) {
        double factor = -1 / Vectors.dot(form.b, z);
        double[] rowWeights = duals(z, factor);
        double[] boundWeights = new double[columnOf.length];
        for (int i = 0; i < rowWeights.length; i++) {
            program.rows.addTo(boundWeights, i, -rowWeights[i]);
        }
        for (int i = 0; i < program.cones.count(); i++) {
            int row = form.layout.firstCone() + i;
            program.cones.addTo(boundWeights, i, -factor * CONE_FACTORS[i % 3] * z[row] * form.rowScale[row]);
        }
        return new SolveResult.Infeasible(rowWeights, boundWeights);
    }
}
