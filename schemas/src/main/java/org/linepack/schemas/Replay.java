package org.linepack.schemas;

import java.util.List;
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
     * @param extraStarts the starts that the plan does not have
     * @param startCostUsd of every start that was made, planned or not
     * @param backupMwh the output on backup fuels
     * @param backupCostUsd what that cost beyond its cost on gas
     */
    public record Totals(
            double demandMwh,
            double shedMwh,
            double shedForFuelMwh,
            double fuelRequestedKg,
            double fuelDeliveredKg,
            double minPressureBar,
            double massErrorKg,
            int extraStarts,
            double startCostUsd,
            double backupMwh,
            double backupCostUsd) {
        /** The totals of a day with no starts and no backup fuel. */
        public Totals(
                double demandMwh,
                double shedMwh,
                double shedForFuelMwh,
                double fuelRequestedKg,
                double fuelDeliveredKg,
                double minPressureBar,
                double massErrorKg) {
            this(
                    demandMwh,
                    shedMwh,
                    shedForFuelMwh,
                    fuelRequestedKg,
                    fuelDeliveredKg,
                    minPressureBar,
                    massErrorKg,
                    0,
                    0,
                    0,
                    0);
        }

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
                Math.abs(series(r -> r.getPipeline().getMassErrorKg()).sum()),
                (int) sum(p -> p.getExtraStarts().size()),
                sum(p -> Doubles.values(p.getStartCostUsd()).sum()),
                sum(PowerResult::getBackupMw) * Horizon.INTERVAL_HOURS,
                sum(PowerResult::getBackupCostUsd));
    }

    /** One figure of each interval. */
    public Values series(ToDoubleFunction<IntervalResult> figure) {
        return Values.of(intervals.size(), t -> figure.applyAsDouble(intervals.get(t)));
    }

    /** The state that the last interval left, which is where the next day starts. */
    public InitialState end() {
        return DayEnd.of(intervals.get(intervals.size() - 1), alarms);
    }

    private double sum(ToDoubleFunction<PowerResult> figure) {
        return series(result -> figure.applyAsDouble(result.getPower())).sum();
    }
}
