package org.linepack.realtime.dispatch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/**
 * The measured interval and those after it, as they look from there. Errors in load, wind and sun persist in MW, and a
 * limit or switch that differs from its forecast stays as it is.
 */
final class Outlook {
    static final List<Quantity> LIMITS = List.of(
            Quantity.UNIT_ON,
            Quantity.UNIT_MIN_MW,
            Quantity.UNIT_MAX_MW,
            Quantity.UNIT_RAMP_MW_PER_HOUR,
            Quantity.RENEWABLE_CAPACITY_MW,
            Quantity.LINE_ON,
            Quantity.LINE_LIMIT_MW);

    private final PlannedDay day;
    private final double loadErrorMw;
    private final Values renewableErrorMw;
    private final Map<Signal, Double> unforeseen = new HashMap<>();

    Outlook(PlannedDay day, int now, Conditions measured) {
        this.day = day;
        PlannedDay.Interval planned = day.at(now);
        Values measuredMw = measured.all(Quantity.RENEWABLE_MW);
        loadErrorMw = measured.loadMw() - planned.loadMw();
        renewableErrorMw = Values.of(
                measuredMw.size(),
                f -> measuredMw.get(f) - planned.renewableMw().get(f));
        for (Quantity quantity : LIMITS) {
            Values actual = measured.all(quantity);
            Values forecast = planned.forecast().all(quantity);
            for (int e = 0; e < actual.size(); e++) {
                if (actual.get(e) != forecast.get(e)) {
                    unforeseen.put(new Signal(quantity, e), actual.get(e));
                }
            }
        }
    }

    boolean isAsForecast() {
        return unforeseen.isEmpty()
                && Math.abs(loadErrorMw) <= Tolerance.PLAN_MW
                && renewableErrorMw.max() <= Tolerance.PLAN_MW
                && renewableErrorMw.min() >= -Tolerance.PLAN_MW;
    }

    double loadMw(int interval) {
        return day.at(interval).loadMw() + loadErrorMw;
    }

    /** Before the farm's capacity limits it. */
    double renewableMw(int interval, int farm) {
        return day.at(interval).renewableMw().get(farm) + renewableErrorMw.get(farm);
    }

    Limits limits(int interval) {
        PlannedDay.Interval planned = day.at(interval);
        return unforeseen.isEmpty()
                ? planned.limits()
                : day.limits(planned.forecast().with(unforeseen));
    }
}
