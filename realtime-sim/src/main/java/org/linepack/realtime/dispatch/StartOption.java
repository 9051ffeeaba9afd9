package org.linepack.realtime.dispatch;

import java.util.Optional;
import org.linepack.model.Horizon;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.MwRange;

/**
 * A way to have one more unit running in a later interval: to start it, or to keep it past its stop.
 *
 * @param mw how much of the need it meets
 * @param usd its start, an hour at that output, and the rest of its extra run at its minimum
 * @param urgent whether it must be ordered now, since an order in the next interval would meet less
 * @param tank its backup fuel, if it must switch to that
 */
record StartOption(CommittedUnit unit, UnitCourse course, double mw, double usd, boolean urgent, Optional<Tank> tank) {
    /** The unit's option for a need in an interval, if it has one. */
    static Optional<StartOption> of(Outlook outlook, CommittedUnit unit, int interval, double needMw) {
        UnitCourse course = unit.courseIn(outlook.state);
        MwRange limits = outlook.grid.limits(interval).unitMw().get(unit.index);
        if (course.isHeld()
                || limits.highMw() <= 0
                || !outlook.grid.at(outlook.now).unitOn(unit.index)
                || unit.unit.cost().marginalUsdPerMwh(limits.lowMw()) >= outlook.day.power.shedCostUsdPerMwh()) {
            return Optional.empty();
        }
        Optional<StartOption> option = course.isOn(outlook.now) || unit.ranBefore(course, outlook.now)
                ? keeping(outlook, unit, interval, needMw)
                : starting(outlook, unit, interval, needMw);
        return option.filter(found -> found.mw > Tolerance.NOTABLE_MW);
    }

    DispatchState applyTo(DispatchState state) {
        DispatchState ordered = unit.set(state, course);
        return tank.map(switched -> ordered.withTank(unit.index, switched)).orElse(ordered);
    }

    /** The option once the lines have been found to let through less of it. */
    StartOption meeting(double lessMw) {
        return new StartOption(unit, course, lessMw, usd, urgent, tank);
    }

    private static Optional<StartOption> keeping(Outlook outlook, CommittedUnit unit, int interval, double needMw) {
        UnitCourse course = unit.courseIn(outlook.state);
        int stop = course.nextOff(outlook.now);
        double maxMw = Math.min(unit.limits(interval).highMw(), gasMw(outlook, unit));
        int descent = unit.intervalsToStop(outlook.now, maxMw);
        if (stop == UnitCourse.NEVER || stop - descent > interval) {
            return Optional.empty();
        }
        double mw = Math.min(needMw, maxMw - outlook.reach(interval).highMw[unit.index]);
        double hours = Math.max(0, interval - stop) * Horizon.INTERVAL_HOURS + 1;
        double usd = runUsd(unit, interval, mw, hours, outlook.state.extraUsdPerMwh(unit.index));
        boolean urgent = stop - descent <= outlook.now && interval - stop < unit.intervalsAway() + descent + 1;
        return unit.heldFrom(course, stop).map(held -> new StartOption(unit, held, mw, usd, urgent, Optional.empty()));
    }

    private static Optional<StartOption> starting(Outlook outlook, CommittedUnit unit, int interval, double needMw) {
        int now = outlook.now;
        DispatchState state = outlook.state;
        UnitCourse course = unit.courseIn(state);
        int arrival = unit.earliestArrival(course, now, now);
        int nextStart = course.nextOn(now);
        if (arrival > interval || nextStart <= arrival) {
            return Optional.empty();
        }
        boolean lacksGas = state.burnsGas(unit.index)
                && (state.gas().scarce().contains(unit.index) || Double.isFinite(outlook.capMw.get(unit.index)));
        Optional<Tank> tank = Optional.ofNullable(state.tanks().get(unit.index))
                .filter(own -> lacksGas && !own.isEmpty())
                .map(own -> own.switched(now));
        if (lacksGas && tank.isEmpty()) {
            return Optional.empty();
        }
        double hadMw = outlook.reach(interval).highMw[unit.index];
        double mw = Math.min(needMw, unit.reachMw(arrival, interval) - hadMw);
        double laterMw = unit.reachMw(unit.earliestArrival(course, now, now + 1), interval) - hadMw;
        // A unit that cannot stop before its next planned start only makes that start early.
        boolean early = nextStart - arrival < unit.start.minUpIntervals() + unit.start.minDownIntervals();
        double hours = early ? (nextStart - arrival) * Horizon.INTERVAL_HOURS : Math.max(1, unit.rules.minUpHours());
        double extraUsdPerMwh =
                tank.map(own -> own.fuel().extraCostUsdPerMwh()).orElse(state.extraUsdPerMwh(unit.index));
        double leftHours = (outlook.day.intervals() - arrival) * Horizon.INTERVAL_HOURS;
        double runUsd = runUsd(unit, interval, mw, Math.min(hours, leftHours), extraUsdPerMwh);
        return unit.heldFrom(course, arrival).map(held -> {
            double savedUsd = early ? unit.startCostUsd(course, nextStart) : 0;
            double usd = unit.startCostUsd(held, arrival) - savedUsd + runUsd;
            boolean urgent = arrival == now + unit.start.noticeIntervals() && laterMw < mw - Tolerance.NOTABLE_MW;
            return new StartOption(unit, held, mw, Math.max(0, usd), urgent, tank);
        });
    }

    private static double gasMw(Outlook outlook, CommittedUnit unit) {
        return outlook.state.burnsGas(unit.index) ? outlook.capMw.get(unit.index) : Double.POSITIVE_INFINITY;
    }

    private static double runUsd(CommittedUnit unit, int interval, double mw, double hours, double extraUsdPerMwh) {
        CostCurve cost = unit.unit.cost();
        double minMw = unit.limits(interval).lowMw();
        double neededMw = Math.max(minMw, mw);
        return Math.min(1, hours) * (cost.usdPerHour(neededMw) + extraUsdPerMwh * neededMw)
                + Math.max(0, hours - 1) * (cost.usdPerHour(minMw) + extraUsdPerMwh * minMw);
    }
}
