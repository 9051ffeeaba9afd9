package org.linepack.model.plan;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * A market's cleared schedule, at its own spacing and for any number of days. Row k holds for one period from {@code
 * start} + k·{@code period}. Units, farms and batteries are numbered by their place in the case.
 *
 * @param unitMw by row and unit
 * @param upMw the awards by row and unit, and after the units by battery, each for a move within five minutes; absent if the market has none
 * @param downMw likewise, and as sizes
 * @param farmMw the rows of each farm that the market schedules; any other gives what the balance leaves room for
 * @param batteryMw by row and battery, positive when it discharges; with no columns, every battery is idle
 */
public record ClearedSchedule(
        Instant start,
        Duration period,
        Table unitMw,
        Optional<Table> upMw,
        Optional<Table> downMw,
        Map<Integer, Values> farmMw,
        Table batteryMw) {
    /** The {@linkplain PlanSummary#method method} of a plan that was made around such a schedule. */
    public static final String METHOD = "schedule";

    /**
     * Checks what needs no case.
     *
     * @throws IllegalArgumentException if the tables differ in size, or a value is no number, or an award is negative
     */
    public ClearedSchedule {
        farmMw = Collections.unmodifiableMap(new TreeMap<>(farmMw));
        if (period.toSeconds() <= 0 || period.toNanosPart() != 0) {
            throw new IllegalArgumentException("a schedule's period must be whole seconds, but is " + period);
        }
        int rows = unitMw.intervals();
        boolean whole = isWhole(unitMw, rows, unitMw.elements())
                && isWhole(batteryMw, rows, batteryMw.elements())
                && Stream.concat(upMw.stream(), downMw.stream())
                        .allMatch(table -> isWhole(table, rows, unitMw.elements() + batteryMw.elements()))
                && farmMw.values().stream().allMatch(mw -> isWhole(mw, rows));
        if (!whole) {
            throw new IllegalArgumentException(
                    "a schedule's tables must have the same size, and a number in each cell");
        }
        if (Stream.concat(upMw.stream(), downMw.stream()).anyMatch(awards -> awards.min() < 0)) {
            throw new IllegalArgumentException("an award is a size, and cannot be negative in either direction");
        }
    }

    /** A schedule that says nothing of batteries. */
    public ClearedSchedule(
            Instant start,
            Duration period,
            Table unitMw,
            Optional<Table> upMw,
            Optional<Table> downMw,
            Map<Integer, Values> farmMw) {
        this(start, period, unitMw, upMw, downMw, farmMw, Table.zeros(unitMw.intervals(), 0));
    }

    public Optional<Table> awardMw(Direction direction) {
        return direction == Direction.UP ? upMw : downMw;
    }

    private static boolean isWhole(Table table, int rows, int columns) {
        return table.intervals() == rows && table.rows().stream().allMatch(row -> isWhole(row, columns));
    }

    private static boolean isWhole(Values values, int size) {
        return values.size() == size && Double.isFinite(values.sum());
    }
}
