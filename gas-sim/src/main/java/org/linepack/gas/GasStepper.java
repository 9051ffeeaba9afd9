package org.linepack.gas;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.linepack.gas.StepResult.Failed;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;

/**
 * Steps the nonlinear pipeline through time, implicitly.
 *
 * <p>Every result depends on the arguments alone, bit for bit. A stepper keeps working storage, so reuse it, and give
 * each thread its own.
 */
public final class GasStepper {
    /** A steady state is approached in steps that grow tenfold between these lengths. */
    private static final double FIRST_SETTLING_SECONDS = 1e3;

    private static final double LAST_SETTLING_SECONDS = 1e9;
    private static final int SETTLING_STEPS = 30;

    /** A state is steady once the linepack moves less than this, in steps too long for inertia to matter. */
    private static final double STEADY_KG_PER_S = 1e-8;

    private static final double INERTIALESS_SECONDS = 1e7;

    /** How often an interval whose solve fails is tried again, each time in steps of half the length. */
    private static final int MOST_HALVINGS = 3;

    private final GasGrid grid;
    private final int substeps;
    private final Pipeline pipeline;

    /** A stepper with the case's own count of substeps. */
    public GasStepper(GasGrid grid) {
        this(grid, grid.network().settings().substeps());
    }

    public GasStepper(GasGrid grid, int substeps) {
        this(grid, substeps, true);
    }

    private GasStepper(GasGrid grid, int substeps, boolean cuts) {
        if (substeps < 1) {
            throw new IllegalArgumentException("an interval needs at least one step, not " + substeps);
        }
        this.grid = grid;
        this.substeps = substeps;
        pipeline = new Pipeline(grid, cuts);
    }

    /**
     * A stepper that serves every load down to atmospheric pressure, which shows by how much a request misses the
     * lowest pressures. It agrees with this one until this one cuts.
     */
    public GasStepper withoutCuts() {
        return new GasStepper(grid, substeps, false);
    }

    /**
     * Advances one interval. Asking again for just the fuel that was delivered gives the same state, with no cuts.
     *
     * @throws IllegalArgumentException if the state or the request does not fit this pipeline
     */
    public StepResult step(GasState from, GasInputs inputs) {
        if (from.nodeBar().size() != grid.nodes()
                || from.cellKgPerS().size() != grid.cells().size()) {
            throw new IllegalArgumentException("the state belongs to another grid");
        }
        checkRequest(inputs);
        return new FuelRationing(
                        grid.network(), pipeline.loads(), inputs, substeps, fuel -> tryInterval(from, inputs, fuel))
                .settle();
    }

    GasNetwork network() {
        return grid.network();
    }

    /** The state after some intervals under the inputs of this one's end, coarsely: in one step. Empty if that fails. */
    Optional<GasState> stepAtOnce(GasState from, GasInputs inputs, int intervals) {
        pipeline.restore(from);
        double seconds = (double) intervals * Horizon.INTERVAL_SECONDS;
        return pipeline.advance(inputs, new FuelAllowance(inputs.fuelKgPerS()), 1, 1, seconds)
                        .isPresent()
                ? Optional.empty()
                : Optional.of(pipeline.state());
    }

    /** The state in which the pipeline would stay if this interval's inputs held for ever. */
    public StepResult steady(GasInputs inputs) {
        checkRequest(inputs);
        GasState rest = levelled(RestingState.of(grid, pipeline, inputs, Map.of()), inputs);
        return new FuelRationing(grid.network(), pipeline.loads(), inputs, 1, fuel -> trySteady(rest, inputs, fuel))
                .settle();
    }

