package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.MwRange;

/** Dispatches the intervals after {@code now} in turn, with no look-ahead and no new orders, to find their fuel. */
record FuelProjector(ScheduledDay day, DeploymentWindows windows, int now) {
    private static final Table NONE = Table.zeros(0, 0);

    FuelOutlook outlook(GridOutlook grid, DispatchState after, Values noCapsMw) {
        int expected = day.last(now, Dispatcher.PROJECTED_INTERVALS) - now;
        int held = windows.end(now + 1) - now;
        if (IntStream.range(0, day.slots.units).noneMatch(day::isFuelLimited)) {
            return new FuelOutlook(Table.zeros(expected, day.slots.units), NONE, OptionalInt.empty(), NONE);
        }
        List<DispatchDecision> ahead = ahead(grid, after, noCapsMw, Math.max(expected, held), false);
        OptionalInt returning = returning(after);
        return new FuelOutlook(
                fuelKgPerS(expected, (k, u) -> ahead.get(k).gasFiredMw(u)),
                deployedKgPerS(now + 1, ahead.subList(0, held)),
                returning,
                returning.isEmpty() ? NONE : returnedKgPerS(returning.getAsInt(), ahead.subList(0, expected)));
    }

    Table expectedKgPerS(GridOutlook grid, DispatchState after, Values noCapsMw) {
        List<DispatchDecision> ahead =
                ahead(grid, after, noCapsMw, day.last(now, Dispatcher.PROJECTED_INTERVALS) - now, false);
        return fuelKgPerS(ahead.size(), (k, u) -> ahead.get(k).gasFiredMw(u));
    }

    Table wantedKgPerS(GridOutlook grid, DispatchState after, Values noCapsMw, int last) {
        List<DispatchDecision> ahead = ahead(grid, after, noCapsMw, last - now, true);
        return fuelKgPerS(ahead.size(), (k, u) -> ahead.get(k).gasFiredMw(u));
    }

    private List<DispatchDecision> ahead(
            GridOutlook grid, DispatchState after, Values noCapsMw, int intervals, boolean unlimitedFuel) {
        List<DispatchDecision> ahead = new ArrayList<>();
        DispatchState state = after;
        for (int k = 1; k <= intervals; k++) {
            Outlook outlook =
                    new Outlook(day, now + k, grid, FuelSwitches.afterEmptying(state), noCapsMw, unlimitedFuel);
            ahead.add(new DispatchDecision(outlook, 0));
            state = ahead.get(k - 1).state();
        }
        return ahead;
    }

    /** Units that could go back to gas take turns to try, since there may be enough for only one of them. */
    private OptionalInt returning(DispatchState after) {
        int[] units = after.tanks().entrySet().stream()
                .filter(tank -> FuelSwitches.mayReturn(tank.getValue(), now + 1))
                .mapToInt(Map.Entry::getKey)
                .sorted()
                .toArray();
        return units.length == 0 ? OptionalInt.empty() : OptionalInt.of(units[now % units.length]);
    }

    /** Back on gas, a unit is no longer derated, and asks for no less than its plan. */
    private Table returnedKgPerS(int unit, List<DispatchDecision> ahead) {
        return fuelKgPerS(
                ahead.size(),
                (k, u) -> u == unit
                        ? Math.max(
                                ahead.get(k).firedMw(u), day.schedule.unitMw().get(now + 1 + k, u))
                        : ahead.get(k).gasFiredMw(u));
    }

    /** The fuel with the up awards deployed from {@code first}, unless a unit is higher anyway. */
    private Table deployedKgPerS(int first, List<DispatchDecision> ahead) {
        AwardDeployment deployment = AwardDeployment.of(windows, day.schedule, Direction.UP, first);
        double[][] unitMw = new double[ahead.size()][];
        boolean burnsMore = false;
        for (int k = 0; k < ahead.size(); k++) {
            unitMw[k] = Values.of(day.slots.units, ahead.get(k)::gasFiredMw).toArray();
            for (int u = 0; u < day.slots.units; u++) {
                if (!day.isFuelLimited(u)
                        || !ahead.get(k).state().burnsGas(u)
                        || deployment.calledMw(first + k, u) <= Tolerance.PLAN_MW) {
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
}
