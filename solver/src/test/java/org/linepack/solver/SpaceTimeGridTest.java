package org.linepack.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.linepack.solver.Solving.EXACT;
import static org.linepack.solver.Solving.INFINITY;
import static org.linepack.solver.Solving.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A day of a pipe that cannot serve its evening peak: the shape and the range of costs that the planner brings. */
class SpaceTimeGridTest {
    private static final int INTERVALS = 288;
    private static final int CELLS = 8;
    private static final int PEAK = 216;

    private static final class Pipe {
        final ConicProgram program = new ConicProgram();
        final List<Linear> balances = new ArrayList<>();
        final int[] demandRows = new int[INTERVALS];

        /** Without a price for unserved demand, all of it must be served. */
        Pipe(OptionalDouble unservedPrice, double extraAtPeak) {
            int[] bar = new int[0];
            for (int t = 0; t < INTERVALS; t++) {
                int[] before = bar;
                bar = IntStream.rangeClosed(0, CELLS)
                        .map(node -> program.variable(node == 0 ? 70 : 30, 70))
                        .toArray();
                Linear inflow = new Linear();
                for (int node = 1; node <= CELLS; node++) {
                    int flow = cell(bar[node - 1], bar[node]);
                    if (node == 1) {
                        program.cost(flow, 700);
                    } else {
                        balances.add(inflow.add(-1, flow));
                        program.equal(inflow, 0);
                    }
                    inflow = Linear.of(flow);
                    if (t > 0) {
                        inflow.add(-5, bar[node]).add(5, before[node]);
                    }
                }
                int unserved = program.variable(0, unservedPrice.isPresent() ? INFINITY : 0);
                program.cost(unserved, unservedPrice.orElse(0));
                double demand = 40 + 80 * Math.exp(-Math.pow((t - PEAK) / 30.0, 2)) + (t == PEAK ? extraAtPeak : 0);
                demandRows[t] = program.equal(inflow.add(1, unserved), demand);
            }
        }

        private int cell(int from, int to) {
            int flow = program.variable(0, INFINITY);
            Linear friction = Linear.of(from).add(-1, to);
            program.cost(from, 1);
            program.cost(to, -1);
            program.rotatedCone(friction, Linear.of(0.5, from).add(0.5, to), Linear.of(0.2, flow));
            return flow;
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e5, 1e7})
    void theExactGapIsReachedWhateverThePenalty(double price) {
        Pipe pipe = new Pipe(OptionalDouble.of(price), 0);
        Solution solution = solve(pipe.program);
        assertThat(solution.dual(pipe.demandRows[PEAK])).isCloseTo(price, withinPercentage(1e-3));
        assertThat(pipe.balances)
                .allSatisfy(row -> assertThat(solution.value(row)).isCloseTo(0, within(1e-5)));
    }

    @Test
    void aLooseSolutionIsQuickerNearlyFeasibleAndWithinItsGap() {
        Pipe pipe = new Pipe(OptionalDouble.of(1e5), 0);
        Solution exact = solve(pipe.program);
        Solution loose = solve(new ConicSolver(), pipe.program, 0.1);
        assertThat(loose.iterations()).isLessThan(exact.iterations());
        assertThat(loose.objective()).isCloseTo(exact.objective(), withinPercentage(10));
        assertThat(pipe.balances).allSatisfy(row -> assertThat(loose.value(row)).isCloseTo(0, within(0.1)));
    }

    @Test
    void aSolverThatHasSeenOtherProgramsFindsTheSameOptimum() {
        ConicSolver used = new ConicSolver();
        solve(used, new ConicProgram(), EXACT);
        solve(used, new Pipe(OptionalDouble.of(1e3), 5).program, EXACT);
        ConicProgram program = new Pipe(OptionalDouble.of(1e5), 0).program;
        assertThat(solve(used, program, EXACT).objective())
                .isCloseTo(solve(program).objective(), withinPercentage(2e-6));
    }

    @Test
    void aSimilarProgramIsSolvedInFewerIterationsAfterTheFirst() {
        ConicSolver used = new ConicSolver();
        solve(used, new Pipe(OptionalDouble.of(1e5), 0).program, EXACT);
        ConicProgram next = new Pipe(OptionalDouble.of(1.05e5), 1).program;
        assertThat(solve(used, next, EXACT).iterations()).isLessThan(solve(next).iterations());
    }

    @Test
    void aWarmStartStillProvesInfeasibility() {
        ConicSolver used = new ConicSolver();
        Pipe pipe = new Pipe(OptionalDouble.of(1e5), 0);
        solve(used, pipe.program, EXACT);
        assertThat(used.solve(new Pipe(OptionalDouble.of(1e5), -1e4).program, EXACT))
                .isInstanceOf(SolveResult.Infeasible.class);
    }

    @Test
    void theProofOfAnImpossibleDayPointsAtItsPeak() {
        Pipe pipe = new Pipe(OptionalDouble.empty(), 0);
        SolveResult result = new ConicSolver().solve(pipe.program, EXACT);
        assertThat(result).isInstanceOfSatisfying(SolveResult.Infeasible.class, proof -> {
            int worst = IntStream.range(0, INTERVALS)
                    .boxed()
                    .max(Comparator.comparingDouble(t -> proof.weight(pipe.demandRows[t])))
                    .orElseThrow();
            assertThat(worst).isCloseTo(PEAK, within(24));
        });
    }
}