    /**
     * A whole state from the pressures of some or all junctions, by junction index. Pipes carry the steady flow that
     * their ends imply, and a junction without a reading balances its flows.
     *
     * @throws InputException if no state fits the readings
     */
    public GasState measured(Map<Integer, Double> pressureBar, GasInputs inputs) {
        checkRequest(inputs);
        Map<Integer, Double> readings = new TreeMap<>(pressureBar);
        GasState rest = RestingState.of(grid, pipeline, inputs, readings);
        StepResult result;
        pipeline.measure(readings);
        try {
            result = trySteady(rest, inputs, new FuelAllowance(inputs.fuelKgPerS()));
        } finally {
            pipeline.measure(Map.of());
        }
        if (result instanceof Failed failed) {
            throw new InputException(
                    "initial.pressureBar",
                    "no state fits these pressures: at " + failed.place() + ", " + failed.cause());
        }
        GasState state = ((Stepped) result).state();
        return new GasState(
                Values.of(
                        grid.nodes(),
                        n -> readings.getOrDefault(n, state.nodeBar().get(n))),
                state.cellKgPerS(),
                state.shutInBar());
    }

    /**
     * Where all flows are fixed, any amount of gas is steady. This picks the amount at which the first supplier is at
     * its pressure, and none is above it.
     */
    private GasState levelled(GasState rest, GasInputs inputs) {
        if (IntStream.range(0, grid.network().suppliers().size())
                .noneMatch(s -> inputs.now().supplierMinKgPerS(s) > 0)) {
            return rest;
        }
        pipeline.suppliers().yieldAtSetPressure(true);
        try {
            return trySteady(rest, inputs, new FuelAllowance(inputs.fuelKgPerS())) instanceof Stepped level
                    ? level.state()
                    : rest;
        } finally {
            pipeline.suppliers().yieldAtSetPressure(false);
        }
    }

    private StepResult tryInterval(GasState from, GasInputs inputs, FuelAllowance allowance) {
        StepResult result = trySteps(from, inputs, allowance, substeps);
        for (int halvings = 1; halvings <= MOST_HALVINGS && result instanceof Failed; halvings++) {
            if (trySteps(from, inputs, allowance, substeps << halvings) instanceof Stepped stepped) {
                result = stepped;
            }
        }
        return result;
    }

    private StepResult trySteps(GasState from, GasInputs inputs, FuelAllowance allowance, int steps) {
        pipeline.restore(from);
        MeanFlows tally = new MeanFlows(grid, allowance);
        double seconds = (double) Horizon.INTERVAL_SECONDS / steps;
        for (int i = 0; i < steps; i++) {
            Optional<Failed> failure =
                    pipeline.advance(inputs, allowance, (double) i / steps, (i + 1.0) / steps, seconds);
            if (failure.isPresent()) {
                return failure.get();
            }
            tally.add(pipeline, 1.0 / steps, seconds);
        }
        return tally.result(pipeline.state());
    }

    private StepResult trySteady(GasState rest, GasInputs inputs, FuelAllowance allowance) {
        pipeline.restore(rest);
        double seconds = FIRST_SETTLING_SECONDS;
        for (int i = 0; i < SETTLING_STEPS; i++) {
            Optional<Failed> failure = pipeline.advance(inputs, allowance, 1, 1, seconds);
            if (failure.isPresent()) {
                return failure.get();
            }
            if (seconds >= INERTIALESS_SECONDS && pipeline.movedKg() < STEADY_KG_PER_S * seconds) {
                MeanFlows tally = new MeanFlows(grid, allowance);
                tally.add(pipeline, 1, seconds);
                return tally.result(pipeline.state());
            }
            seconds = Math.min(10 * seconds, LAST_SETTLING_SECONDS);
        }
        return new Failed(pipeline.mostRestless(), "its pressure never settles, because inflow and outflow differ");
    }

    private void checkRequest(GasInputs inputs) {
        Values fuel = inputs.fuelKgPerS();
        if (fuel.size() != grid.network().offtakes().size() || !Double.isFinite(fuel.sum())) {
            throw new IllegalArgumentException("the request needs a finite flow for each offtake, not " + fuel);
        }
    }
}
