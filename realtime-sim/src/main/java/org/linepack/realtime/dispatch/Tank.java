package org.linepack.realtime.dispatch;

import org.linepack.model.Horizon;
import org.linepack.model.device.UnitStart;
import org.linepack.model.power.BackupFuel;

/**
 * A unit's backup fuel as it stands.
 *
 * @param leftMwh the output that the tank still holds
 * @param switchedIn the interval in which the unit left gas, unless it is {@code onGas}
 */
public record Tank(BackupFuel fuel, double leftMwh, boolean onGas, int switchedIn) {
    /** The names of the fuel in use, in events and results. */
    public static final String GAS = "gas";

    public static final String SWITCHING = "switching";
    private static final String BACKUP = "backup";

    /** What rounding leaves in a tank that has been run dry. */
    private static final double EMPTY_MWH = 1e-6;

    static Tank onGas(BackupFuel fuel, double leftMwh) {
        return new Tank(fuel, leftMwh, true, 0);
    }

    /** The fuel in use in an interval, as results name it. */
    public String fuelIn(int interval) {
        if (onGas) {
            return GAS;
        }
        return isSwitching(interval) ? SWITCHING : BACKUP;
    }

    /** How long the unit has been off gas by the end of an interval. */
    public double minutesOffGas(int interval) {
        return onGas ? 0 : (interval + 1.0 - switchedIn) * Horizon.INTERVAL_MINUTES;
    }

    int switchIntervals() {
        return UnitStart.intervalsIn(fuel.switchMinutes() / 60);
    }

    boolean isEmpty() {
        return leftMwh <= EMPTY_MWH;
    }

    Tank switched(int interval) {
        return new Tank(fuel, leftMwh, false, interval);
    }

    Tank backOnGas() {
        return onGas(fuel, leftMwh);
    }

    /** The tank after an interval at an output. */
    Tank after(double mw) {
        double afterMwh = leftMwh - Math.max(0, mw) * Horizon.INTERVAL_HOURS;
        return onGas ? this : new Tank(fuel, afterMwh > EMPTY_MWH ? afterMwh : 0, false, switchedIn);
    }

    /** The most that the unit gives off gas in an interval, if it gives {@code mw} in the {@code ahead} before it. */
    double capMw(int interval, int ahead, double mw) {
        double thenMw = leftMwh / Horizon.INTERVAL_HOURS;
        for (int t = interval - ahead; t < interval; t++) {
            thenMw -= Math.min(Math.max(0, mw), ratingMw(t));
        }
        return Math.max(0, Math.min(ratingMw(interval), thenMw));
    }

    private double ratingMw(int interval) {
        return isSwitching(interval) ? fuel.switchMw() : fuel.maxMw();
    }

    private boolean isSwitching(int interval) {
        return interval - switchedIn < switchIntervals();
    }
}
