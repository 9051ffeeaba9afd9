package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.order.OrderKind;
import org.linepack.model.power.Battery;
import org.linepack.model.power.MwRange;
import org.linepack.realtime.dispatch.BatteryMoves.Store;

/** The intervals from {@code now} on, as they look from one state while the present errors and fuel caps last. */
final class Outlook {
    final ScheduledDay day;
    final int now;
    final GridOutlook grid;
    final DispatchState state;

    /** By unit, the most that its gas sustains. */
    final Values capMw;

    private final boolean unlimitedFuel;
    private final List<ReachableOutputs> reaches = new ArrayList<>();

    Outlook(ScheduledDay day, int now, GridOutlook grid, DispatchState state, Values capMw, boolean unlimitedFuel) {
        this.day = day;
        this.now = now;
        this.grid = grid;
        this.state = state;
        this.capMw = capMw;
        this.unlimitedFuel = unlimitedFuel;
    }

    Outlook from(DispatchState other) {
        return other.equals(state) ? this : new Outlook(day, now, grid, other, capMw, unlimitedFuel);
    }

    Outlook capped(Values otherMw) {
        return new Outlook(day, now, grid, state, otherMw, unlimitedFuel);
    }

    /** The steps of a look-ahead over this interval and so many more. */
    List<LookAheadStep> steps(int ahead) {
        List<LookAheadStep> steps = new ArrayList<>();
        List<Store> stores = stores(now);
        for (int t = now; t <= day.last(now, ahead); t++) {
            LookAheadStep step = new LookAheadStep(this, t, stores, 0);
            steps.add(step);
            stores = step.batteries.stream().map(BatteryMoves::next).toList();
        }
        return steps;
    }

    /**
     * The load that an interval would shed if each unit had headed for it from now on.
     *
     * @param marginMw more load, shared among the buses
     */
    double shedMw(int interval, double marginMw) {
        double[] slotMw = LookAhead.solve(List.of(new LookAheadStep(this, interval, stores(interval), marginMw)))
                .get(0);
        return Values.of(day.slots.buses, b -> Math.max(0, slotMw[day.slots.shed(b)]))
                .sum();
    }

    ReachableOutputs reach(int interval) {
        while (reaches.size() <= interval - now) {
            int t = now + reaches.size();
            ReachableOutputs before = t == now ? ReachableOutputs.from(state, capMw) : reaches.get(t - now - 1);
            reaches.add(before.next(grid.limits(t), day, t));
        }
        return reaches.get(interval - now);
    }

    /** The offers of all but the batteries. */
    OfferStack offers(int interval) {
        boolean sheds = day.at(interval).sheds();
        if (!sheds
                && state.allBurnGas()
                && (state.orders().isEmpty()
                        || IntStream.range(0, day.slots.units).noneMatch(u -> savesFuel(interval, u)))) {
            return day.at(interval).offers();
        }
        boolean asPlanned = sheds && grid.isAsForecast() && unitsAreOnPlan();
        return day.prices.at(
                interval,
                u -> sheds && isHeldBack(interval, u, asPlanned),
                u -> savesFuel(interval, u),
                state::extraUsdPerMwh);
    }

    boolean savesFuel(int interval, int unit) {
        return state.orders().stands(OrderKind.SAVE_FUEL, unit, interval);
    }

    boolean charges(int interval, int battery) {
        return state.orders().stands(OrderKind.CHARGE_BATTERY, battery, interval);
    }

    /** Whether the plan sheds in an interval for lack of a unit's gas, and the pipeline has shown none to spare. */
    boolean lacksPlannedGas(int interval, int unit) {
        return day.at(interval).sheds()
                && !unlimitedFuel
                && !state.gas().spare().contains(unit)
                && day.plannedShed.isForFuel(interval, unit);
    }

    /** The plan sheds because fuel is short, or for a reason that holds only while all goes as planned. */
    private boolean isHeldBack(int interval, int unit, boolean asPlanned) {
        if (!state.burnsGas(unit)) {
            return false;
        }
        return day.plannedShed.isForFuel(interval, unit) ? lacksPlannedGas(interval, unit) : asPlanned;
    }

    /** The units that the pipeline fuels are left out, because they are where the shadow differs. */
    private boolean unitsAreOnPlan() {
        Values plannedMw = day.unitMwBefore(now);
        return IntStream.range(0, plannedMw.size())
                .allMatch(u -> day.isFuelLimited(u)
                        || Math.abs(state.unitMw().get(u) - plannedMw.get(u)) <= Tolerance.PLAN_MW);
    }

    private List<Store> stores(int interval) {
        return day.slots.batteries == 0
                ? List.of()
                : IntStream.range(0, day.slots.batteries)
                        .mapToObj(b -> store(interval, b))
                        .toList();
    }

    /** In a later interval, a battery counts for its plan and for as much more as it could have given since now. */
    private Store store(int interval, int index) {
        Battery battery = day.power.batteries().get(index);
        double storedMwh = state.storedMwh().get(index);
        if (interval == now) {
            return new Store(storedMwh, MwRange.ofBattery(battery, storedMwh, Horizon.INTERVAL_HOURS));
        }
        double offPlanMwh = storedMwh - day.storedMwhBefore(now, index);
        double thenMwh = Math.max(
                battery.minMwh(), Math.min(battery.capacityMwh(), day.storedMwhBefore(interval, index) + offPlanMwh));
        MwRange range = MwRange.ofBattery(battery, thenMwh, Horizon.INTERVAL_HOURS);
        double plannedMw = Math.max(0, range.nearestMw(day.schedule.batteryMw().get(interval, index)));
        double spareMwh = battery.storedAfterMwh(thenMwh, plannedMw, Horizon.INTERVAL_HOURS);
        double moreMw = MwRange.ofBattery(battery, spareMwh, (interval - now + 1) * Horizon.INTERVAL_HOURS)
                .highMw();
        return new Store(thenMwh, new MwRange(range.lowMw(), range.nearestMw(plannedMw + moreMw)));
    }
}
