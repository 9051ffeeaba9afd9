package org.linepack.dayahead;

import java.util.stream.DoubleStream;
import org.linepack.model.Table;
import org.linepack.model.power.CostCurve;
import org.linepack.model.series.Conditions;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** The units' outputs with their limits (1j), their costs (1a) and their ramp limits between intervals. */
final class UnitRows {
    /** An output this close to a limit is at it, but for an interior point's distance. */
    private static final double AT_LIMIT_MW = 1e-6;

    private final ConicProgram program;
    private final GridDay day;
    private final int[][] mw;

    UnitRows(ConicProgram program, GridDay day) {
        this.program = program;
        this.day = day;
        mw = new int[day.intervals()][day.units()];
        for (int t = 0; t < mw.length; t++) {
            for (int u = 0; u < day.units(); u++) {
                mw[t][u] = program.variable(day.at(t).unitMinMw(u), day.at(t).unitMaxMw(u));
                cost(t, u);
                rampLimit(t, u);
            }
        }
    }

    int mw(int t, int unit) {
        return mw[t][unit];
    }

    int[] mw(int t) {
        return mw[t];
    }

    /** The change into an interval whose ramp limit applies. */
    Linear moveMw(int t, int unit) {
        Linear move = Linear.of(mw[t][unit]);
        return t > 0
                ? move.add(-1, mw[t - 1][unit])
                : move.addConstant(-day.initialMw(unit).orElseThrow());
    }

    Table read(Solution solution) {
        return Table.of(day.intervals(), day.units(), (t, u) -> {
            double value = solution.value(mw[t][u]);
            double minMw = day.at(t).unitMinMw(u);
            double maxMw = day.at(t).unitMaxMw(u);
            return value < minMw + AT_LIMIT_MW ? minMw : value > maxMw - AT_LIMIT_MW ? maxMw : value;
        });
    }

    private void cost(int t, int unit) {
        if (!day.at(t).unitOn(unit)) {
            return;
        }
        CostCurve cost = day.power().units().get(unit).cost();
        if (!day.canMove(t, unit)) {
            program.constantCost(cost.usdPerHour(day.at(t).unitMinMw(unit)));
        } else if (cost instanceof CostCurve.Polynomial polynomial) {
            program.constantCost(polynomial.constant());
            program.cost(mw[t][unit], polynomial.linear());
            program.quadraticCost(mw[t][unit], polynomial.quadratic());
        } else {
            segments(t, unit, (CostCurve.Piecewise) cost);
        }
    }

    /** The output is its minimum plus one variable for each segment of the cost between its limits. */
    private void segments(int t, int unit, CostCurve.Piecewise cost) {
        double minMw = day.at(t).unitMinMw(unit);
        double maxMw = day.at(t).unitMaxMw(unit);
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

    private void rampLimit(int t, int unit) {
        if (!day.rampApplies(t, unit)) {
            return;
        }
        Conditions now = day.at(t);
        double rampMw = now.unitRampMw(unit);
        double lowestMw =
                t > 0 ? day.at(t - 1).unitMinMw(unit) : day.initialMw(unit).orElseThrow();
        double highestMw = t > 0 ? day.at(t - 1).unitMaxMw(unit) : lowestMw;
        if (now.unitMaxMw(unit) - lowestMw > rampMw) {
            program.atMost(moveMw(t, unit), rampMw);
        }
        if (highestMw - now.unitMinMw(unit) > rampMw) {
            program.atLeast(moveMw(t, unit), -rampMw);
        }
    }
}
