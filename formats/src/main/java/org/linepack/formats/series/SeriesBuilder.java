package org.linepack.formats.series;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.formats.series.RawSamples.Stamps;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Timeline;

/** Makes a series of a column's rows, and judges the gaps in them that fall within the horizon. */
public final class SeriesBuilder {
    /** A step this many times the usual one has lost a row. */
    private static final double GAP_IN_STEPS = 1.5;

    private static final long FILLED_SECONDS = 3600;
    private static final int FILLED_ROWS = 2;

    /** A record of measurements is told from a few hand-picked corners by having this many steps, mostly alike. */
    private static final int FEWEST_REGULAR_STEPS = 6, SURELY_REGULAR_STEPS = 48;

    /** The instants that a series must cover. */
    public record Span(long from, long to, ZoneId zone) {}

    private final String name;
    private final RawSamples samples;
    private final Stamps stamps;

    /** The rows that have a value. */
    private final int[] rows;

    private final long step;
    private final boolean regular;

    /** Takes samples that are in order of time. */
    public SeriesBuilder(String name, RawSamples samples) {
        this.name = name;
        this.samples = samples;
        stamps = samples.timing.stamps();
        rows = IntStream.range(0, samples.size())
                .filter(row -> !Double.isNaN(samples.value(row)))
                .toArray();
        long[] seconds = Arrays.stream(rows).mapToLong(samples::second).toArray();
        step = samples.timing.stepSeconds(seconds);
        regular =
                stamps != Stamps.INSTANT || samples.timing.periodSeconds() > 0 || isRegular(RawSamples.steps(seconds));
        if (stamps != Stamps.INSTANT && step == 0 && rows.length > 0) {
            throw new InputException(
                    place(0), "one row of " + name + " does not show how long its period is; set 'periodMinutes'");
        }
    }

    private boolean isRegular(long[] steps) {
        long usual =
                Arrays.stream(steps).filter(each -> each <= GAP_IN_STEPS * step).count();
        return usual >= FEWEST_REGULAR_STEPS
                && 4 * usual >= 3L * steps.length
                && (usual >= SURELY_REGULAR_STEPS
                        || 3 * usual * step >= Arrays.stream(steps).sum());
    }

    public boolean isEmpty() {
        return rows.length == 0;
    }

    private long second(int i) {
        return samples.second(rows[i]);
    }

    private String place(int i) {
        return samples.place(rows[i]);
    }

    /** The first instant that a row speaks for. */
    private long start(int i) {
        return stamps != Stamps.END ? second(i) : i > 0 && !lostRowsBefore(i) ? second(i - 1) : second(i) - step;
    }

    private long end(int i) {
        return stamps != Stamps.START
                ? second(i)
                : i + 1 < rows.length && !lostRowsBefore(i + 1) ? second(i + 1) : second(i) + step;
    }

    private boolean lostRowsBefore(int i) {
        return regular ? second(i) - second(i - 1) > GAP_IN_STEPS * step : rows[i] > rows[i - 1] + 1;
    }

    private long missingSecondsBefore(int i) {
        return second(i) - second(i - 1) - step;
    }

    private long longestFilled() {
        OptionalDouble minutes = samples.timing.maxGapMinutes();
        return minutes.isPresent()
                ? Math.round(60 * minutes.getAsDouble())
                : Math.max(FILLED_SECONDS, regular ? FILLED_ROWS * step : 0);
    }

    /**
     * A quantity, which is linear between rows unless it is held. An average stands at the middle of its period, which keeps the energy.
     * One over five minutes stands at its end, where it is exactly the value of the interval that it spans.
     */
    public Series linear(double scale) {
        RawSamples points = new RawSamples(samples.timing);
        for (int i = 0; i < rows.length; i++) {
            double value = scale * samples.value(rows[i]);
            long at = step == Horizon.INTERVAL_SECONDS ? end(i) : Math.floorDiv(start(i) + end(i), 2);
            if (i == 0 || samples.timing.hold() || missingSecondsBefore(i) > longestFilled()) {
                append(points, start(i), value);
            }
            if (!samples.timing.hold()) {
                append(points, at, value);
            }
            if (i == rows.length - 1 || missingSecondsBefore(i + 1) > longestFilled()) {
                append(points, end(i), value);
            }
        }
        return series(points, !samples.timing.hold());
    }

