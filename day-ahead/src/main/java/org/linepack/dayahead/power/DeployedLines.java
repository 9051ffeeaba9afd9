package org.linepack.dayahead.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.deliverability.GridDeployment;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;

/**
 * Keeps room on the lines for deployed awards, wherever a deployment has been seen to overload one. Awards that relieve
 * a line earn no credit, because a unit's own limits may stop it from deploying them.
 */
final class DeployedLines {
    /** A line's limit on one side, +1 or -1, against awards in one direction. */
    private record Guard(int line, int side, Direction direction) {}

    private final GridDay day;
    private final WatchedLines watched;
    private final IntFunction<List<int[]>> fullestWindows;
    private final GridDeployment deployment;
    private final Map<Guard, BitSet> guarded = new LinkedHashMap<>();

    DeployedLines(GridDay day, WatchedLines watched, IntFunction<List<int[]>> fullestWindows) {
        this.day = day;
        this.watched = watched;
        this.fullestWindows = fullestWindows;
        deployment = new GridDeployment(day.source());
    }

    /** Deploys a schedule's awards, guards the lines that they overload, and says whether any guard is new. */
    boolean grow(Schedule schedule) {
        boolean grown = false;
        for (Direction direction : Direction.values()) {
            for (int side : new int[] {1, -1}) {
                grown |= growGuards(direction, side, furthestFlowsMw(schedule, direction, side));
            }
        }
        return grown;
    }

    void lineLimits(ConicProgram program, List<NetworkRows> network, Function<Direction, FrpRows> awards) {
        guarded.forEach((guard, intervals) -> {
            Map<Integer, Integer> loadingMw = new HashMap<>();
            Map<Integer, Values> loadings = new HashMap<>();
            intervals.stream().forEach(t -> {
                MwRange flows = day.flowRange(t, guard.line());
                double limitMw = guard.side() > 0 ? flows.highMw() : -flows.lowMw();
                for (int[] awarded : fullestWindows.apply(t)) {
                    Linear flow = Linear.of(guard.side(), network.get(t).flowMw(guard.line()));
                    for (int k : awarded) {
                        flow.add(
                                1,
                                loadingMw.computeIfAbsent(
                                        k,
                                        key -> loadingMw(
                                                program, guard, k, awards.apply(guard.direction()), loadings)));
                    }
                    program.atMost(flow, limitMw);
                }
            });
        });
    }

    private Table furthestFlowsMw(Schedule schedule, Direction direction, int side) {
        List<Values> rows = new ArrayList<>();
        AwardDeployment awards = AwardDeployment.ofHolders(deployment.windows(), schedule, direction, 0);
        for (int t = 0; t < day.intervals(); t++) {
            DcNetwork dc = day.network(t);
            Values plannedMw = schedule.lineMw().row(t);
            double[] furthestMw = plannedMw.toArray();
            for (int start = deployment.windows().firstStart(t); start <= t; start++) {
                Values addedMw = deployment.addedMw(awards.from(start), t);
                Values changeMw = dc.flowsMw(deployment.injectionsMw(direction, t, addedMw));
                for (int line = 0; line < furthestMw.length; line++) {
                    double mw = plannedMw.get(line) + changeMw.get(line) - dc.shiftFlowMw(line);
                    furthestMw[line] = side * Math.max(side * furthestMw[line], side * mw);
                }
            }
            rows.add(Values.of(furthestMw));
        }
        return new Table(rows);
    }

    private boolean growGuards(Direction direction, int side, Table flowsMw) {
        boolean grown = false;
        for (int line = 0; line < flowsMw.elements(); line++) {
            Guard guard = new Guard(line, side, direction);
            BitSet overloaded = fuller(guard, flowsMw, 1);
            overloaded.andNot(guarded.getOrDefault(guard, new BitSet()));
            if (!overloaded.isEmpty()) {
                overloaded.or(fuller(guard, flowsMw, WatchedLines.NEARLY_FULL));
                guarded.computeIfAbsent(guard, key -> new BitSet()).or(overloaded);
                overloaded.stream().forEach(t -> watched.watch(t, guard.line()));
                grown = true;
            }
        }
        return grown;
    }

    private BitSet fuller(Guard guard, Table flowsMw, double shareOfLimit) {
        BitSet intervals = new BitSet();
        for (int t = 0; t < day.intervals(); t++) {
            double mw = flowsMw.get(t, guard.line());
            intervals.set(t, guard.side() * mw > 0 && watched.exceeds(t, guard.line(), mw, shareOfLimit));
        }
        return intervals;
    }

    /** A variable for the most that one interval's awards can add to the line while they are held. */
    private int loadingMw(ConicProgram program, Guard guard, int k, FrpRows awards, Map<Integer, Values> loadings) {
        int loading = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        List<Values> whileHeld = IntStream.rangeClosed(k, deployment.windows().end(k))
                .mapToObj(t -> loadings.computeIfAbsent(t, key -> loadingByUnit(guard, t)))
                .toList();
        Linear excess = Linear.of(-1, loading);
        for (int u = 0; u < day.awardHolders(); u++) {
            double most = 0;
            for (Values perMw : whileHeld) {
                most = Math.max(most, perMw.get(u));
            }
            if (most > 0 && awards.awardMw(k, u) != FrpRows.NONE) {
                excess.add(most, awards.awardMw(k, u));
            }
        }
        program.equal(excess, 0);
        return loading;
    }

    /** The most that one deployed MW of each unit adds, whether little is deployed or all that can be. */
    private Values loadingByUnit(Guard guard, int t) {
        Values requiredMw = day.requiredMw(guard.direction());
        double allMw = fullestWindows.apply(t).stream()
                .mapToDouble(awarded ->
                        Arrays.stream(awarded).mapToDouble(requiredMw::get).sum())
                .max()
                .orElseThrow();
        Values little = deployment.flowPerMw(guard.direction(), t, guard.line(), WatchedLines.OVERLOAD_MW);
        Values all =
                deployment.flowPerMw(guard.direction(), t, guard.line(), Math.max(allMw, WatchedLines.OVERLOAD_MW));
        return Values.of(day.awardHolders(), u -> Math.max(guard.side() * little.get(u), guard.side() * all.get(u)));
    }
}
