package org.linepack.dayahead;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.gas.Cell;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Values;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Regulator;
import org.linepack.model.series.Conditions;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** One interval of a trajectory: equations (2c) to (2j), in bar and kg/s, on the stepper's grid. */
final class Stage {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final int NONE = -1;

    /** Friction is about a hundredth of the pressure, and a cone is best conditioned with its two sides alike. */
    private static final double CONE_SCALE = 10;

    /** Shares flow between parallel links and stops it circling in loops of valves, in $/h per (kg/s)². */
    private static final double LINK_WEIGHT = 1e-6;

    /** The pressures and flows that an interval steps from. */
    record Before(IntFunction<Linear> nodeBar, IntFunction<Linear> cellKgPerS) {
        static Before of(GasState state) {
            return new Before(
                    node -> new Linear().addConstant(state.nodeBar().get(node)),
                    cell -> new Linear().addConstant(state.cellKgPerS().get(cell)));
        }
    }

    private final ConicProgram program;
    private final GasDay day;
    private final int t;
    private final Conditions now;
    private final int[] nodeBar;
    private final int[] cellKgPerS;
    private final int[] frictionBar;
    private final int[] momentumRows;
    private final int[] supplyKgPerS;
    private final Linear[] inflowKgPerS;
    private final int[] massRows;

    Stage(ConicProgram program, GasDay day, int t, double guardBar) {
        this.program = program;
        this.day = day;
        this.t = t;
        now = day.at(t);
        int cells = day.grid().cells().size();
        nodeBar = IntStream.range(0, day.grid().nodes())
                .map(node -> pressure(node, guardBar))
                .toArray();
        cellKgPerS = new int[cells];
        frictionBar = new int[cells];
        momentumRows = new int[cells];
        supplyKgPerS = new int[day.network().suppliers().size()];
        inflowKgPerS = Stream.generate(Linear::new).limit(nodeBar.length).toArray(Linear[]::new);
        massRows = new int[nodeBar.length];
    }

    Before asBefore() {
        return new Before(node -> Linear.of(nodeBar[node]), cell -> Linear.of(cellKgPerS[cell]));
    }

    int nodeBar(int node) {
        return nodeBar[node];
    }

    /** (2h). */
    void suppliers() {
        for (int s = 0; s < supplyKgPerS.length; s++) {
            supply(s, program.variable(now.supplierMinKgPerS(s), now.supplierMaxKgPerS(s)));
        }
    }

    /** The gas bought in (2a). */
    void payForGas() {
        for (int s = 0; s < supplyKgPerS.length; s++) {
            program.cost(supplyKgPerS[s], GasDay.SECONDS_PER_HOUR * now.supplierUsdPerKg(s));
        }
    }

    /** Suppliers, compressors and regulators work to the set points of a planned stage. */
    void holdSetPointsOf(Stage plan) {
        GasNetwork network = day.network();
        for (int s = 0; s < supplyKgPerS.length; s++) {
            if (day.control() == ReplaySettings.GasControl.FLOW) {
                supply(s, plan.supplyKgPerS[s]);
                continue;
            }
            supply(s, program.variable(now.supplierMinKgPerS(s), now.supplierMaxKgPerS(s)));
            if (now.supplierMaxKgPerS(s) > 0) {
                program.atMost(above(plan, network.suppliers().get(s).junction()), 0);
            }
        }
        IntStream discharges = IntStream.range(0, network.compressors().size())
                .filter(c -> now.compressorMaxRatio(c) > now.compressorMinRatio(c))
                .map(c -> network.compressors().get(c).to());
        IntStream.concat(discharges, network.regulators().stream().mapToInt(Regulator::to))
                .distinct()
                .forEach(junction -> program.equal(above(plan, junction), 0));
    }

