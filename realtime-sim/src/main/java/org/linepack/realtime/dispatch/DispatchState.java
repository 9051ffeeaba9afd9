package org.linepack.realtime.dispatch;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.order.OrderBook;

/**
 * All that one interval's dispatch hands to the next. Values are by unit unless they say otherwise.
 *
 * @param belowMinimumMw how far a fuel cut, a surplus or the plan held the unit below its minimum; it ramps back from
 *     there
 * @param trippedIntervals how long a trip keeps the unit off, counting this interval
 * @param courses of the committed units that have left the plan's
 * @param tanks of the units that have a backup fuel
 * @param storedMwh by battery
 * @param recentErrorsMw by interval, the latest first, the power that the grid lacked against its plan
 */
public record DispatchState(
        Values unitMw,
        Values belowMinimumMw,
        Values trippedIntervals,
        GasSigns gas,
        Map<Integer, UnitCourse> courses,
        Map<Integer, Tank> tanks,
        Values storedMwh,
        Values recentErrorsMw,
        OrderBook orders) {

    public DispatchState {
        courses = Map.copyOf(courses);
        tanks = Map.copyOf(tanks);
    }

    public DispatchState given(GasSigns signs) {
        return new DispatchState(
                unitMw, belowMinimumMw, trippedIntervals, signs, courses, tanks, storedMwh, recentErrorsMw, orders);
    }

    public DispatchState under(OrderBook book) {
        return new DispatchState(
                unitMw, belowMinimumMw, trippedIntervals, gas, courses, tanks, storedMwh, recentErrorsMw, book);
    }

    /** False only for a unit that is on its backup fuel, or switching to it. */
    public boolean burnsGas(int unit) {
        Tank tank = tanks.isEmpty() ? null : tanks.get(unit);
        return tank == null || tank.onGas();
    }

    /** How long after this interval a trip still keeps a unit off. */
    public double trippedMinutes(int unit) {
        return Math.max(0, trippedIntervals.get(unit) - 1) * Horizon.INTERVAL_MINUTES;
    }

    /** With every unit on gas, none tripped, and none saving fuel. */
    DispatchState withGasRestored() {
        DispatchState state = under(OrderBook.EMPTY).withTrips(Values.of(unitMw.size(), u -> 0));
        for (Map.Entry<Integer, Tank> tank : tanks.entrySet()) {
            state = state.withTank(tank.getKey(), tank.getValue().backOnGas());
        }
        return state;
    }

    boolean allBurnGas() {
        return tanks.values().stream().allMatch(Tank::onGas);
    }

    /** What the unit's fuel in use adds to its cost. */
    double extraUsdPerMwh(int unit) {
        Tank tank = tanks.get(unit);
        return tank == null || tank.onGas() ? 0 : tank.fuel().extraCostUsdPerMwh();
    }

    DispatchState withUnitMw(Values mw) {
        return new DispatchState(
                mw, belowMinimumMw, trippedIntervals, gas, courses, tanks, storedMwh, recentErrorsMw, orders);
    }

    DispatchState withTrips(Values intervals) {
        return new DispatchState(
                unitMw, belowMinimumMw, intervals, gas, courses, tanks, storedMwh, recentErrorsMw, orders);
    }

    DispatchState withRecentErrors(Values mw) {
        return new DispatchState(unitMw, belowMinimumMw, trippedIntervals, gas, courses, tanks, storedMwh, mw, orders);
    }

    /** With no course, the unit is on the plan's. */
    DispatchState withCourse(int unit, Optional<UnitCourse> course) {
        Map<Integer, UnitCourse> changed = new HashMap<>(courses);
        course.ifPresentOrElse(own -> changed.put(unit, own), () -> changed.remove(unit));
        return new DispatchState(
                unitMw, belowMinimumMw, trippedIntervals, gas, changed, tanks, storedMwh, recentErrorsMw, orders);
    }

    DispatchState withTank(int unit, Tank tank) {
        Map<Integer, Tank> changed = new HashMap<>(tanks);
        changed.put(unit, tank);
        return new DispatchState(
                unitMw, belowMinimumMw, trippedIntervals, gas, courses, changed, storedMwh, recentErrorsMw, orders);
    }
}