    /** A limit or a switch, which holds until the next row. Before the first, it is what it would be without this file. */
    public Series held(Signal signal, Timeline beneath) {
        RawSamples points = new RawSamples(samples.timing);
        Series earlier = beneath.series().get(signal);
        for (int row = 0; earlier != null && row < earlier.rows() && earlier.epochSecond(row) < start(0); row++) {
            append(points, earlier.epochSecond(row), earlier.value(row));
        }
        append(points, start(0) - 1, beneath.value(signal, Instant.ofEpochSecond(start(0) - 1)));
        for (int i = 0; i < rows.length; i++) {
            append(points, start(i), samples.value(rows[i]));
        }
        return series(points, false);
    }

    private static void append(RawSamples points, long second, double value) {
        if (points.size() == 0 || second > points.second(points.size() - 1)) {
            points.add(second, value, "", 0);
        }
    }

    private static Series series(RawSamples points, boolean linear) {
        long[] seconds = new long[points.size()];
        double[] values = new double[points.size()];
        Arrays.setAll(seconds, points::second);
        Arrays.setAll(values, points::value);
        return new Series(seconds, values, linear);
    }

    /** A quantity must cover the span, but for short gaps and for one row at either end. */
    public void checkLinear(Span span, ProblemLog problems) {
        int last = rows.length - 1;
        long slack = regular ? Math.min(step, longestFilled()) : 0;
        String covered = Messages.time(start(0), span.zone()) + " to " + Messages.time(end(last), span.zone());
        String needed = Messages.time(span.from(), span.zone()) + " to " + Messages.time(span.to(), span.zone());
        long lacking = Math.max(start(0) - span.from(), span.to() - end(last));
        String edge = place(start(0) > span.from() ? 0 : last);
        if (lacking > slack) {
            problems.error(
                    edge, name + " does not cover the day: it runs from " + covered + ", but the case from " + needed);
            return;
        }
        if (lacking > 0) {
            problems.warn(
                    edge,
                    name + " runs from " + covered + ", but the case from " + needed + "; its nearest value is held");
        }
        List<Integer> filled = new ArrayList<>();
        for (int i = 1; i <= last; i++) {
            long intrusion = Math.min(span.to() - end(i - 1), start(i) - span.from());
            if (intrusion <= 0 || !lostRowsBefore(i)) {
                continue;
            }
            if (missingSecondsBefore(i) > longestFilled() && intrusion > slack) {
                problems.error(
                        place(i),
                        name + " has a gap " + gap(i, span.zone()) + ", and only gaps of up to " + longestFilled() / 60
                                + " minutes are filled; add the rows, or raise the file's 'maxGapMinutes'");
                return;
            }
            filled.add(i);
        }
        if (!filled.isEmpty()) {
            problems.warn(
                    place(filled.get(0)),
                    "filled a gap in " + name + " " + gap(filled.get(0), span.zone())
                            + (samples.timing.hold() ? " with the value before it" : " with a straight line")
                            + (filled.size() > 1 ? ", and " + (filled.size() - 1) + " more" : ""));
        }
    }

    private String gap(int i, ZoneId zone) {
        return "from " + Messages.time(end(i - 1), zone) + " to " + Messages.time(start(i), zone);
    }

    /** A limit needs only the rows at which it changes, but one from another day or with blanks deserves a word. */
    public void checkHeld(Span span, Quantity quantity, ProblemLog problems) {
        long tailSeconds = quantity.isOfPipeline() ? (long) Horizon.TAIL_INTERVALS * Horizon.INTERVAL_SECONDS : 0;
        int last = rows.length - 1;
        if (start(0) > span.to() + tailSeconds) {
            problems.warn(
                    place(0),
                    name + " has no effect: it begins at " + Messages.time(start(0), span.zone())
                            + ", after the case ends");
        } else if (regular && end(last) + step <= span.from()) {
            problems.warn(
                    place(last),
                    name + " ends at " + Messages.time(end(last), span.zone())
                            + ", before the case begins; its last value is held");
        }
        for (int row = rows[0]; regular && row < samples.size(); row++) {
            if (Double.isNaN(samples.value(row))
                    && samples.second(row) >= span.from()
                    && samples.second(row) <= span.to()) {
                problems.warn(samples.place(row), name + " is blank here, so the value before it is held");
                return;
            }
        }
    }
}
