package org.linepack.realtime.dispatch;

import org.linepack.model.plan.Schedule;

/** Tells, from a schedule that sheds load, whether it is fuel that keeps a unit from serving that load. */
final class PlannedShed {
    /** Prices that differ by less than this share of the value of lost load are equal, but for a solver's tolerance. */
    private static final double SAME_PRICE = 1e-3;

    private final ScheduledDay day;
    private final Schedule schedule;

    PlannedShed(ScheduledDay day) {
        this.day = day;
        schedule = day.schedule;
    }

    /**
     * Whether the grid has no reason of its own to keep a unit that the pipeline fuels from rising. A unit that is
     * falling as fast as it can is held by whatever holds it at the end of that fall.
     */
    boolean isForFuel(int interval, int unit) {
        if (!day.isFuelLimited(unit)) {
            return false;
        }
        int end = interval;
        while (end + 1 < day.intervals()
                && mw(end, unit) - mw(end + 1, unit)
                        > day.at(end + 1).limits().rampMw().get(unit) - Tolerance.PLAN_MW) {
            end++;
        }
        return wouldRise(end, unit);
    }

    /** Whether more output is possible, and worth more than its cost and the award that it would displace. */
    private boolean wouldRise(int interval, int unit) {
        ScheduledDay.Interval planned = day.at(interval);
        double mw = mw(interval, unit);
        double topMw = Math.min(
                day.wouldRunInPlan(interval, unit)
                        ? planned.limits().unitMw().get(unit).highMw()
                        : 0,
                day.beforeStop(interval, unit).highMw());
        double roomMw = topMw - mw;
        boolean displacesAward = roomMw < schedule.up().awardMw().get(interval, unit) + Tolerance.PLAN_MW;
        double shedUsdPerMwh = day.power.shedCostUsdPerMwh();
        double worthUsdPerMwh = planned.sheds()
                ? shedUsdPerMwh
                : schedule.priceUsdPerMwh()
                        .get(interval, day.power.units().get(unit).bus());
        double costUsdPerMwh = day.power.units().get(unit).cost().marginalUsdPerMwh(mw + Tolerance.PLAN_MW)
                + (displacesAward ? schedule.up().priceUsdPerMwh().get(interval) : 0);
        return roomMw > Tolerance.PLAN_MW && worthUsdPerMwh > costUsdPerMwh + SAME_PRICE * shedUsdPerMwh;
    }

    private double mw(int interval, int unit) {
        return schedule.unitMw().get(interval, unit);
    }
}
