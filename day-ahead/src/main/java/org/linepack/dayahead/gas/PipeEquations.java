package org.linepack.dayahead.gas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GasDay;
import org.linepack.gas.Cell;
import org.linepack.gas.LinkLaw;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** One step of the pipeline in a program: equations (2c) to (2j), in bar and kg/s, on the stepper's grid. */
final class PipeEquations {

    private static final double FREE = Double.POSITIVE_INFINITY;

    /** Shares flow between parallel links and stops it circling in loops of valves, in $/h per (kg/s)². */
    private static final double LINK_WEIGHT = 1e-6;

    /** Stops the last of it between compressors that face each other, in $/h for the typical flow. */
    private static final double CIRCLING_WEIGHT = 1;

    private final ConicProgram program;
    private final GasDay day;
    private final TimeStep step;
    private final LimitSlacks slacks;
    private final Optional<PipeEquations> previous;
    private final ControlRows controls;
    private final int[] nodeBar;
    private final StoredGas stored;
    private final int[] cellKgPerS;
    private final FrictionTerm[] friction;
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
            LimitSlacks slacks) {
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
        stored = new StoredGas(day, step, previous.map(before -> before.stored), nodeBar);
        cellKgPerS = new int[cells];
        friction = new FrictionTerm[cells];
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
        supplierLaws(Optional.empty());
        linkLaws(Optional.empty());
        momentumBalance();
        massBalance();
    }

    /** The same for a step that works to the set points of a planned one. */
    void writeUnder(PipeEquations planned) {
        supplierLaws(Optional.of(planned));
        linkLaws(Optional.of(planned));
        momentumBalance();
        massBalance();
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
        return stored.meanBar();
    }

    /** What one more kg/s at a node would cost, in $/kg and times the step's intervals. */
    double priceUsdPerKg(Solution solution, int node) {
        return solution.dual(massRows[node]) / GasDay.SECONDS_PER_HOUR;
    }

    /** Moves the step's working point to a solution. */
    LinearisationError learn(Solution solution) {
        GasState state = stored.state(solution, Values.of(cellKgPerS.length, c -> solution.value(cellKgPerS[c])));
        LinearisationError fit = LinearisationError.EXACT;
        for (int c = 0; c < cellKgPerS.length; c++) {
            if (day.grid().cells().get(c).resistance() > 0 && !stored.isCellShut(c)) {
                fit = fit.and(friction[c].learn(solution, momentumRows[c]));
            }
        }
        List<ControlModes.Reading> readings = controls.read(solution);
        step.point().moveTo(state, readings);
        return fit.and(LinearisationError.ofModes(controls.follow(solution, readings)));
    }

    private void supplierLaws(Optional<PipeEquations> planned) {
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

    private void linkLaws(Optional<PipeEquations> planned) {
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
    private void momentumBalance() {
        for (int c = 0; c < cellKgPerS.length; c++) {
            Cell cell = day.grid().cells().get(c);
            cellKgPerS[c] = flow(cell.from(), cell.to());
            if (stored.isCellShut(c)) {
                program.equal(Linear.of(cellKgPerS[c]), 0);
                continue;
            }
            Linear excess =
                    Linear.of(cell.climb() / 2 + 1, nodeBar[cell.to()]).add(cell.climb() / 2 - 1, nodeBar[cell.from()]);
            if (!step.isSteady() && cell.inertia() > 0) {
                double barPerKgPerS = cell.inertia() / step.seconds();
                excess.add(barPerKgPerS, cellKgPerS[c]).add(-barPerKgPerS, kgPerSBefore(c));
            }
            if (cell.resistance() > 0) {
                friction[c] = new FrictionTerm(step, cell, c, cellKgPerS[c], nodeBar);
                excess.add(1, friction[c].tangentBar());
                friction[c].weigh(program, slacks.areAllowed());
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
    private void massBalance() {
        for (int node = 0; node < nodeBar.length; node++) {
            stored.store(node, inflowKgPerS[node]);
            massRows[node] = program.equal(inflowKgPerS[node], 0);
        }
    }

    private double scale() {
        return slacks.areAllowed() ? FrictionTerm.INERTIA_OF_SEARCH : step.intervals();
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
}
