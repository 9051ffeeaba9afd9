package org.linepack.formats.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.linepack.formats.series.RawSamples;
import org.linepack.formats.series.RawSamples.Stamps;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;

/** The evenly spaced rows of a schedule that cover a horizon, and the time from which each holds. */
final class ScheduleRows {
    private static final int INTERVAL = Horizon.INTERVAL_SECONDS;

    private final Horizon horizon;
    private final Stamps stamps;

    /** Every time that the file has, with the place of a row that has it. */
    private final NavigableMap<Long, String> places = new TreeMap<>();

    private final long periodSeconds;

    /** How long after its stamp a row begins to hold. */
    private final long lagSeconds;

    private final long firstStamp;
    private final int count;

    /** Takes the sorted columns of one file, and refuses them unless they have every row. */
    ScheduleRows(Collection<RawSamples> columns, Horizon horizon, String headerPlace, ProblemLog problems) {
        this.horizon = horizon;
        for (RawSamples column : columns) {
            IntStream.range(0, column.size())
                    .forEach(row -> places.computeIfAbsent(column.second(row), any -> column.place(row)));
        }
        if (places.isEmpty()) {
            throw new InputException(headerPlace, "the schedule has no rows");
        }
        RawSamples.Timing timing = columns.iterator().next().timing();
        stamps = timing.stamps();
        long step = timing.stepSeconds(
                places.keySet().stream().mapToLong(Long::longValue).toArray());
        if (step == 0 && horizon.intervals() > 1) {
            throw new InputException(
                    placeNear(0), "one time does not show how long a row holds; set the file's 'periodMinutes'");
        }
        periodSeconds = step == 0 ? INTERVAL : step;
        lagSeconds = lagSeconds();
        long from = horizon.start().getEpochSecond() - lagSeconds;
        long to = horizon.instant(horizon.intervals()).getEpochSecond() - lagSeconds;
        long anchor = Objects.requireNonNullElse(places.ceilingKey(from - periodSeconds + 1), places.lastKey());
        firstStamp = from - Math.floorMod(from - anchor, periodSeconds);
        count = Math.toIntExact((to - firstStamp + periodSeconds - 1) / periodSeconds);
        requireCover(problems);
        requireEveryRow(to);
        if (stamps == Stamps.INSTANT && periodSeconds > INTERVAL) {
            problems.warn(
                    headerPlace,
                    "each row is taken to hold for " + spacing() + " from its time; if it ends then, as in an"
                            + " hour-ending table, set the file's 'stamps' to end");
        }
    }

    /** As in a file of series, a period of five minutes or less belongs to the interval in which it ends. */
    private long lagSeconds() {
        if (periodSeconds > INTERVAL) {
            return stamps == Stamps.END ? -periodSeconds : 0;
        }
        return stamps == Stamps.START ? INTERVAL : INTERVAL - periodSeconds;
    }

    int count() {
        return count;
    }

    Duration period() {
        return Duration.ofSeconds(periodSeconds);
    }

    Instant start() {
        return Instant.ofEpochSecond(firstStamp + lagSeconds);
    }

    /** The intervals that take some of their value from a row. */
    IntStream intervals(int row) {
        long from =
                start().getEpochSecond() + row * periodSeconds - horizon.start().getEpochSecond();
        return IntStream.rangeClosed((int) Math.max(0, Math.floorDiv(from, INTERVAL)), (int)
                Math.min(horizon.intervals() - 1, Math.floorDiv(from + periodSeconds - 1, INTERVAL)));
    }

    /** For each row, its index in a sorted column; negative if the column lacks it. */
    int[] indexesIn(RawSamples column) {
        long[] seconds =
                IntStream.range(0, column.size()).mapToLong(column::second).toArray();
        return IntStream.range(0, count)
                .map(row -> Arrays.binarySearch(seconds, stampRead(row)))
                .toArray();
    }

    String place(int row) {
        return placeNear(stampRead(row));
    }

    String time(int row) {
        return time(stampRead(row));
    }

    private long stamp(int row) {
        return firstStamp + row * periodSeconds;
    }

    private long stampRead(int row) {
        return Math.max(places.firstKey(), stamp(row));
    }

    /** The day's first interval ends at its start, so a table of short periods may begin just after it. */
    private void requireCover(ProblemLog problems) {
        long lateSeconds = places.firstKey() - firstStamp;
        boolean mayStartLate = periodSeconds <= INTERVAL && horizon.intervals() > 1;
        if (lateSeconds > (mayStartLate ? INTERVAL : 0) || places.lastKey() < stamp(count - 1)) {
            boolean mayEnd = stamps == Stamps.INSTANT && lateSeconds == periodSeconds && periodSeconds > INTERVAL;
            throw new InputException(
                    placeNear(lateSeconds > 0 ? places.firstKey() : places.lastKey()),
                    "the schedule does not cover the case: its rows run from " + time(places.firstKey()) + " to "
                            + time(places.lastKey()) + ", but they are needed from " + time(firstStamp) + " to "
                            + time(stamp(count - 1)) + " (" + horizon.zone() + ")"
                            + (mayEnd ? "; if each period ends at its time, set the file's 'stamps' to end" : ""));
        }
        if (lateSeconds > 0) {
            problems.warn(
                    placeNear(firstStamp),
                    "the first interval is the five minutes up to "
                            + time(horizon.start().getEpochSecond())
                            + ", before the schedule begins; it is given the first row's values");
        }
    }

    private void requireEveryRow(long to) {
        places.subMap(firstStamp, to).forEach((second, place) -> {
            if ((second - firstStamp) % periodSeconds != 0) {
                throw new InputException(
                        place,
                        "the schedule has a row every " + spacing() + ", and " + time(second) + " is between two");
            }
        });
        int[] lacking = IntStream.range(0, count)
                .filter(row -> !places.containsKey(stampRead(row)))
                .toArray();
        if (lacking.length > 0) {
            throw new InputException(
                    place(lacking[0]),
                    "the schedule has a row every " + spacing() + ", but none for " + time(lacking[0])
                            + (lacking.length > 1 ? " or for " + (lacking.length - 1) + " later times" : "")
                            + "; a gap in a schedule is never filled");
        }
    }

    private String placeNear(long second) {
        return Objects.requireNonNullElse(places.ceilingEntry(second), places.lastEntry())
                .getValue();
    }

    private String time(long second) {
        return Messages.time(second, horizon.zone());
    }

    private String spacing() {
        return periodSeconds == 60 ? "minute" : Messages.number(periodSeconds / 60.0) + " minutes";
    }
}
