package org.linepack.engine.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.linepack.engine.results.ReplayTables.ActionRow;
import org.linepack.engine.results.ReplayTables.Tanks;
import org.linepack.engine.results.ResultTables.LineFlows;
import org.linepack.events.ContractResult;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Plan;
import org.linepack.report.PipelineDay;
import org.linepack.schemas.Action;
import org.linepack.schemas.ActionLog;
import org.linepack.schemas.AlarmChange;
import org.linepack.schemas.Replay;

/** Writes the tables of a replay, and its object of the summary. A network or a device that is absent has no tables. */
record ReplayFiles(ResultWriter files, Case day) {
    void replay(Replay replay, Plan plan) throws IOException {
        List<Action> actions = new ArrayList<>(ActionLog.of(day, plan.schedule(), replay.intervals()));
        if (!day.power().isEmpty()) {
            List<PowerResult> grid =
                    replay.intervals().stream().map(IntervalResult::getPower).toList();
            ReplayTables.DISPATCH.write(files, day, grid);
            ReplayTables.BALANCE.write(files, day, grid);
            ReplayTables.PRICES.write(files, day, grid);
            devices(grid);
            ReplayTables.LINES.write(
                    files,
                    day,
                    new LineFlows(
                            (t, l) -> grid.get(t).getLineMw().get(l),
                            (t, l) -> grid.get(t).getLineLimitMw().get(l)));
        }
        if (!day.gas().isEmpty()) {
            // The events lack the compressors' flows, so the steps are taken again, to the same bits.
            MeasuredDay measured = MeasuredDay.of(day, plan.gas(), replay.intervals());
            ControlStates controls =
                    ControlStates.stepped(day, measured.plan(), measured.conditions(), measured.deliveredKgPerS());
            pipeline(PipelineDay.of(replay.intervals()), controls);
            actions.addAll(controls.responses());
        }
        ReplayTables.ALARMS.write(
                files,
                replay.alarms().stream()
                        .filter(change -> !AlarmChange.REFRESHED.describes(change))
                        .toList());
        actions.sort(Comparator.comparingInt(Action::interval));
        ReplayTables.ACTIONS.write(
                files,
                actions.stream().map(done -> new ActionRow(day.horizon(), done)).toList());
        Replay.Totals totals = replay.totals();
        files.summary("replay")
                .put("demandMwh", totals.demandMwh())
                .put("shedMwh", totals.shedMwh())
                .put("shedPercent", totals.shedPercent())
                .put("shedForFuelMwh", totals.shedForFuelMwh())
                .put("fuelRequestedKg", totals.fuelRequestedKg())
                .put("fuelDeliveredKg", totals.fuelDeliveredKg())
                .put("minPressureBar", totals.minPressureBar())
                .put("massErrorKg", totals.massErrorKg())
                .put("seconds", replay.seconds())
                .put("extraStarts", totals.extraStarts())
                .put("startCostUsd", totals.startCostUsd())
                .put("backupMwh", totals.backupMwh())
                .put("backupCostUsd", totals.backupCostUsd());
    }

    /** What the pipeline did, in a replay or alone. */
    void pipeline(PipelineDay pipeline, ControlStates controls) throws IOException {
        ReplayTables.PRESSURES.write(files, day, pipeline.junctionBar());
        ReplayTables.GAS.write(files, day, pipeline);
        ReplayTables.SUPPLIERS.write(files, day, controls, controls.intervals());
        ReplayTables.COMPRESSORS.write(files, day, controls, controls.intervals());
    }

    private void devices(List<PowerResult> grid) throws IOException {
        if (!day.power().batteries().isEmpty()) {
            ReplayTables.STORAGE.write(files, day, grid);
        }
        if (!Tanks.unitsOf(day).isEmpty()) {
            ReplayTables.BACKUP_FUEL.write(files, day, new Tanks(grid, Tanks.unitsOf(day)));
        }
        if (!day.gas().contracts().isEmpty()) {
            List<List<ContractResult>> contracts =
                    grid.stream().map(PowerResult::getContracts).toList();
            ReplayTables.NOMINATIONS.write(files, day, contracts);
            List<ContractResult> all = contracts.stream().flatMap(List::stream).toList();
            files.summary("replay")
                    .put(
                            "contractRefusedKg",
                            all.stream()
                                            .mapToDouble(ContractResult::getRefusedKgPerS)
                                            .sum()
                                    * Horizon.INTERVAL_SECONDS)
                    .put(
                            "overrunKg",
                            all.stream()
                                    .mapToDouble(ContractResult::getOverrunKg)
                                    .sum())
                    .put(
                            "overrunCostUsd",
                            all.stream()
                                    .mapToDouble(ContractResult::getOverrunCostUsd)
                                    .sum());
        }
        if (day.power().committedUnits().length > 0) {
            int units = day.power().units().size();
            Table on = Table.of(
                    grid.size(), units, (t, u) -> grid.get(t).getUnitOn().get(u) ? 1 : 0);
            Table startCostUsd = Table.of(
                    grid.size(), units, (t, u) -> grid.get(t).getStartCostUsd().get(u));
            ReplayTables.COMMITMENT.write(
                    files, CommitmentRow.of(day, new Commitment(on, startCostUsd, Double.NaN, Double.NaN)));
        }
    }
}
