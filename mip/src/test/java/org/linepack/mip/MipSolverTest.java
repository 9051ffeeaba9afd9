package org.linepack.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linepack.mip.MixedProgram.Rule;

class MipSolverTest {
    private static final MipSolver.Limits EXACT = new MipSolver.Limits(0, 1_000_000);

    /** The most value within some weight limits. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Knapsack(int[] values, int[][] weights, MixedProgram program) {
        static Knapsack of(int seed, int items, int limits) {
            Random random = new Random(seed);
            int[] values = random.ints(items, 500, 1000).toArray();
            int[][] weights = IntStream.range(0, limits)
                    .mapToObj(l -> random.ints(items, 1, 1000).toArray())
                    .toArray(int[][]::new);
            MixedProgram program = new MixedProgram();
            IntStream.of(values).forEach(value -> program.cost(-value, LinearSum.of(program.binary())));
            for (int[] weight : weights) {
                LinearSum sum = new LinearSum();
                IntStream.range(0, items).forEach(i -> sum.add(weight[i], i));
                program.atMost(sum, 200 * items);
            }
            return new Knapsack(values, weights, program);
        }

        int bestByEnumeration() {
            return IntStream.range(0, 1 << values.length)
                    .filter(set -> Stream.of(weights).allMatch(weight -> sum(weight, set) <= 200 * values.length))
                    .map(set -> sum(values, set))
                    .max()
                    .orElseThrow();
        }

        private static int sum(int[] numbers, int set) {
            return IntStream.range(0, numbers.length)
                    .map(i -> (set >> i & 1) * numbers[i])
                    .sum();
        }
    }

    private static Optional<MipSolution> solve(MixedProgram program, MipSolver.Limits limits) {
        return MipSolver.solve(program, limits, Optional.empty(), progress -> false);
    }

    @Test
    void knapsacksSolvedAtOnceHaveTheOptimaOfAnEnumeration() {
        IntStream.range(0, 8).parallel().forEach(seed -> {
            Knapsack sack = Knapsack.of(seed, 12, 2);
            MipSolution best = solve(sack.program, EXACT).orElseThrow();
            assertThat(best.cost()).isCloseTo(-sack.bestByEnumeration(), within(1e-6));
            assertThat(best.bound()).isCloseTo(best.cost(), within(1e-5));
            assertThat(solve(sack.program.relaxed(), EXACT).orElseThrow().cost())
                    .isLessThan(best.cost());
        });
    }

    @Test
    void aSearchCutShortByNodesSaysSoAndRepeats() {
        MixedProgram program = Knapsack.of(1, 30, 5).program;
        MipSolution first = solve(program, new MipSolver.Limits(0, 2)).orElseThrow();
        MipSolution second = solve(program, new MipSolver.Limits(0, 2)).orElseThrow();
        assertThat(first.stop()).isEqualTo(MipSolution.Stop.NODE_LIMIT);
        assertThat(first.bound()).isLessThan(first.cost());
        assertThat(second.values).isEqualTo(first.values);
    }

    @Test
    void aWatcherStopsALongSearchWithItsBestSolution() {
        MipSolution best = MipSolver.solve(Knapsack.of(1, 100, 10).program, EXACT, Optional.empty(), progress -> true)
                .orElseThrow();
        assertThat(best.stop()).isEqualTo(MipSolution.Stop.TOLD_TO);
        assertThat(best.bound()).isLessThan(best.cost());
    }

    @Test
    void aProgramWithNoSolutionNamesItsCheapestRule() {
        MixedProgram program = new MixedProgram();
        LinearSum both = LinearSum.of(program.binary()).add(1, program.binary());
        program.atLeast(both, 2, new Rule(10, () -> "both"));
        program.atMost(both, 1, new Rule(1, () -> "one at most"));
        program.atMost(both, 5, new Rule(1, () -> "five at most"));
        assertThat(solve(program, EXACT)).isEmpty();
        assertThat(MipSolver.breaches(program)).containsExactly("one at most");
    }
}
