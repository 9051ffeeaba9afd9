package org.linepack.mip;

/** A solution that meets every row, and how far from the best it may be. */
public final class MipSolution {
    /** Why the search stopped. */
    public enum Stop {
        GAP_REACHED,
        NODE_LIMIT,
        TOLD_TO
    }

    final double[] values;
    private final double cost;
    private final double bound;
    private final Stop stop;

    MipSolution(double[] values, double cost, double bound, Stop stop) {
        this.values = values;
        this.cost = cost;
        this.bound = bound;
        this.stop = stop;
    }

    public double value(int variable) {
        return values[variable];
    }

    public double value(LinearSum sum) {
        double value = sum.constant;
        for (var term : sum.terms.entrySet()) {
            value += term.getValue() * values[term.getKey()];
        }
        return value;
    }

    public double cost() {
        return cost;
    }

    /** No solution costs less. It is minus infinity if the search stopped before it knew any bound. */
    public double bound() {
        return bound;
    }

    public Stop stop() {
        return stop;
    }
}
