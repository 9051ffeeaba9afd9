package org.linepack.engine.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linepack.model.Case;
import org.linepack.model.OutageKind;
import org.linepack.model.Uncertainty;
import org.linepack.model.Uncertainty.Failure;
import org.linepack.model.Values;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;

/** Turns a scenario's draws of load, heat demand and failures into a day's actual series. */
record StressSeries(Case day, Uncertainty uncertainty, boolean continues) {
    Map<Signal, Series> of(ColdDraws draws) {
        Map<Signal, Series> drawn = new LinkedHashMap<>();
        Values loadError = draws.loadError();
        Values heatError = draws.heatError();
        for (Signal signal : Signals.of(day.power(), day.gas()).all()) {
            if (signal.quantity() == Quantity.LOAD_MW && uncertainty.loadPercent() > 0) {
                drawn.put(signal, erring(signal, loadError));
            } else if (signal.quantity() == Quantity.DEMAND_KG_PER_S
                    && uncertainty.heatPercent() > 0
                    && forecast(signal, 0) >= 0) {
                drawn.put(signal, erring(signal, heatError));
            }
        }
        for (Failure failure : uncertainty.failures()) {
            BitSet out = draws.outages(failure);
            if (!out.isEmpty()) {
                Signal signal = signal(failure);
                Values left = Values.of(
                        day.horizon().intervals(),
                        t -> actual(signal, t) * (out.get(t) ? 1 - failure.lostPercent() / 100 : 1));
                drawn.put(signal, Series.perInterval(day.horizon(), left, false));
            }
        }
        return drawn;
    }

    /** Says what is drawn, as a sentence. */
    String description() {
        List<String> parts = new ArrayList<>();
        if (uncertainty.loadPercent() > 0) {
            parts.add("load errs by " + Autoregression.plain(uncertainty.loadPercent()) + "%");
        }
        if (uncertainty.heatPercent() > 0) {
            parts.add("heat demand errs by " + Autoregression.plain(uncertainty.heatPercent()) + "%");
        }
        int failures = uncertainty.failures().size();
        if (failures > 0) {
            parts.add(failures + (failures == 1 ? " element" : " elements") + " can fail");
        }
        return parts.isEmpty() ? "" : "With a cold that nobody forecast, " + String.join(", ", parts) + ".";
    }

    private static Signal signal(Failure failure) {
        if (failure.lostPercent() == 100) {
            return failure.kind().signal(failure.element());
        }
        return new Signal(
                failure.kind() == OutageKind.UNIT ? Quantity.UNIT_MAX_MW : Quantity.SUPPLIER_MAX_KG_PER_S,
                failure.element());
    }

    private Series erring(Signal signal, Values error) {
        double start = continues ? actual(signal, 0) - forecast(signal, 0) : 0;
        Values values = Values.of(
                error.size(),
                t -> Scenarios.blended(
                        forecast(signal, t), start, Math.max(-1, error.get(t)) * forecast(signal, t), t));
        return Series.perInterval(day.horizon(), values, true);
    }

    private double forecast(Signal signal, int interval) {
        return day.forecast().value(signal, day.horizon().instant(interval));
    }

    private double actual(Signal signal, int interval) {
        return day.actual().value(signal, day.horizon().instant(interval));
    }
}
