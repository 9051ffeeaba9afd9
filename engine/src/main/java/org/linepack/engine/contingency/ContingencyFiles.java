package org.linepack.engine.contingency;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.linepack.engine.results.ContingencyRow;
import org.linepack.engine.results.Harm;
import org.linepack.engine.results.ResultTables;
import org.linepack.engine.results.ResultWriter;
import org.linepack.model.Case;
import org.linepack.report.ContingencyOverview;
import org.linepack.report.ContingencyOverview.Loss;
import org.linepack.report.Report;

/** Writes what a run of contingencies found, beside its plan. */
public final class ContingencyFiles {
    private ContingencyFiles() {}

    /**
     * Writes {@code contingencies.csv}, the plan's tables, the summary and the report.
     *
     * @param sentences for the report, its finding first
     */
    public static void write(ResultWriter files, ContingencyFindings findings, List<String> sentences)
            throws IOException {
        Case day = findings.planned().asPlanned();
        findings.planned().writeTables(files);
        ResultTables.CONTINGENCIES.write(files, findings.rows());
        ObjectNode json = files.summary("contingencies")
                .put("count", findings.rows().size())
                .put("harmful", findings.harmful().size())
                .put("failed", findings.failed().size())
                .put("replayedByWorkers", findings.replayed())
                .put("worstShedMwh", findings.worstShedMwh())
                .put("seconds", findings.seconds());
        ArrayNode bases = json.putArray("withNoOutage");
        findings.bases()
                .forEach((start, harm) -> bases.addObject()
                        .put("start", day.horizon().iso(start))
                        .put(
                                "minutesToFirstCut",
                                harm.cut().map(Harm.Cut::minutes).orElse(null))
                        .put("shedMwh", harm.shedMwh())
                        .put("heatCutKg", harm.heatCutKg())
                        .put("overloadMw", harm.overloadMw()));
        List<Loss> losses = Stream.concat(findings.failed().stream(), findings.harmful().stream())
                .map(ContingencyFiles::loss)
                .toList();
        Report report = Report.of(day)
                .contingencies(new ContingencyOverview(
                        sentences.get(0),
                        findings.rows().size(),
                        List.copyOf(findings.bases().keySet()),
                        losses));
        sentences.stream().skip(1).forEach(report::remark);
        files.report(report);
    }

    private static Loss loss(ContingencyRow row) {
        Harm harm = row.harm()
                .orElse(new Harm(null, null, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
        String nothingCut = row.harm().isPresent() ? "nothing" : "unknown: " + row.failure();
        return new Loss(
                row.lost().kind(),
                row.lost().id(),
                row.lost().start(),
                row.harm().isPresent() ? Harm.minutesTo(harm.added()) : Double.NaN,
                row.addedCut().map(cut -> cut.describe(row.day())).orElse(nothingCut),
                harm.lostMw(),
                harm.shedMwh(),
                harm.heatCutKg(),
                harm.overloadMw());
    }
}
