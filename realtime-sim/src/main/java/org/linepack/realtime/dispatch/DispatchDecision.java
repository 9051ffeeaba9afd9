package org.linepack.realtime.dispatch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Battery;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.Unit;

/** What was decided for the first step of a look-ahead, read back from its slots. */
final class DispatchDecision {
    private final Outlook outlook;
    private final ScheduledDay day;
    private final int interval;
    private final LookAheadStep step;
    private final InjectionSlots slots;
    private final double[] slotMw;
    private final DispatchState state;

    /** Decides an outlook's first interval together with so many more. */
    DispatchDecision(Outlook outlook, int ahead) {
        this.outlook = outlook;
        day = outlook.day;
        interval = outlook.now;
        List<LookAheadStep> steps = outlook.steps(ahead);
        step = steps.get(0);
        slots = step.slots;
        slotMw = LookAhead.solve(steps).get(0);
        DispatchState before = outlook.state;
        Values unitMw = Values.of(slots.units, this::unitMw);
        Values tripped = Values.of(
                slots.units, u -> Math.max(0, before.trippedIntervals().get(u) - 1));
        Values belowMinimumMw = Values.of(slots.units, u -> {
            double belowMw = step.limits.unitMw().get(u).lowMw() - unitMw.get(u);
            return tripped.get(u) == 0 && belowMw > Tolerance.ROUNDING_MW && day.runs(before, interval, u)
                    ? belowMw
                    : 0;
        });
        Map<Integer, Tank> tanks = new HashMap<>(before.tanks());
        tanks.replaceAll((u, tank) -> tank.after(firedMw(u)));
        Values storedMwh = Values.of(slots.batteries, this::storedMwh);
        state = new DispatchState(
                unitMw,
                belowMinimumMw,
                tripped,
                before.gas(),
                before.courses(),
                tanks,
                storedMwh,
                before.recentErrorsMw(),
                before.orders());
    }

    /** The unit's output, or the output that its start fuel stands for. */
    double firedMw(int unit) {
        CommittedUnit committed = day.committed(unit);
        double burnMw = committed == null ? 0 : committed.burnMw(committed.courseIn(outlook.state), interval);
        boolean burns =
                burnMw > 0 && !Objects.requireNonNull(committed).isOutUnforeseen(interval, outlook.grid.at(interval));
        return burns ? burnMw : unitMw(unit);
    }

    /** The same, if its fuel is gas. */
    double gasFiredMw(int unit) {
        return outlook.state.burnsGas(unit) ? firedMw(unit) : 0;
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

    Dispatch describe() {
        Values renewableMw = Values.of(slots.farms, f -> Math.max(0, slotMw[slots.farm(f)]));
        Values shedMw = Values.of(slots.buses, b -> Math.max(0, slotMw[slots.shed(b)]));
        Values lineMw = step.flowsMw(slotMw);
        return new Dispatch(
                state,
                Values.of(slots.units, u -> fuelKgPerS(day.power.units().get(u), gasFiredMw(u))),
                Values.of(slots.units, u -> deployedMw(day.schedule, u)),
                renewableMw,
                shedMw,
                lineMw,
                balance(renewableMw, shedMw, lineMw),
                Values.of(slots.batteries, this::batteryMw),
                Values.of(slots.batteries, this::batteryDeployedMw),
                headroom());
    }

    private double batteryMw(int battery) {
        return step.batteries.get(battery).range().nearestMw(slotMw[slots.battery(battery)]);
    }

    private double storedMwh(int index) {
        BatteryMoves moves = step.batteries.get(index);
        Battery battery = moves.battery();
        double afterMwh = battery.storedAfterMwh(moves.storedMwh(), batteryMw(index), Horizon.INTERVAL_HOURS);
        // Rounding must not take the store past a limit, since the next day's case would refuse it.
        return Math.max(Math.min(battery.minMwh(), moves.storedMwh()), Math.min(battery.capacityMwh(), afterMwh));
    }

    private double batteryDeployedMw(int battery) {
        if (outlook.charges(interval, battery)) {
            return 0;
        }
        return step.batteries
                .get(battery)
                .deployedMw(
                        batteryMw(battery),
                        day.batteryAwardMw(Direction.UP, interval, battery),
                        day.batteryAwardMw(Direction.DOWN, interval, battery));
    }

    private Headroom headroom() {
        int devices = slots.units + slots.farms + slots.batteries;
        IntUnaryOperator slotOf = d -> d < slots.units ? slots.unit(d) : slots.farm(0) + d - slots.units;
        Values mw = Values.of(devices, d -> d < slots.units ? unitMw(d) : slotMw[slotOf.applyAsInt(d)]);
        return new Headroom(
                Values.of(devices, d -> Math.max(0, step.highMw(slotOf.applyAsInt(d)) - mw.get(d))),
                Values.of(devices, d -> Math.max(0, mw.get(d) - step.lowMw(slotOf.applyAsInt(d)))));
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
                overloadMw.sum(),
                Values.of(slots.batteries, this::batteryMw).sum());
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
    private double deployedMw(Schedule schedule, int unit) {
        double plannedMw = schedule.unitMw().get(interval, unit);
        double moveMw = unitMw(unit) - plannedMw;
        if (moveMw > 0) {
            return Math.min(moveMw, Math.max(0, schedule.up().awardMw().get(interval, unit)));
        }
        boolean couldFollowPlan =
                step.reach.maxMw[unit] >= plannedMw - Tolerance.PLAN_MW && !outlook.savesFuel(interval, unit);
        double awardMw = couldFollowPlan ? Math.max(0, schedule.down().awardMw().get(interval, unit)) : 0;
        return 0 - Math.min(-moveMw, awardMw);
    }
}
