package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.linepack.dayahead.PlanningException;
import org.linepack.gas.CutPressures;
import org.linepack.gas.GasInputs;
import org.linepack.gas.PlanStepper;
import org.linepack.gas.StepResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Junction;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;

/** A plan's day on the nonlinear pipeline, from any instant of which other fuel can be tried. */
final class PlannedPipeline {
    /** Fuel that is this far short of a unit's schedule was refused, and is no rounding. */
    private static final double REFUSED_KG_PER_S = 1e-6;

    private final Case day;
    private final GasNetwork network;
    private final PlanStepper cutting;
    private final PlanStepper stepper;
    private final PlanStepper unresponsive;
    private final int[] unitOfOfftake;
    private final Table unitMw;
    private final Table plannedKgPerS;

    /** By interval, the junctions at which the plan itself would be cut. */
    private final List<Set<Integer>> plannedCuts = new ArrayList<>();

    /** The state before each interval, and after the last. */
    private final List<GasState> states = new ArrayList<>();

    /** @throws PlanningException if the pipeline collapses under the plan itself */
    PlannedPipeline(Case day, Plan plan) {
        this(day, plan, new PlanStepper(day, plan.gas()));
    }

    private PlannedPipeline(Case day, Plan plan, PlanStepper cutting) {
        this.day = day;
        network = day.gas();
        this.cutting = cutting;
        stepper = cutting.withoutCuts();
        unresponsive = stepper.unresponsive();
        plannedKgPerS = plan.gas().fuelKgPerS();
        unitOfOfftake = day.unitsOfOfftakes();
        unitMw = plan.schedule().unitMw();
        states.add(plan.gas().initial());
        for (int t = 0; t < day.horizon().intervals(); t++) {
            StepResult result = stepper.step(t, before(t), plannedKgPerS.row(t));
            if (result instanceof StepResult.Failed failed) {
                throw untestable(day, t, "at " + failed.place() + ", " + failed.cause());
            }
            StepResult.Stepped stepped = (StepResult.Stepped) result;
            if (!stepped.cuts().isEmpty()) {
                Junction empty = network.junctions().get(stepped.cuts().get(0).junction());
                throw untestable(day, t, "junction " + empty.id() + " runs out of gas");
            }
            plannedCuts.add(cutWithin(t, before(t), plannedKgPerS.row(t)));
            states.add(stepped.state());
        }
    }

    private static PlanningException untestable(Case day, int interval, String cause) {
        return new PlanningException("the awards cannot be tested, because the plan itself fails at "
                + day.horizon().clock(interval) + ": " + cause);
    }

    /** Another day or plan of the same pipeline, which shares what it can with this one. */
    PlannedPipeline changed(Case otherDay, Plan otherPlan) {
        return otherDay.equals(day)
                ? new PlannedPipeline(day, otherPlan, cutting.with(otherPlan.gas()))
                : new PlannedPipeline(otherDay, otherPlan);
    }

