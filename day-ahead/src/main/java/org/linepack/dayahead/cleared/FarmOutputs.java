package org.linepack.dayahead.cleared;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.common.MarketPeriods;
import org.linepack.dayahead.common.PeriodFlows;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/**
 * The farms' outputs under a cleared schedule. Within a period each follows the shape of its forecast. Those that the
 * market leaves out give what the balance has room for, pro rata unless another split eases an overloaded line.
 */
final class FarmOutputs {
    /** An overload or a curtailment of less than this is a table's rounding, and no reason to solve. */
    private static final double ROUNDING_MW = 1e-3;

    private final GridDay day;
    private final MarketPeriods periods;
    private final ClearedSchedule cleared;
    private final int[] unscheduled;

    FarmOutputs(GridDay day, MarketPeriods periods, ClearedSchedule cleared) {
        this.day = day;
        this.periods = periods;
        this.cleared = cleared;
        unscheduled = IntStream.range(0, day.devices().farms().size())
                .filter(farm -> !cleared.farmMw().containsKey(farm))
                .toArray();
    }

    IntStream unscheduled() {
        return Arrays.stream(unscheduled);
    }

    /** By interval and farm: what the market gives, and the whole forecast of any other. */
    Table uncurtailedMw() {
        double[][] mw = new double[day.intervals()][day.devices().farms().size()];
        for (IntervalSpan span : periods.spans()) {
            span.intervals()
                    .forEach(
                            t -> unscheduled().forEach(f -> mw[t][f] = day.at(t).availableMw(f)));
            cleared.farmMw().forEach((farm, byRow) -> {
                double meanMw = span.mean(t -> periods.at(t, byRow::get));
                double availableMw = availableMw(span, farm);
                span.intervals()
                        .forEach(t -> mw[t][farm] =
                                availableMw > 0 ? meanMw * (day.at(t).availableMw(farm) / availableMw) : meanMw);
            });
        }
        return Table.of(mw.length, day.devices().farms().size(), (t, f) -> mw[t][f]);
    }

    /** The same after curtailment, from a schedule that has the {@link #uncurtailedMw}. */
    Table curtailedMw(Schedule uncurtailed) {
        double[][] shares = new double[day.intervals()][];
        for (IntervalSpan span : periods.spansOfOneNetwork()) {
            Arrays.fill(shares, span.first(), span.end(), shares(span, PeriodFlows.of(day, uncurtailed, span)));
        }
        Table mw = uncurtailed.renewableMw();
        return Table.of(mw.intervals(), mw.elements(), (t, f) -> (1 - shares[t][f]) * mw.get(t, f));
    }

    /** By farm, the share of its forecast that it gives up. */
    private double[] shares(IntervalSpan span, PeriodFlows full) {
        DcNetwork network = day.network(span.first());
        double[] freeMw = new double[network.islands()];
        unscheduled().forEach(f -> freeMw[island(network, f)] += availableMw(span, f));
        double[] shares = new double[day.devices().farms().size()];
        unscheduled().filter(f -> availableMw(span, f) > 0).forEach(f -> {
            int island = island(network, f);
            shares[f] = Math.max(0, Math.min(1, full.surplusMw().get(island) / freeMw[island]));
        });
        int[] movable = unscheduled()
                .filter(f -> Math.min(shares[f], 1 - shares[f]) * freeMw[island(network, f)] > ROUNDING_MW)
                .toArray();
        if (movable.length > 1) {
            easeLines(span, movable, shares, full.plus(injectionChangeMw(span, shares)));
        }
        return shares;
    }

    private Values injectionChangeMw(IntervalSpan span, double[] shares) {
        double[] busMw = new double[day.power().buses().size()];
        unscheduled().forEach(f -> busMw[day.devices().farms().bus(f)] -= shares[f] * availableMw(span, f));
        return Values.of(busMw);
    }

    /** Moves curtailment between farms, each island's staying the same, so that the overloads add up to the least. */
    private void easeLines(IntervalSpan span, int[] farms, double[] shares, PeriodFlows proRata) {
        int lines = proRata.lineMw().size();
        if (Values.of(lines, proRata::overloadMw).max() <= ROUNDING_MW) {
            return;
        }
        DcNetwork network = day.network(span.first());
        ConicProgram program = new ConicProgram();
        Values availableMw = Values.of(farms.length, i -> availableMw(span, farms[i]));
        int[] addedMw = IntStream.range(0, farms.length)
                .map(i -> program.variable(
                        (shares[farms[i]] - 1) * availableMw.get(i), shares[farms[i]] * availableMw.get(i)))
                .toArray();
        Arrays.stream(farms).map(f -> island(network, f)).distinct().forEach(island -> {
            Linear sumMw = new Linear();
            IntStream.range(0, farms.length)
                    .filter(i -> island(network, farms[i]) == island)
                    .forEach(i -> sumMw.add(1, addedMw[i]));
            program.equal(sumMw, 0);
        });
        for (int l = 0; l < lines; l++) {
            MwRange limits = proRata.lineLimits().get(l);
            if (!limits.equals(MwRange.ANY)) {
                Linear flowMw = new Linear().addConstant(proRata.lineMw().get(l));
                for (int i = 0; i < farms.length; i++) {
                    flowMw.add(network.sensitivity(l).get(day.devices().farms().bus(farms[i])), addedMw[i]);
                }
                pricedOverload(program, flowMw, limits);
            }
        }
        Solution best = SolveTolerances.ofGrid(new ConicSolver().solve(program, SolveTolerances.EXACT_GAP));
        for (int i = 0; i < farms.length; i++) {
            shares[farms[i]] = Math.max(0, Math.min(1, shares[farms[i]] - best.value(addedMw[i]) / availableMw.get(i)));
        }
    }

    private static void pricedOverload(ConicProgram program, Linear flowMw, MwRange limits) {
        int overloadMw = program.variable(0, Double.POSITIVE_INFINITY);
        program.cost(overloadMw, 1);
        if (Double.isFinite(limits.highMw())) {
            program.atMost(Linear.of(-1, overloadMw).add(1, flowMw), limits.highMw());
        }
        if (Double.isFinite(limits.lowMw())) {
            program.atLeast(Linear.of(overloadMw).add(1, flowMw), limits.lowMw());
        }
    }

    private double availableMw(IntervalSpan span, int farm) {
        return span.mean(t -> day.at(t).availableMw(farm));
    }

    private int island(DcNetwork network, int farm) {
        return network.islandOf(day.devices().farms().bus(farm));
    }
}
