package org.linepack.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;

/**
 * The one way to step a plan, for the certificate, the award test and the replay: under the plan's set points, with the
 * case's substeps and gas control. Give each thread its own.
 */
public final class PlanStepper {
    /** A response to less fuel may deliver a little less again. From this round on, a cut is rounded up instead. */
    private static final int PATIENT_ROUNDS = 2;

    /** The rounds in which that rounding doubles, until it takes all of a unit's fuel. */
    private static final int DOUBLINGS = 12;

    private final GasStepper stepper;
    private final GasPlan plan;
    private final GasControl control;
    private final IntFunction<Conditions> forecast;

    /** What a responsive operator compares the day with; empty under any other control. */
    private final Optional<PlannedCourse> course;

    public PlanStepper(Case day, GasPlan plan) {
        this(
                new GasStepper(GasGrid.of(day.gas())),
                plan,
                day.settings().replay().gasControl(),
                remembered(day));
    }

    private PlanStepper(GasStepper stepper, GasPlan plan, GasControl control, IntFunction<Conditions> forecast) {
        this.stepper = stepper;
        this.plan = plan;
        this.control = control;
        this.forecast = forecast;
        course = control == GasControl.RESPONSIVE
                ? Optional.of(new PlannedCourse(
                        stepper.withoutCuts(),
                        plan.initial(),
                        plan.fuelKgPerS().intervals(),
                        t -> inputs(t, plan.fuelKgPerS().row(t))))
                : Optional.empty();
    }

    /** See {@link GasStepper#withoutCuts}. */
    public PlanStepper withoutCuts() {
        return on(stepper.withoutCuts());
    }

    /** With an operator who never leaves the plan's set points. A plan must hold without such help. */
    public PlanStepper unresponsive() {
        return new PlanStepper(stepper, plan, course.isPresent() ? GasControl.PRESSURE : control, forecast);
    }

    /** The same plan on another stepper, such as a finer one. */
    public PlanStepper on(GasStepper other) {
        return new PlanStepper(other, plan, control, forecast);
    }

    /** Another plan of the same case. The two share their working storage. */
    public PlanStepper with(GasPlan other) {
        return new PlanStepper(stepper, other, control, forecast);
    }

    /** What acts on the pipeline in an interval that goes as forecast. The day's first has none before it. */
    public GasInputs inputs(int interval, Values fuelKgPerS) {
        return inputs(interval, forecast.apply(Math.max(0, interval - 1)), forecast.apply(interval), fuelKgPerS);
    }

    /** Steps an interval that goes as forecast, but for its fuel. */
    public StepResult step(int interval, GasState from, Values fuelKgPerS) {
        return step(interval, from, inputs(interval, fuelKgPerS));
    }

    /** Steps an interval under measured conditions. For the day's first, {@code before} is {@code now}. */
    public StepResult step(int interval, GasState from, Conditions before, Conditions now, Values fuelKgPerS) {
        return step(interval, from, inputs(interval, before, now, fuelKgPerS));
    }

    /** The set points under which such a step delivers all of this fuel, if it does. */
    public SetPoints setPoints(int interval, GasState from, Conditions before, Conditions now, Values fuelKgPerS) {
        return responded(interval, from, inputs(interval, before, now, fuelKgPerS))
                .setPoints();
    }

    /** The day as planned, by interval. If a step fails, that failure is the last entry. */
    public List<StepResult> run() {
        return run(plan.initial());
    }

    /** The same from another state. */
    public List<StepResult> run(GasState initial) {
        return run(initial, forecast, plan.fuelKgPerS());
    }

    /** The same under other conditions, by interval, and with other fuel. */
    public List<StepResult> run(GasState initial, IntFunction<Conditions> conditions, Table fuelKgPerS) {
        List<StepResult> steps = new ArrayList<>();
        GasState state = initial;
        for (int t = 0; t < fuelKgPerS.intervals(); t++) {
            steps.add(step(t, state, conditions.apply(Math.max(0, t - 1)), conditions.apply(t), fuelKgPerS.row(t)));
            if (!(steps.get(t) instanceof Stepped stepped)) {
                break;
            }
            state = stepped.state();
        }
        return steps;
    }

    /**
     * A responsive operator's set points depend on the request. So that asking again for what was delivered gives the same
     * state with no cut, the answer to a request that is cut is the step for one that is not.
     */
    private StepResult step(int interval, GasState from, GasInputs inputs) {
        StepResult result = stepper.step(from, responded(interval, from, inputs));
        Map<Integer, FuelCut> cuts = new TreeMap<>();
        for (int round = 0; course.isPresent() && result instanceof Stepped stepped; round++) {
            if (stepped.cuts().isEmpty()) {
                return stepped.withCuts(List.copyOf(cuts.values()));
            }
            double keptShare = round < PATIENT_ROUNDS ? 1 : 1 - Math.scalb(1.0, round - PATIENT_ROUNDS - DOUBLINGS);
            double[] lessKgPerS = stepped.fuelKgPerS().toArray();
            for (FuelCut cut : stepped.cuts()) {
                cuts.put(cut.offtake(), cut);
                lessKgPerS[cut.offtake()] *= Math.max(0, keptShare);
            }
            GasInputs less = inputs(interval, inputs.before(), inputs.now(), Values.of(lessKgPerS));
            result = stepper.step(from, responded(interval, from, less));
        }
        return result;
    }

    private GasInputs responded(int interval, GasState from, GasInputs inputs) {
        return course.map(planned -> inputs.with(SetPointSearch.respond(planned, interval, from, inputs)))
                .orElse(inputs);
    }

    private GasInputs inputs(int interval, Conditions before, Conditions now, Values fuelKgPerS) {
        return new GasInputs(before, now, SetPoints.planned(plan, interval, control), fuelKgPerS);
    }

    private static IntFunction<Conditions> remembered(Case day) {
        Conditions[] known = new Conditions[day.horizon().intervals()];
        return t -> {
            if (known[t] == null) {
                known[t] = day.forecastAt(t);
            }
            return known[t];
        };
    }
}
