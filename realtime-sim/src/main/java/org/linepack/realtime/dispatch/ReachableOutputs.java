package org.linepack.realtime.dispatch;

import org.linepack.model.Values;
import org.linepack.model.power.MwRange;

/**
 * The outputs that each unit can reach in one interval of a look-ahead, by {@link MwRange#next}. Whatever the plan
 * does beyond a unit's ramp or below its minimum, dispatch may do too.
 */
final class ReachableOutputs {
    final double[] lowMw;
    final double[] highMw;

    /** The most that the unit can rise from the interval before. */
    final double[] riseMw;

    final double[] fallMw;

    /** The limits that outages, trips and fuel leave, whatever the ramp. */
    final double[] minMw;

    final double[] maxMw;

    private final DispatchState from;
    private final Values capMw;
    private final int ahead;

    private ReachableOutputs(DispatchState from, Values capMw, int ahead) {
        this.from = from;
        this.capMw = capMw;
        this.ahead = ahead;
        lowMw = new double[capMw.size()];
        highMw = new double[capMw.size()];
        riseMw = new double[capMw.size()];
        fallMw = new double[capMw.size()];
        minMw = new double[capMw.size()];
        maxMw = new double[capMw.size()];
    }

    /** Where the units stand before the look-ahead, throughout which their fuel caps hold. */
    static ReachableOutputs from(DispatchState state, Values capMw) {
        ReachableOutputs reach = new ReachableOutputs(state, capMw, 0);
        state.unitMw().copyInto(reach.lowMw);
        state.unitMw().copyInto(reach.highMw);
        return reach;
    }

    /** The reach one interval later. */
    ReachableOutputs next(OperatingLimits limits, ScheduledDay day, int interval) {
        ScheduledDay.Interval planned = day.at(interval);
        ReachableOutputs next = new ReachableOutputs(from, capMw, ahead + 1);
        for (int u = 0; u < lowMw.length; u++) {
            boolean tripped = from.trippedIntervals().get(u) > next.ahead;
            double mostMw = tripped ? 0 : Math.min(limits.unitMw().get(u).highMw(), capMw.get(u));
            double leastMw = tripped ? 0 : Math.min(next.minimumMw(u, limits, planned), mostMw);
            double upMw = limits.rampMw().get(u) + Math.max(0, planned.jumpMw().get(u));
            double downMw =
                    limits.rampMw().get(u) + Math.max(0, -planned.jumpMw().get(u));
            MwRange reached = new MwRange(lowMw[u], highMw[u]).next(new MwRange(leastMw, mostMw), downMw, upMw);
            MwRange kept = day.beforeStop(interval, u)
                    .including(planned.unitMw().get(u))
                    .within(reached);
            next.lowMw[u] = kept.lowMw();
            next.highMw[u] = kept.highMw();
            next.riseMw[u] = Math.max(upMw, leastMw - lowMw[u]);
            next.fallMw[u] = Math.max(downMw, highMw[u] - mostMw);
            next.minMw[u] = leastMw;
            next.maxMw[u] = mostMw;
        }
        return next;
    }

    /** A unit that was held below its minimum climbs back at its ramp rate. */
    private double minimumMw(int unit, OperatingLimits limits, ScheduledDay.Interval planned) {
        double minMw = limits.unitMw().get(unit).lowMw();
        double stillBelowMw =
                from.belowMinimumMw().get(unit) - ahead * limits.rampMw().get(unit);
        double leastMw = stillBelowMw > 0 && minMw > 0 ? Math.max(0, minMw - stillBelowMw) : minMw;
        double plannedMw = planned.unitMw().get(unit);
        return plannedMw < planned.limits().unitMw().get(unit).lowMw() ? Math.min(leastMw, plannedMw) : leastMw;
    }
}
