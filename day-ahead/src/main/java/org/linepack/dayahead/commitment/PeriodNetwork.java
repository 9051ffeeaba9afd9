package org.linepack.dayahead.commitment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MipSolution;
import org.linepack.mip.MixedProgram;
import org.linepack.mip.MixedProgram.Rule;
import org.linepack.model.Values;
import org.linepack.model.device.DeviceKind;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;

/** One period of the DC network at its mean load: farms, shed, each island's balance, and the watched lines. */
final class PeriodNetwork {
    /** A sensitivity this small moves a line by less than a kW for each GW. */
    private static final double NO_SENSITIVITY = 1e-6;

    private final MixedProgram program;
    private final GridDay day;
    private final IntervalSpan period;
    private final DcNetwork network;
    private final LinearSum[] injectionMw;
    private final LinearSum[] shedMw;

    PeriodNetwork(MixedProgram program, GridDay day, IntervalSpan period) {
        this.program = program;
        this.day = day;
        this.period = period;
        network = day.network(period.first());
        injectionMw = buses().mapToObj(bus ->
                        LinearSum.constant(-period.mean(t -> day.demandMw(t).get(bus))))
                .toArray(LinearSum[]::new);
        shedMw = Stream.generate(LinearSum::new).limit(network.islands()).toArray(LinearSum[]::new);
    }

    void inject(int bus, LinearSum mw) {
        injectionMw[bus].add(1, mw);
    }

    void farms() {
        DeviceKind farms = day.devices().farms();
        for (int f = 0; f < farms.size(); f++) {
            int farm = f;
            double mw = period.mean(t -> farms.ranges(day.at(t)).apply(farm).highMw());
            inject(farms.bus(f), LinearSum.of(program.variable(0, mw)));
        }
    }

    /** Where no line is watched it cannot matter which bus sheds, so an island sheds pro rata. */
    void shedding(boolean byBus) {
        List<IntFunction<MwRange>> ranges = period.intervals()
                .mapToObj(t -> day.devices().shed().ranges(day.at(t)))
                .toList();
        Values loadMw = Values.of(
                injectionMw.length,
                bus -> period.mean(
                        t -> ranges.get(t - period.first()).apply(bus).highMw()));
        Map<Integer, List<Integer>> groups = buses().filter(bus -> loadMw.get(bus) > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        bus -> byBus ? bus : network.islandOf(bus), TreeMap::new, Collectors.toList()));
        for (List<Integer> buses : groups.values()) {
            double allMw = buses.stream().mapToDouble(loadMw::get).sum();
            int shed =
                    program.priced(allMw, GridUnit.hours(period) * day.power().shedCostUsdPerMwh());
            buses.forEach(bus -> injectionMw[bus].add(loadMw.get(bus) / allMw, shed));
            shedMw[network.islandOf(buses.get(0))].add(1, shed);
        }
    }

    void balance() {
        for (int island = 0; island < network.islands(); island++) {
            LinearSum mw = new LinearSum();
            buses(island).forEach(bus -> mw.add(1, injectionMw[bus]));
            Rule surplus = surplus(island);
            program.between(
                    0, mw, 0, new Rule(surplus.weight(), () -> when() + " no dispatch balances the grid"), surplus);
        }
    }

    /** Each bus's injection becomes one variable, which keeps the lines' dense rows short. */
    void lineLimits(int[] lines) {
        LinearSum[] netMw = Stream.of(injectionMw)
                .map(mw -> lines.length == 0 || mw.isConstant() ? mw : variableFor(mw))
                .toArray(LinearSum[]::new);
        for (int line : lines) {
            Values sensitivity = network.sensitivity(line);
            LinearSum flowMw = LinearSum.constant(network.shiftFlowMw(line));
            buses().filter(bus -> Math.abs(sensitivity.get(bus)) > NO_SENSITIVITY)
                    .forEach(bus -> flowMw.add(sensitivity.get(bus), netMw[bus]));
            Rule rule = new Rule(
                    SearchRunner.SYSTEM_WEIGHT,
                    () -> when() + " no dispatch keeps line "
                            + day.power().lines().get(line).id() + " within its limits, even with load shed");
            MwRange limits = flowRange(line);
            program.between(limits.lowMw(), flowMw, limits.highMw(), rule, rule);
        }
    }

    /** Why an island cannot come down to its load, when no committed unit's rule is the cause. */
    Rule surplus(int island) {
        return new Rule(
                2 * SearchRunner.SYSTEM_WEIGHT,
                () -> when() + " more must be produced than is used"
                        + IntStream.range(0, day.units())
                                .filter(u -> day.power().units().get(u).commit().isEmpty() && leastMw(u) > 0)
                                .filter(u ->
                                        network.islandOf(day.devices().units().bus(u)) == island)
                                .boxed()
                                .max(Comparator.comparingDouble(this::leastMw))
                                .map(u -> PlanNotes.format(
                                        ": unit %s has no commit key, so its minMw and its ramp hold it at %.1f MW or more",
                                        day.power().units().get(u).id(), leastMw(u)))
                                .orElse(""));
    }

    DcNetwork network() {
        return network;
    }

    LinearSum shedMw() {
        LinearSum mw = new LinearSum();
        Stream.of(shedMw).forEach(ofIsland -> mw.add(1, ofIsland));
        return mw;
    }

    LinearSum shedMw(int island) {
        return shedMw[island];
    }

    MwRange flowRange(int line) {
        return new MwRange(
                period.mean(t -> day.flowRange(t, line).lowMw()),
                period.mean(t -> day.flowRange(t, line).highMw()));
    }

    Values flowsMw(MipSolution solution) {
        return network.flowsMw(Values.of(injectionMw.length, bus -> solution.value(injectionMw[bus])));
    }

    private LinearSum variableFor(LinearSum mw) {
        int net = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        program.equal(LinearSum.of(net).add(-1, mw), 0);
        return LinearSum.of(net);
    }

    private double leastMw(int unit) {
        return period.mean(t -> day.ramp(unit).reachable(t).lowMw());
    }

    private String when() {
        return period.when(day.source().horizon());
    }

    private IntStream buses() {
        return IntStream.range(0, day.power().buses().size());
    }

    private IntStream buses(int island) {
        return buses().filter(bus -> network.islandOf(bus) == island);
    }
}
