package org.linepack.engine.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linepack.engine.results.CsvFile;
import org.linepack.engine.results.DayOutcome;
import org.linepack.engine.results.ReplayedDay;
import org.linepack.engine.results.ResultTables;
import org.linepack.engine.results.ResultTables.RiskRow;
import org.linepack.engine.results.ResultWriter;
import org.linepack.engine.results.ShedCause;
import org.linepack.realtime.alarm.WarningScore;
import org.linepack.report.Report;
import org.linepack.report.StudyOverview;
import org.linepack.report.StudyOverview.Estimate;
import org.linepack.report.StudyOverview.Figure;

/** Writes what a study found. */
public final class StudyFiles {
    private StudyFiles() {}

    /**
     * Writes {@code risk.csv}, {@code calibration.csv}, the summary and the report.
     *
     * @param command gives the command line that replays a day
     * @param remarks sentences for the report, below its finding
     */
    public static void write(
            ResultWriter files, StudyFindings findings, Function<ShedRisk.Sample, String> command, List<String> remarks)
            throws IOException {
        ShedRisk risk = findings.risk();
        try (CsvFile<RiskRow> csv = ResultTables.RISK.open(files)) {
            for (int hour = 0; hour < DayOutcome.HOURS; hour++) {
                csv.row(new RiskRow(
                        hour,
                        risk.shedChancePercentByHour().get(hour),
                        risk.expectedShedMwhByHour().get(hour)));
            }
        }
        ResultTables.CALIBRATION.write(files, risk.calibration().rows());
        summarise(files.summary("study"), findings, command);
        List<StudyOverview.WorstDay> worst = risk.worst().stream()
                .map(day -> new StudyOverview.WorstDay(
                        findings.label(day.day(), day.scenario()), day.shedMwh(), command.apply(day)))
                .toList();
        Report report = Report.of(findings.design().first())
                .study(new StudyOverview(
                        risk.runs(),
                        (int) findings.failed(),
                        risk.shedChancePercent(),
                        risk.expectedShedMwh(),
                        risk.fuelSharePercent(),
                        risk.shedChancePercentByHour(),
                        worst,
                        figures(risk),
                        risk.calibration().rows().stream()
                                .map(row -> new StudyOverview.StatedChance(
                                        row.chancePercent(), row.intervals(), row.cutPercent()))
                                .toList()));
        remarks.forEach(report::remark);
        files.report(report);
    }

    private static List<Figure> figures(ShedRisk risk) {
        List<Figure> figures = new ArrayList<>();
        if (risk.shedRuns() > 0) {
            risk.tail().ifPresent(tail -> {
                figures.add(new Figure(
                        "Shed that one day in " + ShedTail.ONE_IN + " exceeds", "MWh", tail.percentileMwh()));
                figures.add(new Figure("Mean shed of those days", "MWh", tail.meanMwh()));
            });
            Stream.of(ShedCause.values())
                    .forEach(cause -> figures.add(
                            new Figure("Shed for " + cause.words(), "MWh a day", risk.expectedShedMwh(cause))));
        }
        if (risk.expectedHeatCutKg().mean() > 0) {
            figures.add(new Figure("Firm heat that is cut", "kg a day", risk.expectedHeatCutKg()));
        }
        return figures;
    }

    private static void summarise(ObjectNode json, StudyFindings findings, Function<ShedRisk.Sample, String> command) {
        StudyDesign design = findings.design();
        ShedRisk risk = findings.risk();
        json.put("days", design.days())
                .put("scenarios", design.scenarios())
                .put("seed", design.draws().seed())
                .put("runs", risk.runs())
                .put("runsWithShed", risk.shedRuns())
                .put("failed", findings.failed())
                .put("plansWithNotes", findings.notes().plansWithNotes())
                .put("confidencePercent", ShedRisk.CONFIDENCE_PERCENT);
        put(json.putObject("shedChancePercent"), risk.shedChancePercent());
        put(json.putObject("expectedShedMwh"), risk.expectedShedMwh());
        json.put("fuelSharePercent", risk.fuelSharePercent()).put("midnightErrorKg", findings.midnightErrorKg());
        risk.riskiestHours().forEach(json.putArray("riskiestHours")::add);
        ObjectNode warnings = json.putObject("warnings");
        put(warnings, risk.warnings());
        warnings.put(
                "calibrationErrorPercent", risk.calibration().errorPercent().orElse(Double.NaN));
        findings.frpCoverage().ifPresent(coverage -> ReplayedDay.summarise(json, coverage));
        findings.errorModels().forEach(json.putArray("forecastErrors")::add);
        ArrayNode worst = json.putArray("worstDays");
        risk.worst()
                .forEach(day -> worst.addObject()
                        .put("day", day.day())
                        .put("scenario", day.scenario())
                        .put("shedMwh", day.shedMwh())
                        .put("command", command.apply(day)));
        findings.failures().forEach(json.putArray("failures")::add);
        risk.tail().ifPresent(tail -> {
            put(json.putObject("percentile95ShedMwh"), tail.percentileMwh());
            put(json.putObject("tailShedMwh"), tail.meanMwh());
        });
        ObjectNode causes = json.putObject("causes");
        Stream.of(ShedCause.values())
                .forEach(cause -> put(causes.putObject(cause.label()), risk.expectedShedMwh(cause)));
        put(json.putObject("expectedHeatCutKg"), risk.expectedHeatCutKg());
    }

    private static void put(ObjectNode json, Estimate estimate) {
        json.put("mean", estimate.mean()).put("low", estimate.low()).put("high", estimate.high());
    }

    private static void put(ObjectNode json, WarningScore score) {
        json.put("cuts", score.cuts())
                .put("warned", score.warned())
                .put("missed", score.missed())
                .put("falseAlarms", score.falseAlarms())
                .put("meanLeadMinutes", score.meanLeadMinutes().orElse(Double.NaN))
                .put("leastLeadMinutes", score.warned() > 0 ? score.leastLeadMinutes() : Double.NaN);
    }
}
