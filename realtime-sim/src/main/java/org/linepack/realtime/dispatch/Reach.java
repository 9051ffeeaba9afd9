package org.linepack.realtime.dispatch;

import org.linepack.model.Values;
import org.linepack.model.power.OutputRange;

/**
 * The outputs that each unit can reach in one interval of a look-ahead, by {@link OutputRange#next}. Whatever the plan
 * does beyond a unit's ramp or below its minimum, dispatch may do too.
 */
final class Reach {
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

    private Reach(DispatchState from, Values capMw, int ahead) {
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
    static Reach from(DispatchState state, Values capMw) {
        Reach reach = new Reach(state, capMw, 0);
        state.unitMw().copyInto(reach.lowMw);
        state.unitMw().copyInto(reach.highMw);
        return reach;
    }

    /** The reach one interval later. */
    Reach next(Limits limits, PlannedDay day, int interval) {
        PlannedDay.Interval planned = day.at(interval);
        Reach next = new Reach(from, capMw, ahead + 1);
        for (int u = 0; u < lowMw.length; u++) {
            boolean tripped = from.trippedIntervals().get(u) > next.ahead;
            double mostMw = tripped ? 0 : Math.min(limits.maxMw().get(u), capMw.get(u));
            double leastMw = tripped ? 0 : Math.min(next.minimumMw(u, limits, planned), mostMw);
            double upMw = limits.rampMw().get(u) + Math.max(0, planned.jumpMw().get(u));
            double downMw =
                    limits.rampMw().get(u) + Math.max(0, -planned.jumpMw().get(u));
            OutputRange reached =
                    new OutputRange(lowMw[u], highMw[u]).next(new OutputRange(leastMw, mostMw), downMw, upMw);
            OutputRange kept = day.beforeStop(interval, u)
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
    private double minimumMw(int unit, Limits limits, PlannedDay.Interval planned) {
        double minMw = limits.minMw().get(unit);
        double stillBelowMw =
                from.belowMinimumMw().get(unit) - ahead * limits.rampMw().get(unit);
        double leastMw = stillBelowMw > 0 && minMw > 0 ? Math.max(0, minMw - stillBelowMw) : minMw;
        double plannedMw = planned.unitMw().get(unit);
        return plannedMw < planned.limits().minMw().get(unit) ? Math.min(leastMw, plannedMw) : leastMw;
    }
}
