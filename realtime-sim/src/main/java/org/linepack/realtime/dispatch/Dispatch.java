package org.linepack.realtime.dispatch;

import org.linepack.model.Values;

/**
 * One interval as dispatched.
 *
 * @param fuelKgPerS by unit; with start fuel, and zero for one that burns no gas
 * @param frpDeployedMw by unit, the part of its move from the plan that lies within its award; negative if down
 * @param renewableMw by farm
 * @param batteryMw by battery, like {@code batteryDeployedMw}; positive when it discharges
 */
public record Dispatch(
        DispatchState state,
        Values fuelKgPerS,
        Values frpDeployedMw,
        Values renewableMw,
        Values busShedMw,
        Values lineMw,
        PowerBalance balance,
        Values batteryMw,
        Values batteryDeployedMw,
        Headroom headroom) {

    public Values unitMw() {
        return state.unitMw();
    }

    public boolean tripped(int unit) {
        return state.trippedIntervals().get(unit) > 0;
    }

    /** The output of all units that are on their backup fuel, or switching to it. */
    public double backupMw() {
        return Values.of(unitMw().size(), u -> state.burnsGas(u) ? 0 : unitMw().get(u))
                .sum();
    }

    /** What that output costs beyond its cost on gas. */
    public double backupUsdPerHour() {
        return Values.of(unitMw().size(), u -> state.extraUsdPerMwh(u) * unitMw().get(u))
                .sum();
    }

    /** The shed that the same interval's {@link Dispatcher#shadow} dispatch avoids. */
    public double shedForFuelMw(Dispatch shadow) {
        return Math.max(0, balance.shedMw() - shadow.balance.shedMw());
    }
}
