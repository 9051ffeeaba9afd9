package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.linepack.dayahead.PlanningException;
import org.linepack.gas.GasGrid;
import org.linepack.gas.GasInputs;
import org.linepack.gas.GasStepper;
import org.linepack.gas.SetPoints;
import org.linepack.gas.StepResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Junction;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;

/** A plan's day on the nonlinear pipeline, from any instant of which other fuel can be tried. */
final class PlannedPipeline {
    private final GasNetwork network;
    private final GasStepper stepper;
    private final int[] unitOfOfftake;
    private final Table unitMw;
    private final List<GasInputs> inputs = new ArrayList<>();

    /** The state before each interval, and after the last. */
    private final List<GasState> states = new ArrayList<>();

    /** @throws PlanningException if the pipeline collapses under the plan itself */
    PlannedPipeline(Case day, Plan plan, Deployment deployment) {
        network = day.gas();
        stepper = new GasStepper(GasGrid.of(network), 1).withoutCuts();
        unitOfOfftake = day.unitsOfOfftakes();
        unitMw = plan.schedule().unitMw();
        states.add(plan.gas().initial());
        for (int t = 0; t < day.horizon().intervals(); t++) {
            Conditions now = deployment.forecastAt(t);
            SetPoints setPoints =
                    SetPoints.planned(plan.gas(), t, day.settings().replay().gasControl());
            inputs.add(
                    new GasInputs(now, now, setPoints, plan.gas().fuelKgPerS().row(t)));
            StepResult result = stepper.step(before(t), inputs.get(t));
            if (result instanceof StepResult.Failed failed) {
                throw untestable(day, t, "at " + failed.place() + ", " + failed.cause());
            }
            StepResult.Stepped stepped = (StepResult.Stepped) result;
            if (!stepped.cuts().isEmpty()) {
                Junction empty = network.junctions().get(stepped.cuts().get(0).junction());
                throw untestable(day, t, "junction " + empty.id() + " runs out of gas");
            }
            states.add(stepped.state());
        }
    }

    private static PlanningException untestable(Case day, int interval, String cause) {
        return new PlanningException("the awards cannot be tested, because the plan itself fails at "
                + day.horizon().clock(interval) + ": " + cause);
    }

    GasNetwork network() {
        return network;
    }

    GasState before(int interval) {
        return states.get(interval);
    }

    Values plannedBar(int interval) {
        return states.get(interval + 1).nodeBar();
    }

    boolean fuels(int unit) {
        return Arrays.stream(unitOfOfftake).anyMatch(u -> u == unit);
    }

    /** The part of some shares that the pipeline feels, by offtake. */
    Values ofOfftakes(Values shares) {
        return Values.of(unitOfOfftake.length, o -> unitOfOfftake[o] < 0 ? 0 : shares.get(unitOfOfftake[o]));
    }

    /** The inputs of an interval, with the planned fuel changed by what the units' moves burn. */
    GasInputs deployed(int interval, Window window, Values shares) {
        GasInputs planned = inputs.get(interval);
        Values fuelKgPerS = Values.of(unitOfOfftake.length, o -> {
            int unit = unitOfOfftake[o];
            double plannedKgPerS = planned.fuelKgPerS().get(o);
            if (unit < 0) {
                return plannedKgPerS;
            }
            FuelCurve curve = network.offtakes().get(o).fuel();
            double mw = unitMw.get(interval, unit);
            double movedMw = mw + window.direction().sign() * window.addedMw(interval, unit, shares);
            return plannedKgPerS + (curve.kgPerS(movedMw) - curve.kgPerS(mw));
        });
        return new GasInputs(planned.before(), planned.now(), planned.setPoints(), fuelKgPerS);
    }

    StepResult step(GasState from, GasInputs deployed) {
        return stepper.step(from, deployed);
    }
}