    /** Whether, all day, no junction is further beyond a limit than in another day, and nothing more is cut. */
    boolean keepsLimitsLike(PlannedPipeline other) {
        return IntStream.range(0, plannedCuts.size()).allMatch(t -> {
            GasInputs inputs = stepper.inputs(t, plannedKgPerS.row(t));
            Values drawnBar = CutPressures.lowestBar(network, inputs);
            Values bar = plannedBar(t);
            Values otherBar = other.plannedBar(t);
            return other.plannedCuts.get(t).containsAll(plannedCuts.get(t))
                    && RelaxedPipeline.keepsLimits(drawnBar.size(), inputs.now(), otherBar, bar)
                    && IntStream.range(0, drawnBar.size())
                            .allMatch(j -> bar.get(j)
                                    >= Math.min(drawnBar.get(j), otherBar.get(j)) - PipelineLimits.LOW_TOLERANCE_BAR);
        });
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

    /** By interval and award holder, the schedule less what the plan has no fuel for. Only a market's own can differ. */
    Table fuelledMw(Table scheduledMw) {
        int[] offtakeOfUnit = new int[scheduledMw.elements()];
        Arrays.fill(offtakeOfUnit, -1);
        IntStream.range(0, unitOfOfftake.length)
                .filter(o -> unitOfOfftake[o] >= 0)
                .forEach(o -> offtakeOfUnit[unitOfOfftake[o]] = o);
        return Table.of(
                scheduledMw.intervals(),
                scheduledMw.elements(),
                (t, u) -> offtakeOfUnit[u] < 0 ? scheduledMw.get(t, u) : fuelledMw(t, offtakeOfUnit[u]));
    }

    private double fuelledMw(int interval, int offtake) {
        FuelCurve curve = network.offtakes().get(offtake).fuel();
        double mw = unitMw.get(interval, unitOfOfftake[offtake]);
        double kgPerS = plannedKgPerS.get(interval, offtake);
        return kgPerS < curve.kgPerS(mw) - REFUSED_KG_PER_S ? curve.mwFor(kgPerS) : mw;
    }

    boolean fuels(int unit) {
        return Arrays.stream(unitOfOfftake).anyMatch(u -> u == unit);
    }

    /** The part of some shares that the pipeline feels, by offtake. */
    Values ofOfftakes(Values shares) {
        return Values.of(unitOfOfftake.length, o -> unitOfOfftake[o] < 0 ? 0 : shares.get(unitOfOfftake[o]));
    }

    /**
     * The inputs of an interval, with the planned fuel changed by what the units' moves burn. A unit whose own schedule
     * is refused fuel needs that too before it can move up, and moves down from what it can give.
     */
    GasInputs deployed(int interval, TestedAwards window, Values shares) {
        Values fuelKgPerS = Values.of(unitOfOfftake.length, o -> {
            int unit = unitOfOfftake[o];
            double kgPerS = plannedKgPerS.get(interval, o);
            if (unit < 0) {
                return kgPerS;
            }
            FuelCurve curve = network.offtakes().get(o).fuel();
            double mw = unitMw.get(interval, unit);
            double addedMw = window.addedMw(interval, unit, shares);
            double movedMw = mw + window.direction().sign() * addedMw;
            double fuelledMw = fuelledMw(interval, o);
            if (fuelledMw < mw && addedMw > 0) {
                return curve.kgPerS(window.direction() == Direction.UP ? movedMw : fuelledMw - addedMw);
            }
            return kgPerS + (curve.kgPerS(movedMw) - curve.kgPerS(mw));
        });
        return stepper.inputs(interval, fuelKgPerS);
    }

    /** Steps without cuts, which shows by how much a pressure misses its limit. */
    StepResult step(int interval, GasState from, GasInputs deployed) {
        return stepper.step(interval, from, deployed.fuelKgPerS());
    }

    /** The same under the planned set points, where an operator's response cannot hide what a unit does to a junction. */
    StepResult stepUnaided(int interval, GasState from, GasInputs deployed) {
        return unresponsive.step(interval, from, deployed.fuelKgPerS());
    }

    /** The junctions at which the replay would cut in a substep, though not under the plan itself. */
    IntStream dips(int interval, GasState from, GasInputs deployed) {
        return cutWithin(interval, from, deployed.fuelKgPerS()).stream()
                .filter(junction -> !plannedCuts.get(interval).contains(junction))
                .mapToInt(Integer::intValue);
    }

    /** A single step has no pressures but those that it ends with, so it needs no second look. */
    private Set<Integer> cutWithin(int interval, GasState from, Values fuelKgPerS) {
        Set<Integer> junctions = new TreeSet<>();
        if (network.settings().substeps() > 1
                && cutting.step(interval, from, fuelKgPerS) instanceof StepResult.Stepped stepped) {
            stepped.cuts().forEach(cut -> junctions.add(cut.junction()));
            IntStream.range(0, network.demands().size())
                    .filter(d -> stepped.heatCutKgPerS().get(d) > 0)
                    .forEach(d -> junctions.add(network.demands().get(d).junction()));
        }
        return junctions;
    }
}
