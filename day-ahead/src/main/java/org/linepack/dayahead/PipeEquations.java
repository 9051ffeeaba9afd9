package org.linepack.dayahead;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.gas.Cell;
import org.linepack.gas.Friction;
import org.linepack.gas.LinkLaw;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** One step of the pipeline in a program: equations (2c) to (2j), in bar and kg/s, on the stepper's grid. */
final class PipeEquations {
    /** A tangent that errs by less than this has held. */
    private static final double HELD_BAR = 1e-4;

    private static final double FREE = Double.POSITIVE_INFINITY;

    /** The weight on friction, in $/h per bar. Among equally cheap plans it picks the one with the highest pressures. */
    private static final double FRICTION_WEIGHT = 1;

    /** Shares flow between parallel links and stops it circling in loops of valves, in $/h per (kg/s)². */
    private static final double LINK_WEIGHT = 1e-6;

    /** Stops the last of it between compressors that face each other, in $/h for the typical flow. */
    private static final double CIRCLING_WEIGHT = 1;

    /** A program with slacks has no costs. This keeps it near its working point, for each bar of friction. */
    private static final double INERTIA_OF_SEARCH = 1e-3;

    private final ConicProgram program;
    private final GasDay day;
    private final TimeStep step;
    private final Slacks slacks;
    private final Optional<PipeEquations> previous;
    private final ControlRows controls;
    private final int[] nodeBar;
    private final int[] cellKgPerS;
    private final Linear[] frictionBar;
    private final int[] momentumRows;
    private final int[] supplyKgPerS;
    private final Linear[] inflowKgPerS;
    private final int[] massRows;
    private final Linear[] fuelKgPerS;

    PipeEquations(
            ConicProgram program,
            GasDay day,
            TimeStep step,
            Optional<PipeEquations> previous,
            PressureLimits limits,
            Slacks slacks) {
        this.program = program;
        this.day = day;
        this.step = step;
        this.previous = previous;
        this.slacks = slacks;
        controls = new ControlRows(program, day, step, slacks);
        int cells = day.grid().cells().size();
        nodeBar = IntStream.range(0, day.grid().nodes())
                .map(node -> node < day.junctions()
                        ? limits.pressure(program, step, node, slacks)
                        : program.variable(-FREE, FREE))
                .toArray();
        cellKgPerS = new int[cells];
        frictionBar = new Linear[cells];
        momentumRows = new int[cells];
        supplyKgPerS = new int[day.network().suppliers().size()];
        inflowKgPerS = Stream.generate(Linear::new).limit(nodeBar.length).toArray(Linear[]::new);
        fuelKgPerS = Stream.generate(Linear::new).limit(day.offtakes()).toArray(Linear[]::new);
        massRows = new int[nodeBar.length];
    }

    TimeStep step() {
        return step;
    }

    int nodeBar(int node) {
        return nodeBar[node];
    }

    int supplyKgPerS(int supplier) {
        return supplyKgPerS[supplier];
    }

    void withdraw(int junction, Linear kgPerS) {
        inflowKgPerS[junction].add(-1, kgPerS);
    }

    void burn(int offtake, Linear kgPerS) {
        fuelKgPerS[offtake] = kgPerS;
        withdraw(day.network().offtakes().get(offtake).junction(), kgPerS);
    }

    Values fuelKgPerS(Solution solution) {
        return Values.of(fuelKgPerS.length, o -> Math.max(0, solution.value(fuelKgPerS[o])));
    }

    /** Once all withdrawals are known, writes the rows of a step that chooses its own set points. */
    void write() {
        suppliers(Optional.empty());
        links(Optional.empty());
        momentum();
        mass();
    }

    /** The same for a step that works to the set points of a planned one. */
    void writeUnder(PipeEquations planned) {
        suppliers(Optional.of(planned));
        links(Optional.of(planned));
        momentum();
        mass();
    }

    /** The gas bought in (2a). */
    void payForGas() {
        for (int s = 0; s < supplyKgPerS.length; s++) {
            program.cost(
                    supplyKgPerS[s],
                    GasDay.SECONDS_PER_HOUR * step.intervals() * step.now().supplierUsdPerKg(s));
        }
    }

