package org.linepack.dayahead.power;

import java.util.List;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;

/** The load and the ramp that a schedule leaves unserved, as notes. */
public final class GridNotes {
    /** Less than this is the solver's rounding. */
    private static final double NO_MW = 1e-3;

    private GridNotes() {}

    public static List<PlanNote> of(Horizon horizon, Schedule schedule) {
        PlanNotes notes = new PlanNotes(horizon);
        notes.episodes(
                "load-shed",
                "",
                "MW",
                t -> above(schedule.shedMw().row(t).sum()),
                (when, mw) -> PlanNotes.format("Up to %.2f MW of load is shed %s.", mw, when));
        for (Direction direction : Direction.values()) {
            notes.episodes(
                    "ramp-shortfall",
                    "",
                    "MW",
                    t -> above(direction.awards(schedule).shortfallMw().get(t)),
                    (when, mw) -> PlanNotes.format(
                            "Up to %.1f MW of the requirement for ramp %s is unmet %s.", mw, direction.label(), when));
        }
        return notes.all();
    }

    /** What a guarantee took from the awards of the plain schedule, where no award test could give any of it back. */
    public static List<PlanNote> ofUnfittedAwards(GridDay day, Schedule guaranteed, Schedule plain) {
        PlanNotes notes = new PlanNotes(day.source().horizon());
        double mwh = GridTotals.energy(day, guaranteed).frpShortfallMwh()
                - GridTotals.energy(day, plain).frpShortfallMwh();
        if (above(mwh) > 0) {
            notes.ofDay(
                    "awards-not-fitted",
                    mwh,
                    "MWh",
                    PlanNotes.format(
                            "%.1f MWh of ramp is withheld on a cautious estimate. With both networks in one process,"
                                    + " the test of awards may find room for some of it.",
                            mwh));
        }
        return notes.all();
    }

    private static double above(double mw) {
        return mw > NO_MW ? mw : 0;
    }
}
