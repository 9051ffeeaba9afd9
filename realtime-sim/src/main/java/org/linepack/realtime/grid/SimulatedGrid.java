package org.linepack.realtime.grid;

import static org.linepack.schemas.Doubles.list;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.linepack.events.ContractResult;
import org.linepack.events.FuelDelivery;
import org.linepack.events.FuelRequest;
import org.linepack.events.IntervalResult;
import org.linepack.events.PipelineProjection;
import org.linepack.events.PipelineResult;
import org.linepack.events.PowerResult;
import org.linepack.events.SetPointOrder;
import org.linepack.model.AlarmKind;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Settings;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.order.OrderBook;
import org.linepack.model.order.OrderKind;
import org.linepack.model.plan.FuelStops;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Signal;
import org.linepack.realtime.contract.ContractDesk;
import org.linepack.realtime.contract.ContractedDispatch;
import org.linepack.realtime.dispatch.BusPrices;
import org.linepack.realtime.dispatch.Dispatch;
import org.linepack.realtime.dispatch.DispatchState;
import org.linepack.realtime.dispatch.Dispatcher;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.PipelineModel;

/** One run's grid at its last committed dispatch, beside the shadow that has unlimited fuel. */
public final class SimulatedGrid {
    private static final PipelineResult NO_PIPELINE =
            new PipelineResult(List.of(), List.of(), List.of(), 0.0, List.of(), 0.0, 0.0, null);

    /** How much a grid works out. */
    private enum Detail {
        /** All that a run's results hold. */
        FULL,
        /** Only what a run's decisions depend on. */
        BRIEF,
        /** Less again, for a guess at the future: it renominates with no shadow, and tries a return to gas once an hour. */
        TRIAL
    }

    /** What stays the same through a run, and is shared by its forks. */
    private record Fixed(
            String run,
            Case day,
            Measurements measurements,
            FuelRouting offtakes,
            Dispatcher dispatcher,
            BusPrices prices) {}

    private final Fixed fixed;
    private final Detail detail;
    private final GasWatch gas;
    private ContractDesk contracts;
    private DispatchState state;
    private DispatchState shadowState;
    private List<SetPointOrder> setPoints = List.of();
    private @Nullable Dispatch latest;

    private SimulatedGrid(
            Fixed fixed,
            Detail detail,
            GasWatch gas,
            ContractDesk contracts,
            DispatchState state,
            DispatchState shadowState) {
        this.fixed = fixed;
        this.detail = detail;
        this.gas = gas;
        this.contracts = contracts;
        this.state = state;
        this.shadowState = shadowState;
    }

    /** The grid of a run. The measurements are those of the case. */
    public static SimulatedGrid of(String run, Case day, Plan plan, Measurements measurements) {
        return start(run, day, plan, measurements, Detail.FULL);
    }

    /**
     * A grid that decides all as a replay's does, and works out nothing else. Its results have no prices, no projections and
     * no shed for fuel. The measurements are those of the case.
     */
    public static SimulatedGrid brief(Case day, Plan plan, Measurements measurements) {
        return start("", day, plan, measurements, Detail.BRIEF);
    }

    private static SimulatedGrid start(String run, Case day, Plan plan, Measurements measurements, Detail detail) {
        Dispatcher dispatcher = new Dispatcher(
                day, plan.schedule(), new FuelStops(plan.summary().notes()));
        DispatchState start = dispatcher.start();
        return new SimulatedGrid(
                new Fixed(
                        run,
                        day,
                        measurements,
                        new FuelRouting(day, plan.gas()),
                        dispatcher,
                        new BusPrices(dispatcher, day, plan)),
                detail,
                new GasWatch(day, plan),
                ContractDesk.open(day, plan.schedule(), dispatcher),
                start,
                dispatcher.shadowStart(start));
    }

    /** A grid that goes on from here by itself, on any thread. */
    public SimulatedGrid fork() {
        return fork(detail);
    }