    /** The linepack, as a mean pressure. */
    Linear meanBar() {
        Linear mean = new Linear();
        for (int node = 0; node < nodeBar.length; node++) {
            if (day.grid().capacityKgPerBar(node) > 0) {
                mean.add(day.grid().capacityKgPerBar(node) / day.capacityKgPerBar(), nodeBar[node]);
            }
        }
        return mean;
    }

    /** What one more kg/s at a node would cost, in $/kg and times the step's intervals. */
    double priceUsdPerKg(Solution solution, int node) {
        return solution.dual(massRows[node]) / GasDay.SECONDS_PER_HOUR;
    }

    /** Moves the step's working point to a solution. */
    Fit learn(Solution solution) {
        GasState state = new GasState(values(solution, nodeBar), values(solution, cellKgPerS));
        Fit fit = Fit.EXACT;
        for (int c = 0; c < cellKgPerS.length; c++) {
            Cell cell = day.grid().cells().get(c);
            if (cell.resistance() > 0) {
                double kgPerS = state.cellKgPerS().get(c);
                double meanBar = Math.max(
                        1, (state.nodeBar().get(cell.from()) + state.nodeBar().get(cell.to())) / 2);
                double plannedBar = solution.value(frictionBar[c]);
                double errorBar = Math.abs(plannedBar - Friction.lossBar(cell.resistance(), kgPerS, meanBar));
                double value = solution.dual(momentumRows[c]);
                double worth = errorBar * Math.max(Math.abs(value), step.point().frictionValue(c));
                double digits = Fit.tightness(meanBar, kgPerS, Math.abs(plannedBar) / cell.resistance());
                fit = fit.and(new Fit(errorBar, errorBar, worth, 0, digits, 1));
                step.point().weigh(c, kgPerS, value, errorBar <= HELD_BAR);
            }
        }
        List<Controls.Reading> readings = controls.read(solution);
        step.point().moveTo(state, readings);
        return fit.and(Fit.ofModes(controls.follow(solution, readings)));
    }

    private void suppliers(Optional<PipeEquations> planned) {
        for (int s = 0; s < supplyKgPerS.length; s++) {
            int junction = day.network().suppliers().get(s).junction();
            if (planned.isPresent() && day.control() == ReplaySettings.GasControl.FLOW) {
                supplyKgPerS[s] = planned.get().supplyKgPerS[s];
                controls.addUnbound(nodeBar[junction], supplyKgPerS[s]);
            } else {
                supplyKgPerS[s] = program.variable(-FREE, FREE);
                controls.add(nodeBar[junction], nodeBar[junction], supplyKgPerS[s]);
                if (planned.isPresent()
                        && step.now().supplierMaxKgPerS(s) > 0
                        && step.now().supplierBar(s).isEmpty()) {
                    program.atMost(above(planned.get(), junction), 0);
                }
            }
            inflowKgPerS[junction].add(1, supplyKgPerS[s]);
        }
    }

    private void links(Optional<PipeEquations> planned) {
        List<LinkLaw> laws = LinkLaw.all(day.network(), step.now());
        Set<Integer> held = new TreeSet<>();
        for (int l = 0; l < laws.size(); l++) {
            LinkLaw law = laws.get(l);
            int kgPerS = flow(law.from(), law.to());
            program.quadraticCost(kgPerS, LINK_WEIGHT * scale());
            if (law.passage() == LinkLaw.Passage.FORWARD_UNLESS_OPPOSED) {
                program.cost(kgPerS, CIRCLING_WEIGHT * scale() / day.typicalKgPerS());
            }
            controls.add(nodeBar[law.from()], nodeBar[law.to()], kgPerS);
            if (planned.isPresent()
                    && law.lowestRatio() < law.highestRatio()
                    && law.heldBar().isEmpty()
                    && planned.get().step.point().controls().isInFirstMode(supplyKgPerS.length + l)) {
                held.add(law.to());
            }
        }
        held.forEach(outlet -> program.equal(above(planned.orElseThrow(), outlet), 0));
    }

