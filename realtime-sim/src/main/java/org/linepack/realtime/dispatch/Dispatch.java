package org.linepack.realtime.dispatch;

import org.linepack.model.Values;

/**
 * One interval as dispatched.
 *
 * @param fuelKgPerS by unit; zero for one that burns no gas
 * @param frpDeployedMw by unit, the part of its move from the plan that lies within its award; negative if down
 * @param renewableMw by farm
 */
public record Dispatch(
        DispatchState state,
        Values fuelKgPerS,
        Values frpDeployedMw,
        Values renewableMw,
        Values busShedMw,
        Values lineMw,
        PowerBalance balance) {

    public Values unitMw() {
        return state.unitMw();
    }

    public boolean tripped(int unit) {
        return state.trippedIntervals().get(unit) > 0;
    }

    /** The shed that the same interval's {@link Dispatcher#shadow} dispatch avoids. */
    public double shedForFuelMw(Dispatch shadow) {
        return Math.max(0, balance.shedMw() - shadow.balance.shedMw());
    }
}
