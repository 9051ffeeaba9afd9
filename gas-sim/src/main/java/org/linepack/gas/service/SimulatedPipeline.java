package org.linepack.gas.service;

import static org.linepack.schemas.Doubles.list;
import static org.linepack.schemas.Doubles.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.linepack.events.FuelDelivery;
import org.linepack.events.FuelLimit;
import org.linepack.events.FuelProjection;
import org.linepack.events.FuelRequest;
import org.linepack.events.PipelineProjection;
import org.linepack.events.PipelineResult;
import org.linepack.events.SetPointOrder;
import org.linepack.gas.FuelCut;
import org.linepack.gas.PlanStepper;
import org.linepack.gas.StepResult;
import org.linepack.gas.StepResult.Failed;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.order.OrderBook;
import org.linepack.model.order.OrderKind;
import org.linepack.model.order.OrderedSetPoints;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.PipelineModel;
import org.linepack.schemas.PlanEvents;
import org.linepack.schemas.RunFailure;

/** One run's pipeline at its last committed state, from which rounds and projections step. */
public final class SimulatedPipeline implements PipelineModel {
    /** A step that a projection took. Where things go as projected, the next interval need not take it again. */
    private record Known(GasState from, Conditions before, Conditions now, Values fuelKgPerS, StepResult result) {}

    /** The expected and the deployed future of this interval and of the one before. */
    private static final int KNOWN_STEPS = 4;

    /**
     * What a unit that is planned at no output asks for, by a solver's rounding. It is too little to be cut, so a
     * junction that is shut off from all gas cannot be stepped with it.
     */
    private static final double TRACE_KG_PER_S = 1e-6;

    private final Case day;
    private final Measurements measurements;
    private final GasPlan plan;
    private final Map<Integer, Deque<Known>> known = new HashMap<>();
    private PlanStepper stepper;
    private List<SetPointOrder> setPoints = List.of();
    private GasState state;
    private @Nullable FuelRequest committed;
    private @Nullable Conditions conditions;

    /** Before the day. The measurements are those of the case. */
    public SimulatedPipeline(Case day, Plan plan, Measurements measurements) {
        this.day = day;
        this.measurements = measurements;
        this.plan = plan.gas();
        stepper = new PlanStepper(day, plan.gas());
        state = plan.gas().initial();
    }

    private SimulatedPipeline(SimulatedPipeline other, PlanStepper stepper) {
        day = other.day;
        measurements = other.measurements;
        plan = other.plan;
        this.stepper = stepper;
        setPoints = other.setPoints;
        state = other.state;
        committed = other.committed;
        conditions = other.conditions;
    }

    @Override
    public PipelineModel fork() {
        return new SimulatedPipeline(this, stepper);
    }

    @Override
    public PipelineModel detached() {
        return new SimulatedPipeline(this, new PlanStepper(day, orderedPlan()));
    }

    @Override
    public FuelDelivery answer(FuelRequest request) {
        if (!request.getSetPoints().equals(setPoints)) {
            setPoints = request.getSetPoints();
            stepper = stepper.with(orderedPlan());
            known.clear();
        }
        Stepped step = attempt(request);
        boolean whole = step.cuts().isEmpty();
        if (whole) {
            commit(request, step);
        }
        return new FuelDelivery(
                request.getRun(),
                request.getInterval(),
                request.getTime(),
                request.getRound(),
                whole,
                describe(
                        step,
                        whole && request.getInterval() + 1 == day.horizon().intervals()),
                whole ? request.getProjections().stream().map(this::project).toList() : List.of());
    }

    /** Steps with the fuel that a round asks for, and keeps the state as it was. */
    private Stepped attempt(FuelRequest request) {
        int interval = request.getInterval();
        Conditions now = measurements.conditions(interval, request.getMeasured());
        Conditions before = Objects.requireNonNullElse(conditions, now);
        StepResult result = step(interval, state, before, now, values(request.getFuelKgPerS()));
        if (result instanceof Failed failed) {
            throw new RunFailure("the pipeline cannot be stepped to %s: at %s, %s"
                    .formatted(day.horizon().clock(interval), failed.place(), failed.cause()));
        }
        return (Stepped) result;
    }

