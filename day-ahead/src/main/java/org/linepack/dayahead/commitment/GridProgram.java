package org.linepack.dayahead.commitment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MipSolution;
import org.linepack.mip.MixedProgram;
import org.linepack.model.FrpSettings.ShortfallStep;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.MwRange;

/** The commitment of a case's grid, as a mixed-integer program over some periods. */
final class GridProgram {
    /** Less than this over a limit is the solver's rounding, and the sensitivities that are left out. */
    private static final double OVERLOAD_MW = 1e-2;

    /** A line that is overloaded at any time is watched wherever it is this full, which saves searches. */
    private static final double NEARLY_FULL = 0.8;

    private final MixedProgram program = new MixedProgram();
    private final GridDay day;
    private final List<IntervalSpan> periods;
    private final LazyRows lazy;
    private final List<GridUnit> units;
    private final List<GridBattery> batteries;
    private final List<PeriodNetwork> networks = new ArrayList<>();
    private final List<LinearSum> shortfallMw = new ArrayList<>();

    GridProgram(GridDay day, List<IntervalSpan> periods, LazyRows lazy, FuelTerms fuel) {
        this.day = day;
        this.periods = periods;
        this.lazy = lazy;
        units = IntStream.range(0, day.units())
                .mapToObj(u -> new GridUnit(program, day, u, periods))
                .toList();
        batteries = IntStream.range(0, day.power().batteries().size())
                .mapToObj(b -> new GridBattery(program, day, b, periods, lazy.ofBattery(b)))
                .toList();
        for (int k = 0; k < periods.size(); k++) {
            powerFlow(k);
            LinearSum shortUpMw = rampRequirement(k, Direction.UP);
            shortfallMw.add(rampRequirement(k, Direction.DOWN).add(1, shortUpMw));
            PeakRows peaks = new PeakRows(program, day, units, k, periods.get(k), networks.get(k));
            peaks.loadPeaks();
            peaks.rampPeaks(shortUpMw);
            peaks.loadTroughs();
        }
        program.cost(1, weightedMwh(fuel.usdPerMwh()));
        fuel.limits().forEach(this::fuelLimit);
        day.contracts().forEach(new ContractLimits(program, day, units, periods)::add);
    }

    MixedProgram program() {
        return program;
    }

    List<IntervalSpan> periods() {
        return periods;
    }

    /** The program with its units running as in a table by interval and unit. */
    MixedProgram with(Table on) {
        Map<Integer, Double> values = new HashMap<>();
        for (int u = 0; u < units.size(); u++) {
            int unit = u;
            units.get(u).run().ifPresent(run -> run.fix(t -> on.get(t, unit) != 0, values));
        }
        return program.fixed(values);
    }

    /** By interval and unit; 1 for a unit that is not committed. */
    Table on(MipSolution solution) {
        return Table.of(
                day.intervals(),
                day.units(),
                (t, u) -> units.get(u).run().map(run -> run.runs(t, solution)).orElse(true) ? 1 : 0);
    }

    double shedMw(int period, MipSolution solution) {
        return solution.value(networks.get(period).shedMw());
    }

    /** Up and down together. */
    double shortfallMw(int period, MipSolution solution) {
        return solution.value(shortfallMw.get(period));
    }

    /** Adds to the lazy rows those that a solution breaks, and says whether there were any. */
    boolean growLazyRows(MipSolution solution) {
        int before = lazy.size();
        List<Values> flowsMw =
                networks.stream().map(network -> network.flowsMw(solution)).toList();
        for (int l = 0; l < day.power().lines().size(); l++) {
            int line = l;
            IntFunction<MwRange> limits = k -> networks.get(k).flowRange(line);
            IntPredicate overloaded = k -> !lazy.ofLine(line).get(periods.get(k).first())
                    && Math.abs(limits.apply(k).excessMw(flowsMw.get(k).get(line))) > OVERLOAD_MW;
            if (IntStream.range(0, periods.size()).anyMatch(overloaded)) {
                mark(
                        lazy.ofLine(line),
                        overloaded.or(k -> limits.apply(k)
                                        .scaled(NEARLY_FULL)
                                        .excessMw(flowsMw.get(k).get(line))
                                != 0));
            }
        }
        for (int b = 0; b < batteries.size(); b++) {
            GridBattery battery = batteries.get(b);
            mark(lazy.ofBattery(b), k -> battery.goesBothWays(k, solution));
        }
        return lazy.size() > before;
    }

    private void mark(BitSet intervals, IntPredicate ofPeriod) {
        IntStream.range(0, periods.size())
                .filter(ofPeriod)
                .forEach(k ->
                        intervals.set(periods.get(k).first(), periods.get(k).end()));
    }

    private void powerFlow(int k) {
        IntervalSpan period = periods.get(k);
        int[] lines = IntStream.range(0, day.power().lines().size())
                .filter(line -> lazy.ofLine(line).get(period.first()))
                .toArray();
        PeriodNetwork network = new PeriodNetwork(program, day, period);
        units.forEach(unit -> network.inject(unit.bus(), unit.mw(k)));
        batteries.forEach(battery -> network.inject(battery.battery().bus(), battery.mw(k)));
        network.farms();
        network.shedding(lines.length > 0);
        network.balance();
        network.lineLimits(lines);
        networks.add(network);
    }

    /** Σ awards + shortfall ≥ requirement. Returns the shortfall. */
    private LinearSum rampRequirement(int k, Direction direction) {
        LinearSum shortMw = new LinearSum();
        double requiredMw = periods.get(k).mean(day.requiredMw(direction)::get);
        if (requiredMw > 0) {
            List<ShortfallStep> steps = day.frp().shortfallCost();
            for (int s = 0; s < steps.size(); s++) {
                double usdPerMw = GridUnit.hours(periods.get(k)) * steps.get(s).usdPerMwh();
                int step = program.priced(
                        s == steps.size() - 1 ? requiredMw : steps.get(s).mw(), usdPerMw);
                shortMw.add(1, step);
            }
            LinearSum coveredMw = LinearSum.of(1, shortMw);
            units.forEach(unit -> coveredMw.add(1, unit.reserveMw(k, direction)));
            batteries.forEach(battery -> coveredMw.add(1, battery.reserveMw(k, direction)));
            program.atLeast(coveredMw, requiredMw);
        }
        return shortMw;
    }

    /** Units that cannot stop may exceed it, as a fuel cut would stop them. */
    private void fuelLimit(FuelTerms.Limit limit) {
        int cutMwh = program.priced(Double.POSITIVE_INFINITY, day.fuelCutUsdPerMwh());
        program.atMost(weightedMwh(limit.weights()).add(-1, cutMwh), limit.mwh());
    }

    private LinearSum weightedMwh(Table weights) {
        LinearSum sum = new LinearSum();
        IntStream.range(0, units.size()).forEach(u -> sum.add(1, units.get(u).weightedMwh(weights.column(u))));
        return sum;
    }
}
