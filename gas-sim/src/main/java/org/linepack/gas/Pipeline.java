package org.linepack.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.series.Quantity;

/** The working state of the whole pipeline, which moves one implicit step at a time. */
final class Pipeline {
    /** No pipeline carries this. Only ideal elements that contradict each other do, such as a bypassed compressor. */
    private static final double SHORT_CIRCUIT_KG_PER_S = 1e6;

    private static final NewtonSolver.Pace[] PACES = NewtonSolver.Pace.values();

    private final GasGrid grid;
    private final Suppliers suppliers;
    private final Withdrawals loads;
    private final Links links;
    private final PressureGauges gauges;
    private final NewtonSolver newton;
    private final CellBranch[] cellBranches;
    private final int[] cellOfBranch;
    private final double[] oldBar;

    /** One entry longer than the grid: branches read the outside as one more node. */
    private final double[] bar;

    private final double[] cellKgPerS;
    private GasStorage storage;
    private Values shutInBar = Values.EMPTY;
    private Map<Integer, Double> measuredBar = Map.of();

    Pipeline(GasGrid grid, boolean cuts) {
        this.grid = grid;
        storage = grid.storage();
        LawsInForce laws = new LawsInForce(grid.network());
        suppliers = new Suppliers(grid, laws);
        loads = new Withdrawals(grid, cuts);
        links = new Links(grid.network(), laws);
        gauges = new PressureGauges(grid);
        List<Branch> branches = new ArrayList<>();
        int[] owners = new int[2 * grid.cells().size()];
        for (int c = 0; c < grid.cells().size(); c++) {
            Cell cell = grid.cells().get(c);
            owners[branches.size()] = c;
            branches.add(CellBranch.forward(cell));
            if (cell.lossBar() > 0) {
                owners[branches.size()] = c;
                branches.add(CellBranch.backward(cell));
            }
        }
        cellBranches = branches.stream().map(CellBranch.class::cast).toArray(CellBranch[]::new);
        cellOfBranch = Arrays.copyOf(owners, branches.size());
        branches.addAll(links.branches());
        branches.addAll(suppliers.branches());
        branches.addAll(loads.branches());
        branches.addAll(gauges.branches());
        newton = new NewtonSolver(grid, branches);
        oldBar = new double[grid.nodes()];
        bar = new double[grid.nodes() + 1];
        cellKgPerS = new double[grid.cells().size()];
    }

    /** A set point of the case when a share of the interval has passed, or 0 if the case leaves it free. */
    static double setPoint(GasInputs inputs, Quantity quantity, int element, double share) {
        double now = inputs.now().get(quantity, element);
        double before = inputs.before().get(quantity, element);
        return now > 0 && before > 0 ? SetPoints.between(before, now, share) : now;
    }

    Suppliers suppliers() {
        return suppliers;
    }

    Withdrawals loads() {
        return loads;
    }

    Links links() {
        return links;
    }

    /** Holds these junctions at these pressures in all later steps. */
    void measure(Map<Integer, Double> junctionBar) {
        measuredBar = junctionBar;
        gauges.shut();
    }

    void restore(GasState state) {
        state.nodeBar().copyInto(bar);
        state.cellKgPerS().copyInto(cellKgPerS);
        storage = storage.of(state);
        shutInBar = state.shutInBar();
    }

    GasState state() {
        return new GasState(Values.of(oldBar.length, n -> bar[n]), Values.of(cellKgPerS), shutInBar);
    }

    /** The gas that nodes gained or lost in the last step, all counted as positive. */
    double movedKg() {
        double kg = 0;
        for (int n = 0; n < oldBar.length; n++) {
            kg += storage.capacityKgPerBar(n) * Math.abs(bar[n] - oldBar[n]);
        }
        return kg;
    }

    /** The gas that the last step added to the linepack. */
    double packedKg() {
        double kg = 0;
        for (int n = 0; n < oldBar.length; n++) {
            kg += storage.capacityKgPerBar(n) * (bar[n] - oldBar[n]);
        }
        return kg;
    }

