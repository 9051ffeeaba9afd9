package org.linepack.dayahead.power;

import java.util.Comparator;
import java.util.stream.Stream;
import org.linepack.dayahead.PlanningException;

/** A possible cause of an infeasible program, and its weight in the solver's proof. */
record InfeasibilityCause(double weight, String cause) {
    static PlanningException heaviest(Stream<InfeasibilityCause> causes, String otherwise) {
        return new PlanningException(causes.filter(blame -> blame.weight() > 0)
                .max(Comparator.comparingDouble(InfeasibilityCause::weight))
                .map(InfeasibilityCause::cause)
                .orElse(otherwise));
    }
}
