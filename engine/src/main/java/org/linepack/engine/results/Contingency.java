package org.linepack.engine.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.OutageKind;
import org.linepack.model.Values;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;

/** The loss of one element, from an interval to the end of the run. */
public record Contingency(OutageKind kind, int element, String id, int start) {
    /** Each supplier, compressor, pipe, line and unit, lost at one time. */
    public static List<Contingency> all(Case day, int start) {
        List<Contingency> all = new ArrayList<>();
        for (OutageKind kind : OutageKind.values()) {
            List<String> ids = kind.ids(day.power(), day.gas());
            IntStream.range(0, ids.size()).forEach(e -> all.add(new Contingency(kind, e, ids.get(e), start)));
        }
        return all;
    }

    /** Such as {@code pipe P3}. */
    public String name() {
        return kind.label() + " " + id;
    }

    /** The case with this outage in its actual series. */
    public Case applyTo(Case day) {
        Horizon horizon = day.horizon();
        Values on =
                Values.of(horizon.intervals(), t -> t < start ? day.actual().value(signal(), horizon.instant(t)) : 0);
        return day.withSeries(
                day.forecast(), day.actual().with(Map.of(signal(), Series.perInterval(horizon, on, false))));
    }

    public Signal signal() {
        return kind.signal(element);
    }
}
