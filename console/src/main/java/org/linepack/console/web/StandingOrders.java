package org.linepack.console.web;

import java.util.ArrayList;
import java.util.List;
import org.linepack.events.Order;
import org.linepack.schemas.Orders;

/** The orders that are still in force, with who gave them, which an {@code OrderBook} leaves out. */
record StandingOrders(List<Order> orders) {
    static final StandingOrders NONE = new StandingOrders(List.of());

    /** Those that stand in an interval, after some more that begin by then. */
    StandingOrders with(List<Order> given, int interval) {
        List<Order> standing = new ArrayList<>(orders);
        for (Order order : given) {
            standing.removeIf(earlier -> Orders.replaces(order, earlier));
            standing.add(order);
        }
        standing.removeIf(order -> order.getUntil() <= Math.max(interval, order.getFrom()));
        return new StandingOrders(List.copyOf(standing));
    }
}
