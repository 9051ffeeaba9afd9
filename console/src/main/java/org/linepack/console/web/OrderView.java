package org.linepack.console.web;

import static org.linepack.console.web.ApiJson.rounded;

import java.util.List;
import java.util.stream.Stream;
import org.linepack.events.Order;
import org.linepack.model.Case;
import org.linepack.model.order.OrderKind;
import org.linepack.schemas.RemedyText;

/** The API's {@code Order}. */
record OrderView(
        String action, String element, String text, int from, int until, double mw, double costUsd, String user) {
    /** An order that a case can take. */
    record Possible(String action, String element, String text) {}

    static List<OrderView> of(List<Order> orders) {
        return orders.stream()
                .map(order -> new OrderView(
                        order.getAction(),
                        order.getElement(),
                        RemedyText.orders(List.of(order)),
                        order.getFrom(),
                        order.getUntil(),
                        rounded(order.getMw()),
                        rounded(order.getCostUsd()),
                        order.getUser()))
                .toList();
    }

    static List<Possible> possible(Case day) {
        return Stream.of(OrderKind.values())
                .flatMap(kind -> kind.elements(day).keySet().stream().map(id -> order(kind.label(), id, 0, 0)))
                .map(order -> new Possible(order.getAction(), order.getElement(), RemedyText.orders(List.of(order))))
                .toList();
    }

    /** One that has not been tried or given. */
    static Order order(String action, String element, int from, int until) {
        return new Order(action, element, from, until, 0.0, 0.0, "", "");
    }
}
