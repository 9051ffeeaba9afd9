package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;

/**
 * Dispatches a planned day one interval at a time. It reads the case's forecast and never its actual series. Every
 * result depends on the arguments alone, so one dispatcher can serve any number of runs of its plan, on any threads.
 */
public final class Dispatcher {
    /** How far the early warning looks. */
    static final int PROJECTED_INTERVALS = 2 * Horizon.INTERVALS_PER_HOUR;

    /** The latest dispatch without caps, which is also the shadow's until fuel first runs short. */
    private record Uncapped(int interval, DispatchState before, Conditions measured, Dispatch result) {}

    private final ScheduledDay day;
    private final PlannedShed plannedShed;
    private final int lookAhead;
    private final DeploymentWindows windows;
    private final Values noCapsMw;
    private final Set<Integer> measuredUnits;
    private volatile @Nullable Uncapped latest;

    public Dispatcher(Case planned, Schedule schedule) {
        day = new ScheduledDay(planned, schedule);
        plannedShed = new PlannedShed(day);
        lookAhead = planned.settings().replay().lookAhead();
        windows = DeploymentWindows.of(planned.horizon(), planned.settings().frp());
        measuredUnits = planned.initial().unitMw().keySet();
        noCapsMw = Values.of(day.slots.units, u -> Double.POSITIVE_INFINITY);
    }

    /** The state before interval 0. */
    public DispatchState start() {
        Values zeros = Values.of(day.slots.units, u -> 0);
        return new DispatchState(day.unitMwBefore(0), zeros, zeros);
    }

    /**
     * The state before interval 0 of a day that begins as measured. Its forecast error did not arise at midnight, so
     * units whose output was not measured have had an hour to follow it.
     */
    public DispatchState start(Conditions measured) {
        DispatchState planned = start();
        DispatchState state = planned;
        for (int k = 0; k < Horizon.INTERVALS_PER_HOUR && !outlook(0, measured).isAsForecast(); k++) {
            Values followedMw = dispatch(0, state, measured, noCapsMw).unitMw();
            Values unitMw = Values.of(
                    day.slots.units,
                    u -> measuredUnits.contains(u) ? planned.unitMw().get(u) : followedMw.get(u));
            state = new DispatchState(unitMw, planned.belowMinimumMw(), planned.trippedIntervals());
        }
        return state;
    }

    /** The first round of an interval, which takes it that all fuel will arrive. */
    public Dispatch dispatch(int interval, DispatchState before, Conditions measured) {
        Dispatch result = dispatch(interval, before, measured, noCapsMw);
        latest = new Uncapped(interval, before, measured, result);
        return result;
    }

    /**
     * A later round, from the same state as the first.
     *
     * @param fuelCapKgPerS by unit, infinite where fuel was not cut. A cap overrides ramp and minimum output, and one
     *     below the minimum trips a unit that has a restart time.
     */
    public Dispatch dispatch(int interval, DispatchState before, Conditions measured, Values fuelCapKgPerS) {
        Values capMw = Values.of(day.slots.units, u -> capMw(day.power.units().get(u), fuelCapKgPerS.get(u)));
        DispatchState from = withTrips(before, measured, capMw);
        List<LookAheadStep> steps = steps(interval, lookAhead, outlook(interval, measured), from, capMw, false);
        return decide(steps, from).describe(day, interval);
    }

    /** The interval as it would go with unlimited fuel all day. It has a state of its own. */
    public Dispatch shadow(int interval, DispatchState before, Conditions measured) {
        Uncapped known = latest;
        if (known != null
                && known.interval == interval
                && known.before.equals(before)
                && known.measured.equals(measured)
                && IntStream.rangeClosed(interval, last(interval, lookAhead))
                        .noneMatch(t -> day.at(t).sheds())) {
            return known.result;
        }
        List<LookAheadStep> steps = steps(interval, lookAhead, outlook(interval, measured), before, noCapsMw, true);
        return decide(steps, before).describe(day, interval);
    }

    /**
     * The fuel that the intervals after this one will ask for. Each is dispatched in turn, without a look-ahead.
     *
     * @param after the state that this interval's first round leaves
     */
    public FuelOutlook project(int interval, DispatchState after, Conditions measured) {
        int expected = last(interval, PROJECTED_INTERVALS) - interval;
        int held = windows.end(interval + 1) - interval;
        if (IntStream.range(0, day.slots.units).noneMatch(day::isPiped)) {
            return new FuelOutlook(Table.zeros(expected, day.slots.units), Table.zeros(0, 0));
        }
        GridOutlook outlook = outlook(interval, measured);
        List<DispatchDecision> ahead = new ArrayList<>();
        DispatchState state = after;
        for (int k = 1; k <= Math.max(expected, held); k++) {
            DispatchDecision decision = decide(steps(interval + k, 0, outlook, state, noCapsMw, false), state);
            ahead.add(decision);
            state = decision.state();
        }
        return new FuelOutlook(
                fuelKgPerS(expected, (k, u) -> ahead.get(k).state().unitMw().get(u)),
                deployedKgPerS(interval + 1, ahead.subList(0, held)));
    }

