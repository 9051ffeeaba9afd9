package org.linepack.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * A convex program to minimise: bounded variables, a linear and separable quadratic cost, linear rows and second-order
 * cones. Variables and rows are known by the numbers that their methods return. Expressions are copied when they are
 * added, and numbers that are not finite are refused with an {@link IllegalArgumentException}.
 */
public final class ConicProgram {
    enum Sense {
        EQUAL,
        AT_MOST,
        AT_LEAST
    }

    final DoubleList lower = new DoubleList();
    final DoubleList upper = new DoubleList();
    final DoubleList linearCost = new DoubleList();
    final DoubleList squareCost = new DoubleList();
    double fixedCost;
    /** Each row as its left side minus its right side. */
    final Expressions rows = new Expressions();

    final List<Sense> senses = new ArrayList<>();
    /** The u, v and w of each rotated cone in turn. */
    final Expressions cones = new Expressions();

    /** A program with no variables. */
    public ConicProgram() {}

    /** Adds a variable. Bounds may be infinite or equal; bounds that cross make the program infeasible. */
    public int variable(double lowest, double highest) {
        if (!(lowest < Double.POSITIVE_INFINITY && highest > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "variable " + lower.size() + " cannot lie between " + lowest + " and " + highest);
        }
        lower.add(lowest);
        upper.add(highest);
        linearCost.add(0);
        squareCost.add(0);
        return lower.size() - 1;
    }

    /** Adds {@code coefficient}·x to the cost. */
    public void cost(int variable, double coefficient) {
        linearCost.increase(known(variable), finite(coefficient, "a cost"));
    }

    /** Adds {@code coefficient}·x² to the cost. The coefficient must not be negative. */
    public void quadraticCost(int variable, double coefficient) {
        if (coefficient < 0) {
            throw new IllegalArgumentException(
                    "the quadratic cost " + coefficient + " of variable " + variable + " is not convex");
        }
        squareCost.increase(known(variable), finite(coefficient, "a quadratic cost"));
    }

    /** Adds a constant to the cost. */
    public void constantCost(double amount) {
        fixedCost += finite(amount, "a constant cost");
    }

    /** Requires {@code left = right}, and returns the row. */
    public int equal(Linear left, double right) {
        return row(left, Sense.EQUAL, right);
    }

    /** Requires {@code left ≤ right}, and returns the row. An infinite limit never binds. */
    public int atMost(Linear left, double right) {
        return right == Double.POSITIVE_INFINITY ? atMost(new Linear(), 0) : row(left, Sense.AT_MOST, right);
    }

    /** Requires {@code left ≥ right}, and returns the row. An infinite limit never binds. */
    public int atLeast(Linear left, double right) {
        return right == Double.NEGATIVE_INFINITY ? atLeast(new Linear(), 0) : row(left, Sense.AT_LEAST, right);
    }

    /** Requires u·v ≥ w², u ≥ 0 and v ≥ 0. */
    public void rotatedCone(Linear u, Linear v, Linear w) {
        check(u);
        check(v);
        check(w);
        cones.add(u, 0);
        cones.add(v, 0);
        cones.add(w, 0);
    }

    /** Requires the Euclidean norm of the entries to be at most {@code limit}. */
    public void cone(Linear limit, Linear... entries) {
        if (entries.length <= 2) {
            // (t + a)·(t − a) ≥ b²
            Linear a = entries.length > 0 ? entries[0] : new Linear();
            Linear b = entries.length > 1 ? entries[1] : new Linear();
            rotatedCone(
                    new Linear().add(1, limit).add(1, a),
                    new Linear().add(1, limit).add(-1, a),
                    b);
            return;
        }
        // t·yᵢ ≥ wᵢ² and Σyᵢ = t, which keeps a long cone sparse.
        Linear shares = new Linear().add(-1, limit);
        for (Linear entry : entries) {
            int share = variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            rotatedCone(Linear.of(share), limit, entry);
            shares.add(1, share);
        }
        equal(shares, 0);
    }

    int variableCount() {
        return lower.size();
    }

    private int row(Linear left, Sense sense, double right) {
        check(left);
        int row = rows.add(left, finite(right, "a right-hand side"));
        senses.add(sense);
        return row;
    }

    private void check(Linear expression) {
        finite(expression.constant(), "a constant");
        for (int k = 0; k < expression.size(); k++) {
            known(expression.variable(k));
            finite(expression.coefficient(k), "a coefficient");
        }
    }

    private int known(int variable) {
        if (variable < 0 || variable >= variableCount()) {
            throw new IllegalArgumentException("this program has no variable " + variable);
        }
        return variable;
    }

    private static double finite(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " is " + value);
        }
        return value;
    }
}