    /** (2j), with friction at the new time. */
    private void momentum() {
        for (int c = 0; c < cellKgPerS.length; c++) {
            Cell cell = day.grid().cells().get(c);
            cellKgPerS[c] = flow(cell.from(), cell.to());
            Linear excess =
                    Linear.of(cell.climb() / 2 + 1, nodeBar[cell.to()]).add(cell.climb() / 2 - 1, nodeBar[cell.from()]);
            if (!step.isSteady() && cell.inertia() > 0) {
                double barPerKgPerS = cell.inertia() / step.seconds();
                excess.add(barPerKgPerS, cellKgPerS[c]).add(-barPerKgPerS, kgPerSBefore(c));
            }
            if (cell.resistance() > 0) {
                frictionBar[c] = frictionTangent(c);
                excess.add(1, frictionBar[c]);
                weighFriction(c);
            } else {
                program.quadraticCost(cellKgPerS[c], LINK_WEIGHT * scale());
            }
            if (cell.lossBar() > 0) {
                int lossBar = program.variable(-FREE, FREE);
                controls.add(lossBar, lossBar, cellKgPerS[c]);
                excess.add(1, lossBar);
            }
            momentumRows[c] = program.equal(excess, 0);
        }
    }

    /** (2c) and (2i). */
    private void mass() {
        for (int node = 0; node < nodeBar.length; node++) {
            double kgPerSPerBar = day.grid().capacityKgPerBar(node) / step.seconds();
            if (!step.isSteady() && kgPerSPerBar > 0) {
                inflowKgPerS[node].add(-kgPerSPerBar, nodeBar[node]).add(kgPerSPerBar, barBefore(node));
            }
            massRows[node] = program.equal(inflowKgPerS[node], 0);
        }
    }

    private Linear frictionTangent(int c) {
        Cell cell = day.grid().cells().get(c);
        double kgPerS = step.point().kgPerS(c);
        double meanBar = step.point().meanBar(cell);
        double byFlow = Friction.byFlow(cell.resistance(), step.point().slopeKgPerS(c), meanBar);
        double byMean = Friction.byMeanPressure(cell.resistance(), kgPerS, meanBar);
        return Linear.of(byFlow, cellKgPerS[c])
                .add(byMean / 2, nodeBar[cell.from()])
                .add(byMean / 2, nodeBar[cell.to()])
                .addConstant(Friction.lossBar(cell.resistance(), kgPerS, meanBar) - byFlow * kgPerS - byMean * meanBar);
    }

    /** The weight on the size of friction, K·f²/p̄, and the price of its curvature in flow and in pressure. */
    private void weighFriction(int c) {
        Cell cell = day.grid().cells().get(c);
        WorkingPoint point = step.point();
        double meanBar = point.meanBar(cell);
        double barPerFlowSquared = cell.resistance() / meanBar;
        double sizeBar = barPerFlowSquared * point.kgPerS(c) * point.kgPerS(c);
        double weight = slacks.areAllowed() ? 0 : FRICTION_WEIGHT * step.intervals();
        double curvature = point.frictionValue(c) + (slacks.areAllowed() ? INERTIA_OF_SEARCH : 0);
        program.quadraticCost(cellKgPerS[c], weight * barPerFlowSquared);
        Terms.pull(program, cellKgPerS[c], point.kgPerS(c), curvature * barPerFlowSquared);
        for (int node : new int[] {cell.from(), cell.to()}) {
            program.cost(nodeBar[node], -weight * sizeBar / meanBar / 2);
            Terms.pull(
                    program,
                    nodeBar[node],
                    point.nodeBar(node),
                    (weight + curvature) * sizeBar / (2 * meanBar * meanBar));
        }
    }

    private double scale() {
        return slacks.areAllowed() ? INERTIA_OF_SEARCH : step.intervals();
    }

    private Linear barBefore(int node) {
        return previous.map(before -> Linear.of(before.nodeBar[node]))
                .orElseGet(() -> new Linear()
                        .addConstant(step.givenStart().orElseThrow().nodeBar().get(node)));
    }

    private Linear kgPerSBefore(int cell) {
        return previous.map(before -> Linear.of(before.cellKgPerS[cell]))
                .orElseGet(() -> new Linear()
                        .addConstant(
                                step.givenStart().orElseThrow().cellKgPerS().get(cell)));
    }

    private int flow(int from, int to) {
        int kgPerS = program.variable(-FREE, FREE);
        inflowKgPerS[from].add(-1, kgPerS);
        inflowKgPerS[to].add(1, kgPerS);
        return kgPerS;
    }

    private Linear above(PipeEquations planned, int junction) {
        return Linear.of(nodeBar[junction]).add(-1, planned.nodeBar[junction]);
    }

    private static Values values(Solution solution, int[] variables) {
        return Values.of(variables.length, i -> solution.value(variables[i]));
    }
}