    /** The same, but it saves time by deciding a few things more roughly than a run. */
    public SimulatedGrid trial() {
        return fork(Detail.TRIAL);
    }

    private SimulatedGrid fork(Detail own) {
        SimulatedGrid fork = new SimulatedGrid(fixed, own, new GasWatch(gas), contracts, state, shadowState);
        fork.setPoints = setPoints;
        return fork;
    }

    public OrderBook orders() {
        return state.orders();
    }

    /** Takes the orders for the intervals to come. */
    public void follow(OrderBook orders) {
        if (!orders.equals(state.orders())) {
            state = state.under(orders);
            setPoints = orders.spans().stream()
                    .filter(order -> order.kind().movesSetPoint())
                    .map(order -> new SetPointOrder(
                            order.index(), order.from(), order.until(), order.kind() == OrderKind.RAISE_SET_POINT))
                    .toList();
        }
    }

    /** By unit, in the latest interval. */
    public Values unitMw() {
        return state.unitMw();
    }

    /** What the latest interval cost, given its result: all but its shed. */
    public double runningUsd(IntervalResult result) {
        PowerResult grid = result.getPower();
        return fixed.dispatcher.runningUsdPerHour(result.getInterval(), Objects.requireNonNull(latest))
                        * Horizon.INTERVAL_HOURS
                + Doubles.values(grid.getStartCostUsd()).sum()
                + grid.getContracts().stream()
                        .mapToDouble(ContractResult::getOverrunCostUsd)
                        .sum();
    }

    /**
     * What the contracts and a pipeline make of the two hours after the latest interval, if the wind takes some course.
     *
     * @param wind by interval, what some farms could give
     */
    public Optional<PipelineProjection> project(
            int interval, Conditions measured, IntFunction<Map<Signal, Double>> wind, PipelineModel pipeline) {
        Table fuelKgPerS = fixed.dispatcher.expectedKgPerS(interval, state, measured, wind);
        Futures futures =
                new Futures(interval, fixed.offtakes).expecting(contracts.clip(interval, measured, fuelKgPerS));
        boolean piped = !fixed.day.gas().isEmpty();
        List<PipelineProjection> answers =
                piped ? futures.requests().stream().map(pipeline::project).toList() : List.of();
        return Optional.ofNullable(futures.answered(Futures.EXPECTED, piped, answers));
    }

    /** Takes the next interval through its fuel rounds, with a pipeline that answers at once. */
    public IntervalResult step(
            int interval, Map<String, Double> measured, Function<FuelRequest, FuelDelivery> pipeline) {
        FuelRounds rounds = open(new MeasuredInterval(interval, measured, false));
        if (fixed.day.gas().isEmpty()) {
            return commitWithoutPipeline(rounds);
        }
        FuelDelivery delivery = pipeline.apply(rounds.request());
        while (!delivery.getCommitted()) {
            delivery = pipeline.apply(rounds.askAgain(delivery));
        }
        return commit(rounds, delivery);
    }

    /** Dispatches an interval's first round. */
    public FuelRounds open(MeasuredInterval reading) {
        int t = reading.interval();
        Dispatcher dispatcher = fixed.dispatcher;
        Conditions conditions = fixed.measurements.conditions(t, reading.values());
        if (t == 0) {
            state = dispatcher.start(conditions).under(state.orders());
            shadowState = dispatcher.shadowStart(state);
        }
        ContractDesk desk = contracts;
        DispatchState before = state.given(gas.signs(t, conditions, desk.scarceUnits(t, state, conditions)));
        Function<Values, Dispatch> capped = caps -> dispatcher.dispatch(t, before, conditions, caps);
        Dispatch wanted = dispatcher.dispatch(t, before, conditions);
        Values noCaps = Values.of(wanted.unitMw().size(), u -> Double.POSITIVE_INFINITY);
        ContractedDispatch first = desk.hold(t, conditions, capped, noCaps, wanted);
        Futures futures = futures(t, first.dispatch(), conditions);
        FuelRequest request = new FuelRequest(
                fixed.run,
                t,
                fixed.day.horizon().iso(t),
                0,
                list(fixed.offtakes.asked(t, first.dispatch().fuelKgPerS())),
                fixed.measurements.ofPipeline(reading.values()),
                futures.requests(),
                setPoints);
        return new FuelRounds(
                new FuelRounds.Opening(
                        reading,
                        conditions,
                        wanted,
                        first,
                        caps -> desk.hold(t, conditions, capped, caps, capped.apply(caps)),
                        futures),
                fixed.offtakes,
                request);
    }

