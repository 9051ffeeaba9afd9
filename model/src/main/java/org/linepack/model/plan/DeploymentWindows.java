package org.linepack.model.plan;

import java.util.function.IntToDoubleFunction;
import org.linepack.model.FrpSettings;
import org.linepack.model.Horizon;

/**
 * The stretches of a day over which awards are deployed. One starts at each interval. In its first intervals a unit
 * adds each interval's own award to those before it, and then holds the sum until the window or the day ends.
 *
 * @param intervals of the day
 */
public record DeploymentWindows(int intervals, int deployIntervals, int holdIntervals) {
    /** Minutes are rounded up to whole intervals. */
    public static DeploymentWindows of(Horizon horizon, FrpSettings frp) {
        return new DeploymentWindows(
                horizon.intervals(), intervalsOf(frp.deployMinutes()), intervalsOf(frp.holdMinutes()));
    }

    /** The last interval of the window from {@code start}. */
    public int end(int start) {
        return Math.min(intervals, start + holdIntervals) - 1;
    }

    /** The earliest start whose window covers an interval. */
    public int firstStart(int interval) {
        return Math.max(0, interval - holdIntervals + 1);
    }

    /** By {@code interval}, a unit has added its awards from {@code start} to this one. */
    public int lastAward(int start, int interval) {
        return Math.min(interval, start + deployIntervals - 1);
    }

    /** The earliest start whose window calls an interval's award. */
    public int firstCall(int interval) {
        return Math.max(firstStart(interval), interval - deployIntervals + 1);
    }

    /** The sum of one holder's awards, which are by interval, that has been called by {@code interval}. */
    public double calledMw(int start, int interval, IntToDoubleFunction awardMw) {
        double mw = 0;
        for (int t = start; t <= lastAward(start, interval); t++) {
            mw += awardMw.applyAsDouble(t);
        }
        return mw;
    }

    private static int intervalsOf(int minutes) {
        return Math.max(1, (int) Math.ceil((double) minutes / Horizon.INTERVAL_MINUTES));
    }
}
