package org.linepack.dayahead;

import java.util.List;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;

/** The load and the ramp that a schedule leaves unserved, as notes. */
final class GridNotes {
    /** Less than this is the solver's rounding. */
    private static final double NO_MW = 1e-3;

    private GridNotes() {}

    static List<PlanNote> of(Horizon horizon, Schedule schedule) {
        Notes notes = new Notes(horizon);
        notes.episodes(
                "load-shed",
                "",
                "MW",
                t -> above(schedule.shedMw().row(t).sum()),
                (when, mw) -> Notes.format("Up to %.2f MW of load is shed %s.", mw, when));
        for (Direction direction : Direction.values()) {
            notes.episodes(
                    "ramp-shortfall",
                    "",
                    "MW",
                    t -> above(direction.awards(schedule).shortfallMw().get(t)),
                    (when, mw) -> Notes.format(
                            "Up to %.1f MW of the requirement for ramp %s is unmet %s.", mw, direction.label(), when));
        }
        return notes.all();
    }

    private static double above(double mw) {
        return mw > NO_MW ? mw : 0;
    }
}
