package org.linepack.schemas;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.order.OrderBook;
import org.linepack.model.order.OrderKind;

/** The orders that one case can take, and what their events mean. It is immutable. */
public final class Orders {
    private final Horizon horizon;
    private final Map<OrderKind, Map<String, Integer>> elements = new EnumMap<>(OrderKind.class);

    public Orders(Case day) {
        horizon = day.horizon();
        Stream.of(OrderKind.values()).forEach(kind -> elements.put(kind, kind.elements(day)));
    }

    /** See {@link OrderKind#elements}. */
    public Map<String, Integer> elements(OrderKind kind) {
        return Objects.requireNonNull(elements.get(kind));
    }

    /** Why an order cannot be carried out, if it cannot. */
    public Optional<String> fault(Order order) {
        Optional<OrderKind> kind = OrderKind.labelled(order.getAction());
        if (kind.isEmpty()) {
            return Optional.of("'" + order.getAction() + "' is no action; the actions are "
                    + Stream.of(OrderKind.values()).map(OrderKind::label).collect(Collectors.joining(", ")));
        }
        if (!elements(kind.get()).containsKey(order.getElement())) {
            return Optional.of("'" + order.getAction() + "' needs " + kind.get().takenBy() + ", and '"
                    + order.getElement() + "' is none");
        }
        if (order.getFrom() < 0 || order.getFrom() >= horizon.intervals() || order.getUntil() > horizon.intervals()) {
            return Optional.of("an order must lie within the run, from " + horizon.iso(0) + " to "
                    + horizon.iso(horizon.intervals()));
        }
        return Optional.of("an order cannot end before it begins").filter(any -> order.getUntil() < order.getFrom());
    }

    /** The same for an operator's order, which is told from the replay's own by its user. */
    public Optional<String> faultOfOperator(Order order) {
        return fault(order)
                .or(() -> Optional.of("an order must name its user")
                        .filter(any -> order.getUser().isBlank()));
    }

    /** Of an order that has no fault. */
    public OrderBook.Span span(Order order) {
        OrderKind kind = kindOf(order);
        return new OrderBook.Span(
                kind,
                Objects.requireNonNull(elements(kind).get(order.getElement())),
                order.getFrom(),
                order.getUntil());
    }

    /** A book after some orders that have no fault. */
    public OrderBook booked(OrderBook before, List<Order> orders) {
        OrderBook book = before;
        for (Order order : orders) {
            book = book.with(span(order));
        }
        return book;
    }

    /** Of all the orders in a run's results. */
    public OrderBook booked(List<IntervalResult> results) {
        return booked(
                OrderBook.EMPTY,
                results.stream().flatMap(result -> result.getOrders().stream()).toList());
    }

    public static OrderKind kindOf(Order order) {
        return OrderKind.labelled(order.getAction()).orElseThrow();
    }

    /** Whether one order would take the place of another. */
    public static boolean replaces(Order order, Order other) {
        return kindOf(order).replaces(kindOf(other)) && order.getElement().equals(other.getElement());
    }

    /** The same order for other intervals. */
    public static Order moved(Order order, int from, int until) {
        return Order.newBuilder(order).setFrom(from).setUntil(until).build();
    }

    /** The same order with its reason, and the operator who gave it. */
    public static Order given(Order order, String because, String user) {
        return Order.newBuilder(order).setBecause(because).setUser(user).build();
    }
}
