package org.linepack.solver;

import java.util.Arrays;

/** A sum of multiples of variables, and a constant. A variable may appear more than once. */
public final class Linear {
    private int[] variables = new int[4];
    private double[] coefficients = new double[4];
    private int size;
    private double constant;

    /** Zero. */
    public Linear() {}

    public static Linear of(int variable) {
        return of(1, variable);
    }

    public static Linear of(double coefficient, int variable) {
        return new Linear().add(coefficient, variable);
    }

    /** Adds a term to this expression, and returns this expression. */
    public Linear add(double coefficient, int variable) {
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        variables[size] = variable;
        coefficients[size++] = coefficient;
        return this;
    }

    /** Adds a multiple of another expression to this one, and returns this one. */
    public Linear add(double factor, Linear other) {
        int terms = other.size;
        for (int k = 0; k < terms; k++) {
            add(factor * other.coefficients[k], other.variables[k]);
        }
        return addConstant(factor * other.constant);
    }

    /** Adds a constant to this expression, and returns this expression. */
    public Linear addConstant(double value) {
        constant += value;
        return this;
    }

    int size() {
        return size;
    }

    int variable(int term) {
        return variables[term];
    }

    double coefficient(int term) {
        return coefficients[term];
    }

    double constant() {
        return constant;
    }
}
