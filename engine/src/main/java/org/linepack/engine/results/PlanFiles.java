package org.linepack.engine.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.gas.Junction;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Bus;
import org.linepack.model.power.Line;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** Writes a plan's tables, its object of the summary, and the plan itself. A network that is absent has no tables. */
public final class PlanFiles {
    private static final MathContext SIX_DIGITS = new MathContext(6);

    private PlanFiles() {}

    /** Writes a plan that is not replayed, whose flows are therefore the ones in {@code lines.csv}. */
    public static void write(ResultWriter files, PlannedDay planned) throws IOException {
        write(files, planned, ResultFile.LINES);
    }

    static void write(ResultWriter files, PlannedDay planned, ResultFile linesFile) throws IOException {
        Case day = planned.asPlanned();
        Plan plan = planned.plan();
        Tables tables = new Tables(files, day.horizon());
        if (!day.power().isEmpty()) {
            writeSchedule(tables, day, plan.schedule(), linesFile);
            writeFrp(files, day.horizon(), plan.schedule());
        }
        if (!day.gas().isEmpty()) {
            List<Junction> junctions = day.gas().junctions();
            tables.write(
                    ResultFile.PLAN_PRESSURES,
                    junctions,
                    Junction::id,
                    plan.gas().junctionBar()::get);
            tables.write(
                    ResultFile.GAS_PRICES, junctions, Junction::id, plan.gas().priceUsdPerKg()::get);
            ControlStates.writePlan(files, day, plan.gas());
        }
        writeIterations(files, plan.iterations());
        summarise(files.summary("plan"), planned);
        SavedPlan.write(files.path(ResultFile.PLAN), planned);
    }

    private static void writeSchedule(Tables tables, Case day, Schedule schedule, ResultFile linesFile)
            throws IOException {
        tables.write(
                ResultFile.SCHEDULE,
                day.power().units(),
                Unit::id,
                schedule.unitMw()::get,
                schedule.up().awardMw()::get,
                schedule.down().awardMw()::get);
        tables.write(ResultFile.PRICES, day.power().buses(), Bus::id, schedule.priceUsdPerMwh()::get);
        Table limitMw = new Table(day.forecast().over(day.horizon()).stream()
                .map((Conditions conditions) -> conditions.all(Quantity.LINE_LIMIT_MW))
                .toList());
        tables.write(linesFile, day.power().lines(), Line::id, schedule.lineMw()::get, limitMw::get);
    }

    private static void writeFrp(ResultWriter files, Horizon horizon, Schedule schedule) throws IOException {
        try (CsvFile csv = files.csv(ResultFile.FRP)) {
            for (int t = 0; t < horizon.intervals(); t++) {
                writeFrpRow(csv, horizon.iso(t), "up", schedule.up(), t);
                writeFrpRow(csv, horizon.iso(t), "down", schedule.down(), t);
            }
        }
    }

    private static void writeFrpRow(CsvFile csv, String time, String direction, FrpAwards awards, int t) {
        csv.row(
                time,
                direction,
                awards.requiredMw().get(t),
                awards.awardMw().row(t).sum(),
                awards.shortfallMw().get(t),
                awards.priceUsdPerMwh().get(t));
    }

    private static void writeIterations(ResultWriter files, List<AdmmIteration> iterations) throws IOException {
        try (CsvFile csv = files.csv(ResultFile.ADMM)) {
            for (AdmmIteration step : iterations) {
                csv.row(
                        step.iteration(),
                        significant(step.rho()),
                        significant(step.tolerance()),
                        significant(step.primalResidual()),
                        significant(step.dualResidual()),
                        step.seconds());
            }
        }
    }

    /** Tolerances and residuals are read on a log scale, so they keep six digits however small they are. */
    private static Number significant(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, SIX_DIGITS) : (Number) value;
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
