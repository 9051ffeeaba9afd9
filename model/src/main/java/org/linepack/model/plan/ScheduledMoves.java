package org.linepack.model.plan;

import org.linepack.model.Horizon;

/**
 * How far a plan moves each unit in an interval. A market's schedule that is held flat through longer periods has the
 * whole of each period for the step into it.
 */
public record ScheduledMoves(Schedule schedule, int intervalsPerStep) {
    /** The kind of the note that gives the spacing of such a schedule, in minutes, wherever its plan is saved or sent. */
    public static final String HELD = "schedule-held";

    public static ScheduledMoves of(Plan plan) {
        double minutes = plan.summary().notes().stream()
                .filter(note -> note.kind().equals(HELD))
                .mapToDouble(PlanNote::size)
                .findAny()
                .orElse(Horizon.INTERVAL_MINUTES);
        return new ScheduledMoves(plan.schedule(), (int) Math.ceil(minutes / Horizon.INTERVAL_MINUTES));
    }

    /** The output from which a unit makes its move into an interval. */
    public double beforeMw(int interval, int unit) {
        double fromMw = interval < intervalsPerStep
                ? schedule.initialMw().get(unit)
                : schedule.unitMw().get(interval - intervalsPerStep, unit);
        double stepMw = schedule.unitMw().get(interval, unit) - fromMw;
        return fromMw + stepMw * (intervalsPerStep - 1) / intervalsPerStep;
    }
}