    public IntervalResult commit(FuelRounds rounds, FuelDelivery delivery) {
        return commit(rounds, delivery.getRound() + 1, delivery.getPipeline(), delivery.getProjections());
    }

    public IntervalResult commitWithoutPipeline(FuelRounds rounds) {
        return commit(rounds, 0, NO_PIPELINE, List.of());
    }

    /**
     * Dispatch needs the future of the pipeline and the contracts only to go back to gas. The award alarm and a console need
     * it in every interval; a run that wants neither that alarm nor remedies, such as a study's, goes without.
     */
    private Futures futures(int t, Dispatch first, Conditions conditions) {
        Futures futures = new Futures(t, fixed.offtakes);
        Settings settings = fixed.day.settings();
        boolean testsAwards =
                settings.alarms().rule(AlarmKind.AWARD_UNDELIVERABLE).enabled();
        boolean watched = detail == Detail.FULL
                && !(fixed.day.gas().isEmpty() && contracts.isEmpty())
                && (testsAwards || settings.replay().warning().remedies());
        boolean triesReturn = detail != Detail.TRIAL || t % Horizon.INTERVALS_PER_HOUR == 0;
        if (watched || (triesReturn && fixed.dispatcher.mayReturn(t, first.state()))) {
            futures.add(
                    fixed.dispatcher.project(t, first.state(), conditions),
                    watched && testsAwards,
                    fuel -> contracts.clip(t, conditions, first.fuelKgPerS(), fuel));
        }
        return futures;
    }

    private IntervalResult commit(
            FuelRounds rounds, int count, PipelineResult pipeline, List<PipelineProjection> answers) {
        MeasuredInterval reading = rounds.opening().reading();
        Conditions conditions = rounds.opening().conditions();
        Futures futures = rounds.opening().futures();
        int t = reading.interval();
        boolean piped = !fixed.day.gas().isEmpty();
        Dispatch shadow = detail == Detail.TRIAL || (detail == Detail.BRIEF && contracts.isEmpty())
                ? rounds.dispatch()
                : fixed.dispatcher.shadow(t, shadowState, conditions);
        ContractDesk.Closed closed = contracts.close(t, conditions, rounds.contracted(), shadow);
        latest = rounds.dispatch();
        state = rounds.dispatch().state();
        shadowState = shadow.state();
        contracts = closed.next();
        gas.committed(
                t, Doubles.values(pipeline.getJunctionBar()), rounds.cutKgPerS(), futures.restored(piped, answers));
        PowerResult power = new GridResults(fixed.day, fixed.dispatcher, fixed.offtakes)
                .describe(
                        rounds,
                        shadow,
                        Doubles.values(pipeline.getFuelKgPerS()),
                        closed.results(),
                        detail != Detail.FULL
                                ? Values.EMPTY
                                : fixed.prices.usdPerMwh(t, rounds.dispatch(), conditions));
        return new IntervalResult(
                fixed.run,
                t,
                rounds.request().getTime(),
                reading.values(),
                reading.estimated(),
                count,
                power,
                pipeline,
                futures.answered(Futures.EXPECTED, piped, answers),
                futures.answered(Futures.DEPLOYED, piped, answers));
    }
}
