package org.linepack.realtime.dispatch;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.device.UnitStart;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.FuelStops;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;

/** A unit with a {@code commit} key: its planned course, and the changes to a course that its rules allow. */
final class CommittedUnit {
    final int index;
    final Unit unit;
    final CommitRules rules;
    final UnitStart start;
    final UnitCourse planned;

    /** The planned course, and the hours that it leaves out for lack of gas. */
    final UnitCourse withUnlimitedFuel;

    private final List<Conditions> forecast;
    private final UnitCourse inService;
    private final double hoursOnBeforeDay;

    CommittedUnit(Case day, List<Conditions> forecast, Commitment commitment, FuelStops fuelStops, int index) {
        this.index = index;
        this.forecast = forecast;
        unit = day.power().units().get(index);
        rules = unit.commit().orElseThrow();
        start = UnitStart.of(unit);
        planned = course(t -> commitment.isOn(t, index));
        withUnlimitedFuel = course(t -> planned.isOn(t) || fuelStops.covers(unit.id(), t));
        inService = course(t -> forecast.get(t).unitOn(index));
        hoursOnBeforeDay = commitment.hoursOnBefore(day, 0, index);
    }

    UnitCourse courseIn(DispatchState state) {
        return state.courses().getOrDefault(index, planned);
    }

    /** The state with this unit on a course. It keeps only courses that are not the plan's. */
    DispatchState set(DispatchState state, UnitCourse course) {
        return state.withCourse(index, Optional.of(course).filter(changed -> !changed.equals(planned)));
    }

    /** As {@link Commitment#hoursOnBefore}. */
    double hoursOnBefore(UnitCourse course, int interval) {
        if (interval == 0) {
            return hoursOnBeforeDay;
        }
        boolean running = course.isOn(interval - 1);
        int first = course.since(interval - 1);
        double hours = (running ? 1.0 : -1.0) * (interval - first) / Horizon.INTERVALS_PER_HOUR;
        return first == 0 && running == (hoursOnBeforeDay > 0) ? hours + hoursOnBeforeDay : hours;
    }

    boolean ranBefore(UnitCourse course, int interval) {
        return interval == 0 ? hoursOnBeforeDay > 0 : course.isOn(interval - 1);
    }

    boolean startsIn(UnitCourse course, int interval) {
        return course.isOn(interval) && !ranBefore(course, interval);
    }

    double startCostUsd(UnitCourse course, int interval) {
        return startsIn(course, interval) ? rules.startCostUsd(-hoursOnBefore(course, interval)) : 0;
    }

    /** Whether the unit comes on by a start that is not one of the plan's, on time or late. */
    boolean isExtraStart(UnitCourse course, int interval) {
        if (!startsIn(course, interval)) {
            return false;
        }
        int plannedFrom = planned.since(interval);
        return !startsIn(planned, plannedFrom) || course.nextOn(plannedFrom) < interval;
    }

    boolean isStarting(UnitCourse course, int interval) {
        return !course.isOn(interval) && course.nextOn(interval) - interval <= start.noticeIntervals();
    }

    /** The start fuel of an interval, as {@link Commitment#startBurnMw}. */
    double burnMw(UnitCourse course, int interval) {
        boolean burns = !course.isOn(interval) && course.nextOn(interval) - interval <= start.burnIntervals();
        return burns ? start.burnMw() : 0;
    }

    boolean isOutUnforeseen(int interval, Conditions now) {
        return !now.unitOn(index) && inService.isOn(interval);
    }

    /** The first interval in which an idle unit could run, by its notice and its minimum time off. */
    int earliestArrival(UnitCourse course, int now, int orderedIn) {
        double downHours = start.minDownIntervals() * Horizon.INTERVAL_HOURS + hoursOnBefore(course, now);
        return Math.max(orderedIn + start.noticeIntervals(), now + UnitStart.intervalsIn(Math.max(0, downHours)));
    }

