package org.linepack.dayahead.certification;

import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** The part of {@link GridCheck} that follows one unit through the day: its range, its ramp and its awards. */
final class UnitCheck {
    private static final String FUEL_CUT = "fuel-cut";
    private static final String RAMP_LIFTED = "ramp-lifted";
    private static final int NEVER = Integer.MAX_VALUE;

    private final GridCheck check;
    private final GridDay day;
    private final Schedule schedule;
    private final int unit;
    private final String id;

    /** The outputs that the unit could have had in the interval before, by its limits and its ramp alone. */
    private MwRange before = MwRange.ANY;

    UnitCheck(GridCheck check, GridDay day, Schedule schedule, int unit) {
        this.check = check;
        this.day = day;
        this.schedule = schedule;
        this.unit = unit;
        id = day.power().units().get(unit).id();
    }

    void run() {
        Double measuredMw = day.source().initial().unitMw().get(unit);
        if (measuredMw != null) {
            before = MwRange.only(measuredMw);
        }
        for (int t = 0; t < schedule.unitMw().intervals(); t++) {
            Conditions now = day.at(t);
            double mw = schedule.unitMw().get(t, unit);
            double beforeMw = t > 0 ? schedule.unitMw().get(t - 1, unit) : measuredMw != null ? measuredMw : mw;
            range(t, mw);
            if (now.unitOn(unit)) {
                move(t, beforeMw, mw);
            } else if (t > 0 ? day.at(t - 1).unitOn(unit) : measuredMw != null) {
                stop(t, beforeMw);
            }
            for (Direction direction : Direction.values()) {
                award(t, direction, beforeMw, mw);
            }
            before = before.next(limits(t), now.unitRampMw(unit), now.unitRampMw(unit));
        }
    }

    private MwRange limits(int t) {
        return day.devices().units().ranges(day.at(t)).apply(unit);
    }

    private void range(int t, double mw) {
        check.forbid(mw - limits(t).highMw(), "unit %s is above its capacity by %s", id, t);
        double belowMw = limits(t).lowMw() - mw;
        if (!check.counts(belowMw)) {
            return;
        }
        int sinceStart = sinceStart(t);
        int untilStop = untilStop(t);
        boolean onTrajectory = Math.min(sinceStart, untilStop) != NEVER
                && !(day.mayBeCut(unit) && check.counts(day.leastMw().get(t, unit) - mw));
        if (check.counts(-mw) || !(onTrajectory || day.mayBeCut(unit))) {
            check.forbid(belowMw, "unit %s is below its minimum by %s", id, t);
        } else if (!onTrajectory) {
            check.allow(belowMw, FUEL_CUT, "lack of fuel holds unit %s %s below its minimum", id, t);
        } else if (sinceStart <= untilStop) {
            check.allow(
                    belowMw, "start-trajectory", "unit %s starts %s below its minimum, while others make way", id, t);
        } else {
            check.allow(belowMw, "stop-trajectory", "unit %s runs %s below its minimum, while others take over", id, t);
        }
    }

    /** A unit that was measured below its minimum is starting too. */
    private int sinceStart(int t) {
        Double measuredMw = day.source().initial().unitMw().get(unit);
        boolean startsTheDay = measuredMw != null && measuredMw < limits(0).lowMw();
        return IntStream.range(0, Math.min(t + 1, GridDay.LONGEST_TRAJECTORY_INTERVALS))
                .filter(k -> k == t ? startsTheDay : !day.at(t - k - 1).unitOn(unit))
                .findFirst()
                .orElse(NEVER);
    }

    private int untilStop(int t) {
        return IntStream.range(0, Math.min(day.intervals() - 1 - t, GridDay.LONGEST_TRAJECTORY_INTERVALS))
                .filter(k -> !day.at(t + k + 1).unitOn(unit))
                .findFirst()
                .orElse(NEVER);
    }

    private void move(int t, double beforeMw, double mw) {
        Conditions now = day.at(t);
        double rampMw = now.unitRampMw(unit);
        double excessMw = Math.abs(mw - beforeMw) - rampMw;
        boolean rises = mw > beforeMw;
        boolean forced = rises
                ? before.highMw() + rampMw < limits(t).lowMw()
                        && !check.counts(mw - limits(t).lowMw())
                : before.lowMw() - rampMw > limits(t).highMw()
                        && !check.counts(limits(t).highMw() - mw);
        boolean plannedStart = t > 0 && !day.at(t - 1).unitOn(unit);
        if (!forced && !rises && day.mayBeCut(unit)) {
            check.allow(excessMw, FUEL_CUT, "lack of fuel takes unit %s down %s faster than its ramp", id, t);
        } else if (!forced) {
            check.forbid(excessMw, "unit %s moves %s more than its ramp allows", id, t);
        } else if (!plannedStart) {
            String limit = rises ? "minimum" : "capacity";
            check.allow(excessMw, RAMP_LIFTED, "unit %s moves %s more than its ramp, to meet its " + limit, id, t);
        }
    }

    /** A unit leaves from its minimum, or from within one ramp of zero. */
    private void stop(int t, double beforeMw) {
        Conditions last = day.at(Math.max(0, t - 1));
        double maxMw = last.get(Quantity.UNIT_MAX_MW, unit);
        double topMw = Math.max(last.unitRampMw(unit), Math.min(maxMw, last.get(Quantity.UNIT_MIN_MW, unit)));
        double bottomMw = Math.min(-last.unitRampMw(unit), maxMw);
        double excessMw = Math.max(beforeMw - topMw, bottomMw - beforeMw);
        double unavoidableMw = Math.max(0, Math.max(before.lowMw() - topMw, bottomMw - before.highMw()));
        if (check.counts(excessMw - unavoidableMw)) {
            check.forbid(excessMw, "unit %s stops from %s beyond what its ramp allows", id, t);
        } else {
            check.allow(excessMw, RAMP_LIFTED, "unit %s stops from %s beyond its ramp, for lack of time", id, t);
        }
    }

    private void award(int t, Direction direction, double beforeMw, double mw) {
        Conditions now = day.at(t);
        double awardMw = direction.awards(schedule).awardMw().get(t, unit);
        String award = "unit %s's " + direction.label() + " award ";
        double roomMw = direction == Direction.UP
                ? limits(t).highMw() - mw
                : mw - limits(t).lowMw();
        boolean belowMinimum = check.counts(limits(t).lowMw() - mw);
        double usedMw = day.frp().sharesRamp() ? Math.max(0, direction.sign() * (mw - beforeMw)) : 0;
        check.forbid(-awardMw, award + "is below zero by %s", id, t);
        check.forbid(awardMw - (belowMinimum ? 0 : Math.max(0, roomMw)), award + "is beyond its range by %s", id, t);
        check.forbid(awardMw - Math.max(0, now.unitRampMw(unit) - usedMw), award + "is beyond its ramp by %s", id, t);
    }
}
