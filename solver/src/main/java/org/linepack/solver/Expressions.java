package org.linepack.solver;

import org.linepack.solver.sparse.IntList;

/** Linear expressions stored one after another. */
final class Expressions {
    private final IntList ends = new IntList();
    final IntList variables = new IntList();
    final DoubleList coefficients = new DoubleList();
    final DoubleList constants = new DoubleList();

    /** Stores {@code expression - subtracted} and returns its index. */
    int add(Linear expression, double subtracted) {
        for (int k = 0; k < expression.size(); k++) {
            variables.add(expression.variable(k));
            coefficients.add(expression.coefficient(k));
        }
        ends.add(variables.size());
        constants.add(expression.constant() - subtracted);
        return count() - 1;
    }

    int count() {
        return ends.size();
    }

    int start(int index) {
        return index == 0 ? 0 : ends.get(index - 1);
    }

    int end(int index) {
        return ends.get(index);
    }

    /** Adds a multiple of one expression's coefficients to a vector over the variables. */
    void addTo(double[] sums, int index, double factor) {
        for (int k = start(index); k < end(index); k++) {
            sums[variables.get(k)] += factor * coefficients.get(k);
        }
    }
}
