package org.linepack.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.linepack.solver.Solving.EXACT;
import static org.linepack.solver.Solving.INFINITY;
import static org.linepack.solver.Solving.solve;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Degenerate programs built around a known optimum, each with one more thing that is hard on floating point. */
class AwkwardProgramsTest {
    private static final int SEEDS = 30;

    enum Trouble {
        NONE,
        UNITS_OVER_SIX_DECADES,
        PRICES_OVER_SEVEN_DECADES,
        CURVATURES_OVER_ELEVEN_DECADES,
        LIMITS_OF_1E9,
        LIMITS_OF_1E100,
        FREE_VARIABLES,
        NO_INTERIOR,
        LARGE_VALUES,
        SMALL_VALUES
    }

    private static final class Planted {
        final ConicProgram program = new ConicProgram();
        final Random random;
        final Trouble trouble;
        final double size;
        final double[] unit;
        final double[] optimum;
        final double[] gradient;

        Planted(int seed, Trouble trouble) {
            random = new Random(77L * seed + 1);
            this.trouble = trouble;
            size = trouble == Trouble.LARGE_VALUES ? 1e6 : trouble == Trouble.SMALL_VALUES ? 1e-4 : 1;
            unit = DoubleStream.generate(this::unit)
                    .limit(20 + random.nextInt(60))
                    .toArray();
            optimum = Arrays.stream(unit)
                    .map(u -> u * size * random.nextDouble(-10, 10))
                    .toArray();
            gradient = new double[unit.length];
            IntStream.range(0, unit.length).forEach(this::addVariable);
            IntStream.range(0, unit.length).forEach(row -> addRow());
            IntStream.range(0, unit.length).forEach(this::addCost);
        }

        private double unit() {
            return trouble == Trouble.UNITS_OVER_SIX_DECADES ? Math.pow(10, random.nextDouble(-3, 3)) : 1;
        }

        /** A quarter of the constraints that bind have no price. */
        private double price() {
            double decades = trouble == Trouble.PRICES_OVER_SEVEN_DECADES ? 7 : 1;
            return random.nextInt(4) == 0 ? 0 : Math.pow(10, random.nextDouble(decades));
        }

        private void addVariable(int j) {
            double room = switch (trouble) {
                case LIMITS_OF_1E9 -> 1e9;
                case LIMITS_OF_1E100 -> 1e100;
                case FREE_VARIABLES -> INFINITY;
                default -> 20 * size * unit[j];
            };
            boolean binds = random.nextInt(3) == 0;
            program.variable(binds ? optimum[j] : optimum[j] - room / 2, optimum[j] + room);
            gradient[j] = binds ? price() / unit[j] : 0;
        }

        private void addRow() {
            int kind = random.nextInt(4);
            double rowUnit = unit();
            double price = kind == 0 ? 0 : price() / rowUnit;
            Linear excess = new Linear();
            for (int term = 0; term < 4; term++) {
                int j = random.nextInt(unit.length);
                double coefficient = random.nextGaussian() * rowUnit / unit[j];
                excess.add(coefficient, j).addConstant(-coefficient * optimum[j]);
                gradient[j] += price * coefficient;
            }
            if (kind != 1) {
                program.atLeast(excess, kind == 0 ? -rowUnit * size : 0);
            } else if (trouble == Trouble.NO_INTERIOR) {
                program.atLeast(excess, 0);
                program.atMost(excess, 0);
            } else {
                program.equal(excess, 0);
                program.equal(new Linear().add(2, excess), 0);
            }
        }

        /** The gradient's term, and a square centred on the optimum. */
        private void addCost(int j) {
            boolean curved = trouble == Trouble.CURVATURES_OVER_ELEVEN_DECADES && random.nextBoolean();
            double curvature = curved ? Math.pow(10, random.nextDouble(-6, 5)) : 0;
            program.quadraticCost(j, curvature);
            program.cost(j, gradient[j] - 2 * curvature * optimum[j]);
            program.constantCost(curvature * optimum[j] * optimum[j]);
        }

        double leastCost() {
            return Vectors.dot(gradient, optimum);
        }

        double costTerms() {
            return IntStream.range(0, unit.length)
                    .mapToDouble(j -> Math.abs(gradient[j] * optimum[j]))
                    .sum();
        }
    }

    @ParameterizedTest
    @EnumSource(Trouble.class)
    void theOptimumIsFound(Trouble trouble) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Planted planted = new Planted(seed, trouble);
            assertThat(solve(planted.program).objective())
                    .as("seed %d", seed)
                    .isCloseTo(planted.leastCost(), within(1e-7 * planted.costTerms()));
        }
    }

    @ParameterizedTest
    @EnumSource(Trouble.class)
    void askingForLessThanTheLeastCostIsProvenInfeasible(Trouble trouble) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Planted planted = new Planted(seed, trouble);
            Linear cost = new Linear();
            IntStream.range(0, planted.unit.length).forEach(j -> cost.add(planted.gradient[j], j));
            planted.program.atMost(cost, planted.leastCost() - 1e-2 * planted.costTerms());
            assertThat(new ConicSolver().solve(planted.program, EXACT))
                    .as("seed %d", seed)
                    .isInstanceOf(SolveResult.Infeasible.class);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e6, 1e9})
    void aFarLimitStillBinds(double limit) {
        ConicProgram program = new ConicProgram();
        int x = program.variable(0, limit);
        int y = program.variable(0, INFINITY);
        program.atMost(Linear.of(y).add(-1, x), 1);
        program.cost(y, -1);
        assertThat(solve(program).value(x)).isCloseTo(limit, withinPercentage(1e-5));
    }
}