    private void commit(FuelRequest request, Stepped step) {
        state = step.state();
        committed = request;
        conditions = measurements.conditions(request.getInterval(), request.getMeasured());
        known.remove(request.getInterval());
    }

    @Override
    public PipelineProjection project(FuelProjection future) {
        FuelRequest last = Objects.requireNonNull(committed);
        List<List<Double>> junctionBar = new ArrayList<>();
        List<List<Double>> fuelCutKgPerS = new ArrayList<>();
        List<Double> heatCutKgPerS = new ArrayList<>();
        List<List<FuelLimit>> limits = new ArrayList<>();
        GasState from = state;
        Conditions before = Objects.requireNonNull(conditions);
        int t = last.getInterval();
        for (List<Double> row : future.getFuelKgPerS()) {
            t++;
            Values asked = values(row);
            Conditions now =
                    measurements.conditions(t, measurements.persisted(last.getInterval(), last.getMeasured(), t));
            if (!(step(t, from, before, now, asked) instanceof Stepped step)) {
                break;
            }
            junctionBar.add(junctionBar(step));
            fuelCutKgPerS.add(list(Values.of(
                    asked.size(), o -> asked.get(o) - step.fuelKgPerS().get(o))));
            heatCutKgPerS.add(step.heatCutKgPerS().sum());
            limits.add(fuelLimits(step));
            from = step.state();
            before = now;
        }
        return new PipelineProjection(future.getName(), junctionBar, fuelCutKgPerS, heatCutKgPerS, limits);
    }

    private GasPlan orderedPlan() {
        OrderBook orders = OrderBook.EMPTY;
        for (SetPointOrder order : setPoints.stream()
                .sorted(Comparator.comparingInt(SetPointOrder::getFrom))
                .toList()) {
            OrderKind kind = order.getRaised() ? OrderKind.RAISE_SET_POINT : OrderKind.LOWER_SET_POINT;
            orders = orders.with(new OrderBook.Span(kind, order.getJunction(), order.getFrom(), order.getUntil()));
        }
        return OrderedSetPoints.of(plan, orders, t -> measurements.conditions(t, Map.of()));
    }

    private PipelineResult describe(Stepped step, boolean withWholeState) {
        return new PipelineResult(
                junctionBar(step),
                list(step.supplyKgPerS()),
                list(step.fuelKgPerS()),
                step.heatKgPerS(),
                list(step.heatCutKgPerS()),
                step.linepackKg(),
                step.massErrorKg(),
                withWholeState ? PlanEvents.pipelineState(step.state()) : null,
                fuelLimits(step));
    }

    private List<FuelLimit> fuelLimits(Stepped step) {
        return step.cuts().stream()
                .map(cut ->
                        new FuelLimit(cut.offtake(), step.fuelKgPerS().get(cut.offtake()), cause(cut), cut.junction()))
                .toList();
    }

    private String cause(FuelCut cut) {
        if (cut.junction() == day.gas().offtakes().get(cut.offtake()).junction()) {
            return "inlet pressure";
        }
        return cut.forFirmFuel() ? "firm fuel" : "firm heat";
    }

    private List<Double> junctionBar(Stepped step) {
        return list(Values.of(day.gas().junctions().size(), step.state().nodeBar()::get));
    }

    private StepResult step(int interval, GasState from, Conditions before, Conditions now, Values fuelKgPerS) {
        Deque<Known> steps = known.computeIfAbsent(interval, t -> new ArrayDeque<>());
        for (Known step : steps) {
            if (step.fuelKgPerS.equals(fuelKgPerS)
                    && step.from.equals(from)
                    && Objects.equals(step.now, now)
                    && Objects.equals(step.before, before)) {
                return step.result;
            }
        }
        StepResult result = stepper.step(interval, from, before, now, fuelKgPerS);
        if (result instanceof Failed) {
            Values real = Values.of(fuelKgPerS.size(), o -> fuelKgPerS.get(o) < TRACE_KG_PER_S ? 0 : fuelKgPerS.get(o));
            result = real.equals(fuelKgPerS) ? result : stepper.step(interval, from, before, now, real);
        }
        steps.addFirst(new Known(from, before, now, fuelKgPerS, result));
        if (steps.size() > KNOWN_STEPS) {
            steps.removeLast();
        }
        return result;
    }
}
