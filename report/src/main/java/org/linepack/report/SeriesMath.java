package org.linepack.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;

/** Sums and rankings that several panels need. */
final class SeriesMath {
    /** Less power than this is a solver's rounding, and would read as 0.00 MW. */
    static final double VISIBLE_MW = 0.005;

    /** Less gas than this is a solver's rounding; it fuels about {@link #VISIBLE_MW}. */
    static final double VISIBLE_KG_PER_S = 2.5e-4;

    private SeriesMath() {}

    /** For each interval, the sum over all elements. */
    static Values total(Table table) {
        return Values.of(table.intervals(), t -> table.row(t).sum());
    }

    /** For each interval, the sum over some elements. */
    static Values total(Table table, List<Integer> elements) {
        return Values.of(
                table.intervals(),
                t -> elements.stream().mapToDouble(e -> table.get(t, e)).sum());
    }

    static double mwh(Values mw) {
        return mw.sum() * Horizon.INTERVAL_HOURS;
    }

    static List<Integer> where(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).boxed().toList();
    }

    /** The elements in order of falling score; ties keep their order. */
    static List<Integer> ranked(List<Integer> elements, IntToDoubleFunction score) {
        record Scored(int element, double score) {}
        return elements.stream()
                .map(e -> new Scored(e, score.applyAsDouble(e)))
                .sorted(Comparator.comparingDouble(Scored::score).reversed())
                .map(Scored::element)
                .toList();
    }

    static List<Integer> ranked(int count, IntToDoubleFunction score) {
        return ranked(where(count, e -> true), score);
    }

    static <T> List<T> first(int most, List<T> items) {
        return items.subList(0, Math.min(most, items.size()));
    }
}
