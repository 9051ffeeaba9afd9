package org.linepack.dayahead.deliverability;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Timeline;

/**
 * A planned day on easier terms, to learn whether those terms are what holds gas back. They apply all day, since gas
 * takes hours to cross a pipeline, and every control holds a pressure even where the case has suppliers hold flows.
 *
 * @param direction up to give more gas, and down to give less
 * @param moved the controls whose set points move towards their junction's limit
 * @param lifted the controls whose own limits are taken away
 * @param reach the share of the way to that limit that the set points move
 */
record RelaxedPipeline(Direction direction, List<PipelineControl> moved, List<PipelineControl> lifted, double reach) {
    /** A set point at its own junction's limit may take another junction past its own, so less is tried in turn. */
    static final List<Double> REACHES = List.of(1.0, 0.9, 0.5, 0.2, 0.05, 0.0);

    /** A pressure that is held at a limit strays this far as flows change. */
    private static final double STRAY_BAR = 0.01;

    Case applyTo(Case day) {
        Map<Signal, Double> values = new HashMap<>();
        moved.forEach(control -> values.put(control.fixedBy(), 0.0));
        lifted.forEach(control -> values.putAll(control.limits().orElseThrow().lifted(direction)));
        Map<Signal, Series> series = new LinkedHashMap<>(day.forecast().series());
        series.keySet().removeAll(values.keySet());
        Timeline relaxed = new Timeline(day.forecast().defaults().with(values), series);
        return new Changes.HoldPressures().applyTo(day.withSeries(relaxed, relaxed));
    }

    GasPlan applyTo(GasPlan plan, List<Conditions> conditions) {
        Map<Integer, PipelineControl> byJunction = new HashMap<>();
        moved.forEach(control -> byJunction.put(control.junction(), control));
        Table plannedBar = plan.junctionBar();
        Table setBar = Table.of(plannedBar.intervals(), plannedBar.elements(), (t, j) -> {
            double bar = plannedBar.get(t, j);
            PipelineControl control = byJunction.get(j);
            return control == null ? bar : bar + reach * (control.furthestBar(direction, bar, conditions.get(t)) - bar);
        });
        return new GasPlan(
                plan.initial(),
                setBar,
                plan.supplyKgPerS(),
                plan.fuelKgPerS(),
                plan.priceUsdPerKg(),
                plan.linepackKg());
    }

    /** Whether every junction is within its limits, or no further beyond them than it was unrelaxed. */
    static boolean keepsLimits(int junctions, Conditions now, Values unrelaxedBar, Values relaxedBar) {
        for (int j = 0; j < junctions; j++) {
            if (relaxedBar.get(j) > Math.max(now.maxBar(j), unrelaxedBar.get(j)) + STRAY_BAR
                    || relaxedBar.get(j) < Math.min(now.minBar(j), unrelaxedBar.get(j)) - STRAY_BAR) {
                return false;
            }
        }
        return true;
    }
}