    /** The first interval in which a unit that is out of service {@code now} could run again. */
    int earliestReturn(UnitCourse course, int now) {
        double offHours = ranBefore(course, now) ? 0 : -hoursOnBefore(course, now);
        int resting = UnitStart.intervalsIn(Math.max(0, start.minDownIntervals() * Horizon.INTERVAL_HOURS - offHours));
        return now + Math.max(1 + start.burnIntervals(), resting);
    }

    /** The first interval in which a unit that ran before {@code now} could be off, by its minimum run. */
    int earliestStop(UnitCourse course, int now) {
        return now + UnitStart.intervalsIn(Math.max(0, rules.minUpHours() - hoursOnBefore(course, now)));
    }

    /** The course with the unit held on from an interval; nothing if a foreseen outage would break a minimum time. */
    Optional<UnitCourse> heldFrom(UnitCourse course, int interval) {
        int outage = inService.nextOff(interval);
        if (outage != UnitCourse.NEVER) {
            int leastRun = ranBefore(course, interval) ? 1 : Math.max(1, start.minUpIntervals());
            if (outage - interval < leastRun || course.nextOn(outage) - outage < start.minDownIntervals()) {
                return Optional.empty();
            }
        }
        return Optional.of(course.with(interval, outage, true).held());
    }

    /** The course with a running unit back on its plan from an interval, or from its next start if that is too soon. */
    UnitCourse releasedFrom(UnitCourse course, int interval) {
        return withoutShortStop(course.joining(planned, interval), interval);
    }

    /** The course with a start that is not on time given its whole minimum run. */
    UnitCourse withMinimumRun(UnitCourse course, int arrival) {
        int until = Math.min(inService.nextOff(arrival), arrival + start.minUpIntervals());
        return withoutShortStop(course.with(arrival, until, true), arrival);
    }

    /** The outputs from which a running unit can ramp to its stop, by the rule of {@code UnitRamp.beforeStop}. */
    MwRange beforeStop(UnitCourse course, int interval) {
        int stop = course.nextOff(interval);
        if (stop == interval || stop == UnitCourse.NEVER) {
            return MwRange.ANY;
        }
        double rampMw = rampMw(stop - 1);
        MwRange range = MwRange.only(0).next(limits(stop - 1), rampMw, rampMw);
        for (int t = stop - 1; t > interval; t--) {
            range = range.widened(rampMw(t), rampMw(t));
        }
        return range;
    }

    /** The most that the unit gives in an interval if it comes on in another. */
    double reachMw(int arrival, int interval) {
        MwRange reach = MwRange.only(0);
        for (int t = arrival; t <= interval; t++) {
            reach = reach.next(limits(t), rampMw(t), rampMw(t));
        }
        return reach.highMw();
    }

    /** The intervals for which a unit must still run, from {@code now}, before it can stop from an output. */
    int intervalsToStop(int now, double fromMw) {
        double aboveMw = fromMw - Math.max(limits(now).lowMw(), rampMw(now)) - Tolerance.PLAN_MW;
        return aboveMw > 0 ? (int) Math.min(forecast.size(), Math.ceil(aboveMw / rampMw(now))) : 0;
    }

    /** How long a unit that stops is away at least, if it is asked back. */
    int intervalsAway() {
        return Math.max(start.minDownIntervals(), start.noticeIntervals());
    }

    MwRange limits(int interval) {
        return MwRange.ofUnit(forecast.get(interval), index);
    }

    private double rampMw(int interval) {
        return forecast.get(interval).unitRampMw(index);
    }

    /** Keeps the unit running through its next stop if that is shorter than its minimum time off. */
    private UnitCourse withoutShortStop(UnitCourse course, int interval) {
        int stop = course.nextOff(interval);
        int restart = stop == UnitCourse.NEVER ? stop : course.nextOn(stop);
        boolean tooShort = restart != UnitCourse.NEVER
                && restart - stop < start.minDownIntervals()
                && inService.nextOff(stop) >= restart;
        return tooShort ? course.with(stop, restart, true) : course;
    }

    private UnitCourse course(IntPredicate isOn) {
        BitSet on = new BitSet();
        IntStream.range(0, forecast.size()).filter(isOn).forEach(on::set);
        return new UnitCourse(on, forecast.size());
    }
}
