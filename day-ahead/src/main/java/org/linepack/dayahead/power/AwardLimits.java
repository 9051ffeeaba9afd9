package org.linepack.dayahead.power;

import java.util.List;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Table;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;

/** What a unit's own limits let it be awarded in one direction. */
record AwardLimits(GridDay day, Direction direction) {

    /** By interval and award holder, under a schedule. A battery's is what its power leaves, whatever it stores. */
    Table roomMw(Schedule schedule) {
        Table unitMw = schedule.unitMw();
        List<BatteryDay> batteries = BatteryDay.all(day.source(), schedule.batteryMw());
        return Table.of(
                day.intervals(),
                day.awardHolders(),
                (t, u) -> u < day.units()
                        ? roomMw(t, u, t == 0 ? schedule.initialMw().get(u) : unitMw.get(t - 1, u), unitMw.get(t, u))
                        : batteries.get(u - day.units()).roomMw(t, direction));
    }

    /** For a unit that goes from one output to another. */
    double roomMw(int t, int unit, double beforeMw, double nowMw) {
        if (!canHold(t, unit) || isCut(t, unit, beforeMw, nowMw)) {
            return 0;
        }
        double movedMw = sharesRamp(t, unit) ? Math.max(0, direction.sign() * (nowMw - beforeMw)) : 0;
        return Math.min(day.at(t).unitRampMw(unit) - movedMw, direction.sign() * (limitMw(t, unit) - nowMw));
    }

    /** A unit on a start or stop trajectory holds no award, nor one whose limits take all of a ramp that is shared. */
    boolean canHold(int t, int unit) {
        UnitRamp ramp = day.ramp(unit);
        MwRange reachable = ramp.reachable(t);
        double roomMw = direction == Direction.UP
                ? limitMw(t, unit) - reachable.lowMw()
                : reachable.highMw() - limitMw(t, unit);
        return roomMw > 0
                && day.leastMw().get(t, unit) >= ramp.limits(t).lowMw()
                && !(day.frp().sharesRamp() && ramp.isForced(t, direction));
    }

    /** A deployed award must leave the unit within its limits, and able to ramp to its next stop. */
    double limitMw(int t, int unit) {
        UnitRamp ramp = day.ramp(unit);
        int sign = direction.sign();
        double limitMw = ramp.beforeStop(t).within(ramp.limits(t)).endMw(direction);
        return sign * Math.max(sign * limitMw, sign * ramp.reachable(t).endMw(direction));
    }

    boolean sharesRamp(int t, int unit) {
        return day.frp().sharesRamp() && day.ramp(unit).limitsMove(t, direction);
    }

    /** Whether lack of fuel has the unit below its minimum, or falling faster than its ramp. */
    private boolean isCut(int t, int unit, double beforeMw, double nowMw) {
        UnitRamp ramp = day.ramp(unit);
        return day.mayBeCut(unit)
                && (nowMw < ramp.limits(t).lowMw() - FrpRows.ROUNDING
                        || beforeMw - nowMw > ramp.rampMw(t) + FrpRows.ROUNDING);
    }
}
