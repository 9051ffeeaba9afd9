package org.linepack.realtime.remedy;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.linepack.events.ExpectedCut;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.Horizon;
import org.linepack.schemas.Orders;
import org.linepack.schemas.RemedyText;

/**
 * Keeps a warning's remedy fresh, and under {@code replay.onWarning: act} gives its orders at the last moment. It is
 * immutable.
 *
 * @param remedy the latest, while a warning stands
 * @param nextSearch the interval after which that is tested anew
 * @param errorMw the forecast error at that test
 * @param due the orders for the next interval
 */
record Advisor(Optional<TestedRemedy> remedy, int nextSearch, double errorMw, List<Order> due) {
    static final Advisor NONE = new Advisor(Optional.empty(), 0, 0, List.of());

    /** A search costs as much as it looks ahead, so it is repeated this many times in that span while it may lead to orders. */
    private static final int SEARCHES_TO_ACT = 16;

    /** Advice for a person need not be as fresh, and once the cut has come, little that is new can be done. */
    private static final int OTHER_SEARCHES = 4;

    /** A test is out of date once the error has moved by this share of the wind's standard deviation, or of the load if that is more. */
    private static final double MOVED_DEVIATIONS = 0.5;

    private static final double MOVED_LOAD_SHARE = 0.03;

    /**
     * @param upset whether something has happened that the last search could not foresee
     * @param losing whether load or heat is being lost
     * @param free whether an order leaves the operators' own alone
     */
    Advisor next(Present now, EarlyWarning warning, boolean upset, boolean losing, Predicate<Order> free) {
        int t = now.interval();
        List<ExpectedCut> cuts = warning.cuts(t);
        if (cuts.isEmpty()) {
            return NONE;
        }
        if (t < nextSearch && !upset && !isOutOfDate(now, losing)) {
            return new Advisor(remedy, nextSearch, errorMw, List.of());
        }
        IntSummaryStatistics onsets =
                cuts.stream().mapToInt(ExpectedCut::getFrom).summaryStatistics();
        boolean far = !warning.far().isEmpty();
        TestedRemedy found = RemedyFinder.find(new TrialBench(now, onsets.getMax(), far), free);
        boolean acts = now.day().settings().replay().warning().act();
        boolean urgent = onsets.getMin() > t + 1 && !far;
        int wait = Math.max(
                urgent ? 3 : Horizon.INTERVALS_PER_HOUR,
                (found.getUntil() - t) / (urgent ? SEARCHES_TO_ACT : OTHER_SEARCHES));
        int slack = found.getOrders().isEmpty()
                ? wait * 2
                : found.getOrders().get(0).getFrom() - t - 1;
        if (!acts || slack > 0) {
            return new Advisor(
                    Optional.of(found), t + (acts ? Math.min(wait, (slack + 1) / 2) : wait), now.errorMw(), List.of());
        }
        String because = new RemedyText(now.day()).because(cuts, found);
        return new Advisor(
                Optional.of(found),
                t + wait,
                now.errorMw(),
                found.getOrders().stream()
                        .map(order -> Orders.given(order, because, ""))
                        .toList());
    }

    private boolean isOutOfDate(Present now, boolean losing) {
        double movedMw = Math.max(
                MOVED_DEVIATIONS * now.basis().wind().totalDeviationMw(),
                MOVED_LOAD_SHARE * now.conditions().loadMw());
        return Math.abs(now.errorMw() - errorMw) > movedMw
                || (losing && remedy.filter(RemedyText::loses).isEmpty());
    }
}
