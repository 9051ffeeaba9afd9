package org.linepack.realtime.dispatch;

import org.linepack.model.Values;
import org.linepack.model.series.Conditions;

/** Changes the committed units' courses by what befalls them: an outage, or a start whose fuel is cut. */
final class LateStarts {
    /** A start goes on with this share of its fuel, since a plan that is at a pressure limit may lose a hair of it. */
    private static final double ENOUGH_FUEL = 0.99;

    private LateStarts() {}

    /** Takes out the units that are out of service. Each then keeps its minimum time off, and burns all of its start fuel again. */
    static DispatchState afterOutages(ScheduledDay day, int now, DispatchState before, Conditions measured) {
        DispatchState state = before;
        for (CommittedUnit unit : day.committed) {
            UnitCourse course = unit.courseIn(state);
            if (unit.isOutUnforeseen(now, measured)) {
                state = unit.set(state, delayed(unit, course, now, unit.earliestReturn(course, now)));
            } else if (unit.startsIn(course, now) && !unit.startsIn(unit.planned, now)) {
                state = unit.set(state, unit.withMinimumRun(course, now));
            }
        }
        return state;
    }

    /** An interval without its fuel makes a planned start one interval late, and ends one that dispatch has ordered. */
    static DispatchState afterCuts(ScheduledDay day, int now, DispatchState before, Values capMw) {
        DispatchState state = before;
        for (CommittedUnit unit : day.committed) {
            UnitCourse course = unit.courseIn(state);
            if (state.burnsGas(unit.index) && capMw.get(unit.index) < ENOUGH_FUEL * unit.burnMw(course, now)) {
                state = unit.set(state, delayed(unit, course, now, course.nextOn(now) + 1));
            }
        }
        return state;
    }

    private static UnitCourse delayed(CommittedUnit unit, UnitCourse course, int now, int until) {
        if (!course.isHeld()) {
            return course.with(now, until, false);
        }
        // An order lapses, and the plan's next start must still leave the unit its time off.
        UnitCourse lapsed = course.joining(unit.planned, now).with(now, until, false);
        return unit.ranBefore(course, now) && !unit.planned.isOn(now)
                ? lapsed.with(now, now + unit.start.minDownIntervals(), false)
                : lapsed;
    }
}
