package org.linepack.solver;

/** How a solve ended. */
public sealed interface SolveResult {
    /** The solution is within the gap that was asked for. */
    record Solved(Solution solution) implements SolveResult {}

    /** The cost can fall without limit along a direction that every constraint allows. */
    record Unbounded() implements SolveResult {}

    /** Progress stopped short of the gap that was asked for. The best iterate says how far it got. */
    record Stalled(Solution best) implements SolveResult {}

    /**
     * No point meets all the constraints. The weights are Farkas's proof: with them the rows, bounds and cones add up
     * to 0 ≥ 1. A positive weight means that a lower limit takes part in the conflict, a negative one an upper limit,
     * and the largest weights show where the conflict is.
     */
    final class Infeasible implements SolveResult {
        private final double[] rowWeights;
        private final double[] boundWeights;

        Infeasible(double[] rowWeights, double[] boundWeights) {
            this.rowWeights = rowWeights;
            this.boundWeights = boundWeights;
        }

        public double weight(int row) {
            return rowWeights[row];
        }

        /** The weight of the variable's bounds. Where they cross each other, it is that of the lower one. */
        public double boundWeight(int variable) {
            return boundWeights[variable];
        }

        @Override
        public String toString() {
            return "Infeasible";
        }
    }
}
