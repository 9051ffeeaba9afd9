package org.linepack.realtime.remedy;

import java.util.ArrayList;
import java.util.List;
import org.linepack.events.Order;
import org.linepack.model.Horizon;
import org.linepack.schemas.Orders;

/**
 * Lifts the replay's own orders once the shortage that they were given for has passed. An operator's are left alone. It is
 * immutable.
 *
 * @param own the orders that stand
 * @param nextReview the interval after which they are tested again
 */
record OrderReview(List<Order> own, int nextReview) {
    static final OrderReview NONE = new OrderReview(List.of(), 0);

    /** Orders are tested this many times in what is left of them, and at most once an hour. */
    private static final int REVIEWS = 6;

    /** After the orders of an interval, by anyone. */
    OrderReview given(int interval, List<Order> orders) {
        List<Order> standing = new ArrayList<>(own);
        standing.removeIf(order -> order.getUntil() <= interval);
        for (Order order : orders) {
            standing.removeIf(other -> Orders.replaces(order, other));
            if (order.getUser().isEmpty() && order.getUntil() > interval) {
                standing.add(order);
            }
        }
        return orders.isEmpty() ? new OrderReview(standing, nextReview) : new OrderReview(standing, 0).putOff(interval);
    }

    boolean isDue(int interval) {
        return interval >= nextReview && own.stream().anyMatch(order -> order.getUntil() > interval + 1);
    }

    OrderReview putOff(int interval) {
        return new OrderReview(own, interval + Math.max(Horizon.INTERVALS_PER_HOUR, (end() - interval) / REVIEWS));
    }

    /** The orders that lift them all, if nothing more would be cut or lost without them. */
    List<Order> lifts(Present now) {
        int next = now.interval() + 1;
        List<Order> lifts = own.stream()
                .filter(order -> order.getUntil() > next)
                .map(order -> new Order(
                        order.getAction(),
                        order.getElement(),
                        next,
                        next,
                        0.0,
                        0.0,
                        "Without the order, nothing more would be cut or shed.",
                        ""))
                .toList();
        TrialBench bench = new TrialBench(now, end(), end() > now.end(TrialBench.NEAR_INTERVALS));
        Future kept = bench.without();
        boolean needless = bench.with(lifts)
                .filter(lifted -> lifted.isAsSafeAs(kept)
                        && bench.lossMwh(lifted) <= bench.lossMwh(kept) + RemedyFinder.NOTABLE_MWH
                        && lifted.fuelCutKg() <= kept.fuelCutKg() + Future.LEAST * Horizon.INTERVAL_SECONDS)
                .isPresent();
        return needless ? lifts : List.of();
    }

    private int end() {
        return own.stream().mapToInt(Order::getUntil).max().orElse(0);
    }
}
