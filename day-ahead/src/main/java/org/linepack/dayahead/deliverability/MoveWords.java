package org.linepack.dayahead.deliverability;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.plan.Deliverability;

/** A move of awards in words, with every unit that gives or takes. */
final class MoveWords {
    private MoveWords() {}

    /** Such as {@code move 8 MW of up award at 00:00 from A to B (5) and C (3)}. */
    static String of(PlannedNetworks networks, TestedAwards before, TestedAwards moved) {
        Values takenMw =
                Values.of(before.units(), u -> moved.calledMw(moved.end(), u) - before.calledMw(before.end(), u));
        Values givenMw = Values.of(takenMw.size(), u -> -takenMw.get(u));
        double allMw =
                Values.of(takenMw.size(), u -> Math.max(0, takenMw.get(u))).sum();
        Horizon horizon = networks.day().horizon();
        String when = before.lastAward() == before.start()
                ? " at " + horizon.clock(before.start())
                : ", summed over " + horizon.clock(before.start()) + " to " + horizon.clock(before.lastAward()) + ",";
        return "move " + RemedyDraft.amount(allMw) + " MW of "
                + before.direction().label() + " award" + when + " from " + names(networks, givenMw) + " to "
                + names(networks, takenMw);
    }

    /** The largest first. One alone needs no figure. */
    private static String names(PlannedNetworks networks, Values mw) {
        double leastMw = Math.min(Deliverability.LEAST_MW / 2, mw.max());
        List<Integer> named = IntStream.range(0, mw.size())
                .filter(u -> mw.get(u) >= leastMw)
                .boxed()
                .sorted(Comparator.comparingDouble(u -> -mw.get(u)))
                .toList();
        return RemedyDraft.list(named.stream()
                .map(u -> networks.unitId(u) + (named.size() == 1 ? "" : " (" + RemedyDraft.amount(mw.get(u)) + ")"))
                .toList());
    }
}