    /** Steps between two shares of the interval. After a failure the state is void until it is restored. */
    Optional<StepResult.Failed> advance(
            GasInputs inputs, FuelAllowance allowance, double fromShare, double toShare, double seconds) {
        switchPipes(storage.under(inputs.now()));
        System.arraycopy(bar, 0, oldBar, 0, oldBar.length);
        boolean solved = false;
        for (int attempt = 0; attempt < PACES.length && !solved; attempt++) {
            System.arraycopy(oldBar, 0, bar, 0, oldBar.length);
            followPlan(inputs.setPoints(), fromShare, toShare);
            beginBranches(inputs, allowance, toShare, seconds);
            solved = newton.solve(storage, oldBar, bar, seconds, PACES[attempt]);
        }
        if (!solved) {
            return Optional.of(unbalanced(newton.worstNode()));
        }
        Arrays.fill(cellKgPerS, 0);
        for (int b = 0; b < cellBranches.length; b++) {
            cellKgPerS[cellOfBranch[b]] += cellBranches[b].settledKgPerS();
        }
        return measuredBar.isEmpty() ? shortCircuit() : Optional.empty();
    }

    /** The node that gained or lost the most pressure in the last step. */
    String mostRestless() {
        int worst = 0;
        for (int n = 0; n < oldBar.length; n++) {
            if (Math.abs(bar[n] - oldBar[n]) > Math.abs(bar[worst] - oldBar[worst])) {
                worst = n;
            }
        }
        return grid.place(worst);
    }

    private void switchPipes(GasStorage next) {
        if (!next.equals(storage)) {
            GasStorage before = storage;
            GasState state = state();
            IntToDoubleFunction switchedBar = store -> next.after(before, store).stream()
                    .mapToDouble(share -> share.weight() * before.bar(state, share.store()))
                    .sum();
            storage = next;
            restore(next.state(switchedBar, state.cellKgPerS()));
        }
    }

    /** The first guess moves each junction as the plan does. One whose pressure nothing else decides stays there. */
    private void followPlan(SetPoints plan, double fromShare, double toShare) {
        for (int j = 0; j < plan.junctionBar().size(); j++) {
            bar[j] *= plan.barAt(j, toShare) / plan.barAt(j, fromShare);
        }
    }

    private void beginBranches(GasInputs inputs, FuelAllowance allowance, double share, double seconds) {
        for (int b = 0; b < cellBranches.length; b++) {
            cellBranches[b].begin(bar, cellKgPerS[cellOfBranch[b]], seconds);
            if (storage.isCellShut(cellOfBranch[b])) {
                cellBranches[b].shut();
            }
        }
        links.aim(inputs, share);
        for (int l = 0; l < links.branches().size(); l++) {
            links.branches().get(l).begin(bar);
        }
        suppliers.begin(inputs, share, bar);
        loads.begin(inputs, share, allowance, bar);
        if (!measuredBar.isEmpty()) {
            gauges.begin(measuredBar, bar);
            gauges.overrule(suppliers, measuredBar, inputs, bar);
            links.branches().forEach(this::shutBetweenGauges);
            for (int b = 0; b < cellBranches.length; b++) {
                if (grid.cells().get(cellOfBranch[b]).resistance() == 0) {
                    shutBetweenGauges(cellBranches[b]);
                }
            }
        }
    }

    /** Two readings say nothing of the flow through an element without friction. */
    private void shutBetweenGauges(Branch branch) {
        if (measuredBar.containsKey(branch.from) && measuredBar.containsKey(branch.to)) {
            branch.shut();
        }
    }

    private Optional<StepResult.Failed> shortCircuit() {
        for (int l = 0; l < links.branches().size(); l++) {
            if (Math.abs(links.branches().get(l).kgPerS) > SHORT_CIRCUIT_KG_PER_S) {
                return Optional.of(new StepResult.Failed(
                        links.name(l),
                        "gas circles through it without limit; close the valve or short pipe that bypasses it, or run"
                                + " it at a ratio of 1"));
            }
        }
        return Optional.empty();
    }

    private StepResult.Failed unbalanced(int node) {
        String cause = bar[node] > 2 * oldBar[node]
                ? "more gas is injected than can leave or be stored"
                : "no pressure balances the flows";
        return new StepResult.Failed(grid.place(node), cause);
    }
}
