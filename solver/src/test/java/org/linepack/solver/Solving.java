package org.linepack.solver;

import static org.assertj.core.api.Assertions.assertThat;

/** Solves programs that are expected to have a solution. */
final class Solving {
    static final double INFINITY = Double.POSITIVE_INFINITY;
    static final double EXACT = 1e-8;

    private Solving() {}

    static Solution solve(ConicProgram program) {
        return solve(new ConicSolver(), program, EXACT);
    }

    static Solution solve(ConicSolver solver, ConicProgram program, double gap) {
        SolveResult result = solver.solve(program, gap);
        assertThat(result).isInstanceOf(SolveResult.Solved.class);
        return ((SolveResult.Solved) result).solution();
    }

    static int free(ConicProgram program) {
        return program.variable(-INFINITY, INFINITY);
    }

    static Linear constant(double value) {
        return new Linear().addConstant(value);
    }
}
