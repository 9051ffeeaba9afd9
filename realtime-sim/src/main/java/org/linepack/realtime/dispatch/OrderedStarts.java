package org.linepack.realtime.dispatch;

import java.util.Optional;
import org.linepack.model.order.OrderKind;

/** Starts the committed units that are ordered to run, as soon as their notice allows, or keeps them past their stop. */
final class OrderedStarts {
    private OrderedStarts() {}

    static DispatchState after(Outlook outlook) {
        DispatchState state = outlook.state;
        for (CommittedUnit unit : outlook.day.committed) {
            UnitCourse course = unit.courseIn(state);
            if (state.orders().stands(OrderKind.START, unit.index, outlook.now)
                    && !course.isHeld()
                    && outlook.grid.at(outlook.now).unitOn(unit.index)) {
                state = unit.set(state, held(unit, course, outlook).orElse(course));
            }
        }
        return state;
    }

    /** Nothing while the unit's own course has it run as soon, and for as long as it needs to ramp down. */
    private static Optional<UnitCourse> held(CommittedUnit unit, UnitCourse course, Outlook outlook) {
        int now = outlook.now;
        if (course.isOn(now) || unit.ranBefore(course, now)) {
            int stop = course.nextOff(now);
            boolean due = stop != UnitCourse.NEVER
                    && stop - unit.intervalsToStop(now, unit.limits(now).highMw()) <= now + 1;
            return due ? unit.heldFrom(course, stop) : Optional.empty();
        }
        int arrival = unit.earliestArrival(course, now, now);
        return arrival < Math.min(course.nextOn(now), outlook.day.intervals())
                ? unit.heldFrom(course, arrival)
                : Optional.empty();
    }
}
