package org.linepack.dayahead.commitment;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.model.Horizon;
import org.linepack.model.series.Quantity;

/**
 * The periods in which the search dispatches a day, each at its mean conditions. They are hours or quarters at first,
 * and are cut finer where the five-minute schedule meets what they hid.
 */
final class Periods {
    /** A grid with no more units than this solves in seconds by the quarter hour. */
    private static final int MOST_UNITS_FOR_QUARTERS = 16;

    private static final int QUARTER_MINUTES = 15;

    private final int intervals;
    private final NavigableSet<Integer> firsts = new TreeSet<>();

    Periods(GridDay day) {
        intervals = day.intervals();
        Horizon horizon = day.source().horizon();
        for (int unit : day.power().committedUnits()) {
            blocks(day, unit).forEach(block -> firsts.add(block.first()));
        }
        for (int t = 1; t < intervals; t++) {
            boolean quarter = horizon.time(t).getMinute() % QUARTER_MINUTES < Horizon.INTERVAL_MINUTES;
            if ((quarter && day.units() <= MOST_UNITS_FOR_QUARTERS)
                    || !day.at(t).all(Quantity.LINE_ON).equals(day.at(t - 1).all(Quantity.LINE_ON))) {
                firsts.add(t);
            }
        }
    }

    /** The spans in which a committed unit is on or off throughout: the clock's hours, cut where an outage begins or ends. */
    static List<IntervalSpan> blocks(GridDay day, int unit) {
        Horizon horizon = day.source().horizon();
        return spans(
                IntStream.range(0, day.intervals())
                        .filter(t -> t == 0
                                || !horizon.clockHour(t).equals(horizon.clockHour(t - 1))
                                || day.at(t).unitOn(unit) != day.at(t - 1).unitOn(unit))
                        .boxed()
                        .toList(),
                day.intervals());
    }

    List<IntervalSpan> all() {
        return spans(List.copyOf(firsts), intervals);
    }

    /** Makes an interval and the one before it periods of their own, so that the ramp between them shows. Says whether that is new. */
    boolean isolate(int interval) {
        return firsts.addAll(IntStream.rangeClosed(interval - 1, interval + 1)
                .filter(t -> t > 0 && t < intervals)
                .boxed()
                .toList());
    }

    private static List<IntervalSpan> spans(List<Integer> firsts, int end) {
        return IntStream.range(0, firsts.size())
                .mapToObj(k -> new IntervalSpan(firsts.get(k), k + 1 < firsts.size() ? firsts.get(k + 1) : end))
                .toList();
    }
}
