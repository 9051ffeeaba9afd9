package org.linepack.engine.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.linepack.engine.results.ResultTables.AwardRow;
import org.linepack.engine.results.ResultTables.FirmRow;
import org.linepack.engine.results.ResultTables.LineFlows;
import org.linepack.engine.savedplan.SavedPlan;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.plan.AwardTotals;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.model.series.Quantity;
import org.linepack.schemas.ContractResults;

/** Writes the tables of a plan and of its award test, and their objects of the summary.
 * A network that is absent has no tables. */
record StageFiles(ResultWriter files, Case day) {
    /** Also saves the plan itself. Its flows and nominations leave their usual files to a replay, if there is one. */
    void plan(PlannedDay planned, boolean replayed) throws IOException {
        if (!day.power().isEmpty()) {
            Schedule schedule = planned.plan().schedule();
            List<Values> limitMw = day.forecast().over(day.horizon()).stream()
                    .map(conditions -> conditions.all(Quantity.LINE_LIMIT_MW))
                    .toList();
            ResultTables.SCHEDULE.write(files, day, schedule);
            if (!day.power().batteries().isEmpty()) {
                ResultTables.PLAN_BATTERIES.write(files, day, schedule);
            }
            if (!day.gas().contracts().isEmpty()) {
                (replayed ? ResultTables.PLAN_NOMINATIONS : ReplayTables.NOMINATIONS)
                        .write(files, day, ContractResults.planned(day, schedule));
            }
            ResultTables.PRICES.write(files, day, schedule.priceUsdPerMwh());
            ResultTables.FRP.write(files, day, List.of(schedule.up(), schedule.down()));
            (replayed ? ResultTables.PLAN_LINES : ReplayTables.LINES)
                    .write(
                            files,
                            day,
                            new LineFlows(
                                    schedule.lineMw()::get,
                                    (t, l) -> limitMw.get(t).get(l)));
        }
        if (!day.gas().isEmpty()) {
            GasPlan gas = planned.plan().gas();
            ControlStates controls = ControlStates.stepped(day, gas);
            ResultTables.PLAN_PRESSURES.write(files, day, gas.junctionBar());
            ResultTables.GAS_PRICES.write(files, day, gas.priceUsdPerKg());
            ResultTables.PLAN_SUPPLIERS.write(files, day, controls, controls.intervals());
            ResultTables.PLAN_COMPRESSORS.write(files, day, controls, controls.intervals());
        }
        ResultTables.ADMM.write(files, planned.plan().iterations());
        summarise(files.summary("plan"), planned);
        Optional<Commitment> commitment = planned.plan().schedule().commitment();
        if (commitment.isPresent()) {
            CommitmentFiles.write(files, day, commitment.get());
        }
        planned.save(files.path(SavedPlan.FILE_NAME));
    }

    void deliverability(Deliverability tested) throws IOException {
        ResultTables.DELIVERABILITY.write(
                files,
                tested.awards().stream().map(award -> new AwardRow(day, award)).toList());
        ResultTables.FIRM.write(
                files,
                tested.firmAwards(day.horizon()).stream()
                        .map(firm -> new FirmRow(day, firm))
                        .toList());
        files.summary("deliverability")
                .put("worstPercent", tested.worstPercent())
                .put("intervalsShort", tested.intervalsShort())
                .put("intervalsShortOfRamp", tested.intervalsShortOfRamp())
                .put("upPercent", percent(tested, Direction.UP))
                .put("downPercent", percent(tested, Direction.DOWN));
    }

    private static double percent(Deliverability tested, Direction direction) {
        return tested.totals(direction).map(AwardTotals::percent).orElse(Double.NaN);
    }

    private static void summarise(ObjectNode json, PlannedDay planned) {
        PlanSummary summary = planned.plan().summary();
        json.put("method", summary.method())
                .put("hindsight", planned.hindsight())
                .put("converged", summary.converged())
                .put("certified", summary.certified())
                .put("iterations", summary.iterations())
                .put("totalCostUsd", summary.totalCostUsd())
                .put("thermalMwh", summary.energy().thermalMwh())
                .put("shedMwh", summary.energy().shedMwh())
                .put("curtailedMwh", summary.energy().curtailedMwh())
                .put("frpShortfallMwh", summary.energy().frpShortfallMwh());
        summary.guaranteeCostUsd().ifPresent(usd -> json.put("guaranteeCostUsd", usd));
        summary.pipeline()
                .ifPresentOrElse(
                        pipeline -> json.put("fuelKg", pipeline.fuelKg())
                                .put("minPressureBar", pipeline.minPressureBar())
                                .put("tightnessMean", pipeline.tightnessMean())
                                .put("worstSlackBar", pipeline.worstSlackBar())
                                .put(
                                        "refinedErrorBar",
                                        pipeline.refinedErrorBar().orElse(Double.NaN)),
                        () -> json.put("fuelKg", 0.0)
                                .putNull("minPressureBar")
                                .putNull("tightnessMean")
                                .putNull("worstSlackBar")
                                .putNull("refinedErrorBar"));
        summary.faults().forEach(json.putArray("faults")::add);
        ArrayNode notes = json.putArray("notes");
        Horizon horizon = planned.day().horizon();
        for (PlanNote note : summary.notes()) {
            notes.addObject()
                    .put("kind", note.kind())
                    .put("element", note.element())
                    .put("time", horizon.iso(note.firstInterval()))
                    .put("until", horizon.iso(note.lastInterval()))
                    .put("size", note.size())
                    .put("unit", note.unit())
                    .put("text", note.text());
        }
        json.put("seconds", summary.seconds());
    }
}
