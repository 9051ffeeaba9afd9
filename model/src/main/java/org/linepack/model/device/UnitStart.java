package org.linepack.model.device;

import org.linepack.model.Horizon;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.Unit;

/**
 * How a committed unit starts, in whole intervals, for the planner, the award test and the replay alike. It burns its
 * start fuel evenly through its notice, but no faster than at full load and no slower than with no load.
 *
 * @param noticeIntervals from the order to the first interval in which it is on
 * @param burnIntervals the last so many of those, in which it takes gas; none if it has no start fuel
 * @param burnMw the output that would burn as much, which is how the pipeline is told of it
 * @param minDownIntervals long enough for the burn too
 */
public record UnitStart(
        int noticeIntervals, int burnIntervals, double burnMw, int minUpIntervals, int minDownIntervals) {
    /** A time that is a whole number of intervals may be a hair over it. */
    private static final double ROUNDING = 1e-9;

    /** The unit must have {@link Unit#commit} rules. */
    public static UnitStart of(Unit unit) {
        CommitRules rules = unit.commit().orElseThrow();
        int notice = intervalsIn(rules.startMinutes() / 60);
        int burn = 0;
        double burnMw = 0;
        if (rules.startFuelKg() > 0 && unit.isGasFired() && unit.maxMw() > FuelCurve.IDLE_MW) {
            FuelCurve fuel = unit.fuel().orElseThrow();
            int atFullLoad = intervalsIn(rules.startFuelKg() / (3600 * fuel.kgPerS(unit.maxMw())));
            double withNoLoad = rules.startFuelKg() / fuel.noLoadKgPerH() * Horizon.INTERVALS_PER_HOUR;
            burn = Math.max(Math.max(1, atFullLoad), (int) Math.min(notice, withNoLoad));
            double kgPerS = rules.startFuelKg() / burn / Horizon.INTERVAL_SECONDS;
            burnMw = Math.max(2 * FuelCurve.IDLE_MW, fuel.mwFor(kgPerS));
        }
        return new UnitStart(
                Math.max(notice, burn),
                burn,
                burnMw,
                intervalsIn(rules.minUpHours()),
                Math.max(burn, intervalsIn(rules.minDownHours())));
    }

    /** The intervals that cover a time. */
    public static int intervalsIn(double hours) {
        return (int) Math.ceil(hours * Horizon.INTERVALS_PER_HOUR - ROUNDING);
    }
}
