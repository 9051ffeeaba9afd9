package org.linepack.dayahead.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.Direction;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/**
 * Start and stop trajectories: how far below its minimum a unit runs after a start or before a stop, so that slower
 * units can make way without shed.
 *
 * <p>No one price can rank that after shed and before every saving in cost, because a MW of shed can shorten a
 * trajectory for hours. So a program of its own, without costs, finds the least trajectories that leave the least shed,
 * and the grid's problem takes them as the units' lower bounds.
 */
final class StartsAndStops {

    /** A whole start and a whole stop that are one MW deeper still cost less than a MW of shed in one interval. */
    private static final double SHARE_OF_SHED_COST = 1.0 / (4 * GridDay.LONGEST_TRAJECTORY_INTERVALS);

    /** The depths become bounds of another program, so they are solved as exactly as a published schedule. */
    private static final double GAP = 1e-10;

    /** A shallower trajectory is an interior point's distance from none. */
    private static final double NO_DEPTH_MW = 1e-5;

    /** The intervals in which a unit may be on one trajectory, from the one next to its start or stop outwards. */
    private record Stretch(int unit, List<Integer> intervals) {}

    private final GridDay day;
    private final List<Stretch> stretches = new ArrayList<>();
    private final boolean[][] covered;

    StartsAndStops(GridDay day) {
        this.day = day;
        covered = new boolean[day.intervals()][day.units()];
        for (int u = 0; u < day.units(); u++) {
            for (int t = 0; t < day.intervals(); t++) {
                if (day.ramp(u).startsIn(t)) {
                    addStretch(u, t, 1);
                }
                if (day.ramp(u).stopsAfter(t)) {
                    addStretch(u, t, -1);
                }
            }
        }
    }

    /** By interval and unit, the least output if every trajectory were as deep as it may be. */
    Table deepestMw() {
        return Table.of(day.intervals(), day.units(), (t, u) -> covered[t][u] ? 0 : ordinaryMw(t, u));
    }

    /** By interval and unit, the least output. A grid that no trajectory makes feasible is given none. */
    Table leastMw(List<BatteryDirections> directions) {
        Optional<Table> depthMw = stretches.isEmpty() ? Optional.empty() : depthMw(directions);
        return Table.of(day.intervals(), day.units(), (t, u) -> {
            double belowMw = depthMw.isPresent() ? depthMw.get().get(t, u) : 0;
            return belowMw > NO_DEPTH_MW ? Math.max(0, ordinaryMw(t, u) - belowMw) : ordinaryMw(t, u);
        });
    }

    private double ordinaryMw(int t, int unit) {
        return day.ramp(unit).reachable(t).lowMw();
    }

    private void addStretch(int unit, int first, int step) {
        UnitRamp ramp = day.ramp(unit);
        List<Integer> intervals = IntStream.iterate(first, t -> t >= 0 && t < day.intervals(), t -> t + step)
                .limit(GridDay.LONGEST_TRAJECTORY_INTERVALS)
                .takeWhile(t -> !ramp.isForced(t, Direction.DOWN)
                        && ramp.limits(t).lowMw() > 0
                        && ordinaryMw(t, unit) == ramp.limits(t).lowMw())
                .boxed()
                .toList();
        if (!intervals.isEmpty()) {
            stretches.add(new Stretch(unit, intervals));
        }
        for (int t : intervals) {
            covered[t][unit] = true;
        }
    }

    private Optional<Table> depthMw(List<BatteryDirections> directions) {
        WatchedLines watched = new WatchedLines(day);
        ConicSolver solver = new ConicSolver();
        Table deepestMw = deepestMw();
        while (true) {
            ConicProgram program = new ConicProgram();
            UnitRows units = new UnitRows(program, day, deepestMw);
            List<NetworkRows> network = IntStream.range(0, day.intervals())
                    .mapToObj(t -> new NetworkRows(program, day, t, watched))
                    .toList();
            for (int t = 0; t < day.intervals(); t++) {
                units.outputLimits(t);
                units.rampLimits(t);
            }
            List<BatteryRows> batteries = BatteryRows.all(program, day, directions);
            batteries.forEach(BatteryRows::limits);
            for (int t = 0; t < day.intervals(); t++) {
                PowerProblem.powerFlow(t, units, batteries, network.get(t));
            }
            Linear[][] depthMw = trajectories(program, units);
            SolveResult result = solver.solve(program, GAP);
            if (result instanceof SolveResult.Infeasible) {
                if (!watched.shedAnywhere()) {
                    return Optional.empty();
                }
                continue;
            }
            Solution solution = SolveTolerances.ofGrid(result);
            Table lineMw = new Table(
                    network.stream().map(rows -> rows.lineMw(solution)).toList());
            Table prices = new Table(
                    network.stream().map(rows -> rows.priceUsdPerMwh(solution)).toList());
            if (!watched.grow(lineMw, prices) && !reviseDirections(batteries, solution, prices)) {
                return Optional.of(Table.of(day.intervals(), day.units(), (t, u) -> solution.value(depthMw[t][u])));
            }
        }
    }

    private boolean reviseDirections(List<BatteryRows> batteries, Solution solution, Table priceUsdPerMwh) {
        boolean revised = false;
        for (BatteryRows battery : batteries) {
            revised |= battery.revise(solution, GAP, priceUsdPerMwh, Values.of(day.intervals(), t -> 0));
        }
        return revised;
    }

    /** By interval and unit, the depth below the minimum, which only lessens away from its start or stop. */
    private Linear[][] trajectories(ConicProgram program, UnitRows units) {
        Linear[][] depthMw = IntStream.range(0, day.intervals())
                .mapToObj(t -> IntStream.range(0, day.units())
                        .mapToObj(u -> new Linear())
                        .toArray(Linear[]::new))
                .toArray(Linear[][]::new);
        for (Stretch stretch : stretches) {
            int nearer = -1;
            for (int t : stretch.intervals()) {
                int depth = program.variable(0, Double.POSITIVE_INFINITY);
                program.cost(depth, SHARE_OF_SHED_COST * day.power().shedCostUsdPerMwh());
                depthMw[t][stretch.unit()].add(1, depth);
                if (nearer >= 0) {
                    program.atMost(Linear.of(depth).add(-1, nearer), 0);
                }
                nearer = depth;
            }
        }
        for (int t = 0; t < day.intervals(); t++) {
            for (int u = 0; u < day.units(); u++) {
                if (covered[t][u]) {
                    program.atLeast(Linear.of(units.mw(t, u)).add(1, depthMw[t][u]), ordinaryMw(t, u));
                }
            }
        }
        return depthMw;
    }
}
