package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.linepack.gas.CutPressures;
import org.linepack.gas.FuelCut;
import org.linepack.gas.GasInputs;
import org.linepack.gas.StepResult;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.Direction;
import org.linepack.model.series.Quantity;

/**
 * The pipeline's limits over one window: going up, the pressures at which fuel or heat would be cut, and going down,
 * the highest pressures. Where the plan itself is beyond a limit, its own pressure is the limit.
 */
final class PipelineLimits implements NetworkLimits {
    /** The stepper starts to cut within a millionth of a bar below a lowest pressure. */
    static final double LOW_TOLERANCE_BAR = 1e-6;

    /** A supplier that is planned at its highest pressure holds it only this well when its flow falls. */
    private static final double HIGH_TOLERANCE_BAR = 1e-3;

    /** The strain of a pipeline that has no state, which is beyond that of any pressure. */
    private static final double COLLAPSE_BAR = 1e6;

    private final PlannedPipeline pipeline;
    private final TestedAwards window;

    /** By the offtakes' shares, the steps taken so far. The search for shares comes back to the same ones. */
    private final Map<Values, List<StepResult>> steps = new HashMap<>();

    PipelineLimits(PlannedPipeline pipeline, TestedAwards window) {
        this.pipeline = pipeline;
        this.window = window;
    }

    @Override
    public Optional<Breach> breach(Values shares) {
        return firstBreach(shares, junction -> true);
    }

    /** Whether the pipeline has a state throughout, and a junction, if there is one, stays within its limit. */
    boolean allows(OptionalInt junction, Values shares) {
        return firstBreach(shares, j -> junction.equals(OptionalInt.of(j))).isEmpty();
    }

    /** Of the watched junctions, the one that is furthest beyond its limit in the first interval in which any is. */
    private Optional<Breach> firstBreach(Values shares, IntPredicate watched) {
        List<StepResult> taken = steps.computeIfAbsent(pipeline.ofOfftakes(shares), felt -> new ArrayList<>());
        GasState state = pipeline.before(window.start());
        for (int t = window.start(); t <= window.end(); t++) {
            GasInputs inputs = pipeline.deployed(t, window, shares);
            if (taken.size() == t - window.start()) {
                taken.add(pipeline.step(t, state, inputs));
            }
            StepResult result = taken.get(t - window.start());
            if (result instanceof StepResult.Failed failed) {
                return Optional.of(new Pressure(t, OptionalInt.empty(), failed.place()));
            }
            StepResult.Stepped stepped = (StepResult.Stepped) result;
            // Even a stepper without cuts cannot serve a junction that has run out of gas.
            for (FuelCut cut : stepped.cuts()) {
                if (watched.test(cut.junction())) {
                    return Optional.of(breachAt(t, cut.junction()));
                }
            }
            Optional<Breach> breach = worstBreach(t, stepped.state().nodeBar(), inputs, watched);
            if (breach.isPresent()) {
                return breach;
            }
            if (window.direction() == Direction.UP) {
                OptionalInt dip =
                        pipeline.dips(t, state, inputs).filter(watched).findFirst();
                if (dip.isPresent()) {
                    return Optional.of(breachAt(t, dip.getAsInt()));
                }
            }
            state = stepped.state();
        }
        return Optional.empty();
    }

    private Optional<Breach> worstBreach(int interval, Values bar, GasInputs inputs, IntPredicate watched) {
        boolean up = window.direction() == Direction.UP;
        Values limitBar = up
                ? CutPressures.lowestBar(pipeline.network(), inputs)
                : inputs.now().all(Quantity.JUNCTION_MAX_BAR);
        Values plannedBar = pipeline.plannedBar(interval);
        int sign = window.direction().sign();
        int worst = -1;
        double worstBar = up ? LOW_TOLERANCE_BAR : HIGH_TOLERANCE_BAR;
        for (int j = 0; j < limitBar.size(); j++) {
            double excessBar = Math.min(sign * (limitBar.get(j) - bar.get(j)), sign * (plannedBar.get(j) - bar.get(j)));
            if (excessBar > worstBar && watched.test(j)) {
                worstBar = excessBar;
                worst = j;
            }
        }
        return worst < 0 ? Optional.empty() : Optional.of(breachAt(interval, worst));
    }

    private Breach breachAt(int interval, int junction) {
        String name = "junction " + pipeline.network().junctions().get(junction).id();
        return new Pressure(interval, OptionalInt.of(junction), name);
    }

    /** A junction beyond its limit, or with no junction, a step that has no solution. */
    final class Pressure implements Breach {
        private final int interval;
        private final OptionalInt junction;
        private final String name;

        Pressure(int interval, OptionalInt junction, String name) {
            this.interval = interval;
            this.junction = junction;
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean concerns(int unit) {
            return pipeline.fuels(unit);
        }

        @Override
        public double strain(Values shares) {
            GasState state = pipeline.before(window.start());
            double lackingKgPerS = 0;
            for (int t = window.start(); t <= interval; t++) {
                GasInputs inputs = pipeline.deployed(t, window, shares);
                if (!(pipeline.stepUnaided(t, state, inputs) instanceof StepResult.Stepped next)) {
                    return COLLAPSE_BAR;
                }
                state = next.state();
                lackingKgPerS += lackingKgPerS(inputs, next);
            }
            double bar = junction.isEmpty() ? 0 : state.nodeBar().get(junction.getAsInt());
            return lackingKgPerS - window.direction().sign() * bar;
        }

        /** Once the junction has run out of gas its pressure stops falling, and the fuel that it lacks takes over. */
        private double lackingKgPerS(GasInputs inputs, StepResult.Stepped stepped) {
            return stepped.cuts().stream()
                    .filter(cut -> junction.equals(OptionalInt.of(cut.junction())))
                    .mapToDouble(cut -> inputs.fuelKgPerS().get(cut.offtake())
                            - stepped.fuelKgPerS().get(cut.offtake()))
                    .sum();
        }

        @Override
        public boolean recurs(Values shares) {
            return !allows(junction, shares);
        }

        OptionalInt junction() {
            return junction;
        }
    }
}
