package org.linepack.dayahead;

import java.util.Comparator;
import java.util.stream.Stream;

/** A possible cause of an infeasible program, and its weight in the solver's proof. */
record Blame(double weight, String cause) {
    static PlanningException heaviest(Stream<Blame> causes, String otherwise) {
        return new PlanningException(causes.filter(blame -> blame.weight() > 0)
                .max(Comparator.comparingDouble(Blame::weight))
                .map(Blame::cause)
                .orElse(otherwise));
    }
}
