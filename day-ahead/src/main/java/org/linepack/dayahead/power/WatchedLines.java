package org.linepack.dayahead.power;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * The parts of the grid's problem that are left out until a solution shows that they matter: each line's limit in each
 * interval, and the choice of where in an island to shed. The list only grows, so the program's pattern soon settles.
 */
final class WatchedLines {
    /** A line this full is watched as soon as it is overloaded at any time, which saves rounds. */
    static final double NEARLY_FULL = 0.8;

    /** Less than this over a limit is the solver's rounding. */
    static final double OVERLOAD_MW = 1e-5;

    /** A price this share above the value of lost load shows that shedding elsewhere would be cheaper. */
    private static final double PRICE_NOISE = 1e-6;

    private final GridDay day;
    private final List<BitSet> lines;
    private final BitSet shedsByBus = new BitSet();

    WatchedLines(GridDay day) {
        this.day = day;
        lines = Stream.generate(BitSet::new).limit(day.intervals()).toList();
    }

    int[] lines(int t) {
        return lines.get(t).stream().toArray();
    }

    void watch(int t, int line) {
        lines.get(t).set(line);
    }

    /** Whether each bus sheds on its own, and not pro rata with its island. */
    boolean shedsByBus(int t) {
        return shedsByBus.get(t);
    }

    /** Adds what a solution got wrong for lack of it, and says whether there was any. */
    boolean grow(Table lineMw, Table priceUsdPerMwh) {
        boolean grown = false;
        for (int line = 0; line < lineMw.elements(); line++) {
            grown |= watchIfOverloaded(line, lineMw.column(line));
        }
        for (int t = 0; t < day.intervals(); t++) {
            if (!shedsByBus(t) && !lines.get(t).isEmpty() && isDearerThanShedding(t, priceUsdPerMwh.row(t))) {
                shedsByBus.set(t);
                grown = true;
            }
        }
        return grown;
    }

    /** Lets every bus shed on its own wherever a line is watched, and says whether that is new. */
    boolean shedAnywhere() {
        int before = shedsByBus.cardinality();
        IntStream.range(0, day.intervals()).filter(t -> !lines.get(t).isEmpty()).forEach(shedsByBus::set);
        return shedsByBus.cardinality() > before;
    }

    boolean exceeds(int t, int line, double mw, double shareOfLimit) {
        return Math.abs(day.flowRange(t, line).scaled(shareOfLimit).excessMw(mw)) > OVERLOAD_MW;
    }

    private boolean watchIfOverloaded(int line, Values mw) {
        if (IntStream.range(0, mw.size()).noneMatch(t -> !lines.get(t).get(line) && exceeds(t, line, mw.get(t), 1))) {
            return false;
        }
        IntStream.range(0, mw.size())
                .filter(t -> exceeds(t, line, mw.get(t), NEARLY_FULL) || exceeds(t, line, mw.get(t), 1))
                .forEach(t -> watch(t, line));
        return true;
    }

    private boolean isDearerThanShedding(int t, Values usdPerMwh) {
        double highest = day.power().shedCostUsdPerMwh() * (1 + PRICE_NOISE);
        return IntStream.range(0, usdPerMwh.size())
                .anyMatch(bus -> day.demandMw(t).get(bus) > 0 && usdPerMwh.get(bus) > highest);
    }
}
