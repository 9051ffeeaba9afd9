package org.linepack.dayahead.power;

import java.util.stream.DoubleStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Table;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.MwRange;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** The units' outputs with their limits (1j), their ramp limits between intervals and their costs (1a). */
final class UnitRows {
    private static final int NONE = -1;

    /** An output this close to a limit is at it, but for an interior point's distance. */
    private static final double AT_LIMIT_MW = 1e-6;

    /** What rounding leaves of a sum of ramps. */
    private static final double ROUNDING_MW = 1e-9;

    private final ConicProgram program;
    private final GridDay day;
    private final Table leastMw;
    private final int[][] mw;
    private final int[][] fuelledMw;
    private final int[][] cutBelowMinimumMw;
    private final int[][] cutBeyondRampMw;

    /** {@code leastMw} is the least that each output may be without a fuel cut. */
    UnitRows(ConicProgram program, GridDay day, Table leastMw) {
        this.program = program;
        this.day = day;
        this.leastMw = leastMw;
        mw = new int[day.intervals()][day.units()];
        fuelledMw = new int[day.intervals()][day.units()];
        cutBelowMinimumMw = new int[day.intervals()][day.units()];
        cutBeyondRampMw = new int[day.intervals()][day.units()];
    }

    /** (1j). */
    void outputLimits(int t) {
        for (int u = 0; u < day.units(); u++) {
            MwRange range = range(t, u);
            mw[t][u] = program.variable(range.lowMw(), range.highMw());
            minimumUnlessCut(t, u);
            fuelledMw[t][u] = day.startBurnMw(t, u) > 0 ? startBurn(t, u) : mw[t][u];
        }
    }

    /** |p − p_before| ≤ ramp, wherever {@link UnitRamp} limits the move. */
    void rampLimits(int t) {
        for (int u = 0; u < day.units(); u++) {
            rampLimit(t, u);
        }
    }

    /** (1a). */
    void costs(int t) {
        for (int u = 0; u < day.units(); u++) {
            cost(t, u);
        }
    }

    void inject(int t, NetworkRows network) {
        for (int u = 0; u < day.units(); u++) {
            int bus = day.devices().units().bus(u);
            if (canMove(t, u)) {
                network.inject(bus, mw[t][u]);
            } else {
                network.injectFixed(bus, range(t, u).highMw());
            }
        }
    }

    int mw(int t, int unit) {
        return mw[t][unit];
    }

    /** What the pipeline sees: the output, or before a start the output that would burn its start fuel. */
    int fuelledMw(int t, int unit) {
        return fuelledMw[t][unit];
    }

    /** A start that the pipeline cuts leaves the grid a schedule, which the closing then cannot certify. */
    private int startBurn(int t, int unit) {
        double burnMw = day.startBurnMw(t, unit);
        int burn = program.variable(day.mayBeCut(unit) ? 0 : burnMw, burnMw);
        if (day.mayBeCut(unit)) {
            program.equal(Linear.of(burn).add(1, fuelCut()), burnMw);
        }
        return burn;
    }

    /** The bounds of an output. */
    private MwRange range(int t, int unit) {
        double lowMw = leastMw.get(t, unit);
        return new MwRange(
                day.mayBeCut(unit) ? Math.min(0, lowMw) : lowMw,
                day.ramp(unit).reachable(t).highMw());
    }

    private boolean canMove(int t, int unit) {
        MwRange range = range(t, unit);
        return range.highMw() > range.lowMw();
    }

    /** The output, plus what a fuel cut takes from below its minimum. */
    Linear uncutMw(int t, int unit) {
        Linear uncut = Linear.of(mw[t][unit]);
        return cutBelowMinimumMw[t][unit] == NONE ? uncut : uncut.add(1, cutBelowMinimumMw[t][unit]);
    }

