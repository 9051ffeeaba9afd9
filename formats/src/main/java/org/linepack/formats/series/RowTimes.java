package org.linepack.formats.series;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.series.RawSamples.Stamps;
import org.linepack.formats.table.Sheet.Row;
import org.linepack.formats.text.Messages;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;

/** Works out the instant of each row of a table. */
final class RowTimes {
    /** The instant of a row that stands for none, such as a blank hour 25 on a day of 24. */
    static final long NEVER = Long.MIN_VALUE;

    private static final Set<String> REPEATED = Set.of("y", "yes", "true", "1", "dst");
    private static final Set<String> NOT_REPEATED = Set.of("", "n", "no", "false", "0");

    /**
     * What a row says of its time.
     *
     * @param offset its offset, if the row gives one
     * @param repeated whether the row says that it is in the second of two hours with the same name
     */
    record Reading(Row row, LocalDateTime local, @Nullable ZoneOffset offset, boolean repeated, boolean blank) {}

    private final SeriesTable table;
    private final CaseSection entry;
    private final ZoneId zone;
    private final Optional<NumberedPeriods> periods;
    private final Stamps stamps;
    private final long shiftSeconds;
    private Timestamp.Order order;

    RowTimes(SeriesTable table, CaseSection entry, Horizon horizon) {
        ZoneId caseZone = horizon.zone();
        this.table = table;
        this.entry = entry;
        zone = ZoneNames.zone(
                entry.at(SeriesFileKeys.TIME_ZONE),
                entry.has(SeriesFileKeys.TIME_ZONE) ? caseZone : zoneOfHeading(table, caseZone));
        CaseSection start = entry.at(SeriesFileKeys.START);
        Instant inFile =
                entry.has(SeriesFileKeys.START) ? Timestamp.start(start.text(), zone, start.place()) : horizon.start();
        shiftSeconds = Duration.between(inFile, horizon.start()).toSeconds();
        order = entry.choice(SeriesFileKeys.DATE_ORDER, Timestamp.Order.class).orElse(Timestamp.Order.UNKNOWN);
        Optional<Stamps> said =
                entry.choice(SeriesFileKeys.STAMPS, Stamps.class).or(table.time()::stamps);
        periods = table.time().period() < 0
                ? Optional.empty()
                : Optional.of(new NumberedPeriods(table, entry, said, zone));
        // A numbered period is placed by its start, whichever end its number names.
        stamps = periods.isEmpty()
                ? said.orElse(Stamps.INSTANT)
                : said.equals(Optional.of(Stamps.INSTANT)) ? Stamps.INSTANT : Stamps.START;
    }

    private static ZoneId zoneOfHeading(SeriesTable table, ZoneId caseZone) {
        String name = ColumnHeadings.zone(table.time().heading());
        if (ZoneNames.isUniversal(name)) {
            return ZoneOffset.UTC;
        }
        if (!name.isEmpty()) {
            throw new InputException(
                    table.sheet().place(table.header()),
                    Messages.quote(table.time().heading())
                            + " may be on standard time all year, or follow the clocks; set the file's 'timeZone' to an offset or to a zone");
        }
        return caseZone;
    }

    RawSamples.Timing timing() {
        long periodSeconds = 60L
                * periods.map(NumberedPeriods::minutes).orElseGet(() -> entry.whole(SeriesFileKeys.PERIOD_MINUTES, 0));
        return new RawSamples.Timing(
                stamps, periodSeconds, entry.optional(SeriesFileKeys.MAX_GAP_MINUTES), entry.flag(SeriesFileKeys.HOLD));
    }

    /** How the times were understood, for {@code check}. */
    String summary() {
        String kind = stamps == Stamps.INSTANT
                ? "instants"
                : periods.map(p -> "averages over " + p.minutes() + " minutes")
                        .orElse("averages that " + stamps.name().toLowerCase(Locale.ROOT) + " at their stamps");
        return kind
                + (shiftSeconds == 0 ? "" : ", moved from " + entry.text(SeriesFileKeys.START))
                + (order == Timestamp.Order.DMY ? ", day first" : order == Timestamp.Order.MDY ? ", month first" : "");
    }

    /** The epoch second of each row of one series. Their order in the file tells the two halves of a repeated hour apart. */
    long[] seconds(List<Row> rows, Predicate<Row> isBlank) {
        RowErrors faults = new RowErrors(table.sheet());
        List<Reading> readings = new ArrayList<>(rows.size());
        for (Row row : rows) {
            Timestamp stamp = table.time().read(row, table.sheet().origin());
            LocalDateTime local = stamp == null ? null : local(stamp, row);
            if (stamp == null || local == null) {
                faults.add(row, SeriesTable.notATime(table.time().text(row)));
                continue;
            }
            String name =
                    stamp.zone().isEmpty() ? row.cell(table.time().zone()).toLowerCase(Locale.ROOT) : stamp.zone();
            ZoneOffset offset = null;
            if (!NOT_REPEATED.contains(name) && !REPEATED.contains(name)) {
                offset = ZoneNames.offset(name, local, zone).orElse(null);
                if (offset == null) {
                    faults.add(row, ZoneNames.unknown(name));
                }
            }
            readings.add(new Reading(row, local, offset, REPEATED.contains(name), isBlank.test(row)));
        }
        faults.stopIfAny();
        long[] seconds = periods.isPresent()
                ? periods.get().seconds(readings, faults)
                : new LocalTimes(zone, stamps, faults).seconds(readings);
        faults.stopIfAny();
        Arrays.setAll(seconds, i -> seconds[i] == NEVER ? NEVER : seconds[i] + shiftSeconds);
        return seconds;
    }

    private @Nullable LocalDateTime local(Timestamp stamp, Row row) {
        if (order == Timestamp.Order.UNKNOWN && stamp.isAmbiguous()) {
            order = orderOfOtherRows(row);
        }
        return stamp.local(order);
    }

    /** One date with a number above 12 settles the whole file. */
    private Timestamp.Order orderOfOtherRows(Row ambiguous) {
        Set<Timestamp.Order> seen = java.util.EnumSet.noneOf(Timestamp.Order.class);
        for (Row row : table.rows()) {
            Timestamp stamp = table.time().read(row, table.sheet().origin());
            if (stamp != null && (stamp.order() == Timestamp.Order.DMY || stamp.order() == Timestamp.Order.MDY)) {
                seen.add(stamp.order());
            }
        }
        if (seen.size() != 1) {
            throw new InputException(
                    table.sheet().place(ambiguous),
                    "the date " + Messages.quote(table.time().text(ambiguous))
                            + " is ambiguous: it could have its day or its month first; set the file's 'dateOrder' to dmy or mdy");
        }
        return seen.iterator().next();
    }
}