    /** (2f), with the regulators and valves that the paper lacks. */
    void links() {
        GasNetwork network = day.network();
        for (int c = 0; c < network.compressors().size(); c++) {
            Compressor compressor = network.compressors().get(c);
            link(compressor.from(), compressor.to(), 0, now.compressorMinRatio(c), now.compressorMaxRatio(c));
        }
        network.regulators().forEach(regulator -> link(regulator.from(), regulator.to(), 0, 0, 1));
        for (int v = 0; v < network.valves().size(); v++) {
            if (now.valveOpen(v)) {
                link(network.valves().get(v).from(), network.valves().get(v).to(), -FREE, 1, 1);
            }
        }
    }

    /**
     * (2j), with friction at the new time and lifted into a cone.
     *
     * @param boostUsdPerBar if present, what it costs to push gas through a cell against its friction
     */
    void momentum(Optional<Before> before, Tightening tightening, OptionalDouble boostUsdPerBar) {
        int row = t - tightening.span().first();
        for (int c = 0; c < cellKgPerS.length; c++) {
            Cell cell = day.grid().cells().get(c);
            int direction = tightening.direction(row, c);
            cellKgPerS[c] = flow(cell.from(), cell.to(), -FREE);
            Linear excess =
                    Linear.of(cell.climb() / 2 + 1, nodeBar[cell.to()]).add(cell.climb() / 2 - 1, nodeBar[cell.from()]);
            if (before.isPresent() && cell.inertia() > 0) {
                double barPerKgPerS = cell.inertia() / Horizon.INTERVAL_SECONDS;
                excess.add(barPerKgPerS, cellKgPerS[c])
                        .add(-barPerKgPerS, before.get().cellKgPerS().apply(c));
            }
            if (cell.resistance() > 0) {
                frictionBar[c] = friction(cell, cellKgPerS[c], tightening.costs(row, c));
                excess.add(direction, frictionBar[c]);
            } else {
                frictionBar[c] = NONE;
                program.quadraticCost(cellKgPerS[c], LINK_WEIGHT);
            }
            if (boostUsdPerBar.isPresent()) {
                int boost = program.variable(0, FREE);
                program.cost(boost, boostUsdPerBar.getAsDouble());
                excess.add(-direction, boost);
            }
            momentumRows[c] = program.equal(excess, -direction * cell.lossBar());
        }
    }

    /** (2c) and (2i), once every flow is known. */
    void mass(Optional<Before> before, Linear[] fuelKgPerS) {
        GasNetwork network = day.network();
        double[] demandKgPerS = new double[nodeBar.length];
        for (int d = 0; d < network.demands().size(); d++) {
            demandKgPerS[network.demands().get(d).junction()] += now.demandKgPerS(d);
        }
        for (int o = 0; o < fuelKgPerS.length; o++) {
            inflowKgPerS[network.offtakes().get(o).junction()].add(-1, fuelKgPerS[o]);
        }
        for (int node = 0; node < nodeBar.length; node++) {
            double kgPerSPerBar = day.grid().capacityKgPerBar(node) / Horizon.INTERVAL_SECONDS;
            if (before.isPresent() && kgPerSPerBar > 0) {
                inflowKgPerS[node]
                        .add(-kgPerSPerBar, nodeBar[node])
                        .add(kgPerSPerBar, before.get().nodeBar().apply(node));
            }
            massRows[node] = program.equal(inflowKgPerS[node], demandKgPerS[node]);
        }
    }

    Values nodeBar(Solution solution) {
        return values(solution, nodeBar);
    }

    Values cellKgPerS(Solution solution) {
        return values(solution, cellKgPerS);
    }

    Values frictionBar(Solution solution) {
        return values(solution, frictionBar);
    }

    Values supplyKgPerS(Solution solution) {
        return Values.of(
                supplyKgPerS.length,
                s -> Math.max(
                        now.supplierMinKgPerS(s), Math.min(now.supplierMaxKgPerS(s), solution.value(supplyKgPerS[s]))));
    }

    double momentumDual(Solution solution, int cell) {
        return solution.dual(momentumRows[cell]);
    }

    double priceUsdPerKg(Solution solution, int node) {
        return solution.dual(massRows[node]) / GasDay.SECONDS_PER_HOUR;
    }

