package org.linepack.engine.results;

import static org.linepack.engine.results.TableShapes.BATTERIES;
import static org.linepack.engine.results.TableShapes.BUSES;
import static org.linepack.engine.results.TableShapes.UNITS;
import static org.linepack.engine.results.TableShapes.byElement;
import static org.linepack.engine.results.TableShapes.byInterval;
import static org.linepack.engine.results.TableShapes.byJunction;
import static org.linepack.engine.results.TableShapes.cell;
import static org.linepack.engine.results.TableShapes.column;
import static org.linepack.engine.results.TableShapes.compressors;
import static org.linepack.engine.results.TableShapes.lines;
import static org.linepack.engine.results.TableShapes.suppliers;
import static org.linepack.engine.results.TableShapes.table;

import java.util.List;
import java.util.stream.IntStream;
import org.linepack.engine.results.ResultTables.LineFlows;
import org.linepack.engine.results.TableShapes.Elements;
import org.linepack.events.AlarmChanged;
import org.linepack.events.ContractResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.report.PipelineDay;
import org.linepack.schemas.Action;
import org.linepack.schemas.Doubles;

/** The tables of a replay, and of a pipeline that is stepped alone; see {@link ResultTables}. */
final class ReplayTables {
    /** The grid's intervals, with the units that have a backup fuel. */
    record Tanks(List<PowerResult> grid, List<Integer> units) {
        static List<Integer> unitsOf(Case day) {
            return IntStream.range(0, day.power().units().size())
                    .filter(u -> day.power().units().get(u).backupFuel().isPresent())
                    .boxed()
                    .toList();
        }
    }

    record ActionRow(Horizon horizon, Action done) {}

    static final IntervalTable<List<PowerResult>> DISPATCH = byElement(
            "dispatch.csv",
            UNITS,
            cell("mw", (grid, t, u) -> grid.get(t).getUnitMw().get(u)),
            cell("frpDeployedMw", (grid, t, u) -> grid.get(t).getFrpDeployedMw().get(u)),
            cell(
                    "fuelRequestedKgPerS",
                    (grid, t, u) -> grid.get(t).getFuelRequestedKgPerS().get(u)),
            cell(
                    "fuelDeliveredKgPerS",
                    (grid, t, u) -> grid.get(t).getFuelDeliveredKgPerS().get(u)));

    static final IntervalTable<List<PowerResult>> BALANCE = byInterval(
            "balance.csv",
            cell("demandMw", (grid, t, all) -> grid.get(t).getDemandMw()),
            cell("thermalMw", (grid, t, all) -> sum(grid.get(t).getUnitMw())),
            cell("renewableMw", (grid, t, all) -> sum(grid.get(t).getRenewableMw())),
            cell("shedMw", (grid, t, all) -> grid.get(t).getShedMw()),
            cell("shedForFuelMw", (grid, t, all) -> grid.get(t).getShedForFuelMw()),
            cell("curtailedMw", (grid, t, all) -> grid.get(t).getCurtailedMw()),
            cell("batteryMw", (grid, t, all) -> sum(grid.get(t).getBatteryMw())));

    static final IntervalTable<LineFlows> LINES = lines("lines.csv");

    static final IntervalTable<Table> PRESSURES = byJunction("pressures.csv", "bar");

    static final IntervalTable<PipelineDay> GAS = byInterval(
            "gas.csv",
            cell("linepackKg", (gas, t, all) -> gas.linepackKg().get(t)),
            cell("suppliedKgPerS", (gas, t, all) -> gas.suppliedKgPerS().get(t)),
            cell("heatKgPerS", (gas, t, all) -> gas.heatKgPerS().get(t)),
            cell("heatCutKgPerS", (gas, t, all) -> gas.heatCutKgPerS().get(t)),
            cell("fuelKgPerS", (gas, t, all) -> gas.fuelKgPerS().get(t)));

    static final IntervalTable<ControlStates> SUPPLIERS = suppliers("suppliers.csv", ControlStates::supplierLimit);

    static final IntervalTable<ControlStates> COMPRESSORS = compressors("compressors.csv");

    static final ResultTable<AlarmChanged> ALARMS = table(
            "alarms.csv",
            column("time", AlarmChanged::getTime),
            column("id", AlarmChanged::getId),
            column("kind", AlarmChanged::getKind),
            column("priority", AlarmChanged::getPriority),
            column("state", AlarmChanged::getState),
            column("message", AlarmChanged::getMessage),
            column("causedBy", AlarmChanged::getCausedBy));

    static final ResultTable<ActionRow> ACTIONS = table(
            "actions.csv",
            column("time", row -> row.horizon.iso(row.done.interval())),
            column("action", row -> row.done.action()),
            column("element", row -> row.done.element()),
            column("mw", row -> row.done.mw()),
            column("costUsd", row -> row.done.costUsd()),
            column("because", row -> row.done.because()),
            column(
                    "until",
                    row -> row.done.until().stream().mapToObj(row.horizon::iso).findFirst()),
            column("user", row -> row.done.user()));

    static final IntervalTable<List<PowerResult>> STORAGE = byElement(
            "batteries.csv",
            BATTERIES,
            cell("mw", (grid, t, b) -> grid.get(t).getBatteryMw().get(b)),
            cell("storedMwh", (grid, t, b) -> grid.get(t).getStoredMwh().get(b)),
            cell(
                    "frpDeployedMw",
                    (grid, t, b) -> grid.get(t).getBatteryFrpDeployedMw().get(b)));

    static final IntervalTable<Tanks> BACKUP_FUEL = byElement(
            "backup-fuel.csv",
            new Elements(
                    "unit",
                    day -> Tanks.unitsOf(day).stream()
                            .map(u -> day.power().units().get(u).id())
                            .toList()),
            cell("fuel", (tanks, t, k) -> tanks.grid.get(t).getUnitFuel().get(tanks.units.get(k))),
            cell("tankMwh", (tanks, t, k) -> tanks.grid.get(t).getTankMwh().get(tanks.units.get(k))));

    static final IntervalTable<List<PowerResult>> PRICES = byElement(
            "replay-prices.csv",
            BUSES,
            cell("usdPerMwh", (grid, t, b) -> grid.get(t).getPriceUsdPerMwh().get(b)));

    static final ResultTable<CommitmentRow> COMMITMENT = TableShapes.commitment("replay-commitment.csv");

    static final IntervalTable<List<List<ContractResult>>> NOMINATIONS = TableShapes.nominations("nominations.csv");

    private ReplayTables() {}

    static List<ResultTable<?>> all() {
        return List.of(
                DISPATCH.table(),
                BALANCE.table(),
                LINES.table(),
                PRESSURES.table(),
                GAS.table(),
                SUPPLIERS.table(),
                COMPRESSORS.table(),
                ALARMS,
                ACTIONS,
                STORAGE.table(),
                BACKUP_FUEL.table(),
                PRICES.table(),
                NOMINATIONS.table(),
                COMMITMENT);
    }

    private static double sum(List<Double> values) {
        return Doubles.values(values).sum();
    }
}
