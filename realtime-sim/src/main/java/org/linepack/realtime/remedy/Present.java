package org.linepack.realtime.remedy;

import java.util.Map;
import java.util.stream.Stream;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.WindErrors;
import org.linepack.realtime.grid.SimulatedGrid;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.Orders;
import org.linepack.schemas.PipelineModel;

/**
 * All that is known once an interval has been committed. The two networks are only ever read, or forked.
 *
 * @param measured the interval's values by signal name
 */
record Present(Basis basis, int interval, Map<String, Double> measured, SimulatedGrid grid, PipelineModel pipeline) {
    /** What holds through a run. Of the case's series, only the forecast is read. */
    record Basis(Case day, Measurements measurements, WindErrors wind, Orders orders) {
        Basis(Case day, Measurements measurements) {
            this(day, measurements, WindErrors.of(day), new Orders(day));
        }
    }

    Case day() {
        return basis.day;
    }

    Conditions conditions() {
        return basis.measurements.conditions(interval, measured);
    }

    Conditions forecast(int later) {
        return basis.measurements.conditions(later, Map.of());
    }

    /** The power that the grid lacks against its forecast, by load, wind and sun. */
    double errorMw() {
        Conditions now = conditions();
        Conditions forecast = forecast(interval);
        return now.loadMw()
                - forecast.loadMw()
                + Values.of(day().power().renewables().size(), f -> forecast.availableMw(f) - now.availableMw(f))
                        .sum();
    }

    /** The end of a look over so many intervals, or of the run. */
    int end(int ahead) {
        return Math.min(day().horizon().intervals(), interval + 1 + ahead);
    }

    /** Whether the pipeline, a contract, a unit or a line is not as forecast. Unlike an error of the wind, that may last for days. */
    boolean hasLastingDeparture() {
        Conditions now = conditions();
        Conditions forecast = forecast(interval);
        return Stream.of(Quantity.values())
                .filter(quantity -> quantity.isOfPipeline() || !quantity.isLinear())
                .anyMatch(quantity -> !now.all(quantity).equals(forecast.all(quantity)));
    }

    /** Whether a limit or a switch has changed since an earlier interval, in a way that was not forecast. */
    boolean hasNewOutage(int earlier, Map<String, Double> measuredThen) {
        Conditions now = conditions();
        Conditions foreseen =
                basis.measurements.conditions(interval, basis.measurements.persisted(earlier, measuredThen, interval));
        return Stream.of(Quantity.values())
                .filter(quantity -> !quantity.isLinear() && quantity != Quantity.SUPPLIER_PRICE)
                .anyMatch(quantity -> !now.all(quantity).equals(foreseen.all(quantity)));
    }
}
