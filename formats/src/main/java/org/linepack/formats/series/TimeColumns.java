package org.linepack.formats.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.series.RawSamples.Stamps;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.text.NumberText;

/**
 * The columns that give a row's time.
 *
 * @param stamp one with a date and perhaps a time; a date and a clock time; or a year, month, day, hour and minute
 * @param period the column that numbers the periods of the day, or -1
 * @param zone the column that tells summer time from winter time, or -1
 */
record TimeColumns(List<String> headings, List<Integer> stamp, int period, int zone) {
    private static final List<String> STAMPS = List.of(
            "time",
            "timestamp",
            "datetime",
            "dateandtime",
            "timeutc",
            "datetimeutc",
            "timestamputc",
            "utctimestamp",
            "localtime",
            "utctime");
    private static final List<String> DATES = List.of(
            "date",
            "deliverydate",
            "oprdt",
            "oprdate",
            "operday",
            "operatingday",
            "operatingdate",
            "tradedate",
            "tradingdate",
            "settlementdate",
            "localdate",
            "day");
    private static final List<String> STARTS = List.of(
            "intervalstart", "intervalbeginning", "starttime", "hourbeginning", "datetimebeginning", "periodstart");
    private static final List<String> ENDS =
            List.of("intervalend", "endtime", "hourending", "datetimeending", "periodend");
    private static final List<String> HOURS_ENDING = List.of("hourending", "he", "oprhr", "deliveryhour", "hrend");
    private static final List<String> HOURS = List.of("hour", "hr", "hourbeginning", "hb");
    private static final List<String> PERIODS = List.of("period", "settlementperiod", "tradingperiod", "interval");
    private static final List<String> ZONES = List.of("timezone", "tz", "dstflag", "repeatedhourflag");

    /** The time columns of a row of headings: those that the entry names, or else those with the usual names. */
    static Optional<TimeColumns> named(List<String> headings, CaseSection entry) {
        List<String> words = headings.stream().map(ColumnHeadings::word).toList();
        List<Integer> stamp = entry.has(SeriesFileKeys.TIME)
                ? entry.at(SeriesFileKeys.TIME).texts().stream()
                        .map(name -> ColumnHeadings.find(headings, name))
                        .toList()
                : usualStamp(words);
        return stamp.isEmpty() || stamp.contains(-1) ? Optional.empty() : Optional.of(around(stamp, headings, entry));
    }

    /** The time columns under headings in any language, going by a row that has one date and perhaps one clock time. */
    static Optional<TimeColumns> seen(List<String> headings, Sheet.Row below, CaseSection entry) {
        List<Integer> dates = new ArrayList<>();
        List<Integer> clocks = new ArrayList<>();
        for (int column = 0; column < below.width(); column++) {
            String cell = below.cell(column);
            if (Double.isNaN(NumberText.spelled(cell, false)) && Double.isNaN(NumberText.spelled(cell, true))) {
                if (Timestamp.parse(cell) != null) {
                    dates.add(column);
                } else if (cell.contains(":") && Timestamp.clock(cell) != null) {
                    clocks.add(column);
                }
            }
        }
        if (dates.size() != 1
                || clocks.size() > 1
                || headings.size() < below.width()
                || Timestamp.parse(headings.get(dates.get(0))) != null) {
            return Optional.empty();
        }
        dates.addAll(clocks);
        return Optional.of(around(dates, headings, entry));
    }

    private static List<Integer> usualStamp(List<String> words) {
        int full = first(words, STAMPS);
        int date = first(words, DATES);
        if (full < 0 && words.containsAll(List.of("year", "month", "day"))) {
            List<String> parts = words.containsAll(List.of("hour", "minute"))
                    ? List.of("year", "month", "day", "hour", "minute")
                    : List.of("year", "month", "day");
            return parts.stream().map(words::indexOf).toList();
        }
        if (full >= 0) {
            return date >= 0
                            && words.get(full).endsWith("time")
                            && !words.get(full).startsWith("date")
                    ? List.of(date, full)
                    : List.of(full);
        }
        int edge = Stream.of(STARTS, ENDS)
                .flatMap(List::stream)
                .flatMap(prefix -> IntStream.range(0, words.size())
                        .filter(column -> words.get(column).startsWith(prefix))
                        .boxed())
                .findFirst()
                .orElse(-1);
        if (edge >= 0 && (date < 0 || !words.get(edge).startsWith("hour"))) {
            return date < 0 ? List.of(edge) : List.of(date, edge);
        }
        return date >= 0 ? List.of(date) : List.of();
    }

