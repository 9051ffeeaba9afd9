package org.linepack.model.series;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;

/** The operating values of both networks at any instant: a series where there is one, and else the default. */
public record Timeline(Conditions defaults, Map<Signal, Series> series) {
    public Timeline {
        series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    }

    public Conditions at(Instant instant) {
        Map<Signal, Double> values = new HashMap<>();
        series.forEach((signal, history) -> values.put(signal, history.at(instant)));
        return defaults.with(values);
    }

    /** The conditions of each interval, in order. */
    public List<Conditions> over(Horizon horizon) {
        return IntStream.range(0, horizon.intervals())
                .mapToObj(t -> at(horizon.instant(t)))
                .toList();
    }

    public double value(Signal signal, Instant instant) {
        Series history = series.get(signal);
        return history == null ? defaults.get(signal) : history.at(instant);
    }

    /** This timeline with some series added or replaced. */
    public Timeline with(Map<Signal, Series> replacements) {
        Map<Signal, Series> merged = new LinkedHashMap<>(series);
        merged.putAll(replacements);
        return new Timeline(defaults, merged);
    }
}
