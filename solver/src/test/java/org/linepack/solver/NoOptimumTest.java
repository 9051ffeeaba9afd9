package org.linepack.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.solver.Solving.EXACT;
import static org.linepack.solver.Solving.INFINITY;
import static org.linepack.solver.Solving.constant;
import static org.linepack.solver.Solving.free;

import org.junit.jupiter.api.Test;

class NoOptimumTest {
    private final ConicProgram program = new ConicProgram();

    private SolveResult.Infeasible proof() {
        SolveResult result = new ConicSolver().solve(program, EXACT);
        assertThat(result).isInstanceOf(SolveResult.Infeasible.class);
        return (SolveResult.Infeasible) result;
    }

    @Test
    void theProofNamesTheRowAndTheBoundsInConflict() {
        int a = program.variable(0, 3);
        int b = program.variable(4, 4);
        int other = program.variable(0, INFINITY);
        program.cost(a, 5);
        program.quadraticCost(other, 1);
        int demand = program.atLeast(Linear.of(a).add(1, b), 9);
        int harmless = program.atLeast(Linear.of(other), 1);
        SolveResult.Infeasible proof = proof();
        assertThat(proof.weight(demand)).isGreaterThanOrEqualTo(0.5);
        assertThat(proof.boundWeight(a)).isCloseTo(-proof.weight(demand), within(1e-6));
        assertThat(proof.boundWeight(b)).isCloseTo(-proof.weight(demand), within(1e-6));
        assertThat(proof.weight(harmless)).isCloseTo(0, within(1e-6));
    }

    @Test
    void aConeThatTheBoundsCannotReachIsInfeasible() {
        int u = program.variable(0, 2);
        int v = program.variable(0, 2);
        program.rotatedCone(Linear.of(u), Linear.of(v), constant(2.01));
        assertThat(proof().boundWeight(u)).isNegative();
    }

    @Test
    void equalitiesThatContradictEachOtherAreInfeasible() {
        int x = free(program);
        int y = free(program);
        int first = program.equal(Linear.of(x).add(1, y), 1);
        int second = program.equal(Linear.of(x).add(1, y), 2);
        SolveResult.Infeasible proof = proof();
        assertThat(proof.weight(first)).isCloseTo(-1, within(1e-6));
        assertThat(proof.weight(second)).isCloseTo(1, within(1e-6));
    }

    @Test
    void aRowOfFixedVariablesThatFailsIsNamed() {
        int x = program.variable(2, 2);
        int row = program.atMost(Linear.of(x), 1.5);
        assertThat(proof().weight(row)).isEqualTo(-2);
        assertThat(proof().boundWeight(x)).isEqualTo(2);
    }

    @Test
    void boundsThatCrossAreNamed() {
        int x = program.variable(2, 1);
        assertThat(proof().boundWeight(x)).isEqualTo(1);
    }

    @Test
    void aCostThatFallsAlongARayIsUnbounded() {
        int x = program.variable(0, INFINITY);
        int y = free(program);
        program.cost(x, -1);
        program.rotatedCone(Linear.of(y), Linear.of(y).addConstant(1), Linear.of(x));
        assertThat(new ConicSolver().solve(program, EXACT)).isInstanceOf(SolveResult.Unbounded.class);
    }

    @Test
    void aFreeVariableWithACostIsUnbounded() {
        program.cost(free(program), 1);
        assertThat(new ConicSolver().solve(program, EXACT)).isInstanceOf(SolveResult.Unbounded.class);
    }

    @Test
    void aGapBeyondDoublePrecisionStallsAtAGoodPoint() {
        int u = free(program);
        int v = free(program);
        program.cost(u, 2);
        program.cost(v, 7);
        program.rotatedCone(Linear.of(u), Linear.of(v), constant(3));
        assertThat(new ConicSolver().solve(program, 1e-30))
                .isInstanceOfSatisfying(
                        SolveResult.Stalled.class,
                        stalled -> assertThat(stalled.best().objective()).isCloseTo(6 * Math.sqrt(14), within(1e-8)));
    }
}
