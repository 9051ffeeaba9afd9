package org.linepack.engine.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Plan;
import org.linepack.realtime.alarm.WarningScore;
import org.linepack.realtime.remedy.Calibration;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay;

/**
 * The little that a study keeps of one replayed day.
 *
 * @param minPressureBar infinite if there is no pipeline
 * @param shedMwhByHour by local hour, from midnight
 */
public record DayOutcome(
        double shedMwh,
        double shedForFuelMwh,
        double minPressureBar,
        List<Double> shedMwhByHour,
        WarningScore warnings,
        Map<ShedCause, Double> shedMwhByCause,
        double heatCutKg,
        Calibration calibration) {
    public static final int HOURS = 24;

    public DayOutcome {
        Objects.requireNonNull(calibration, "a checkpoint of an earlier build has none");
    }

    public static DayOutcome of(Case day, Plan plan, Replay replay) {
        Horizon horizon = day.horizon();
        double[] byHour = new double[HOURS];
        for (int t = 0; t < horizon.intervals(); t++) {
            byHour[horizon.time(t).getHour()] +=
                    replay.intervals().get(t).getPower().getShedMw() * Horizon.INTERVAL_HOURS;
        }
        Replay.Totals totals = replay.totals();
        return new DayOutcome(
                totals.shedMwh(),
                totals.shedForFuelMwh(),
                totals.minPressureBar(),
                Arrays.stream(byHour).boxed().toList(),
                WarningScore.of(replay.alarms()),
                ShedCause.mwh(day, plan, replay),
                replay.series(result -> Doubles.values(result.getPipeline().getHeatCutKgPerS())
                                        .sum())
                                .sum()
                        * Horizon.INTERVAL_SECONDS,
                Calibration.of(day, replay.intervals()));
    }

    public double shedMwh(ShedCause cause) {
        return shedMwhByCause.getOrDefault(cause, 0.0);
    }
}
