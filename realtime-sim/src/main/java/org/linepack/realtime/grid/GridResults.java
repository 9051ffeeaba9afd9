package org.linepack.realtime.grid;

import static org.linepack.schemas.Doubles.list;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linepack.events.ContractResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.realtime.dispatch.Dispatch;
import org.linepack.realtime.dispatch.Dispatcher;
import org.linepack.realtime.dispatch.PowerBalance;
import org.linepack.realtime.dispatch.RunningUnits;
import org.linepack.realtime.dispatch.Tank;

/** Describes the grid's side of a committed interval, as its event. */
record GridResults(Case day, Dispatcher dispatcher, FuelRouting offtakes) {
    /** The delivered fuel is by offtake, and the prices are by bus. */
    PowerResult describe(
            FuelRounds rounds,
            Dispatch shadow,
            Values deliveredKgPerS,
            List<ContractResult> contracts,
            Values usdPerMwh) {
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
        Values cutKgPerS = offtakes.byUnit(rounds.cutKgPerS(), Values.of(units, u -> 0));
        Values refusedKgPerS = rounds.contracted().refusedKgPerS();
        List<Integer> tripped =
                IntStream.range(0, units).filter(dispatch::tripped).boxed().toList();
        return new PowerResult(
                list(dispatch.unitMw()),
                list(dispatch.frpDeployedMw()),
                list(rounds.opening().wanted().fuelKgPerS()),
                list(offtakes.byUnit(deliveredKgPerS, dispatch.fuelKgPerS())),
                list(Values.of(units, u -> cutKgPerS.get(u) + refusedKgPerS.get(u))),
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
                tripped,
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
                each(tankOfUnit, tank -> tank.fuelIn(t), ""),
                each(tankOfUnit, Tank::leftMwh, 0.0),
                dispatch.backupMw(),
                dispatch.backupUsdPerHour() * Horizon.INTERVAL_HOURS,
                list(usdPerMwh),
                contracts,
                list(Values.of(tripped.isEmpty() ? 0 : units, dispatch.state()::trippedMinutes)),
                each(tankOfUnit, tank -> tank.minutesOffGas(t), 0.0));
    }

    private static <V> List<V> each(List<Optional<Tank>> tanks, Function<Tank, V> figure, V withNoTank) {
        return tanks.stream().map(tank -> tank.map(figure).orElse(withNoTank)).toList();
    }
}
