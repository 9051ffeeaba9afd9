package org.linepack.realtime.dispatch;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.PersistentErrors;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/** The measured interval and those after it, as they look from there under {@link PersistentErrors}. */
final class GridOutlook {
    private final ScheduledDay day;
    private final PersistentErrors errors;
    private final IntFunction<Map<Signal, Double>> wind;
    private final boolean limitsAsForecast;
    private final boolean asForecast;
    private final Map<Integer, Conditions> conditions = new HashMap<>();
    private final Map<Integer, OperatingLimits> limits = new HashMap<>();

    GridOutlook(ScheduledDay day, int now, Conditions measured) {
        this(day, now, measured, t -> Map.of());
    }

    /** With other values for some farms in each later interval. */
    GridOutlook(ScheduledDay day, int now, Conditions measured, IntFunction<Map<Signal, Double>> wind) {
        this.day = day;
        this.wind = wind;
        Conditions forecast = day.at(now).forecast();
        errors = new PersistentErrors(measured, forecast);
        limitsAsForecast = OperatingLimits.QUANTITIES.stream().allMatch(errors::isAsForecast);
        asForecast = limitsAsForecast
                && wind.apply(day.last(now, 1)).isEmpty()
                && Stream.of(Quantity.LOAD_MW, Quantity.RENEWABLE_MW, Quantity.RENEWABLE_CAPACITY_MW)
                        .allMatch(quantity -> isNear(measured.all(quantity), forecast.all(quantity)));
    }

    /** Whether the grid is, whatever the pipeline does. */
    boolean isAsForecast() {
        return asForecast;
    }

    Conditions at(int interval) {
        return conditions.computeIfAbsent(interval, t -> {
            Conditions persisted = errors.later(day.at(t).forecast());
            Map<Signal, Double> farms = wind.apply(t);
            return farms.isEmpty() ? persisted : persisted.with(farms);
        });
    }

    OperatingLimits limits(int interval) {
        return limitsAsForecast ? day.at(interval).limits() : changedLimits(interval);
    }

    private OperatingLimits changedLimits(int interval) {
        OperatingLimits known = limits.get(interval);
        if (known == null) {
            OperatingLimits before = limits.get(interval - 1);
            known = before != null && OperatingLimits.areSame(at(interval - 1), at(interval))
                    ? before
                    : day.limits(at(interval));
            limits.put(interval, known);
        }
        return known;
    }

    private static boolean isNear(Values mw, Values otherMw) {
        return IntStream.range(0, mw.size()).noneMatch(i -> Math.abs(mw.get(i) - otherMw.get(i)) > Tolerance.PLAN_MW);
    }
}