    private static TimeColumns around(List<Integer> named, List<String> headings, CaseSection entry) {
        List<String> words = headings.stream().map(ColumnHeadings::word).toList();
        List<Integer> stamp = named;
        int last = stamp.get(stamp.size() - 1);
        int period = Stream.of(HOURS_ENDING, HOURS, PERIODS)
                .map(names -> first(words, names))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
        if (entry.has(SeriesFileKeys.PERIOD)) {
            period = ColumnHeadings.find(headings, entry.text(SeriesFileKeys.PERIOD));
        }
        if (period == last && stamp.size() > 1) {
            stamp = stamp.subList(0, stamp.size() - 1);
        } else if (stamp.contains(period)
                || (!entry.has(SeriesFileKeys.PERIOD) && stamp.size() != 1 && stamp.size() != 3)) {
            period = -1;
        }
        return new TimeColumns(
                headings,
                stamp,
                period,
                entry.has(SeriesFileKeys.ZONE_COLUMN)
                        ? ColumnHeadings.find(headings, entry.text(SeriesFileKeys.ZONE_COLUMN))
                        : first(words, ZONES));
    }

    private static int first(List<String> words, List<String> names) {
        return names.stream()
                .mapToInt(words::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** These columns as a row of data shows them: a full date and time needs neither a date beside it nor a period. */
    TimeColumns fittedTo(Sheet.Row row, CaseSection entry) {
        List<Integer> fitted =
                stamp.size() == 2 && Timestamp.parse(row.cell(stamp.get(1))) != null ? stamp.subList(1, 2) : stamp;
        String word = ColumnHeadings.word(headings.get(fitted.get(0)));
        boolean full = fitted.size() == 1
                && !DATES.contains(word)
                && (STAMPS.contains(word) || row.cell(fitted.get(0)).contains(":"));
        return new TimeColumns(headings, fitted, full && !entry.has(SeriesFileKeys.PERIOD) ? -1 : period, zone);
    }

    boolean uses(int column) {
        return stamp.contains(column) || column == period || column == zone;
    }

    /** The heading that says most about the time. */
    String heading() {
        return headings.get(period >= 0 ? period : stamp.get(stamp.size() - 1));
    }

    boolean countsHours() {
        return period >= 0
                && (HOURS_ENDING.contains(ColumnHeadings.word(heading()))
                        || HOURS.contains(ColumnHeadings.word(heading())));
    }

    /** Whether the heading says that a row's time is the start or the end of its period. */
    Optional<Stamps> stamps() {
        return stamps(ColumnHeadings.word(heading())).or(() -> stamps(ColumnHeadings.bracketedWord(heading())));
    }

    private static Optional<Stamps> stamps(String word) {
        if (word.equals("hb") || STARTS.stream().anyMatch(word::startsWith)) {
            return Optional.of(Stamps.START);
        }
        return HOURS_ENDING.contains(word) || ENDS.stream().anyMatch(word::startsWith)
                ? Optional.of(Stamps.END)
                : Optional.empty();
    }

    /** A row's date and time, without its period; null if it has none. */
    @Nullable
    Timestamp read(Sheet.Row row, Sheet.Origin origin) {
        if (stamp.size() >= 3) {
            int[] parts = new int[6];
            for (int i = 0; i < Math.min(parts.length, stamp.size()); i++) {
                double part = NumberText.plain(row.cell(stamp.get(i)));
                if (!(part >= 0 && part < 10_000 && part == Math.rint(part))) {
                    return null;
                }
                parts[i] = (int) part;
            }
            return Timestamp.of(parts);
        }
        String first = row.cell(stamp.get(0));
        if (origin == Sheet.Origin.WORKBOOK_1904 && NumberText.plain(first) < Timestamp.LAST_SERIAL) {
            first = String.valueOf(NumberText.plain(first) + Timestamp.DAYS_FROM_1900_TO_1904);
        }
        Timestamp date = Timestamp.parse(first);
        if (date == null || stamp.size() == 1) {
            return date;
        }
        Timestamp clock = Timestamp.clock(row.cell(stamp.get(1)));
        return clock == null ? null : date.at(clock);
    }

    /** The cells of a row's time, for a message. */
    String text(Sheet.Row row) {
        return Stream.concat(stamp.stream(), Stream.of(period))
                .map(row::cell)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
