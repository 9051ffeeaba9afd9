package org.linepack.solver;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.linepack.solver.ConicProgram.Sense;

/**
 * A program as ECOS takes it: minimise cᵀx subject to Mx + s = h, with equalities, inequalities and standard cones in
 * that order. ECOS has no quadratic cost, so each square becomes a cone. The file is a list of doubles for ecos.R.
 */
final class EcosFile {
    private final ConicProgram program;
    private final DoubleList costs = new DoubleList();
    private final DoubleList rows = new DoubleList();
    private final DoubleList columns = new DoubleList();
    private final DoubleList values = new DoubleList();
    private final DoubleList rightSides = new DoubleList();
    private final int equalities;
    private final int inequalities;

    EcosFile(ConicProgram program) {
        this.program = program;
        Arrays.stream(program.linearCost.toArray()).forEach(costs::add);
        addLinear(true);
        equalities = rightSides.size();
        addLinear(false);
        inequalities = rightSides.size() - equalities;
        for (int i = 0; i < program.cones.count(); i += 3) {
            addRotated(
                    expression(program.cones, i), expression(program.cones, i + 1), expression(program.cones, i + 2));
        }
        for (int j = 0; j < program.variableCount(); j++) {
            if (program.squareCost.get(j) > 0) {
                Linear root = Linear.of(Math.sqrt(program.squareCost.get(j)), j);
                addRotated(Linear.of(costs.size()), new Linear().addConstant(1), root);
                costs.add(1);
            }
        }
    }

    private void addLinear(boolean equal) {
        for (int i = 0; i < program.rows.count(); i++) {
            Sense sense = program.senses.get(i);
            if ((sense == Sense.EQUAL) == equal && program.rows.end(i) > program.rows.start(i)) {
                addSlack(new Linear().add(sense == Sense.AT_MOST ? -1 : 1, expression(program.rows, i)));
            }
        }
        for (int j = 0; j < program.variableCount(); j++) {
            double lower = program.lower.get(j);
            double upper = program.upper.get(j);
            if ((lower == upper) == equal && Double.isFinite(lower)) {
                addSlack(Linear.of(j).addConstant(-lower));
            }
            if (!equal && lower != upper && Double.isFinite(upper)) {
                addSlack(Linear.of(-1, j).addConstant(upper));
            }
        }
    }

    /** u·v ≥ w² is u + v ≥ ‖(u − v, 2w)‖. */
    private void addRotated(Linear u, Linear v, Linear w) {
        addSlack(new Linear().add(1, u).add(1, v));
        addSlack(new Linear().add(1, u).add(-1, v));
        addSlack(new Linear().add(2, w));
    }

    private void addSlack(Linear slack) {
        for (int k = 0; k < slack.size(); k++) {
            rows.add(rightSides.size() + 1);
            columns.add(slack.variable(k) + 1);
            values.add(-slack.coefficient(k));
        }
        rightSides.add(slack.constant());
    }

    private static Linear expression(Expressions all, int index) {
        Linear expression = new Linear().addConstant(all.constants.get(index));
        for (int k = all.start(index); k < all.end(index); k++) {
            expression.add(all.coefficients.get(k), all.variables.get(k));
        }
        return expression;
    }

    void write(Path file) throws IOException {
        double[] header = {costs.size(), rightSides.size(), values.size(), equalities, inequalities, program.fixedCost};
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double number : header) {
                out.writeDouble(number);
            }
            for (DoubleList list : List.of(costs, rightSides, rows, columns, values)) {
                for (double number : list.toArray()) {
                    out.writeDouble(number);
                }
            }
        }
    }
}
