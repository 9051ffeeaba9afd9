package org.linepack.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.model.Horizon;

/** In each file, the value of an hour or an instant is its place in the real day, however the clock names it. */
class ClockChangeTest {
    private static final String ZONE = "America/Chicago";
    private static final String SHORT_DAY = "2024-03-10";
    private static final String LONG_DAY = "2024-11-03";

    @TempDir
    Path folder;

    private CaseFolder day(String date, String keys) {
        return new CaseFolder(folder).farm(date, ZONE, null, keys);
    }

    private static List<String> instants(String date, String pattern) {
        ZonedDateTime start = java.time.LocalDate.parse(date).atStartOfDay(ZoneId.of(ZONE));
        int count = Horizon.localDay(start.toInstant(), start.getZone()).intervals();
        return IntStream.range(0, count)
                .mapToObj(t ->
                        DateTimeFormatter.ofPattern(pattern, Locale.US).format(start.plusMinutes(5L * t)) + "," + t)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static void assertCounts(double[] values, int count) {
        assertThat(values)
                .containsExactly(IntStream.range(0, count).asDoubleStream().toArray());
    }

    @Test
    void localTimesAreToldApartByTheirOrder() {
        String pattern = "uuuu-MM-dd HH:mm";
        assertCounts(
                day(SHORT_DAY, "")
                        .series("time,W1\n" + String.join("\n", instants(SHORT_DAY, pattern)))
                        .wind(),
                276);
        List<String> rows = instants(LONG_DAY, pattern);
        assertCounts(
                day(LONG_DAY, "").series("time,W1\n" + String.join("\n", rows)).wind(), 300);
        Collections.reverse(rows);
        assertCounts(
                day(LONG_DAY, "").series("time,W1\n" + String.join("\n", rows)).wind(), 300);
        rows = instants(LONG_DAY, pattern);
        rows.sort(Comparator.comparing(row -> row.substring(0, pattern.length())));
        assertCounts(
                day(LONG_DAY, "").series("time,W1\n" + String.join("\n", rows)).wind(), 300);
        Collections.shuffle(rows, new Random(1));
        assertThat(day(LONG_DAY, "")
                        .series("time,W1\n" + String.join("\n", rows))
                        .error())
                .contains("repeat this hour", "'zoneColumn'");
    }

    @Test
    void aZoneColumnTellsThemApartInAnyOrder() {
        List<String> rows = instants(LONG_DAY, "uuuu-MM-dd HH:mm,zzz");
        Collections.shuffle(rows, new Random(1));
        assertCounts(
                day(LONG_DAY, "")
                        .series("Time Stamp,Time Zone,W1\n" + String.join("\n", rows))
                        .wind(),
                300);
    }

    @Test
    void aFileThatIgnoresSummerTimeIsNotReadAsIfItFollowedIt() {
        String hours = IntStream.rangeClosed(0, 23)
                .mapToObj(h -> "%s %02d:00,%d%n".formatted(SHORT_DAY, h, 12 * h))
                .collect(Collectors.joining());
        CaseFolder scratch = day(SHORT_DAY, "").series("time,W1\n" + hours);
        assertThat(scratch.error())
                .startsWith("series.csv:4: the clocks skip")
                .endsWith("set its 'timeZone' to -06:00");
        assertThat(scratch.wind("forecast.timeZone=-06:00")[275]).isCloseTo(275, within(1e-9));
        assertThat(day(SHORT_DAY, "")
                        .series("date,hour ending,W1\n" + hoursEnding(SHORT_DAY + ",", "1 2", 3, 24))
                        .error())
                .contains("has 23 hours", "-06:00");
    }

    /** Rows for the labels given, and then for a run of plain numbers. */
    private static String hoursEnding(String prefix, String first, int from, int to) {
        List<String> labels = Stream.concat(
                        Stream.of(first.split(" ", -1)),
                        IntStream.rangeClosed(from, to).mapToObj(String::valueOf))
                .toList();
        return IntStream.range(0, labels.size())
                .mapToObj(i -> prefix + labels.get(i) + "," + i + "\n")
                .collect(Collectors.joining());
    }

    private static void assertHours(CaseFolder scratch, int hours) {
        double[] mw = scratch.wind();
        assertThat(mw).hasSize(12 * hours);
        assertCounts(
                IntStream.range(0, hours).mapToDouble(hour -> mw[12 * hour + 6]).toArray(), hours);
        assertThat(scratch.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-10, 1 2,         4, 24, 23",
        "2024-03-10, 1,           3, 24, 23",
        "2024-03-10, 1 2,         3, 23, 23",
        "2024-11-03, 1 2,         3, 25, 25",
        "2024-11-03, 1 2 2,       3, 24, 25",
        "2024-11-03, 01 02 02X,   3, 24, 25",
        "2024-11-03, 1 2 25,      3, 24, 25",
        "2024-07-01, 01:00 02:00, 3, 24, 24"
    })
    void hoursEndingFollowEachOperatorsHabit(String date, String first, int from, int to, int hours) {
        CaseFolder scratch =
                day(date, "").series("DELIVERY_DATE,HOUR_ENDING,W1\n" + hoursEnding(date + ",", first, from, to));
        assertHours(scratch, hours);
    }

    @Test
    void aFlagMarksTheRepeatedHourInAnyOrder() {
        List<String> rows = new ArrayList<>(hoursEnding(LONG_DAY + ",", "1 2 2", 3, 24)
                .lines()
                .map(row -> row + (row.endsWith(",2,2") ? ",Y" : ",N"))
                .toList());
        Collections.reverse(rows);
        assertHours(day(LONG_DAY, "").series("DeliveryDate,HourEnding,W1,DSTFlag\n" + String.join("\n", rows)), 25);
    }

    @ParameterizedTest
    @CsvSource({"2024-03-10, 1 2, 4, 23", "2024-03-10, 1, 3, 23", "2024-11-03, 1 2 2, 3, 25", "2024-11-03, 1 1 2, 3, 25"
    })
    void stampsThatEndTheirHourMayNameEitherClock(String date, String first, int from, int hours) {
        assertHours(
                day(date, "stamps: end")
                        .series("time,W1\n"
                                + hoursEnding(date + " ", first, from, 24).replace(",", ":00,")),
                hours);
    }

    @Test
    void aColumnForEachHourMayHaveATwentyFifth() {
        String header =
                IntStream.rangeClosed(1, 25).mapToObj(h -> ",HE" + h).collect(Collectors.joining("", "Date", "\n"));
        String counts = IntStream.range(0, 24).mapToObj(h -> "," + h).collect(Collectors.joining());
        assertHours(
                day(LONG_DAY, "columns: {W1: value}")
                        .series(header + LONG_DAY + counts + ",24\n2024-11-04" + counts + ","),
                25);
        assertHours(day("2024-11-04", "columns: {W1: value}"), 24);
    }
}
