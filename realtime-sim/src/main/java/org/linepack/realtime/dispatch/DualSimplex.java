package org.linepack.realtime.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The dual simplex method on a dense tableau, with long steps. A look-ahead has a few rows and many bounded offers, and a long
 * step takes a whole run of offers as the merit order does, where a general solver pivots for each.
 *
 * <p>The columns are the variables and then a slack for each row. With all at zero, no price is negative, so that start is
 * optimal but for the rows that it breaks.
 */
final class DualSimplex {
    private static final double FEASIBLE = 1e-9;
    private static final double LEAST_PIVOT = 1e-9;
    private static final int PIVOTS_PER_ROW = 30;

    private final int variables;
    private final double[][] tableau;
    private final double[] reducedPrice;
    private final double[] upper;
    private final boolean[] atUpper;
    private final boolean[] isBasic;
    private final int[] basic;
    private final double[] basicValue;
    private final int[] candidates;
    private final double[] ratios;

    DualSimplex(double[] prices, double[] bounds, List<BoxedProgram.Row> rows) {
        variables = prices.length;
        int columns = variables + rows.size();
        tableau = new double[rows.size()][];
        reducedPrice = Arrays.copyOf(prices, columns);
        upper = Arrays.copyOf(bounds, columns);
        atUpper = new boolean[columns];
        isBasic = new boolean[columns];
        basic = new int[rows.size()];
        basicValue = new double[rows.size()];
        candidates = new int[columns];
        ratios = new double[columns];
        for (int r = 0; r < basic.length; r++) {
            basic[r] = variables + r;
            tableau[r] = Arrays.copyOf(rows.get(r).coefficients(), columns);
            tableau[r][basic[r]] = 1;
            upper[basic[r]] = rows.get(r).equal() ? 0 : Double.POSITIVE_INFINITY;
            isBasic[basic[r]] = true;
            basicValue[r] = rows.get(r).most();
        }
    }

    /** The variables' values; nothing if the rows cannot be met, or the pivots run out. */
    Optional<double[]> solve() {
        for (int pivots = 0; pivots <= PIVOTS_PER_ROW * basic.length; pivots++) {
            int row = worstRow();
            if (row < 0) {
                return Optional.of(values());
            }
            boolean tooHigh = excess(row) > 0;
            int column = longStep(row, tooHigh);
            if (column < 0) {
                break;
            }
            pivot(row, column, tooHigh);
        }
        return Optional.empty();
    }

    /** How far a row's basic variable is above its bound, or if negative, below zero. */
    private double excess(int row) {
        return basicValue[row] < 0 ? basicValue[row] : Math.max(0, basicValue[row] - upper[basic[row]]);
    }

    private int worstRow() {
        int worst = -1;
        double most = FEASIBLE;
        for (int r = 0; r < basic.length; r++) {
            if (Math.abs(excess(r)) > most) {
                most = Math.abs(excess(r));
                worst = r;
            }
        }
        return worst;
    }

    /** Moves the columns that mend a row to their other bounds, the cheapest first, and returns the one that would overshoot. */
    private int longStep(int row, boolean tooHigh) {
        double[] entries = tableau[row];
        int count = 0;
        for (int c = 0; c < entries.length; c++) {
            if (!isBasic[c] && upper[c] > 0 && (atUpper[c] == tooHigh ? -entries[c] : entries[c]) > LEAST_PIVOT) {
                candidates[count] = c;
                ratios[count++] = Math.max(0, atUpper[c] ? -reducedPrice[c] : reducedPrice[c]) / Math.abs(entries[c]);
            }
        }
        for (int passed = 0; passed < count; passed++) {
            int next = 0;
            for (int k = 1; k < count; k++) {
                next = ratios[k] < ratios[next] ? k : next;
            }
            int column = candidates[next];
            if (Math.abs(entries[column]) * upper[column] >= Math.abs(excess(row)) - FEASIBLE) {
                return column;
            }
            move(column, atUpper[column] ? -upper[column] : upper[column]);
            atUpper[column] = !atUpper[column];
            ratios[next] = Double.POSITIVE_INFINITY;
        }
        return -1;
    }

    private void move(int column, double step) {
        for (int r = 0; r < basic.length; r++) {
            basicValue[r] -= tableau[r][column] * step;
        }
    }

    private void pivot(int row, int column, boolean leavesAtUpper) {
        double[] entries = tableau[row];
        double pivot = entries[column];
        double step = excess(row) / pivot;
        move(column, step);
        basicValue[row] = (atUpper[column] ? upper[column] : 0) + step;
        isBasic[basic[row]] = false;
        atUpper[basic[row]] = leavesAtUpper;
        basic[row] = column;
        isBasic[column] = true;
        for (int c = 0; c < entries.length; c++) {
            entries[c] /= pivot;
        }
        for (int r = 0; r < basic.length; r++) {
            if (r != row) {
                eliminate(tableau[r], entries, column);
            }
        }
        eliminate(reducedPrice, entries, column);
    }

    private static void eliminate(double[] from, double[] entries, int column) {
        double factor = from[column];
        if (factor != 0) {
            for (int c = 0; c < entries.length; c++) {
                from[c] -= factor * entries[c];
            }
        }
    }

    private double[] values() {
        double[] values = new double[upper.length];
        Arrays.setAll(values, c -> atUpper[c] ? upper[c] : 0);
        for (int r = 0; r < basic.length; r++) {
            values[basic[r]] = basicValue[r];
        }
        return Arrays.copyOf(values, variables);
    }
}
