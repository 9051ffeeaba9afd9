package org.linepack.realtime.dispatch;

import org.linepack.model.Horizon;
import org.linepack.model.Values;

/** A running unit that has a restart time trips when its gas is cut to below its minimum. */
final class FuelTrips {
    private FuelTrips() {}

    /** Dates new trips back to the state before, which therefore counts one interval more than they last. */
    static DispatchState after(Outlook outlook) {
        DispatchState before = outlook.state;
        return before.withTrips(Values.of(outlook.day.slots.units, u -> {
            double remaining = before.trippedIntervals().get(u);
            return remaining <= 1 && trips(outlook, outlook.now, u)
                    ? count(outlook.day.power.units().get(u).restartMinutes())
                    : remaining;
        }));
    }

    /** What the state before an interval counts for a trip that lasts so long from that interval on. */
    static double count(double minutes) {
        return minutes > 0 ? Math.ceil(minutes / Horizon.INTERVAL_MINUTES) + 1 : 0;
    }

    static boolean trips(Outlook outlook, int interval, int unit) {
        double capMw = outlook.capMw.get(unit);
        return Double.isFinite(capMw)
                && outlook.day.power.units().get(unit).restartMinutes() > 0
                && outlook.state.burnsGas(unit)
                && outlook.day.runs(outlook.state, interval, unit)
                && capMw < outlook.grid.limits(interval).unitMw().get(unit).lowMw() - Tolerance.PLAN_MW;
    }
}
