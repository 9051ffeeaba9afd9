package org.linepack.dayahead.common;

import org.linepack.dayahead.GasSide;
import org.linepack.model.Table;
import org.linepack.solver.ConicProgram;

/** What the other operator's view adds to a program, for one interval and one column of {@link GasSide}'s tables. */
@FunctionalInterface
public interface CouplingTerms {

    void add(ConicProgram program, int variable, int interval, int column);

    /** sign·λ·v + ρ/2·(v − other)², the part of the augmented Lagrangian that depends on one side's variable v. */
    static CouplingTerms lagrangian(Table other, Table multipliers, double rho, int sign) {
        return (program, variable, t, column) -> {
            double usdPerMwh = sign * multipliers.get(t, column);
            program.cost(variable, usdPerMwh);
            program.constantCost(-usdPerMwh * other.get(t, column));
            pull(program, variable, other.get(t, column), rho / 2);
        };
    }

    /** Adds weight·(variable − target)² to the cost. */
    static void pull(ConicProgram program, int variable, double target, double weight) {
        program.quadraticCost(variable, weight);
        program.cost(variable, -2 * weight * target);
        program.constantCost(weight * target * target);
    }

    default CouplingTerms and(CouplingTerms more) {
        return (program, variable, t, column) -> {
            add(program, variable, t, column);
            more.add(program, variable, t, column);
        };
    }

    default void addAll(ConicProgram program, int[][] variables) {
        for (int t = 0; t < variables.length; t++) {
            for (int column = 0; column < variables[t].length; column++) {
                add(program, variables[t][column], t, column);
            }
        }
    }
}
