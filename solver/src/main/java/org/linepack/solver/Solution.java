package org.linepack.solver;

/** Values for a program's variables, prices for its rows, and how close to optimal they are. */
public final class Solution {
    private final double[] values;
    private final double[] duals;
    private final Accuracy accuracy;
    private final int iterations;

    Solution(double[] values, double[] duals, Accuracy accuracy, int iterations) {
        this.values = values;
        this.duals = duals;
        this.accuracy = accuracy;
        this.iterations = iterations;
    }

    /** The variable's value, which is always within its bounds. */
    public double value(int variable) {
        return values[variable];
    }

    public double value(Linear expression) {
        double sum = expression.constant();
        for (int k = 0; k < expression.size(); k++) {
            sum += expression.coefficient(k) * values[expression.variable(k)];
        }
        return sum;
    }

    /** The rise in the objective for each unit added to the row's right-hand side. */
    public double dual(int row) {
        return duals[row];
    }

    /** The cost, with its constant. */
    public double objective() {
        return accuracy.objective();
    }

    public int iterations() {
        return iterations;
    }

    /** The distance between the objective and its lower bound, as a share of the objective. */
    public double relativeGap() {
        return accuracy.relativeGap();
    }

    /** The worst violation of a constraint, as a share of the size of that constraint's terms. */
    public double primalResidual() {
        return accuracy.primalResidual();
    }

    /** The worst imbalance between a variable's marginal cost and its prices, as a share of their size. */
    public double dualResidual() {
        return accuracy.dualResidual();
    }

    @Override
    public String toString() {
        return accuracy + " after " + iterations + " iterations";
    }
}
