package org.linepack.realtime.service;

import static org.linepack.schemas.Doubles.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.events.FuelDelivery;
import org.linepack.events.FuelProjection;
import org.linepack.events.FuelRequest;
import org.linepack.events.IntervalResult;
import org.linepack.events.PipelineProjection;
import org.linepack.events.PipelineResult;
import org.linepack.events.PowerResult;
import org.linepack.model.AlarmKind;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.FuelStops;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.realtime.dispatch.BusPrices;
import org.linepack.realtime.dispatch.Dispatch;
import org.linepack.realtime.dispatch.DispatchState;
import org.linepack.realtime.dispatch.Dispatcher;
import org.linepack.realtime.dispatch.FuelOutlook;
import org.linepack.realtime.dispatch.PowerBalance;
import org.linepack.realtime.dispatch.RunningUnits;
import org.linepack.realtime.dispatch.Tank;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.RunSetup;

/** One run's grid at its last committed dispatch, beside the shadow that has unlimited fuel. */
final class SimulatedGrid {
    private static final String EXPECTED = "expected";
    private static final String DEPLOYED = "deployed";
    private static final String RETURNED = "returned";
    private static final PipelineResult NO_PIPELINE =
            new PipelineResult(List.of(), List.of(), List.of(), 0.0, List.of(), 0.0, 0.0, null);

    private final String run;
    private final Case day;
    private final Measurements measurements;
    private final FuelRouting offtakes;
    private final Dispatcher dispatcher;
    private final BusPrices prices;
    private final GasWatch gas;
    private OptionalInt returning = OptionalInt.empty();
    private DispatchState state;
    private DispatchState shadowState;

    SimulatedGrid(String run, RunSetup setup) {
        this.run = run;
        day = setup.day();
        measurements = setup.measurements();
        offtakes = new FuelRouting(day, setup.plan().gas());
        dispatcher = new Dispatcher(
                day,
                setup.plan().schedule(),
                new FuelStops(setup.plan().summary().notes()));
        prices = new BusPrices(dispatcher, day, setup.plan());
        gas = new GasWatch(day, setup.plan());
        state = dispatcher.start();
        shadowState = dispatcher.shadowStart(state);
    }

    /** Dispatches an interval's first round. */
    FuelRounds open(MeasuredInterval reading) {
        int t = reading.interval();
        Conditions conditions = measurements.conditions(t, reading.values());
        if (t == 0) {
            state = dispatcher.start(conditions);
            shadowState = dispatcher.shadowStart(state);
        }
        DispatchState before = state.given(gas.signs(t, conditions));
        Dispatch first = dispatcher.dispatch(t, before, conditions);
        FuelRequest request = new FuelRequest(
                run,
                t,
                day.horizon().iso(t),
                0,
                list(offtakes.asked(t, first.fuelKgPerS())),
                measurements.ofPipeline(reading.values()),
                day.gas().isEmpty() ? List.of() : projections(t, dispatcher.project(t, first.state(), conditions)));
        return new FuelRounds(
                new FuelRounds.Opening(
                        reading, conditions, first, caps -> dispatcher.dispatch(t, before, conditions, caps)),
                offtakes,
                request);
    }

    IntervalResult commit(FuelRounds rounds, FuelDelivery delivery) {
        return commit(rounds, delivery.getRound() + 1, delivery.getPipeline(), delivery.getProjections());
    }

    IntervalResult commitWithoutPipeline(FuelRounds rounds) {
        return commit(rounds, 0, NO_PIPELINE, List.of());
    }

    private IntervalResult commit(
            FuelRounds rounds, int count, PipelineResult pipeline, List<PipelineProjection> projections) {
        MeasuredInterval reading = rounds.opening().reading();
        Dispatch shadow = dispatcher.shadow(
                reading.interval(), shadowState, rounds.opening().conditions());
        state = rounds.dispatch().state();
        shadowState = shadow.state();
        gas.committed(reading.interval(), Doubles.values(pipeline.getJunctionBar()), rounds.cutKgPerS());
        gas.tried(returning, named(EXPECTED, projections), named(RETURNED, projections));
        return new IntervalResult(
                run,
                reading.interval(),
                rounds.request().getTime(),
                reading.values(),
                reading.estimated(),
                count,
                describe(rounds, shadow, Doubles.values(pipeline.getFuelKgPerS())),
                pipeline,
                named(EXPECTED, projections),
                named(DEPLOYED, projections));
    }

