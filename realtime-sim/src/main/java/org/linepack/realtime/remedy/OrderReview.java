package org.linepack.realtime.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.linepack.events.Order;
import org.linepack.model.Horizon;
import org.linepack.schemas.Orders;

/**
 * Lifts the replay's own orders once the shortage that they were given for has passed. An operator's are left alone. It is
 * immutable.
 *
 * @param standing the orders that stand, the operators' too
 * @param nextReview the interval after which they are tested again
 */
record OrderReview(List<Order> standing, int nextReview) {
    static final OrderReview NONE = new OrderReview(List.of(), 0);

    /** Orders are tested this many times in what is left of them, and at most once an hour. */
    private static final int REVIEWS = 6;

    /** After the orders of an interval, by anyone. */
    OrderReview given(int interval, List<Order> orders) {
        List<Order> kept = new ArrayList<>(standing);
        kept.removeIf(order -> order.getUntil() <= interval);
        for (Order order : orders) {
            kept.removeIf(other -> Orders.replaces(order, other));
            if (order.getUntil() > interval) {
                kept.add(order);
            }
        }
        return orders.isEmpty() ? new OrderReview(kept, nextReview) : new OrderReview(kept, 0).putOff(interval);
    }

    boolean isDue(int interval) {
        return interval >= nextReview && own().anyMatch(order -> order.getUntil() > interval + 1);
    }

    OrderReview putOff(int interval) {
        return new OrderReview(standing, interval + Math.max(Horizon.INTERVALS_PER_HOUR, (end() - interval) / REVIEWS));
    }

    /** The orders that lift them all, if nothing more would be cut or lost without them. */
    List<Order> lifts(Present now) {
        int next = now.interval() + 1;
        List<Order> lifts = own().filter(order -> order.getUntil() > next)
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

    /** Whether an order of the replay's own would replace none of an operator's. */
    boolean leavesOperatorsAlone(Order order) {
        return standing.stream()
                .noneMatch(other -> !other.getUser().isEmpty()
                        && other.getUntil() > order.getFrom()
                        && Orders.replaces(order, other));
    }

    private Stream<Order> own() {
        return standing.stream().filter(order -> order.getUser().isEmpty());
    }

    private int end() {
        return own().mapToInt(Order::getUntil).max().orElse(0);
    }
}
