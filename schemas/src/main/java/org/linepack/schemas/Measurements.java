package org.linepack.schemas;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.PersistentErrors;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;

/** Converts between a day's conditions and measurements, which are values by signal name. It is immutable. */
public final class Measurements {
    /** Those that a meter or a market may truly report below zero. */
    private static final Set<Quantity> SIGNED = Set.of(
            Quantity.RENEWABLE_MW,
            Quantity.UNIT_MIN_MW,
            Quantity.UNIT_MAX_MW,
            Quantity.DEMAND_KG_PER_S,
            Quantity.SUPPLIER_MIN_KG_PER_S,
            Quantity.SUPPLIER_PRICE);

    /** Those for which infinity means that there is no limit. */
    private static final Set<Quantity> LIMITS =
            Set.of(Quantity.UNIT_RAMP_MW_PER_HOUR, Quantity.LINE_LIMIT_MW, Quantity.SUPPLIER_MAX_KG_PER_S);

    private final Case day;
    private final Signals signals;
    private final List<Conditions> forecast;

    /** Reads the measurements of a case. Only its forecast is used. */
    public Measurements(Case day) {
        this.day = day;
        this.signals = Signals.of(day.power(), day.gas());
        this.forecast = day.forecast().over(day.horizon());
    }

    /** What meters would report of a case's actual series in each interval: every value that is not the forecast. */
    public static List<Map<String, Double>> ofActual(Case day) {
        Signals signals = Signals.of(day.power(), day.gas());
        List<Signal> measured = signals.all().stream()
                .filter(signal -> !Objects.equals(
                                day.actual().series().get(signal),
                                day.forecast().series().get(signal))
                        || day.actual().defaults().get(signal)
                                != day.forecast().defaults().get(signal))
                .toList();
        return IntStream.range(0, day.horizon().intervals())
                .mapToObj(t -> {
                    Instant instant = day.horizon().instant(t);
                    Map<String, Double> values = new TreeMap<>();
                    measured.forEach(signal ->
                            values.put(signals.uniqueName(signal), day.actual().value(signal, instant)));
                    return Collections.unmodifiableMap(values);
                })
                .toList();
    }

    /** Why a value cannot be a signal's, if it cannot. */
    public static Optional<String> fault(Signals signals, String name, double value) {
        Optional<Quantity> quantity = signals.find(name).map(Signal::quantity);
        if (quantity.isEmpty()) {
            return Optional.of("the case has no signal named " + name);
        }
        if (!Double.isFinite(value) && !(value > 0 && LIMITS.contains(quantity.get()))) {
            return Optional.of(name + " must be a finite number, not " + value);
        }
        if (value < 0 && !SIGNED.contains(quantity.get())) {
            return Optional.of(name + " must not be negative, and it is " + value);
        }
        return Optional.empty();
    }

    public Signals signals() {
        return signals;
    }

    /** Those of some measured values that are the pipeline's. */
    public Map<String, Double> ofPipeline(Map<String, Double> measured) {
        Map<String, Double> values = new TreeMap<>(measured);
        values.keySet().removeIf(name -> !signal(name).quantity().isOfPipeline());
        return values;
    }

    /** The forecast for an interval, with the measured values in its place. */
    public Conditions conditions(int interval, Map<String, Double> measured) {
        if (measured.isEmpty()) {
            return forecast.get(interval);
        }
        Map<Signal, Double> changes = new HashMap<>();
        measured.forEach((name, value) -> changes.put(signal(name), value));
        return forecast.get(interval).with(changes);
    }

    /** The forecast, with a series in its place for each signal that some interval measured. */
    public Timeline timeline(List<Map<String, Double>> measuredByInterval) {
        List<Conditions> conditions = IntStream.range(0, measuredByInterval.size())
                .mapToObj(t -> conditions(t, measuredByInterval.get(t)))
                .toList();
        Map<Signal, Series> series = new LinkedHashMap<>();
        measuredByInterval.stream()
                .flatMap(measured -> measured.keySet().stream())
                .map(this::signal)
                .distinct()
                .forEach(signal -> series.put(
                        signal,
                        Series.perInterval(
                                day.horizon(),
                                Values.of(
                                        conditions.size(),
                                        t -> conditions.get(t).get(signal)),
                                false)));
        return day.forecast().with(series);
    }

    /** What a later interval would measure under the {@link PersistentErrors} of this one. */
    public Map<String, Double> persisted(int interval, Map<String, Double> measured, int later) {
        Map<String, Double> values = new TreeMap<>();
        measured.forEach((name, value) -> {
            Signal signal = signal(name);
            double expected = forecast.get(interval).get(signal);
            if (value != expected) {
                double ahead = forecast.get(later).get(signal);
                values.put(name, PersistentErrors.later(signal.quantity(), value, expected, ahead));
            }
        });
        return values;
    }

    Case day() {
        return day;
    }

    private Signal signal(String name) {
        return signals.find(name)
                .orElseThrow(() -> new IllegalArgumentException("the case has no signal named " + name));
    }
}
