package org.linepack.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.linepack.solver.Solving.INFINITY;
import static org.linepack.solver.Solving.constant;
import static org.linepack.solver.Solving.free;
import static org.linepack.solver.Solving.solve;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cone programs whose optima are known in closed form. */
class ConeTest {
    private final ConicProgram program = new ConicProgram();

    @Test
    void theCheapestRectangleOfAGivenAreaFollowsTheMeansInequality() {
        int u = free(program);
        int v = free(program);
        program.cost(u, 2);
        program.cost(v, 8);
        program.rotatedCone(Linear.of(u), Linear.of(v), constant(3));
        Solution solution = solve(program);
        assertThat(solution.objective()).isCloseTo(24, within(1e-6));
        assertThat(solution.value(u)).isCloseTo(6, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 200})
    void aLinearCostOverABallIsLeastOppositeItsGradient(int size) {
        double[] gradient = new Random(size).doubles(size, -1, 1).toArray();
        Linear[] entries = new Linear[size];
        for (int j = 0; j < size; j++) {
            int x = free(program);
            program.cost(x, gradient[j]);
            entries[j] = Linear.of(x);
        }
        program.cone(constant(2), entries);
        assertThat(solve(program).objective()).isCloseTo(-2 * Math.sqrt(Vectors.dot(gradient, gradient)), within(1e-6));
    }

    @Test
    void theFermatPointOfATriangleHasTheKnownTotalDistance() {
        int x = free(program);
        int y = free(program);
        for (double[] corner : new double[][] {{0, 0}, {4, 0}, {0, 3}}) {
            int distance = free(program);
            program.cost(distance, 1);
            program.cone(
                    Linear.of(distance),
                    Linear.of(x).addConstant(-corner[0]),
                    Linear.of(y).addConstant(-corner[1]));
        }
        assertThat(solve(program).objective()).isCloseTo(Math.sqrt(25 + 12 * Math.sqrt(3)), within(1e-6));
    }

    @Test
    void anOptimumAtTheTipOfAConeIsFound() {
        int t = free(program);
        int x = free(program);
        program.cost(t, 1);
        program.cost(x, 0.5);
        program.cone(Linear.of(t), Linear.of(x).addConstant(-7));
        assertThat(solve(program).value(x)).isCloseTo(7, within(1e-6));
    }

    @Test
    void aSteadyPipeCarriesWhatWeymouthsEquationAllows() {
        int cells = 50;
        double resistance = 0.01;
        int flow = program.variable(0, INFINITY);
        program.cost(flow, -1);
        int upstream = program.variable(70, 70);
        for (int cell = 0; cell < cells; cell++) {
            int downstream = program.variable(30, 70);
            program.rotatedCone(
                    Linear.of(upstream).add(-1, downstream),
                    Linear.of(upstream).add(1, downstream),
                    Linear.of(Math.sqrt(resistance), flow));
            upstream = downstream;
        }
        assertThat(solve(program).value(flow))
                .isCloseTo(Math.sqrt((70 * 70 - 30 * 30) / (cells * resistance)), within(1e-5));
    }

    /** Picks a point and prices that meet the optimality conditions, and builds the program around them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void aPlantedOptimumIsRecovered(int seed) {
        Random random = new Random(seed);
        int size = 60;
        double[] optimum = random.doubles(size, -10, 10).toArray();
        double[] cost = new double[size];
        for (int j = 0; j < size; j++) {
            program.variable(-100, 100);
        }
        for (int cone = 0; cone < size; cone++) {
            double u = Math.pow(10, random.nextDouble(-2, 2));
            double v = Math.pow(10, random.nextDouble(-2, 2));
            boolean tight = random.nextBoolean();
            double w = Math.sqrt(u * v) * (tight ? 1 : 0.5);
            double price = tight ? Math.pow(10, random.nextDouble(0, 5)) : 0;
            double[] values = {u, v, w};
            double[] prices = {price * v, price * u, -2 * price * w};
            Linear[] sides = new Linear[3];
            for (int side = 0; side < 3; side++) {
                int j = random.nextInt(size);
                double coefficient = random.nextGaussian();
                sides[side] = Linear.of(coefficient, j).addConstant(values[side] - coefficient * optimum[j]);
                cost[j] += prices[side] * coefficient;
            }
            program.rotatedCone(sides[0], sides[1], sides[2]);
        }
        for (int j = 0; j < size; j++) {
            program.cost(j, cost[j]);
        }
        assertThat(solve(program).objective()).isCloseTo(Vectors.dot(cost, optimum), withinPercentage(1e-5));
    }
}