    private PowerResult describe(FuelRounds rounds, Dispatch shadow, Values deliveredKgPerS) {
        Dispatch dispatch = rounds.dispatch();
        Conditions conditions = rounds.opening().conditions();
        PowerBalance balance = dispatch.balance();
        int units = day.power().units().size();
        int t = rounds.opening().reading().interval();
        RunningUnits running = dispatcher.running(t, dispatch.state(), conditions);
        Map<Integer, Tank> tanks = dispatch.state().tanks();
        List<Optional<Tank>> tankOfUnit = IntStream.range(0, tanks.isEmpty() ? 0 : units)
                .mapToObj(u -> Optional.ofNullable(tanks.get(u)))
                .toList();
        return new PowerResult(
                list(dispatch.unitMw()),
                list(dispatch.frpDeployedMw()),
                list(rounds.opening().first().fuelKgPerS()),
                list(offtakes.byUnit(deliveredKgPerS, dispatch.fuelKgPerS())),
                list(offtakes.byUnit(rounds.cutKgPerS(), Values.of(units, u -> 0))),
                list(Values.of(day.power().renewables().size(), conditions::availableMw)),
                list(dispatch.renewableMw()),
                list(dispatch.lineMw()),
                list(conditions.all(Quantity.LINE_LIMIT_MW)),
                balance.demandMw(),
                balance.shedMw(),
                dispatch.shedForFuelMw(shadow),
                balance.curtailedMw(),
                balance.surplusMw(),
                balance.overloadMw(),
                IntStream.range(0, units).filter(dispatch::tripped).boxed().toList(),
                balance.shedMw() > 0 ? list(dispatch.busShedMw()) : List.of(),
                rounds.limits(),
                list(dispatch.batteryMw()),
                list(dispatch.state().storedMwh()),
                list(dispatch.batteryDeployedMw()),
                running.on(),
                running.starting(),
                list(running.startCostUsd()),
                list(running.hoursOn()),
                running.extraStarts(),
                tankOfUnit.stream()
                        .map(tank -> tank.map(own -> own.fuelIn(t)).orElse(""))
                        .toList(),
                tankOfUnit.stream()
                        .map(tank -> tank.map(Tank::leftMwh).orElse(0.0))
                        .toList(),
                dispatch.backupMw(),
                dispatch.backupUsdPerHour() * Horizon.INTERVAL_HOURS,
                list(prices.usdPerMwh(t, dispatch, conditions)));
    }

    private List<FuelProjection> projections(int interval, FuelOutlook outlook) {
        List<FuelProjection> projections = new ArrayList<>();
        projections.add(projection(EXPECTED, interval, outlook.expectedKgPerS()));
        if (day.settings().alarms().rule(AlarmKind.AWARD_UNDELIVERABLE).enabled()) {
            projections.add(projection(DEPLOYED, interval, outlook.deployedKgPerS()));
        }
        returning = outlook.returning();
        projections.add(projection(RETURNED, interval, outlook.returnedKgPerS()));
        projections.removeIf(projection -> projection.getFuelKgPerS().isEmpty());
        return projections;
    }

    private FuelProjection projection(String name, int interval, Table unitKgPerS) {
        List<List<Double>> rows = new ArrayList<>(unitKgPerS.intervals());
        for (Values row : unitKgPerS.rows()) {
            rows.add(list(offtakes.asked(interval + 1 + rows.size(), row)));
        }
        return new FuelProjection(name, rows);
    }

    private static @Nullable PipelineProjection named(String name, List<PipelineProjection> projections) {
        return projections.stream()
                .filter(projection -> projection.getName().equals(name))
                .findFirst()
                .orElse(null);
    }
}