    /** The ramp that the move into an interval uses in a direction in which it is limited. A fuel cut uses none. */
    Linear rampUsedMw(int t, int unit, Direction direction) {
        int sign = direction.sign();
        Linear used = Linear.of(sign, mw[t][unit]);
        if (t > 0) {
            used.add(-sign, mw[t - 1][unit]);
        } else {
            used.addConstant(-sign * day.initialMw(unit).orElseThrow());
        }
        boolean cut = direction == Direction.DOWN && cutBeyondRampMw[t][unit] != NONE;
        return cut ? used.add(-1, cutBeyondRampMw[t][unit]) : used;
    }

    Table read(Solution solution) {
        return Table.of(day.intervals(), day.units(), (t, u) -> {
            MwRange range = range(t, u);
            double value = range.nearestMw(solution.value(mw[t][u]));
            return DoubleStream.of(
                            range.lowMw(),
                            range.highMw(),
                            range.nearestMw(day.at(t).unitMinMw(u)))
                    .filter(limitMw -> Math.abs(value - limitMw) < AT_LIMIT_MW)
                    .findFirst()
                    .orElse(value);
        });
    }

    private void minimumUnlessCut(int t, int unit) {
        double minMw = Math.min(leastMw.get(t, unit), day.at(t).unitMinMw(unit));
        cutBelowMinimumMw[t][unit] = NONE;
        if (day.mayBeCut(unit) && minMw > 0) {
            cutBelowMinimumMw[t][unit] = fuelCut();
            program.atLeast(uncutMw(t, unit), minMw);
        }
    }

    /** A row that the outputs' bounds imply is left out. */
    private void rampLimit(int t, int unit) {
        UnitRamp ramp = day.ramp(unit);
        cutBeyondRampMw[t][unit] = NONE;
        for (Direction direction : Direction.values()) {
            if (ramp.limitsMove(t, direction) && widestMoveMw(t, unit, direction) > ramp.rampMw(t) + ROUNDING_MW) {
                if (direction == Direction.DOWN && day.mayBeCut(unit)) {
                    cutBeyondRampMw[t][unit] = fuelCut();
                }
                program.atMost(rampUsedMw(t, unit, direction), ramp.rampMw(t));
            }
        }
    }

    private double widestMoveMw(int t, int unit, Direction direction) {
        MwRange now = range(t, unit);
        MwRange before =
                t > 0 ? range(t - 1, unit) : MwRange.only(day.initialMw(unit).orElseThrow());
        return direction == Direction.UP ? now.highMw() - before.lowMw() : before.highMw() - now.lowMw();
    }

    private int fuelCut() {
        int cutMw = program.variable(0, Double.POSITIVE_INFINITY);
        program.cost(cutMw, day.fuelCutUsdPerMwh());
        return cutMw;
    }

    private void cost(int t, int unit) {
        if (!day.at(t).unitOn(unit)) {
            return;
        }
        CostCurve cost = day.power().units().get(unit).cost();
        if (!canMove(t, unit)) {
            program.constantCost(cost.usdPerHour(range(t, unit).lowMw()));
        } else if (cost instanceof CostCurve.Polynomial polynomial) {
            program.constantCost(polynomial.constant());
            program.cost(mw[t][unit], polynomial.linear());
            program.quadraticCost(mw[t][unit], polynomial.quadratic());
        } else {
            segments(t, unit, (CostCurve.Piecewise) cost);
        }
    }

    /** The output is its least plus one variable for each segment of the cost between its bounds. */
    private void segments(int t, int unit, CostCurve.Piecewise cost) {
        double minMw = range(t, unit).lowMw();
        double maxMw = range(t, unit).highMw();
        DoubleStream corners = cost.points().stream().mapToDouble(CostCurve.Point::mw);
        double[] endsMw = DoubleStream.concat(corners.filter(c -> c > minMw && c < maxMw), DoubleStream.of(maxMw))
                .toArray();
        Linear unexplained = Linear.of(mw[t][unit]);
        double startMw = minMw;
        for (double endMw : endsMw) {
            int segment = program.variable(0, endMw - startMw);
            program.cost(segment, cost.marginalUsdPerMwh(startMw));
            unexplained.add(-1, segment);
            startMw = endMw;
        }
        program.constantCost(cost.usdPerHour(minMw));
        program.equal(unexplained, minMw);
    }
}
