package org.linepack.schemas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.linepack.events.AlarmChanged;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.Values;

/**
 * A finished replay.
 *
 * @param intervals the result of each interval, in order
 * @param alarms every change of an alarm, in order
 * @param seconds how long it took by the clock
 */
public record Replay(List<IntervalResult> intervals, List<AlarmChanged> alarms, double seconds) {
    /**
     * The day's totals.
     *
     * @param minPressureBar infinite if there is no pipeline
     * @param massErrorKg the size of the day's change in linepack less its net inflow
     */
    public record Totals(
            double demandMwh,
            double shedMwh,
            double shedForFuelMwh,
            double fuelRequestedKg,
            double fuelDeliveredKg,
            double minPressureBar,
            double massErrorKg) {
        public double shedPercent() {
            return demandMwh == 0 ? 0 : 100 * shedMwh / demandMwh;
        }
    }

    public Replay {
        intervals = List.copyOf(intervals);
        alarms = List.copyOf(alarms);
    }

    public Totals totals() {
        return new Totals(
                sum(PowerResult::getDemandMw) * Horizon.INTERVAL_HOURS,
                sum(PowerResult::getShedMw) * Horizon.INTERVAL_HOURS,
                sum(PowerResult::getShedForFuelMw) * Horizon.INTERVAL_HOURS,
                sum(p -> Doubles.values(p.getFuelRequestedKgPerS()).sum()) * Horizon.INTERVAL_SECONDS,
                sum(p -> Doubles.values(p.getFuelDeliveredKgPerS()).sum()) * Horizon.INTERVAL_SECONDS,
                series(r -> Doubles.values(r.getPipeline().getJunctionBar()).min())
                        .min(),
                Math.abs(series(r -> r.getPipeline().getMassErrorKg()).sum()));
    }

    /** One figure of each interval. */
    public Values series(ToDoubleFunction<IntervalResult> figure) {
        return Values.of(intervals.size(), t -> figure.applyAsDouble(intervals.get(t)));
    }

    /** The state that the last interval left, which is where the next day starts. */
    public InitialState end() {
        IntervalResult last = intervals.get(intervals.size() - 1);
        Map<Integer, Double> unitMw = new HashMap<>();
        last.getPower().getUnitMw().forEach(mw -> unitMw.put(unitMw.size(), mw));
        Map<Integer, Double> supplyKgPerS = new HashMap<>();
        last.getPipeline()
                .getSupplyKgPerS()
                .forEach(kgPerS -> supplyKgPerS.put(supplyKgPerS.size(), Math.max(0, kgPerS)));
        return new InitialState(
                Map.of(),
                unitMw,
                Optional.ofNullable(last.getPipeline().getEnd()).map(PlanEvents::gasState),
                supplyKgPerS);
    }

    private double sum(ToDoubleFunction<PowerResult> figure) {
        return series(result -> figure.applyAsDouble(result.getPower())).sum();
    }
}
