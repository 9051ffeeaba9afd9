package org.linepack.dayahead.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Values;
import org.linepack.model.device.DeviceKind;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/**
 * One interval of the DC network, equations (1b) to (1g). Angles are eliminated: each island balances, and a watched
 * line's flow is its sensitivities times the injections. Every device injects before the balance is written.
 */
final class NetworkRows {
    /** Less shed than this is an interior point's distance from zero. */
    private static final double NO_SHED_MW = 1e-6;

    private record Injection(int bus, int variable) {}

    /** Load that is shed at some buses of one island, in proportion to their loads. */
    private record Shed(List<Integer> buses, double loadMw, int variable) {}

    private record Flow(int variable, int row) {}

    private final ConicProgram program;
    private final GridDay day;
    private final int t;
    private final DcNetwork network;
    private final double[] fixedMw;
    private final List<Injection> injections = new ArrayList<>();
    private final List<Shed> sheds = new ArrayList<>();
    private final Map<Integer, Flow> flows = new LinkedHashMap<>();
    private final WatchedLines watched;
    private final int[] renewableMw;
    private final int[] balanceRows;

    NetworkRows(ConicProgram program, GridDay day, int t, WatchedLines watched) {
        this.program = program;
        this.day = day;
        this.t = t;
        this.watched = watched;
        network = day.network(t);
        fixedMw = Arrays.stream(day.demandMw(t).toArray()).map(mw -> -mw).toArray();
        renewableMw = new int[day.devices().farms().size()];
        balanceRows = new int[network.islands()];
    }

    void inject(int bus, int variable) {
        injections.add(new Injection(bus, variable));
    }

    void injectFixed(int bus, double mw) {
        fixedMw[bus] += mw;
    }

    /** (1c) and (1d). */
    void farmLimits() {
        DeviceKind farms = day.devices().farms();
        IntFunction<MwRange> ranges = farms.ranges(day.at(t));
        for (int r = 0; r < renewableMw.length; r++) {
            renewableMw[r] =
                    program.variable(ranges.apply(r).lowMw(), ranges.apply(r).highMw());
            inject(farms.bus(r), renewableMw[r]);
        }
    }

    /** (1b). */
    void shedding() {
        IntFunction<MwRange> ranges = day.devices().shed().ranges(day.at(t));
        boolean byBus = watched.shedsByBus(t);
        Map<Integer, List<Integer>> groups = new TreeMap<>();
        for (int bus = 0; bus < fixedMw.length; bus++) {
            if (ranges.apply(bus).highMw() > 0) {
                groups.computeIfAbsent(byBus ? bus : network.islandOf(bus), key -> new ArrayList<>())
                        .add(bus);
            }
        }
        for (List<Integer> buses : groups.values()) {
            double loadMw = buses.stream()
                    .mapToDouble(bus -> ranges.apply(bus).highMw())
                    .sum();
            int variable = program.variable(0, loadMw);
            program.cost(variable, day.power().shedCostUsdPerMwh());
            sheds.add(new Shed(buses, loadMw, variable));
        }
    }

    /** (1e), summed over each island. */
    void balance() {
        Linear[] supply = Stream.generate(Linear::new).limit(network.islands()).toArray(Linear[]::new);
        double[] demandMw = new double[supply.length];
        injections.forEach(injection -> supply[network.islandOf(injection.bus())].add(1, injection.variable()));
        sheds.forEach(shed -> supply[network.islandOf(shed.buses().get(0))].add(1, shed.variable()));
        for (int bus = 0; bus < fixedMw.length; bus++) {
            demandMw[network.islandOf(bus)] -= fixedMw[bus];
        }
        Arrays.setAll(balanceRows, island -> program.equal(supply[island], demandMw[island]));
    }

    /** (1f) and (1g), for the lines that are watched. */
    void lineLimits() {
        Arrays.stream(watched.lines(t)).forEach(this::lineLimit);
    }

