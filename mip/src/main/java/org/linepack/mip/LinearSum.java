package org.linepack.mip;

import java.util.LinkedHashMap;
import java.util.Map;

/** A sum of multiples of variables, and a constant. Adding to it changes it. */
public final class LinearSum {
    final Map<Integer, Double> terms = new LinkedHashMap<>();
    double constant;

    /** Zero. */
    public LinearSum() {}

    public static LinearSum of(int variable) {
        return new LinearSum().add(1, variable);
    }

    public static LinearSum of(double factor, LinearSum other) {
        return new LinearSum().add(factor, other);
    }

    public static LinearSum constant(double value) {
        return new LinearSum().addConstant(value);
    }

    public LinearSum add(double coefficient, int variable) {
        if (coefficient != 0) {
            terms.merge(variable, coefficient, Double::sum);
        }
        return this;
    }

    public LinearSum add(double factor, LinearSum other) {
        other.terms.forEach((variable, coefficient) -> add(factor * coefficient, variable));
        return addConstant(factor * other.constant);
    }

    public LinearSum addConstant(double value) {
        constant += value;
        return this;
    }

    public boolean isConstant() {
        return terms.isEmpty();
    }
}
