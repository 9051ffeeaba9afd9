package org.linepack.realtime.dispatch;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.model.order.OrderKind;
import org.linepack.model.power.Unit;

/** Decides when a unit leaves gas for its backup fuel, and when it goes back. */
final class FuelSwitches {
    /** A unit stays on its backup fuel for this long after a switch, so that a passing cut is not a string of them. */
    private static final int LEAST_STAY_INTERVALS = Horizon.INTERVALS_PER_HOUR;

    private FuelSwitches() {}

    /** Puts back on gas the units whose tanks are empty. */
    static DispatchState afterEmptying(DispatchState before) {
        DispatchState state = before;
        for (Map.Entry<Integer, Tank> tank : before.tanks().entrySet()) {
            if (!tank.getValue().onGas() && tank.getValue().isEmpty()) {
                state = state.withTank(tank.getKey(), tank.getValue().backOnGas());
            }
        }
        return state;
    }

    /** Whether a unit has been on its backup fuel for long enough to go back in an interval. */
    static boolean mayReturn(Tank tank, int interval) {
        return !tank.onGas() && interval - tank.switchedIn() >= tank.switchIntervals() + LEAST_STAY_INTERVALS;
    }

    /** Puts back the units whose gas is there again, unless the plan would soon keep it from them. */
    static DispatchState afterReturns(Outlook outlook) {
        DispatchState state = afterEmptying(outlook.state);
        for (int unit : state.gas().restored()) {
            Tank tank = tank(state, unit);
            if (!isOrdered(outlook, unit)
                    && IntStream.rangeClosed(outlook.now, outlook.day.last(outlook.now, Dispatcher.PROJECTED_INTERVALS))
                            .noneMatch(t -> outlook.lacksPlannedGas(t, unit))) {
                state = state.withTank(unit, tank.backOnGas());
            }
        }
        return state;
    }

    /**
     * Switches the units that are ordered to, and those whose lack of gas sheds load by the time they could have switched,
     * the cheapest fuel first.
     */
    static DispatchState afterSwitches(Outlook outlook) {
        DispatchState state = outlook.state;
        List<Integer> ready = state.tanks().keySet().stream()
                .filter(u ->
                        outlook.state.burnsGas(u) && !tank(outlook.state, u).isEmpty())
                .sorted(Comparator.<Integer>comparingDouble(u -> costUsdPerMwh(outlook, u))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        for (int unit : ready) {
            if (isOrdered(outlook, unit) || isWanted(outlook.from(state), unit)) {
                state = state.withTank(unit, tank(state, unit).switched(outlook.now));
            }
        }
        return state;
    }

    private static boolean isOrdered(Outlook outlook, int unit) {
        return outlook.state.orders().stands(OrderKind.SWITCH_FUEL, unit, outlook.now);
    }

    private static boolean isWanted(Outlook outlook, int unit) {
        Tank tank = tank(outlook.state, unit);
        if (costUsdPerMwh(outlook, unit) >= outlook.day.power.shedCostUsdPerMwh()) {
            return false;
        }
        int ahead = Math.max(tank.switchIntervals(), intervalsToArrival(outlook, unit));
        int[] starved = IntStream.rangeClosed(outlook.now, outlook.day.last(outlook.now, ahead))
                .filter(t -> Double.isFinite(outlook.capMw.get(unit)) || outlook.lacksPlannedGas(t, unit))
                .filter(t -> canPay(outlook, unit, t))
                .toArray();
        if (starved.length == 0) {
            return false;
        }
        Outlook staying = settled(outlook, outlook.state);
        Outlook switched = settled(outlook, outlook.state.withTank(unit, tank.switched(outlook.now)));
        return IntStream.of(starved).anyMatch(t -> {
            double shedMw = staying.shedMw(t, 0);
            return shedMw > Tolerance.NOTABLE_MW && switched.shedMw(t, 0) < shedMw - Tolerance.NOTABLE_MW;
        });
    }

    /** The outlook once every switch is over, so that what one unit's switch sheds does not set off another's. */
    private static Outlook settled(Outlook outlook, DispatchState from) {
        DispatchState state = from;
        for (Map.Entry<Integer, Tank> entry : from.tanks().entrySet()) {
            Tank tank = entry.getValue();
            if (!tank.onGas()) {
                state = state.withTank(entry.getKey(), tank.switched(outlook.now - tank.switchIntervals()));
            }
        }
        return outlook.from(FuelTrips.after(outlook.from(state)));
    }

    /** Whether the tank can make up for what the switch loses, if the gas stays as short as it is in an interval. */
    private static boolean canPay(Outlook outlook, int unit, int interval) {
        ScheduledDay day = outlook.day;
        Tank tank = tank(outlook.state, unit);
        boolean isCut = Double.isFinite(outlook.capMw.get(unit));
        double gasMw = isCut ? outlook.capMw.get(unit) : day.schedule.unitMw().get(interval, unit);
        if (isCut && FuelTrips.trips(outlook, interval, unit)) {
            gasMw = 0;
        }
        double ratingMw = outlook.grid.limits(interval).unitMw().get(unit).highMw();
        double backupMw = Math.min(ratingMw, tank.fuel().maxMw());
        if (backupMw <= gasMw) {
            return false;
        }
        double leftHours = (day.intervals() - outlook.now) * Horizon.INTERVAL_HOURS;
        double switchHours = Math.min(leftHours, tank.switchIntervals() * Horizon.INTERVAL_HOURS);
        double lostMwh = (gasMw - Math.min(ratingMw, tank.fuel().switchMw())) * switchHours;
        double gainedMwh = (backupMw - gasMw) * Math.min(leftHours - switchHours, tank.leftMwh() / backupMw);
        return lostMwh
                < (isCut ? gainedMwh : Math.min(gainedMwh, day.plannedShedMwh(outlook.now, day.intervals() - 1)));
    }

    /** Zero unless the unit is burning its start fuel. */
    private static int intervalsToArrival(Outlook outlook, int unit) {
        CommittedUnit committed = outlook.day.committed(unit);
        if (committed == null || committed.burnMw(committed.courseIn(outlook.state), outlook.now) == 0) {
            return 0;
        }
        return committed.courseIn(outlook.state).nextOn(outlook.now) - outlook.now;
    }

    private static double costUsdPerMwh(Outlook outlook, int index) {
        Unit unit = outlook.day.power.units().get(index);
        return unit.cost().marginalUsdPerMwh(unit.minMw())
                + tank(outlook.state, index).fuel().extraCostUsdPerMwh();
    }

    private static Tank tank(DispatchState state, int unit) {
        return Objects.requireNonNull(state.tanks().get(unit));
    }
}
