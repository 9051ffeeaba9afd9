package org.linepack.realtime.dispatch;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Values;
import org.linepack.model.power.MwRange;

/**
 * The outputs that each unit can reach in one interval of a look-ahead, by {@link MwRange#next}. Whatever the plan
 * does beyond a unit's ramp or below its minimum, dispatch may do too, in a run that starts and stops as planned.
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
            boolean off = from.trippedIntervals().get(u) > next.ahead || !day.runs(from, interval, u);
            CommittedUnit offPlan = offPlan(day.committed(u), interval);
            boolean asPlanned = offPlan == null;
            double mostMw = off ? 0 : Math.min(limits.unitMw().get(u).highMw(), fuelCapMw(u, interval));
            double leastMw = off ? 0 : Math.min(next.minimumMw(u, limits, planned, asPlanned), mostMw);
            double jumpMw = asPlanned ? planned.jumpMw().get(u) : 0;
            double upMw = limits.rampMw().get(u) + Math.max(0, jumpMw);
            double downMw = limits.rampMw().get(u) + Math.max(0, -jumpMw);
            MwRange reached = new MwRange(lowMw[u], highMw[u]).next(new MwRange(leastMw, mostMw), downMw, upMw);
            MwRange beforeStop = offPlan == null
                    ? day.beforeStop(interval, u).including(planned.unitMw().get(u))
                    : offPlan.beforeStop(offPlan.courseIn(from), interval);
            MwRange kept = beforeStop.within(reached);
            next.lowMw[u] = kept.lowMw();
            next.highMw[u] = kept.highMw();
            next.riseMw[u] = Math.max(upMw, leastMw - lowMw[u]);
            next.fallMw[u] = Math.max(downMw, highMw[u] - mostMw);
            next.minMw[u] = leastMw;
            next.maxMw[u] = mostMw;
        }
        return next;
    }

    /** The unit, if the run that it is in is not one of the plan's. */
    private @Nullable CommittedUnit offPlan(@Nullable CommittedUnit unit, int interval) {
        UnitCourse own = unit == null ? null : from.courses().get(unit.index);
        return unit == null || own == null || own.sharesRun(unit.planned, interval) ? null : unit;
    }

    /** The most that the unit's fuel in use allows in the interval after this one. */
    private double fuelCapMw(int unit, int interval) {
        return from.burnsGas(unit)
                ? capMw.get(unit)
                : Objects.requireNonNull(from.tanks().get(unit))
                        .capMw(interval, ahead, from.unitMw().get(unit));
    }

    /** A unit that was held below its minimum climbs back at its ramp rate. */
    private double minimumMw(int unit, OperatingLimits limits, ScheduledDay.Interval planned, boolean asPlanned) {
        double minMw = limits.unitMw().get(unit).lowMw();
        double stillBelowMw =
                from.belowMinimumMw().get(unit) - ahead * limits.rampMw().get(unit);
        double leastMw = stillBelowMw > 0 && minMw > 0 ? Math.max(0, minMw - stillBelowMw) : minMw;
        double plannedMw = planned.unitMw().get(unit);
        return asPlanned && plannedMw < planned.limits().unitMw().get(unit).lowMw()
                ? Math.min(leastMw, plannedMw)
                : leastMw;
    }
}
