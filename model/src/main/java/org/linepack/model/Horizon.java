package org.linepack.model;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/**
 * The five-minute intervals of a run. Interval k is labelled with the instant at which its step ends, so interval 0 is
 * {@code start} and the state before it belongs to interval -1.
 */
public record Horizon(Instant start, ZoneId zone, int intervals) {
    public static final int INTERVAL_MINUTES = 5;
    public static final int INTERVAL_SECONDS = 60 * INTERVAL_MINUTES;
    public static final int INTERVALS_PER_HOUR = 60 / INTERVAL_MINUTES;
    public static final double INTERVAL_HOURS = 1.0 / INTERVALS_PER_HOUR;

    /** How far past the last interval the pipeline's planner looks, so that the day has no last hour: six hours. */
    public static final int TAIL_INTERVALS = 6 * INTERVALS_PER_HOUR;

    private static final int LONGEST_DAY_INTERVALS = 25 * INTERVALS_PER_HOUR;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    /** One local day from {@code start}: 288 intervals, or 276 and 300 when the clocks change. */
    public static Horizon localDay(Instant start, ZoneId zone) {
        Duration length = Duration.between(start, start.atZone(zone).plusDays(1).toInstant());
        return new Horizon(start, zone, (int) (length.toSeconds() / INTERVAL_SECONDS));
    }

    /** These intervals and the {@link #TAIL_INTERVALS} that follow: all that a plan depends on. */
    public Horizon withTail() {
        return new Horizon(start, zone, intervals + TAIL_INTERVALS);
    }

    public Instant instant(int interval) {
        return start.plusSeconds((long) interval * INTERVAL_SECONDS);
    }

    public OffsetDateTime time(int interval) {
        return instant(interval).atZone(zone).toOffsetDateTime();
    }

    /** The start of the hour on the local clock that holds the interval's label: 18:00 for 18:00 to 18:55. */
    public OffsetDateTime clockHour(int interval) {
        return time(interval).truncatedTo(ChronoUnit.HOURS);
    }

    /** The interval's time in ISO 8601 with an offset, as result files and events have it. */
    public String iso(int interval) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time(interval));
    }

    /** The interval's local time for a sentence, such as {@code 17:45}, with its date in a run of several days. */
    public String clock(int interval) {
        return (spansDays() ? time(interval).toLocalDate() + " " : "") + CLOCK.format(time(interval));
    }

    /** Whether it is longer than the longest local day. */
    public boolean spansDays() {
        return intervals > LONGEST_DAY_INTERVALS;
    }

    /** The first interval whose label is not before an instant. It may lie outside the run. */
    public int intervalFrom(Instant instant) {
        return Math.toIntExact(-Math.floorDiv(start.getEpochSecond() - instant.getEpochSecond(), INTERVAL_SECONDS));
    }
}