    /** The fuel with the up awards deployed from {@code first}, unless a unit is higher anyway. */
    private Table deployedKgPerS(int first, List<DispatchDecision> ahead) {
        AwardDeployment deployment = AwardDeployment.of(windows, day.schedule, Direction.UP, first);
        double[][] unitMw = new double[ahead.size()][];
        boolean burnsMore = false;
        for (int k = 0; k < ahead.size(); k++) {
            unitMw[k] = ahead.get(k).state().unitMw().toArray();
            for (int u = 0; u < day.slots.units; u++) {
                if (!day.isPiped(u) || deployment.calledMw(first + k, u) <= Tolerance.PLAN_MW) {
                    continue;
                }
                MwRange limits = ahead.get(k).limits(u);
                double wantedMw = limits.nearestMw(day.schedule.unitMw().get(first + k, u))
                        + deployment.movedMw(first + k, u, 1, limits);
                if (wantedMw > unitMw[k][u] + Tolerance.PLAN_MW) {
                    unitMw[k][u] = wantedMw;
                    burnsMore = true;
                }
            }
        }
        return fuelKgPerS(burnsMore ? ahead.size() : 0, (k, u) -> unitMw[k][u]);
    }

    private Table fuelKgPerS(int intervals, Table.Entry unitMw) {
        return Table.of(
                intervals,
                day.slots.units,
                (k, u) -> DispatchDecision.fuelKgPerS(day.power.units().get(u), unitMw.at(k, u)));
    }

    /** The steps of a look-ahead from {@code first}. */
    List<LookAheadStep> steps(
            int first, int ahead, GridOutlook outlook, DispatchState from, Values capMw, boolean unlimitedFuel) {
        List<LookAheadStep> steps = new ArrayList<>(last(first, ahead) - first + 1);
        ReachableOutputs reach = ReachableOutputs.from(from, capMw);
        for (int t = first; t <= last(first, ahead); t++) {
            OfferStack offers = day.at(t).offers();
            if (day.at(t).sheds()) {
                // The plan sheds because fuel is short, or for a reason that holds only while all goes as planned.
                int interval = t;
                boolean asPlanned = outlook.isAsForecast() && isOnPlan(first, from);
                offers = day.prices.at(
                        t,
                        u -> plannedShed.isForFuel(interval, u)
                                ? !unlimitedFuel && !from.withSpareGas().contains(u)
                                : asPlanned);
            }
            LookAheadStep step = new LookAheadStep(day, t, outlook, reach, offers);
            steps.add(step);
            reach = step.reach;
        }
        return steps;
    }

    GridOutlook outlook(int interval, Conditions measured) {
        return new GridOutlook(day, interval, measured);
    }

    private static DispatchDecision decide(List<LookAheadStep> steps, DispatchState from) {
        return new DispatchDecision(steps.get(0), LookAhead.solve(steps).get(0), from);
    }

    /** The units that the pipeline fuels are left out, because they are where the shadow differs. */
    private boolean isOnPlan(int interval, DispatchState before) {
        Values plannedMw = day.unitMwBefore(interval);
        return IntStream.range(0, plannedMw.size())
                .allMatch(u ->
                        day.isPiped(u) || Math.abs(before.unitMw().get(u) - plannedMw.get(u)) <= Tolerance.PLAN_MW);
    }

    /** Dates new trips back to the state before, which therefore counts one interval more than they last. */
    private DispatchState withTrips(DispatchState before, Conditions measured, Values capMw) {
        Values tripped = Values.of(day.slots.units, u -> {
            double restartMinutes = day.power.units().get(u).restartMinutes();
            double remaining = before.trippedIntervals().get(u);
            boolean trips =
                    restartMinutes > 0 && remaining <= 1 && capMw.get(u) < measured.unitMinMw(u) - Tolerance.PLAN_MW;
            return trips ? intervalsIn(restartMinutes) + 1 : remaining;
        });
        return new DispatchState(before.unitMw(), before.belowMinimumMw(), tripped, before.withSpareGas());
    }

    private int last(int interval, int ahead) {
        return interval + Math.min(ahead, day.intervals() - 1 - interval);
    }

    private static double capMw(Unit unit, double kgPerS) {
        return unit.fuel().isPresent() && Double.isFinite(kgPerS)
                ? unit.fuel().get().mwFor(kgPerS)
                : Double.POSITIVE_INFINITY;
    }

    private static int intervalsIn(double minutes) {
        return (int) Math.ceil(minutes / Horizon.INTERVAL_MINUTES);
    }
}
