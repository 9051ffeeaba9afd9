package org.linepack.model.series;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Case;
import org.linepack.model.FrpSettings;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.Values;

/** How far a case's load, wind and sun were from their forecast, over all that its series files cover. */
public final class ForecastErrors {
    /** Rows further apart than this are a hole in the record, and a line drawn across it is no measurement. */
    private static final Duration LONGEST_GAP = Duration.ofHours(3);

    /** A change this much beyond the requirement is rounding, and counts as covered. */
    private static final double ROUNDING_MW = 1e-6;

    private static final Duration STEP = Duration.ofSeconds(Horizon.INTERVAL_SECONDS);
    private static final int HOURS_PER_DAY = 24;

    /** The flexible ramp required in each interval. */
    public record Requirement(Values upMw, Values downMw) {}

    /** The share of a day's five-minute changes in forecast error that stayed within the requirement. */
    public record Coverage(double upPercent, double downPercent, double bothPercent) {}

    private final Case day;
    private final List<Signal> measured;

    private ForecastErrors(Case day) {
        this.day = day;
        measured = day.actual().series().keySet().stream()
                .filter(signal -> signal.quantity() == Quantity.LOAD_MW || signal.quantity() == Quantity.RENEWABLE_MW)
                .filter(signal -> !isTheForecast(day, signal))
                .toList();
    }

    public static ForecastErrors of(Case day) {
        return new ForecastErrors(day);
    }

    /**
     * The case with the requirement of {@code frp.percentile} as its {@code frpUp} and {@code frpDown} series, so that it
     * no longer depends on the history. Series that the case already has are kept.
     */
    public static Case withSizedRequirement(Case day) {
        Map<Signal, Series> given = day.forecast().series();
        boolean bothGiven = given.containsKey(Signal.FRP_UP) && given.containsKey(Signal.FRP_DOWN);
        if (day.power().isEmpty() || day.settings().frp().percentile().isEmpty() || bothGiven) {
            return day;
        }
        Requirement sized = of(day).requirement();
        Map<Signal, Series> series = new LinkedHashMap<>();
        series.put(
                Signal.FRP_UP,
                given.getOrDefault(Signal.FRP_UP, Series.perInterval(day.horizon(), sized.upMw(), true)));
        series.put(
                Signal.FRP_DOWN,
                given.getOrDefault(Signal.FRP_DOWN, Series.perInterval(day.horizon(), sized.downMw(), true)));
        return day.withSeries(day.forecast().with(series), day.actual().with(series));
    }

    /** The loads and the farms that have an actual series of their own. */
    public List<Signal> measured() {
        return measured;
    }

    /** Whether a signal has both a forecast and a measurement at an instant. */
    public boolean isKnown(Signal signal, Instant instant) {
        return covers(day.actual().series().get(signal), instant)
                && covers(day.forecast().series().get(signal), instant);
    }

    /** Actual minus forecast. A farm's power is first held between zero and its capacity. */
    public double errorMw(Signal signal, Instant instant) {
        return mw(day.actual(), signal, instant) - mw(day.forecast(), signal, instant);
    }

    /**
     * For each local hour, the {@code frp.percentile} of the five-minute rises and of the falls in the error of net load
     * during that hour of the {@code frp.historyDays} before the start. No later measurement is read.
     */
    Requirement requirement() {
        double percentile = day.settings().frp().percentile().orElseThrow();
        List<double[]> changes = pastChangesByHour();
        Horizon horizon = day.horizon();
        Values upMw = Values.of(horizon.intervals(), t -> Math.max(0, quantile(sample(changes, t), percentile)));
        Values downMw =
                Values.of(horizon.intervals(), t -> Math.max(0, -quantile(sample(changes, t), 100 - percentile)));
        return new Requirement(upMw, downMw);
    }

