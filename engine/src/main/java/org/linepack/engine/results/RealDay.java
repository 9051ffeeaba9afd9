package org.linepack.engine.results;

import java.util.Optional;
import org.linepack.gas.GasGrid;
import org.linepack.model.Case;
import org.linepack.model.InitialState;
import org.linepack.model.plan.PlanSummary;
import org.linepack.schemas.Replay;

/**
 * One link of a study's chain.
 *
 * @param planned absent if the day has no sound plan
 * @param replayed absent if the day's actual series could not be replayed
 * @param failure why something is absent; empty if nothing is
 */
public record RealDay(
        int number, Case day, Optional<PlannedDay> planned, Optional<ReplayedDay> replayed, String failure) {
    /** Where the next day starts. After a failure nothing is known, and the planner chooses. */
    public InitialState end() {
        return replayed.map(done -> done.replay().end()).orElse(InitialState.UNKNOWN);
    }

    Optional<PlanSummary> summary() {
        return planned.map(sound -> sound.plan().summary());
    }

    Optional<Replay.Totals> totals() {
        return replayed.map(done -> done.replay().totals());
    }

    /** The gas in the pipes that the replay started from; NaN with no plan or no pipeline. */
    public double startLinepackKg() {
        return planned.filter(any -> !day.gas().isEmpty())
                .map(sound ->
                        GasGrid.of(day.gas()).linepackKg(sound.plan().gas().initial()))
                .orElse(Double.NaN);
    }

    /** The gas in the pipes after the last interval; NaN with no replay or no pipeline. */
    public double endLinepackKg() {
        return replayed.filter(any -> !day.gas().isEmpty())
                .map(done -> done.replay()
                        .intervals()
                        .get(day.horizon().intervals() - 1)
                        .getPipeline()
                        .getLinepackKg())
                .orElse(Double.NaN);
    }
}
