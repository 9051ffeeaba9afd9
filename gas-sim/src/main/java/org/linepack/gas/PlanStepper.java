package org.linepack.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;

/**
 * The one way to step a plan, for the certificate, the award test and the replay: under the plan's set points, with the
 * case's substeps and gas control. Give each thread its own.
 */
public final class PlanStepper {
    private final GasStepper stepper;
    private final GasPlan plan;
    private final GasControl control;
    private final IntFunction<Conditions> forecast;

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
    }

    /** See {@link GasStepper#withoutCuts}. */
    public PlanStepper withoutCuts() {
        return on(stepper.withoutCuts());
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
        return stepper.step(from, inputs(interval, fuelKgPerS));
    }

    /** Steps an interval under measured conditions. For the day's first, {@code before} is {@code now}. */
    public StepResult step(int interval, GasState from, Conditions before, Conditions now, Values fuelKgPerS) {
        return stepper.step(from, inputs(interval, before, now, fuelKgPerS));
    }

    /** The day as planned, by interval. If a step fails, that failure is the last entry. */
    public List<StepResult> run() {
        return run(plan.initial());
    }

    /** The same from another state. */
    public List<StepResult> run(GasState initial) {
        List<StepResult> steps = new ArrayList<>();
        GasState state = initial;
        for (int t = 0; t < plan.fuelKgPerS().intervals(); t++) {
            steps.add(step(t, state, plan.fuelKgPerS().row(t)));
            if (!(steps.get(t) instanceof StepResult.Stepped stepped)) {
                break;
            }
            state = stepped.state();
        }
        return steps;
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
