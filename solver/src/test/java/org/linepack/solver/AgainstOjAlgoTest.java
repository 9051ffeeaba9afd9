package org.linepack.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.solver.Solving.INFINITY;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Seeded programs with fixed variables, repeated rows and every kind of bound, solved here and by ojAlgo. */
class AgainstOjAlgoTest {
    private final ConicProgram program = new ConicProgram();
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void linearProgram(int seed) {
        build(new Random(seed), false);
        compare();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void quadraticProgram(int seed) {
        build(new Random(seed), true);
        compare();
    }

    private void compare() {
        Optimisation.Result reference = model.minimise();
        assertThat(reference.getState().isOptimal()).isTrue();
        assertThat(Solving.solve(program).objective())
                .isCloseTo(reference.getValue(), within(1e-6 * (1 + Math.abs(reference.getValue()))));
    }

    private void build(Random random, boolean quadratic) {
        int size = 5 + random.nextInt(25);
        double[] feasible = random.doubles(size, -5, 5).toArray();
        Expression cost = model.addExpression().weight(1);
        for (int j = 0; j < size; j++) {
            boolean fixed = random.nextInt(8) == 0;
            double lower = fixed ? feasible[j] : feasible[j] - 10 * random.nextDouble();
            double upper = fixed ? feasible[j] : feasible[j] + 10 * random.nextDouble();
            double price = 10 * random.nextGaussian();
            boolean open = !fixed && price > 0 && random.nextBoolean();
            program.cost(program.variable(lower, open ? INFINITY : upper), price);
            Variable variable = model.addVariable().lower(lower);
            if (!open) {
                variable.upper(upper);
            }
            cost.set(variable, price);
            if (quadratic) {
                double curvature = 0.1 + random.nextDouble();
                program.quadraticCost(j, curvature);
                cost.set(variable, variable, curvature);
            }
        }
        for (int i = 0; i < size; i++) {
            addRow(random, feasible);
        }
    }

    private void addRow(Random random, double[] feasible) {
        Linear row = new Linear();
        Expression reference = model.addExpression();
        double value = 0;
        for (int j = 0; j < feasible.length; j++) {
            if (random.nextInt(3) == 0) {
                double coefficient = random.nextGaussian();
                row.add(coefficient, j);
                reference.set(model.getVariable(j), coefficient);
                value += coefficient * feasible[j];
            }
        }
        double room = random.nextDouble();
        switch (random.nextInt(4)) {
            case 0 -> {
                program.equal(row, value);
                program.equal(new Linear().add(3, row), 3 * value);
                reference.level(value);
            }
            case 1 -> {
                program.atLeast(row, value - room);
                reference.lower(value - room);
            }
            default -> {
                program.atMost(row, value + room);
                reference.upper(value + room);
            }
        }
    }
}