    /** How often a requirement covered the change into each interval after the first. */
    public Coverage coverage(Requirement requirement) {
        int count = day.horizon().intervals() - 1;
        int upMisses = 0;
        int downMisses = 0;
        for (int t = 1; t <= count; t++) {
            double changeMw = changeMw(day.horizon().instant(t));
            upMisses += changeMw > requirement.upMw().get(t) + ROUNDING_MW ? 1 : 0;
            downMisses += -changeMw > requirement.downMw().get(t) + ROUNDING_MW ? 1 : 0;
        }
        double percentEach = 100.0 / Math.max(1, count);
        return new Coverage(
                100 - upMisses * percentEach,
                100 - downMisses * percentEach,
                100 - (upMisses + downMisses) * percentEach);
    }

    /** The rise in the error of load less wind and sun, over the five minutes up to an instant. */
    private double changeMw(Instant instant) {
        double sum = 0;
        for (Signal signal : measured) {
            double riseMw = errorMw(signal, instant) - errorMw(signal, instant.minus(STEP));
            sum += signal.quantity() == Quantity.LOAD_MW ? riseMw : -riseMw;
        }
        return sum;
    }

    private List<double[]> pastChangesByHour() {
        Horizon horizon = day.horizon();
        List<List<Double>> byHour = new ArrayList<>();
        IntStream.range(0, HOURS_PER_DAY).forEach(hour -> byHour.add(new ArrayList<>()));
        Instant from = horizon.start()
                .atZone(horizon.zone())
                .minusDays(day.settings().frp().historyDays())
                .toInstant();
        for (int t = -1; !horizon.instant(t).isBefore(from); t--) {
            if (isPast(horizon.instant(t)) && isPast(horizon.instant(t - 1))) {
                byHour.get(horizon.time(t).getHour()).add(changeMw(horizon.instant(t)));
            }
        }
        return byHour.stream()
                .map(hour -> hour.stream().mapToDouble(mw -> mw).sorted().toArray())
                .toList();
    }

    /** Whether every error at an instant is known from rows that are no later than the start. */
    private boolean isPast(Instant instant) {
        for (Signal signal : measured) {
            Series actual = day.actual().series().get(signal);
            if (actual == null
                    || !isKnown(signal, instant)
                    || actual.rowFrom(instant).isAfter(day.horizon().start())) {
                return false;
            }
        }
        return !measured.isEmpty();
    }

    private double[] sample(List<double[]> changesByHour, int interval) {
        FrpSettings frp = day.settings().frp();
        int hour = day.horizon().time(interval).getHour();
        double[] sample = changesByHour.get(hour);
        double days = (double) sample.length / Horizon.INTERVALS_PER_HOUR;
        if (sample.length == 0 || 2 * days < frp.historyDays()) {
            throw new InputException(
                    "frp.percentile",
                    String.format(
                            Locale.ROOT,
                            "needs forecast and actual series for at least half of the %d days before %s, but the hour"
                                    + " from %02d:00 has them on %.0f; add history, lower frp.historyDays, or use"
                                    + " frp.percentOfPeakPerHour",
                            frp.historyDays(),
                            day.horizon().iso(0),
                            hour,
                            days));
        }
        return sample;
    }

    /** Interpolates between order statistics, as a spreadsheet's PERCENTILE does. */
    private static double quantile(double[] sorted, double percent) {
        double position = percent / 100 * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    private static double mw(Timeline timeline, Signal signal, Instant instant) {
        double mw = timeline.value(signal, instant);
        if (signal.quantity() == Quantity.LOAD_MW) {
            return mw;
        }
        double capacityMw = timeline.value(new Signal(Quantity.RENEWABLE_CAPACITY_MW, signal.element()), instant);
        return Math.max(0, Math.min(mw, capacityMw));
    }

    private static boolean isTheForecast(Case day, Signal signal) {
        Series forecast = day.forecast().series().get(signal);
        return forecast != null && forecast.equals(day.actual().series().get(signal));
    }

    /** With no series the value is a constant, which is known at all times. */
    private static boolean covers(@Nullable Series series, Instant instant) {
        if (series == null) {
            return true;
        }
        return !instant.isBefore(series.first())
                && !instant.isAfter(series.last())
                && Duration.between(series.rowUpTo(instant), series.rowFrom(instant))
                                .compareTo(LONGEST_GAP)
                        <= 0;
    }
}
