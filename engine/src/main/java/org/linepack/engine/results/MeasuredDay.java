package org.linepack.engine.results;

import java.util.List;
import java.util.Map;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.order.OrderedSetPoints;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Timeline;
import org.linepack.schemas.FuelLimits;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.Orders;

/**
 * A replayed day in the form of a case and a plan, so that the pipeline can be stepped through it again.
 *
 * @param day the case, with what was measured as its forecast; a live feed's values are in no file
 * @param plan with the set points that were ordered
 */
record MeasuredDay(Case day, GasPlan plan, List<IntervalResult> intervals) {
    static MeasuredDay of(Case planned, GasPlan plan, List<IntervalResult> intervals) {
        Measurements measurements = new Measurements(planned);
        Timeline measured = measurements.timeline(intervals.stream()
                .map(result -> measurements.ofPipeline(result.getMeasured()))
                .toList());
        return new MeasuredDay(
                planned.withSeries(measured, measured),
                OrderedSetPoints.of(
                        plan, new Orders(planned).booked(intervals), t -> measurements.conditions(t, Map.of())),
                intervals);
    }

    List<Conditions> conditions() {
        return day.forecast().over(day.horizon());
    }

    Table deliveredKgPerS() {
        return Table.of(intervals.size(), day.gas().offtakes().size(), this::deliveredKgPerS);
    }

    /** The fuel that dispatch first asked of the pipeline, or more if a later round took more. */
    GasPlan withFuelWanted() {
        int[] units = day.unitsOfOfftakes();
        return withFuel((t, o) -> Math.max(deliveredKgPerS(t, o), units[o] < 0 ? 0 : askedKgPerS(t, o, units[o])));
    }

    /** A contract may have kept a unit from asking for all that it wanted. */
    private double askedKgPerS(int interval, int offtake, int unit) {
        PowerResult grid = intervals.get(interval).getPower();
        boolean cutByPipeline =
                FuelLimits.byPipeline(grid.getFuelLimits(), offtake).isPresent();
        return cutByPipeline
                        || day.gas()
                                .contractOf(day.gas().offtakes().get(offtake).id())
                                .isEmpty()
                ? grid.getFuelRequestedKgPerS().get(unit)
                : 0;
    }

    private double deliveredKgPerS(int interval, int offtake) {
        return intervals.get(interval).getPipeline().getFuelKgPerS().get(offtake);
    }

    private GasPlan withFuel(Table.Entry kgPerS) {
        Table fuelKgPerS = Table.of(intervals.size(), day.gas().offtakes().size(), kgPerS);
        return new GasPlan(
                plan.initial(),
                plan.junctionBar(),
                plan.supplyKgPerS(),
                fuelKgPerS,
                plan.priceUsdPerKg(),
                plan.linepackKg());
    }
}
