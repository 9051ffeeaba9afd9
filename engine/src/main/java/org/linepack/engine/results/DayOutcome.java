package org.linepack.engine.results;

import java.util.Arrays;
import java.util.List;
import org.linepack.model.Horizon;
import org.linepack.realtime.alarm.WarningScore;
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
        WarningScore warnings) {
    public static final int HOURS = 24;

    public static DayOutcome of(Horizon horizon, Replay replay) {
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
                WarningScore.of(replay.alarms()));
    }
}
