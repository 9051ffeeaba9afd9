package org.linepack.console.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.linepack.events.IntervalResult;
import org.linepack.model.Case;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;

/** What an operator can do to a case while it runs: switch an element off, or scale a farm or a demand. */
final class Disturbances {
    private static final Set<Quantity> SCALED =
            Set.of(Quantity.RENEWABLE_MW, Quantity.LOAD_MW, Quantity.DEMAND_KG_PER_S);

    /** An element that can be taken out, and the signal that does it. */
    record Switch(String signal, String kind, String id) {}

    private final Case day;
    private final Signals signals;
    private final Map<Signal, Switch> switches = new LinkedHashMap<>();

    Disturbances(Case day) {
        this.day = day;
        signals = Signals.of(day.power(), day.gas());
        for (Signal signal : signals.all()) {
            if (signal.quantity().isSwitch()) {
                String name = signals.name(signal);
                switches.put(
                        signal,
                        new Switch(
                                signals.uniqueName(signal),
                                signal.quantity().kind(),
                                name.substring(0, name.lastIndexOf('.'))));
            }
        }
    }

    List<Switch> switches() {
        return List.copyOf(switches.values());
    }

    void check(String name, double scale) {
        Signal signal = signals.find(name)
                .filter(found -> switches.containsKey(found) || SCALED.contains(found.quantity()))
                .orElseThrow(() -> HttpRefusal.badRequest(name + " is not a farm, a demand, "
                        + (day.power().areas().isEmpty() ? "the load" : "an area's ID.load")
                        + ", or a switch such as ID.on, in this run's case"));
        if (switches.containsKey(signal) && scale != 0 && scale != 1) {
            throw HttpRefusal.badRequest(name + " is a switch, so its scale must be 0 for an outage or 1 to end it");
        }
    }

    /** What is out although the forecast had it in. What was planned to be off is no trouble. */
    List<Switch> outages(IntervalResult result, Conditions now) {
        Conditions forecast = day.forecastAt(result.getInterval());
        List<Integer> tripped = result.getPower().getTrippedUnits();
        return switches.keySet().stream()
                .filter(signal -> (now.get(signal) == 0 && forecast.get(signal) != 0)
                        || (signal.quantity() == Quantity.UNIT_ON && tripped.contains(signal.element())))
                .map(switches::get)
                .toList();
    }
}
