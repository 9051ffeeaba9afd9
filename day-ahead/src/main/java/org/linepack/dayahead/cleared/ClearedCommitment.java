package org.linepack.dayahead.cleared;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.dayahead.certification.ClearedCheck;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.MarketPeriods;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.Commitment;

/** The commitment that a market's schedule shows. */
final class ClearedCommitment {
    private ClearedCommitment() {}

    /**
     * A committed unit runs where it has an output. One whose minimum lets it run at nothing also runs where it holds an
     * award. The result is empty if no unit has a {@code commit} key.
     */
    static Optional<Commitment> of(Case source, ClearedSchedule cleared) {
        if (source.power().committedUnits().length == 0) {
            return Optional.empty();
        }
        GridDay day = new GridDay(source);
        MarketPeriods periods = new MarketPeriods(day, cleared);
        Table unitMw = periods.byInterval(cleared.unitMw());
        List<Table> awards = Stream.concat(cleared.upMw().stream(), cleared.downMw().stream())
                .map(periods::byInterval)
                .toList();
        Table.Entry runs = (t, u) -> {
            boolean produces = Math.abs(unitMw.get(t, u)) > ClearedCheck.LEAST_MW;
            boolean standsBy = day.at(t).unitMinMw(u) <= 0 && awards.stream().anyMatch(mw -> mw.get(t, u) > 0);
            return produces || standsBy ? 1 : 0;
        };
        return Optional.of(Commitment.of(source, runs, Double.NaN, Double.NaN));
    }
}
