package org.linepack.formats.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.series.RawSamples.Stamps;
import org.linepack.formats.series.RowTimes.Reading;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.model.InputException;

/**
 * Places rows that have a date and the number of a period, such as an hour ending. When the clocks change, operators
 * either count straight through, to 23 or 25, or name periods by the clock, and skip or repeat one.
 */
final class NumberedPeriods {
    private static final int MINUTES_PER_DAY = 24 * 60;
    private static final int HOUR_MINUTES = 60;

    /** Such as 7, 07:00 or HE7; and 2* or 02X for the repeated hour. */
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?:he? ?)?(\\d{1,4})(?:\\.0*|:00(?::00)?)? ?(\\*|x|b|dst)?");

    private final SeriesTable table;
    private final ZoneId zone;
    private final int minutes;
    private final int firstNumber;

    NumberedPeriods(SeriesTable table, CaseSection entry, Optional<Stamps> said, ZoneId zone) {
        this.table = table;
        this.zone = zone;
        java.util.IntSummaryStatistics numbers =
                table.rows().stream().mapToInt(this::number).filter(n -> n >= 0).summaryStatistics();
        String place = table.sheet().place(table.header());
        String heading = Messages.quote(table.time().heading());
        minutes = entry.has(SeriesFileKeys.PERIOD_MINUTES)
                ? entry.whole(SeriesFileKeys.PERIOD_MINUTES, HOUR_MINUTES)
                : table.time().countsHours()
                        ? HOUR_MINUTES
                        : lengthOf(numbers.getMax() + (numbers.getMin() == 0 ? 1 : 0))
                                .orElseThrow(
                                        () -> new InputException(
                                                place,
                                                "the column " + heading
                                                        + " never reaches the end of a day, so its periods could be of any length; set the file's 'periodMinutes'"));
        boolean showsItsBase = numbers.getMin() == 0 || numbers.getMax() * minutes >= MINUTES_PER_DAY;
        if (table.time().countsHours()
                && !showsItsBase
                && said.filter(stamps -> stamps != Stamps.INSTANT).isEmpty()) {
            throw new InputException(
                    place,
                    "the column " + heading + " has neither 0 nor 24, so an hour could start or end at its number;"
                            + " set the file's 'stamps' to start or end");
        }
        boolean fromZero = showsItsBase
                ? numbers.getMin() == 0
                : table.time().countsHours() && said.equals(Optional.of(Stamps.START));
        firstNumber = fromZero ? 0 : 1;
    }

    /** The length of the periods that a day of 23, 24 or 25 hours has so many of. */
    private static Optional<Integer> lengthOf(int count) {
        return Stream.of(60, 30, 15, 10, 5, 1)
                .filter(length -> count * length % HOUR_MINUTES == 0
                        && Math.abs(count * length - MINUTES_PER_DAY) <= HOUR_MINUTES)
                .findFirst();
    }

    int minutes() {
        return minutes;
    }

    /** A row's number, or -1. */
    private int number(Sheet.Row row) {
        String cell = row.cell(table.time().period());
        double plain = NumberText.plain(cell);
        if (plain >= 0 && plain <= 2 * MINUTES_PER_DAY && plain == Math.rint(plain)) {
            return (int) plain;
        }
        Matcher number = NUMBER.matcher(cell);
        return number.matches() ? Integer.parseInt(number.group(1)) : -1;
    }

    private boolean isMarkedRepeated(Reading reading) {
        Matcher number = NUMBER.matcher(reading.row().cell(table.time().period()));
        return reading.repeated() || (number.matches() && number.group(2) != null);
    }

    /** The minutes from midnight to the start of a row's period, by its number alone. */
    private int minute(Reading reading) {
        return (number(reading.row()) - firstNumber) * minutes;
    }

    long[] seconds(List<Reading> readings, RowErrors faults) {
        long[] seconds = new long[readings.size()];
        Arrays.fill(seconds, RowTimes.NEVER);
        Map<LocalDate, List<Integer>> days = new LinkedHashMap<>();
        for (int i = 0; i < seconds.length; i++) {
            Reading reading = readings.get(i);
            if (number(reading.row()) < firstNumber) {
                faults.add(
                        reading.row(),
                        Messages.quote(reading.row().cell(table.time().period())) + " is not the number of a period");
            } else if (reading.offset() != null
                    && !reading.offset().equals(zone.getRules().getOffset(reading.local()))
                    && minute(reading) < MINUTES_PER_DAY
                    && !zone.getRules().isValidOffset(reading.local().plusMinutes(minute(reading)), reading.offset())) {
                faults.add(
                        reading.row(),
                        "this row is at the offset " + reading.offset() + ", which " + zone
                                + " is not; set the file's 'timeZone'");
            } else {
                days.computeIfAbsent(reading.local().toLocalDate(), date -> new ArrayList<>())
                        .add(i);
            }
        }
        days.forEach((date, rows) -> placeDay(date, rows, readings, seconds, faults));
        return seconds;
    }

    private void placeDay(
            LocalDate date, List<Integer> rows, List<Reading> readings, long[] seconds, RowErrors faults) {
        long midnight = date.atStartOfDay(zone).toEpochSecond();
        int length = (int) (date.plusDays(1).atStartOfDay(zone).toEpochSecond() - midnight) / 60;
        List<Reading> day = rows.stream().map(readings::get).toList();
        int[] elapsed = day.stream().mapToInt(this::minute).toArray();
        String advice = "";
        if (length != MINUTES_PER_DAY) {
            ZoneOffsetTransition change = zone.getRules().nextTransition(Instant.ofEpochSecond(midnight - 1));
            int changeMinute = (int) (change.toEpochSecond() - midnight) / 60;
            if (length < MINUTES_PER_DAY) {
                closeSkippedHour(day, elapsed, changeMinute, MINUTES_PER_DAY - length);
            } else {
                openRepeatedHour(day, elapsed, changeMinute, length - MINUTES_PER_DAY);
            }
            advice = LocalTimes.ignoresClocks(change);
        }
        for (int i = 0; i < elapsed.length; i++) {
            if (elapsed[i] < length) {
                seconds[rows.get(i)] = midnight + 60L * elapsed[i];
            } else if (!day.get(i).blank()) {
                faults.add(
                        day.get(i).row(),
                        date + " has " + Messages.number(length / 60.0) + " hours in " + zone + ", so it has no period "
                                + number(day.get(i).row())
                                + (advice.isEmpty() ? "; check the file's 'timeZone'" : advice));
            }
        }
    }

    /** Periods named by the clock lack one of the two hours around the change. Those after it come an hour sooner than their numbers say. */
    private static void closeSkippedHour(List<Reading> day, int[] elapsed, int change, int shift) {
        IntPredicate filledFrom = from -> IntStream.range(0, elapsed.length)
                .anyMatch(i -> !day.get(i).blank() && elapsed[i] >= from && elapsed[i] < from + shift);
        boolean countedThrough = filledFrom.test(change - shift) && filledFrom.test(change);
        for (int i = 0; i < elapsed.length && !countedThrough; i++) {
            elapsed[i] -= elapsed[i] >= change ? shift : 0;
        }
    }

    /** Periods named by the clock have the hour before the change twice, or have an hour 25 in the place of the second. */
    private void openRepeatedHour(List<Reading> day, int[] elapsed, int change, int shift) {
        int firstExtra = IntStream.range(0, elapsed.length)
                .filter(i -> elapsed[i] >= MINUTES_PER_DAY && !day.get(i).blank())
                .findFirst()
                .orElse(-1);
        boolean inserted = firstExtra > 0
                && elapsed[firstExtra - 1] == change - minutes
                && IntStream.range(1, firstExtra).allMatch(i -> elapsed[i] > elapsed[i - 1]);
        if (firstExtra >= 0 && !inserted) {
            return;
        }
        boolean marked = day.stream().anyMatch(this::isMarkedRepeated);
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < elapsed.length; i++) {
            boolean again =
                    elapsed[i] >= change - shift && (marked ? isMarkedRepeated(day.get(i)) : !seen.add(elapsed[i]));
            if (inserted && elapsed[i] >= MINUTES_PER_DAY) {
                elapsed[i] += change - MINUTES_PER_DAY;
            } else if (elapsed[i] >= change || again) {
                elapsed[i] += shift;
            }
        }
    }
}
