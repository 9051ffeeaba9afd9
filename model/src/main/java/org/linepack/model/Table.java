package org.linepack.model;

import java.util.List;
import java.util.stream.IntStream;

/** Immutable numbers by interval and element. */
public record Table(List<Values> rows) {

    /** The value for one interval and element. */
    @FunctionalInterface
    public interface Entry {
        double at(int interval, int element);
    }

    public Table {
        rows = List.copyOf(rows);
    }

    public static Table of(int intervals, int elements, Entry entry) {
        return new Table(IntStream.range(0, intervals)
                .mapToObj(t -> Values.of(elements, e -> entry.at(t, e)))
                .toList());
    }

    public static Table zeros(int intervals, int elements) {
        return of(intervals, elements, (t, e) -> 0);
    }

    public int intervals() {
        return rows.size();
    }

    public int elements() {
        return rows.isEmpty() ? 0 : rows.get(0).size();
    }

    public double get(int interval, int element) {
        return rows.get(interval).get(element);
    }

    public Values row(int interval) {
        return rows.get(interval);
    }

    public Values column(int element) {
        return Values.of(intervals(), t -> get(t, element));
    }

    public double sum() {
        return Values.of(intervals(), t -> row(t).sum()).sum();
    }

    /** The least value, or positive infinity if there is none. */
    public double min() {
        return Values.of(intervals(), t -> row(t).min()).min();
    }
}
