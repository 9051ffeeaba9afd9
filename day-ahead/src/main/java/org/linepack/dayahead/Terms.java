package org.linepack.dayahead;

import org.linepack.model.Table;
import org.linepack.solver.ConicProgram;

/** What the other operator's view adds to a program, for one interval and one column of {@link GasSide}'s tables. */
@FunctionalInterface
interface Terms {
    Terms NONE = (program, variable, interval, column) -> {};

    void add(ConicProgram program, int variable, int interval, int column);

    /** sign·λ·v + ρ/2·(v − other)², the part of the augmented Lagrangian that depends on one side's variable v. */
    static Terms lagrangian(Table other, Table multipliers, double rho, int sign) {
        return (program, variable, t, column) -> {
            double otherMw = other.get(t, column);
            program.cost(variable, sign * multipliers.get(t, column) - rho * otherMw);
            program.quadraticCost(variable, rho / 2);
            program.constantCost((rho / 2 * otherMw - sign * multipliers.get(t, column)) * otherMw);
        };
    }

    default Terms and(Terms more) {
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
