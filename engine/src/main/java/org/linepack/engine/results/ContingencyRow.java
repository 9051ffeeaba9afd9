package org.linepack.engine.results;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.linepack.model.Case;

/**
 * One contingency and what came of it.
 *
 * @param harm absent if its replay failed
 * @param base the harm of the same intervals with no further outage
 * @param islands the count of the grid's islands just after the loss
 * @param failure why it has no harm; empty if it has
 */
public record ContingencyRow(Case day, Contingency lost, Optional<Harm> harm, Harm base, int islands, String failure) {
    /** The soonest of some cut first, and then by what is lost. Those that failed come last. */
    public static Comparator<ContingencyRow> rank(Function<Harm, Optional<Harm.Cut>> cut) {
        return Comparator.comparing(
                row -> row.harm.orElse(null),
                Comparator.nullsLast(Comparator.<Harm>comparingDouble(harm -> Harm.minutesTo(cut.apply(harm)))
                        .thenComparingDouble(harm -> -harm.shedMwh())
                        .thenComparingDouble(harm -> -harm.heatCutKg())
                        .thenComparingDouble(harm -> -harm.lostMw())
                        .thenComparingDouble(harm -> -harm.overloadMw())));
    }

    public boolean isHarmful() {
        return harm.filter(own -> own.exceeds(base)).isPresent();
    }

    public Optional<Harm.Cut> cut() {
        return harm.flatMap(Harm::cut);
    }

    public Optional<Harm.Cut> addedCut() {
        return harm.flatMap(Harm::added);
    }
}
