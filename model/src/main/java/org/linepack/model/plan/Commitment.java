package org.linepack.model.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.UnitStart;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Timeline;

/**
 * Which units run when. The tables are by interval and unit, and cover the units that have no {@code commit} key too.
 *
 * @param on 1 or 0
 * @param startCostUsd in the first interval of each run
 * @param costUsd the day's cost as the search for the commitment reckons it; NaN if the schedule is a market's own
 * @param boundUsd the search proved that none is cheaper than this; NaN likewise
 */
public record Commitment(Table on, Table startCostUsd, double costUsd, double boundUsd) {

    /** The commitment in which the committed units run where they are chosen and in service, with its start costs. */
    public static Commitment of(Case day, Table.Entry chosen, double costUsd, double boundUsd) {
        List<Unit> units = day.power().units();
        Horizon horizon = day.horizon();
        Table on = Table.of(horizon.intervals(), units.size(), (t, u) -> {
            boolean inService = day.forecast().value(new Signal(Quantity.UNIT_ON, u), horizon.instant(t)) != 0;
            return inService && (units.get(u).commit().isEmpty() || chosen.at(t, u) != 0) ? 1 : 0;
        });
        Commitment unpriced = new Commitment(on, on, costUsd, boundUsd);
        Table startCostUsd = Table.of(horizon.intervals(), units.size(), (t, u) -> {
            if (!unpriced.startsIn(day, t, u)) {
                return 0;
            }
            CommitRules rules = units.get(u).commit().orElseThrow();
            return rules.startCostUsd(-unpriced.hoursOnBefore(day, t, u));
        });
        return new Commitment(on, startCostUsd, costUsd, boundUsd);
    }

    public boolean isOn(int interval, int unit) {
        return on.get(interval, unit) != 0;
    }

    /** How far the cost may be above the least, as a share of it. */
    public double gapPercent() {
        return costUsd == boundUsd ? 0 : 100 * Math.max(0, costUsd - boundUsd) / Math.abs(costUsd);
    }

    /** Whether a committed unit comes on in an interval. */
    public boolean startsIn(Case day, int interval, int unit) {
        return day.power().units().get(unit).commit().isPresent()
                && isOn(interval, unit)
                && (interval > 0 ? !isOn(interval - 1, unit) : hoursOnBefore(day, 0, unit) < 0);
    }

    public int starts(Case day) {
        return (int) Table.of(on.intervals(), on.elements(), (t, u) -> startsIn(day, t, u) ? 1 : 0)
                .sum();
    }

    /**
     * How long a unit has run before an interval, which may be the one after the last; negative if it has been off. A
     * unit of which the case says nothing has been as it is in the first interval for ever.
     */
    public double hoursOnBefore(Case day, int interval, int unit) {
        OptionalDouble known = day.initial().hoursOnOf(unit);
        double beforeDay = known.orElse(isOn(0, unit) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        if (interval == 0) {
            return beforeDay;
        }
        boolean running = isOn(interval - 1, unit);
        int first = interval - 1;
        while (first > 0 && isOn(first - 1, unit) == running) {
            first--;
        }
        double hours = (running ? 1.0 : -1.0) * (interval - first) / Horizon.INTERVALS_PER_HOUR;
        return first == 0 && running == (beforeDay > 0) ? hours + beforeDay : hours;
    }

    /** By interval and unit, the start fuel that an idle unit burns, as {@link UnitStart#burnMw}. */
    public Table startBurnMw(Case day) {
        double[][] mw = new double[on.intervals()][on.elements()];
        for (int u : day.power().committedUnits()) {
            UnitStart start = UnitStart.of(day.power().units().get(u));
            for (int t = 1; t < mw.length; t++) {
                boolean starts = startsIn(day, t, u);
                for (int k = t - 1; starts && k >= Math.max(0, t - start.burnIntervals()) && !isOn(k, u); k--) {
                    mw[k][u] = start.burnMw();
                }
            }
        }
        return Table.of(on.intervals(), on.elements(), (t, u) -> mw[t][u]);
    }

    /**
     * The case with each committed unit switched off wherever it does not run, in the forecast and in the actual series.
     * One that was off before the day starts from no output.
     */
    public Case applyTo(Case day) {
        Map<Integer, Double> unitMw = new HashMap<>(day.initial().unitMw());
        IntStream.of(day.power().committedUnits())
                .filter(u -> hoursOnBefore(day, 0, u) < 0)
                .forEach(u -> unitMw.putIfAbsent(u, 0.0));
        return day.withSeries(switched(day, day.forecast()), switched(day, day.actual()))
                .withStart(day.horizon(), day.initial().withUnitMw(unitMw));
    }

    private Timeline switched(Case day, Timeline timeline) {
        Map<Signal, Series> series = new LinkedHashMap<>();
        Horizon horizon = day.horizon();
        for (int u : day.power().committedUnits()) {
            Signal signal = new Signal(Quantity.UNIT_ON, u);
            Values running =
                    Values.of(horizon.intervals(), t -> isOn(t, u) ? timeline.value(signal, horizon.instant(t)) : 0);
            series.put(signal, Series.perInterval(horizon, running, false));
        }
        return timeline.with(series);
    }
}
