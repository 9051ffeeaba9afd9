package org.linepack.realtime.remedy;

import java.util.HashMap;
import java.util.Map;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Signal;
import org.linepack.model.series.WindErrors;
import org.linepack.schemas.Measurements;

/**
 * One way that the intervals after the present could go. The wind's error fades as {@link WindErrors} expects, and falls
 * short of that by some standard deviations. Every other departure from the forecast lasts.
 */
final class ErrorPath {
    private final Present now;
    private final WindErrors wind;
    private final double phi;
    private final Values errorMw;
    private final Values shortfallMw;
    private final Map<Integer, Map<String, Double>> measured = new HashMap<>();

    /** @param deviations by how many standard deviations the wind's energy up to {@code end} falls short */
    ErrorPath(Present now, int end, double deviations) {
        this(
                now,
                deviations * coherence(WindErrors.persistence(now.basis().wind().hours()), end - now.interval() - 1));
    }

    /** @param scale by how many of its own standard deviations each interval's wind falls short */
    ErrorPath(Present now, double scale) {
        this.now = now;
        wind = now.basis().wind();
        phi = WindErrors.persistence(wind.hours());
        Conditions seen = now.conditions();
        Conditions forecast = now.forecast(now.interval());
        errorMw = Values.of(wind.farms().size(), f -> {
            int farm = wind.farms().get(f).element();
            return seen.availableMw(farm) - forecast.availableMw(farm);
        });
        Values sharesMw = wind.sharesMw();
        shortfallMw = Values.of(sharesMw.size(), f -> scale * sharesMw.get(f));
    }

    /** What each wind farm could give in an interval. */
    Map<Signal, Double> farmsMw(int interval) {
        double kept = StrictMath.pow(phi, interval - now.interval());
        Conditions forecast = now.forecast(interval);
        Map<Signal, Double> mw = new HashMap<>();
        for (int f = 0; f < errorMw.size(); f++) {
            Signal farm = wind.farms().get(f);
            double changeMw = kept * errorMw.get(f) - Math.sqrt(1 - kept * kept) * shortfallMw.get(f);
            mw.put(farm, Math.max(0, forecast.availableMw(farm.element()) + changeMw));
        }
        return mw;
    }

    /** What an interval would measure. */
    Map<String, Double> measured(int interval) {
        return measured.computeIfAbsent(interval, t -> {
            Measurements measurements = now.basis().measurements();
            Map<String, Double> values = measurements.persisted(now.interval(), now.measured(), t);
            farmsMw(t).forEach((farm, mw) -> {
                // A live feed may have given the farm by another of its names.
                values.keySet()
                        .removeIf(name ->
                                measurements.signals().find(name).orElseThrow().equals(farm));
                values.put(measurements.signals().uniqueName(farm), mw);
            });
            return values;
        });
    }

    /**
     * A pipeline stores gas, so what counts is the error summed over the path. This is the standard deviation of that sum,
     * Σ(Σφʲ)²(1 − φ²) under the root, over the sum of each interval's own, Σ√(1 − φ²ᵏ).
     */
    private static double coherence(double phi, int intervals) {
        double variance = 0;
        double sum = 0;
        double weight = 0;
        double kept = 1;
        for (int k = 0; k < intervals; k++) {
            weight += kept;
            kept *= phi;
            variance += weight * weight * (1 - phi * phi);
            sum += Math.sqrt(1 - kept * kept);
        }
        return sum == 0 ? 0 : Math.sqrt(variance) / sum;
    }
}
