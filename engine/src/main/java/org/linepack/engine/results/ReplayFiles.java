package org.linepack.engine.results;

import java.io.IOException;
import java.util.List;
import org.linepack.report.PipelineDay;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.power.Line;
import org.linepack.model.power.Unit;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay;

/** Writes a replay's tables and its object of the summary. A network that is absent has no tables. */
final class ReplayFiles {
    private ReplayFiles() {}

    static void write(ResultWriter files, Case day, Replay replay) throws IOException {
        if (!day.power().isEmpty()) {
            writeGrid(new Tables(files, day.horizon()), day, replay);
        }
        if (!day.gas().isEmpty()) {
            PipelineFiles.write(files, day, PipelineDay.of(replay.intervals()));
        }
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
                .put("seconds", replay.seconds());
    }

    private static void writeGrid(Tables tables, Case day, Replay replay) throws IOException {
        List<PowerResult> grid =
                replay.intervals().stream().map(IntervalResult::getPower).toList();
        tables.write(
                ResultFile.DISPATCH,
                day.power().units(),
                Unit::id,
                (t, u) -> grid.get(t).getUnitMw().get(u),
                (t, u) -> grid.get(t).getFrpDeployedMw().get(u),
                (t, u) -> grid.get(t).getFuelRequestedKgPerS().get(u),
                (t, u) -> grid.get(t).getFuelDeliveredKgPerS().get(u));
        tables.write(
                ResultFile.LINES,
                day.power().lines(),
                Line::id,
                (t, l) -> grid.get(t).getLineMw().get(l),
                (t, l) -> grid.get(t).getLineLimitMw().get(l));
        tables.write(
                ResultFile.BALANCE,
                t -> grid.get(t).getDemandMw(),
                t -> Doubles.values(grid.get(t).getUnitMw()).sum(),
                t -> Doubles.values(grid.get(t).getRenewableMw()).sum(),
                t -> grid.get(t).getShedMw(),
                t -> grid.get(t).getShedForFuelMw(),
                t -> grid.get(t).getCurtailedMw());
    }
}