    /** The part that this interval's junctions play in a proof of infeasibility. */
    Stream<Blame> blame(SolveResult.Infeasible proof) {
        return IntStream.range(0, day.network().junctions().size()).boxed().flatMap(j -> {
            String limits = String.format(
                    Locale.ROOT,
                    "the pipeline cannot keep %s between %.2f and %.2f bar while it serves the firm demand",
                    day.place(j, t),
                    day.floorBar(t, j, 0),
                    day.ceilingBar(t, j));
            // Most proofs lean on a supplier's highest pressure and on mass balances, but the low end is the news.
            double weight = proof.boundWeight(nodeBar[j]);
            return Stream.of(
                    new Blame(weight > 0 ? weight : -1e-2 * weight, limits),
                    new Blame(
                            Math.abs(proof.weight(massRows[j])) * 1e-4,
                            "the suppliers' limits do not match the firm demand at " + day.place(j, t)));
        });
    }

    /** (2g). A pressure that the case fixes wins over the junction's limits. */
    private int pressure(int node, double guardBar) {
        GasNetwork network = day.network();
        if (node >= network.junctions().size()) {
            return program.variable(-FREE, FREE);
        }
        DoubleStream supplied = IntStream.range(0, network.suppliers().size())
                .filter(s -> network.suppliers().get(s).junction() == node && now.supplierMaxKgPerS(s) > 0)
                .boxed()
                .flatMapToDouble(s -> now.supplierBar(s).stream());
        DoubleStream regulated = IntStream.range(0, network.regulators().size())
                .filter(r -> network.regulators().get(r).to() == node)
                .boxed()
                .flatMapToDouble(r -> now.regulatorBar(r).stream());
        OptionalDouble fixedBar = DoubleStream.concat(supplied, regulated).max();
        return program.variable(
                fixedBar.orElse(day.floorBar(t, node, guardBar)), fixedBar.orElse(day.ceilingBar(t, node)));
    }

    /** g·p̄ ≥ K·f². */
    private int friction(Cell cell, int kgPerS, double[] costs) {
        int bar = program.variable(-FREE, FREE);
        int from = nodeBar[cell.from()];
        int to = nodeBar[cell.to()];
        program.rotatedCone(
                Linear.of(CONE_SCALE, bar),
                Linear.of(0.5 / CONE_SCALE, from).add(0.5 / CONE_SCALE, to),
                Linear.of(Math.sqrt(cell.resistance()), kgPerS));
        program.cost(bar, costs[0]);
        program.cost(kgPerS, costs[1]);
        program.cost(from, costs[2] / 2);
        program.cost(to, costs[2] / 2);
        return bar;
    }

    private void link(int from, int to, double leastKgPerS, double minRatio, double maxRatio) {
        program.quadraticCost(flow(from, to, leastKgPerS), LINK_WEIGHT);
        Linear aboveMost = Linear.of(nodeBar[to]).add(-maxRatio, nodeBar[from]);
        if (minRatio == maxRatio) {
            program.equal(aboveMost, 0);
            return;
        }
        program.atMost(aboveMost, 0);
        if (minRatio > 0) {
            program.atLeast(Linear.of(nodeBar[to]).add(-minRatio, nodeBar[from]), 0);
        }
    }

    private int flow(int from, int to, double leastKgPerS) {
        int kgPerS = program.variable(leastKgPerS, FREE);
        inflowKgPerS[from].add(-1, kgPerS);
        inflowKgPerS[to].add(1, kgPerS);
        return kgPerS;
    }

    private void supply(int supplier, int variable) {
        supplyKgPerS[supplier] = variable;
        inflowKgPerS[day.network().suppliers().get(supplier).junction()].add(1, variable);
    }

    private Linear above(Stage plan, int junction) {
        return Linear.of(nodeBar[junction]).add(-1, plan.nodeBar[junction]);
    }

    private static Values values(Solution solution, int[] variables) {
        return Values.of(variables.length, i -> variables[i] == NONE ? 0 : solution.value(variables[i]));
    }
}