    /** The variable for a watched line's flow. */
    int flowMw(int line) {
        return Objects.requireNonNull(flows.get(line)).variable();
    }

    Values renewableMw(Solution solution) {
        IntFunction<MwRange> ranges = day.devices().farms().ranges(day.at(t));
        return Values.of(renewableMw.length, r -> ranges.apply(r).nearestMw(solution.value(renewableMw[r])));
    }

    Values shedMw(Solution solution) {
        double[] mw = new double[fixedMw.length];
        for (Shed shed : sheds) {
            double shedMw = Math.min(shed.loadMw(), solution.value(shed.variable()));
            for (int bus : shed.buses()) {
                mw[bus] = shedMw < NO_SHED_MW ? 0 : shedMw * share(shed, bus);
            }
        }
        return Values.of(mw);
    }

    Values lineMw(Solution solution) {
        double[] mw = shedMw(solution).toArray();
        Arrays.setAll(mw, bus -> mw[bus] + fixedMw[bus]);
        injections.forEach(injection -> mw[injection.bus()] += solution.value(injection.variable()));
        return network.flowsMw(Values.of(mw));
    }

    /** What one more MW at each bus would cost if none of it could be shed. */
    Values priceUsdPerMwh(Solution solution) {
        double[] price = new double[fixedMw.length];
        Arrays.setAll(price, bus -> solution.dual(balanceRows[network.islandOf(bus)]));
        flows.forEach((line, flow) -> {
            Values sensitivity = network.sensitivity(line);
            double congestion = solution.dual(flow.row());
            Arrays.setAll(price, bus -> price[bus] + congestion * sensitivity.get(bus));
        });
        return Values.of(price);
    }

    /** The part that this interval's rows play in a proof of infeasibility. */
    List<InfeasibilityCause> blame(SolveResult.Infeasible proof) {
        String time = day.source().horizon().clock(t);
        List<InfeasibilityCause> blame = new ArrayList<>();
        flows.forEach((line, flow) -> blame.add(new InfeasibilityCause(
                // A line in the proof says more than the balance that always accompanies it.
                1e3 * Math.abs(proof.weight(flow.row())),
                "at " + time + " no dispatch keeps line "
                        + day.power().lines().get(line).id() + " within its limits, even with load shed")));
        for (int island = 0; island < balanceRows.length; island++) {
            blame.add(new InfeasibilityCause(
                    Math.abs(proof.weight(balanceRows[island])),
                    "at " + time + " no dispatch balances the island of bus " + firstBus(island)
                            + "; check its units' minMw, maxMw, rampMwPerHour and initial.mw"));
        }
        return blame;
    }

    private String firstBus(int island) {
        int bus = IntStream.range(0, fixedMw.length)
                .filter(b -> network.islandOf(b) == island)
                .findFirst()
                .orElseThrow();
        return day.power().buses().get(bus).id();
    }

    private void lineLimit(int line) {
        Values sensitivity = network.sensitivity(line);
        MwRange limits = day.flowRange(t, line);
        int flow = program.variable(limits.lowMw(), limits.highMw());
        Linear excess = Linear.of(-1, flow);
        for (Injection injection : injections) {
            if (sensitivity.get(injection.bus()) != 0) {
                excess.add(sensitivity.get(injection.bus()), injection.variable());
            }
        }
        for (Shed shed : sheds) {
            double mean = shed.buses().stream()
                    .mapToDouble(bus -> share(shed, bus) * sensitivity.get(bus))
                    .sum();
            excess.add(mean, shed.variable());
        }
        double fixedFlowMw = network.shiftFlowMw(line);
        for (int bus = 0; bus < fixedMw.length; bus++) {
            fixedFlowMw += sensitivity.get(bus) * fixedMw[bus];
        }
        flows.put(line, new Flow(flow, program.equal(excess, -fixedFlowMw)));
    }

    private double share(Shed shed, int bus) {
        return day.demandMw(t).get(bus) / shed.loadMw();
    }
}
