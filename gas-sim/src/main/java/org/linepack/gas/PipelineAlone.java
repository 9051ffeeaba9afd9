package org.linepack.gas;

import java.util.ArrayList;
import java.util.List;
import org.linepack.gas.StepResult.Failed;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.InitialState;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.series.Conditions;

/** A day of the pipeline with no plan and no fuel drawn, under the case's own pressures, ratios and demands. */
public final class PipelineAlone {
    private PipelineAlone() {}

    /**
     * Steps through every interval of the actual series, from the case's initial state or else from a steady one.
     *
     * @throws PipelineException if the start or an interval has no solution
     */
    public static List<Stepped> run(Case day) {
        GasStepper stepper = new GasStepper(GasGrid.of(day.gas()));
        Values noFuel = Values.of(day.gas().offtakes().size(), o -> 0);
        Conditions before = day.actualAt(0);
        GasState state = start(day, stepper, new GasInputs(before, before, SetPoints.NONE, noFuel));
        List<Stepped> intervals = new ArrayList<>();
        for (int t = 0; t < day.horizon().intervals(); t++) {
            Conditions now = day.actualAt(t);
            StepResult result = stepper.step(state, new GasInputs(before, now, SetPoints.NONE, noFuel));
            if (result instanceof Failed failed) {
                throw failure("no state at " + day.horizon().iso(t), failed);
            }
            intervals.add((Stepped) result);
            state = intervals.get(t).state();
            before = now;
        }
        return intervals;
    }

    private static GasState start(Case day, GasStepper stepper, GasInputs inputs) {
        InitialState initial = day.initial();
        if (initial.pipeline().isPresent()) {
            return initial.pipeline().get();
        }
        if (!initial.pressureBar().isEmpty()) {
            return stepper.measured(initial.pressureBar(), inputs);
        }
        StepResult result = stepper.steady(inputs);
        if (result instanceof Failed failed) {
            throw failure("no steady state to start from at " + day.horizon().iso(0), failed);
        }
        return ((Stepped) result).state();
    }

    private static PipelineException failure(String lack, Failed failed) {
        return new PipelineException("the pipeline has " + lack + ": at " + failed.place() + ", " + failed.cause());
    }
}
