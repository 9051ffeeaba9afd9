package org.linepack.formats.series;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.linepack.formats.series.RawSamples.Stamps;
import org.linepack.formats.series.RowTimes.Reading;

/** Places the clock times of one series, across the hour that the clocks skip and the hour that they repeat. */
final class LocalTimes {
    private final ZoneId zone;
    private final ZoneRules rules;
    private final Stamps stamps;
    private final RowErrors faults;

    LocalTimes(ZoneId zone, Stamps stamps, RowErrors faults) {
        this.zone = zone;
        this.stamps = stamps;
        this.faults = faults;
        rules = zone.getRules();
    }

    long[] seconds(List<Reading> readings) {
        long[] seconds = new long[readings.size()];
        Map<ZoneOffsetTransition, List<Integer>> repeated = new LinkedHashMap<>();
        for (int i = 0; i < seconds.length; i++) {
            Reading reading = readings.get(i);
            LocalDateTime local = reading.local();
            ZoneOffsetTransition change = reading.offset() != null ? null : changeAt(local);
            if (change == null) {
                seconds[i] = local.toEpochSecond(
                        Objects.requireNonNullElseGet(reading.offset(), () -> rules.getOffset(local)));
            } else if (change.isOverlap()) {
                repeated.computeIfAbsent(change, each -> new ArrayList<>()).add(i);
            } else if (stamps == Stamps.END
                    && !reading.blank()
                    && (local.equals(change.getDateTimeBefore()) || local.equals(change.getDateTimeAfter()))) {
                seconds[i] = change.toEpochSecond();
            } else {
                seconds[i] = RowTimes.NEVER;
                if (!reading.blank()) {
                    faults.add(reading.row(), "the clocks skip " + local + " in " + zone + ignoresClocks(change));
                }
            }
        }
        repeated.forEach((change, rows) -> placeRepeated(change, rows, readings, seconds));
        return seconds;
    }

    static String ignoresClocks(ZoneOffsetTransition change) {
        return "; if the file ignores summer time, set its 'timeZone' to "
                + (change.isGap() ? change.getOffsetBefore() : change.getOffsetAfter());
    }

    /** The end of a period can also be named by the clock as it ran during the period, so 02:00 may come twice. */
    private @Nullable ZoneOffsetTransition changeAt(LocalDateTime local) {
        ZoneOffsetTransition change = rules.getTransition(local);
        return change == null && stamps == Stamps.END ? rules.getTransition(local.minusSeconds(1)) : change;
    }

    private void placeRepeated(
            ZoneOffsetTransition change, List<Integer> rows, List<Reading> readings, long[] seconds) {
        boolean flagged = rows.stream().anyMatch(i -> readings.get(i).repeated());
        int direction = flagged ? 1 : direction(readings, rows);
        if (direction == 0) {
            faults.add(
                    readings.get(rows.get(0)).row(),
                    "the clocks repeat this hour in " + zone + ", and the rows are in no order that"
                            + " tells the two apart; name a column of EST and EDT, or of Y and N, with 'zoneColumn'");
            return;
        }
        if (direction < 0) {
            Collections.reverse(rows);
        }
        LocalDateTime top = change.getDateTimeBefore();
        boolean topTwice =
                rows.stream().filter(i -> readings.get(i).local().equals(top)).count() > 1;
        LocalDateTime latest = LocalDateTime.MIN;
        boolean wentBack = false;
        for (int i : rows) {
            LocalDateTime local = readings.get(i).local();
            wentBack |= local.isBefore(latest);
            boolean second = flagged ? readings.get(i).repeated() : wentBack || local.equals(latest);
            seconds[i] = local.toEpochSecond(
                    second || (local.equals(top) && !topTwice) ? change.getOffsetAfter() : change.getOffsetBefore());
            latest = local;
        }
    }

    /** 1 if the repeated rows stand together in a file that runs forwards, -1 if it runs backwards, and else 0. */
    private static int direction(List<Reading> readings, List<Integer> rows) {
        int first = rows.get(0);
        int last = rows.get(rows.size() - 1);
        if (last - first >= rows.size()) {
            return 0;
        }
        LocalDateTime inside = readings.get(first).local();
        int before = first == 0
                ? 0
                : Integer.signum(inside.compareTo(readings.get(first - 1).local()));
        int after = last == readings.size() - 1
                ? 0
                : Integer.signum(readings.get(last + 1).local().compareTo(inside));
        return before == 0 && after == 0 ? 1 : Integer.signum(before + after);
    }
}
