package org.linepack.realtime.dispatch;

import org.linepack.model.Values;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.Unit;

/** What was decided for the first step of a look-ahead, read back from its slots. */
final class DispatchDecision {
    private final LookAheadStep step;
    private final InjectionSlots slots;
    private final double[] slotMw;
    private final DispatchState state;

    DispatchDecision(LookAheadStep step, double[] slotMw, DispatchState before) {
        this.step = step;
        this.slots = step.slots;
        this.slotMw = slotMw;
        Values unitMw = Values.of(slots.units, this::unitMw);
        Values tripped = Values.of(
                slots.units, u -> Math.max(0, before.trippedIntervals().get(u) - 1));
        Values belowMinimumMw = Values.of(slots.units, u -> {
            double belowMw = step.limits.unitMw().get(u).lowMw() - unitMw.get(u);
            return tripped.get(u) == 0 && belowMw > Tolerance.ROUNDING_MW ? belowMw : 0;
        });
        state = new DispatchState(unitMw, belowMinimumMw, tripped, before.withSpareGas());
    }

    static double fuelKgPerS(Unit unit, double mw) {
        return unit.fuel().isPresent() && mw > 0 ? unit.fuel().get().kgPerS(mw) : 0;
    }

    DispatchState state() {
        return state;
    }

    /** What the unit could give if ramp were no limit. */
    MwRange limits(int unit) {
        return new MwRange(step.reach.minMw[unit], step.reach.maxMw[unit]);
    }

    Dispatch describe(ScheduledDay day, int interval) {
        Values renewableMw = Values.of(slots.farms, f -> Math.max(0, slotMw[slots.farm(f)]));
        Values shedMw = Values.of(slots.buses, b -> Math.max(0, slotMw[slots.shed(b)]));
        Values lineMw = step.flowsMw(slotMw);
        return new Dispatch(
                state,
                Values.of(slots.units, u -> fuelKgPerS(day.power.units().get(u), unitMw(u))),
                Values.of(slots.units, u -> deployedMw(day.schedule, interval, u)),
                renewableMw,
                shedMw,
                lineMw,
                balance(renewableMw, shedMw, lineMw));
    }

    private PowerBalance balance(Values renewableMw, Values shedMw, Values lineMw) {
        double spilledMw =
                Values.of(slots.buses, b -> Math.max(0, -slotMw[slots.shed(b)])).sum();
        Values curtailedMw = Values.of(slots.farms, f -> Math.max(0, step.highMw(slots.farm(f)) - renewableMw.get(f)));
        Values overloadMw = Values.of(lineMw.size(), l -> Math.abs(step.limits.excessMw(l, lineMw.get(l))));
        return new PowerBalance(
                Values.of(slots.buses, step::loadMw).sum() + spilledMw,
                state.unitMw().sum(),
                renewableMw.sum(),
                shedMw.sum(),
                curtailedMw.sum(),
                Values.of(slots.units, this::forcedOffMw).sum() + spilledMw,
                overloadMw.sum());
    }

    private double unitMw(int unit) {
        double withinLimitsMw =
                Math.max(step.reach.lowMw[unit], Math.min(step.reach.highMw[unit], slotMw[slots.unit(unit)]));
        return withinLimitsMw + slotMw[slots.forced(unit)];
    }

    private double forcedOffMw(int unit) {
        double forcedMw = -slotMw[slots.forced(unit)];
        return forcedMw > Tolerance.PLAN_MW
                ? Math.max(forcedMw, state.belowMinimumMw().get(unit))
                : 0;
    }

    /** A unit that a limit pushes off its plan, as a fuel cut does, has deployed nothing. */
    private double deployedMw(Schedule schedule, int interval, int unit) {
        double plannedMw = schedule.unitMw().get(interval, unit);
        double moveMw = unitMw(unit) - plannedMw;
        if (moveMw > 0) {
            return Math.min(moveMw, Math.max(0, schedule.up().awardMw().get(interval, unit)));
        }
        boolean couldFollowPlan = step.reach.maxMw[unit] >= plannedMw - Tolerance.PLAN_MW;
        double awardMw = couldFollowPlan ? Math.max(0, schedule.down().awardMw().get(interval, unit)) : 0;
        return 0 - Math.min(-moveMw, awardMw);
    }
}
