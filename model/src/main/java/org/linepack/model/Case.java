package org.linepack.model;

import java.util.List;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Timeline;

/**
 * All that is known of one day. A network that the case lacks is empty.
 *
 * @param forecast what the planner sees
 * @param actual what happens; it equals the forecast wherever nothing else was measured
 */
public record Case(
        String name,
        Horizon horizon,
        PowerNetwork power,
        GasNetwork gas,
        Timeline forecast,
        Timeline actual,
        InitialState initial,
        Settings settings) {

    public Conditions forecastAt(int interval) {
        return forecast.at(horizon.instant(interval));
    }

    public Conditions actualAt(int interval) {
        return actual.at(horizon.instant(interval));
    }

    /** What a battery holds before the day. */
    public double initialStoredMwh(int battery) {
        return initial.storedMwh()
                .getOrDefault(battery, power.batteries().get(battery).initialMwh());
    }

    /** The backup fuel that a unit has before the day; none if it has no tank. */
    public double initialTankMwh(int unit) {
        return power.units()
                .get(unit)
                .backupFuel()
                .map(fuel -> initial.tankMwh().getOrDefault(unit, fuel.tankMwh()))
                .orElse(0.0);
    }

    /** For each of the pipeline's offtakes, the index of the unit that it fuels, or -1 if the grid lacks it. */
    public int[] unitsOfOfftakes() {
        List<String> ids = power.units().stream().map(Unit::id).toList();
        return gas.offtakes().stream().mapToInt(o -> ids.indexOf(o.id())).toArray();
    }

    /**
     * This case as a planner who knew the actual series would see it. A requirement from {@code frp.percentile} is sized
     * first, while there are still forecast errors to size it from. It is this day's, so call {@link #withStart} before.
     */
    public Case withHindsight() {
        Timeline known = ForecastErrors.withSizedRequirement(this).actual();
        return withSeries(known, known);
    }

    public Case withSeries(Timeline newForecast, Timeline newActual) {
        return new Case(name, horizon, power, gas, newForecast, newActual, initial, settings);
    }

    public Case withStart(Horizon newHorizon, InitialState newInitial) {
        return new Case(name, newHorizon, power, gas, forecast, actual, newInitial, settings);
    }

    public Case withSettings(Settings newSettings) {
        return new Case(name, horizon, power, gas, forecast, actual, initial, newSettings);
    }
}
