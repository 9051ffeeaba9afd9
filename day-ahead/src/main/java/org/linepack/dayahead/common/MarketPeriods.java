package org.linepack.dayahead.common;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.plan.ClearedSchedule;

/** How the rows of a cleared schedule lie over a day's intervals. */
public final class MarketPeriods {
    private static final long INTERVAL = Horizon.INTERVAL_SECONDS;

    private final GridDay day;
    private final long periodSeconds;

    /** From the start of the first row to interval 0. */
    private final long offsetSeconds;

    /**
     * Lays a schedule over a day.
     *
     * @throws IllegalArgumentException if it does not cover the day
     */
    public MarketPeriods(GridDay day, ClearedSchedule cleared) {
        this.day = day;
        Horizon horizon = day.source().horizon();
        periodSeconds = cleared.period().toSeconds();
        offsetSeconds = Duration.between(cleared.start(), horizon.start()).toSeconds();
        int rows = cleared.unitMw().intervals();
        if (offsetSeconds < 0 || second(day.intervals()) > rows * periodSeconds) {
            throw new IllegalArgumentException("the schedule has " + rows + " rows of " + cleared.period() + " from "
                    + cleared.start() + ", which do not cover " + day.intervals() + " intervals from "
                    + horizon.start());
        }
    }

    /** How many intervals a unit has to get from one row's output to the next. */
    public int intervalsEach() {
        return Math.toIntExact((periodSeconds + INTERVAL - 1) / INTERVAL);
    }

    /** The intervals of each row, in order. */
    public List<IntervalSpan> spans() {
        return spansEndingBefore(t -> false);
    }

    /** The same, and parted wherever a line is switched, so that each has one power flow. */
    public List<IntervalSpan> spansOfOneNetwork() {
        return spansEndingBefore(t -> !day.network(t).equals(day.network(t - 1)));
    }

    /** An interval's value: the mean of the rows that it spans, which keeps their energy. */
    public double at(int interval, IntToDoubleFunction ofRow) {
        long from = second(interval);
        long to = second(interval + 1);
        double mean = 0;
        for (int row = row(interval); row * periodSeconds < to; row++) {
            long seconds = Math.min(to, (row + 1) * periodSeconds) - Math.max(from, row * periodSeconds);
            mean += (double) seconds / INTERVAL * ofRow.applyAsDouble(row);
        }
        return mean;
    }

    public Table byInterval(Table byRow) {
        return Table.of(day.intervals(), byRow.elements(), (t, e) -> at(t, row -> byRow.get(row, e)));
    }

    private List<IntervalSpan> spansEndingBefore(IntPredicate isBreak) {
        List<IntervalSpan> spans = new ArrayList<>();
        int first = 0;
        for (int t = 1; t <= day.intervals(); t++) {
            if (t == day.intervals() || row(t) != row(first) || isBreak.test(t)) {
                spans.add(new IntervalSpan(first, t));
                first = t;
            }
        }
        return spans;
    }

    private int row(int interval) {
        return (int) (second(interval) / periodSeconds);
    }

    private long second(int interval) {
        return offsetSeconds + interval * INTERVAL;
    }
}
