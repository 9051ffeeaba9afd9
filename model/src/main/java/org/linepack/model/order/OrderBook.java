package org.linepack.model.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The intervals in which each element is under each kind of order. It is immutable. */
public final class OrderBook {
    public static final OrderBook EMPTY = new OrderBook(Map.of());

    /**
     * An order's intervals, from one up to but not including another.
     *
     * @param index as {@link OrderKind#elements} gives it
     */
    public record Span(OrderKind kind, int index, int from, int until) {}

    private record Key(OrderKind kind, int index) {}

    private static final Comparator<Key> IN_ORDER =
            Comparator.comparing(Key::kind).thenComparingInt(Key::index);

    private final Map<Key, BitSet> standing;

    private OrderBook(Map<Key, BitSet> standing) {
        this.standing = standing;
    }

    /** From its first interval on, an order takes the place of those that its kind {@linkplain OrderKind#replaces replaces}. */
    public OrderBook with(Span order) {
        Map<Key, BitSet> changed = new TreeMap<>(IN_ORDER);
        standing.forEach((key, intervals) -> changed.put(
                key,
                key.index == order.index && order.kind.replaces(key.kind) ? intervals.get(0, order.from) : intervals));
        changed.computeIfAbsent(new Key(order.kind, order.index), key -> new BitSet())
                .set(order.from, order.until);
        return new OrderBook(changed);
    }

    public boolean isEmpty() {
        return standing.isEmpty();
    }

    public boolean stands(OrderKind kind, int index, int interval) {
        BitSet intervals = standing.isEmpty() ? null : standing.get(new Key(kind, index));
        return intervals != null && intervals.get(interval);
    }

    /** Every unbroken stretch of an order, past ones too. */
    public List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        standing.forEach((key, intervals) -> {
            int from = intervals.nextSetBit(0);
            while (from >= 0) {
                int until = intervals.nextClearBit(from);
                spans.add(new Span(key.kind, key.index, from, until));
                from = intervals.nextSetBit(until);
            }
        });
        return spans;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OrderBook that && standing.equals(that.standing);
    }

    @Override
    public int hashCode() {
        return standing.size();
    }
}
