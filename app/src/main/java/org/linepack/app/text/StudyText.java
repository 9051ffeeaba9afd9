package org.linepack.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linepack.engine.results.ShedCause;
import org.linepack.engine.study.ShedRisk;
import org.linepack.engine.study.ShedTail;
import org.linepack.engine.study.StudyDesign;
import org.linepack.engine.study.StudyFindings;
import org.linepack.model.Horizon;
import org.linepack.realtime.alarm.WarningScore;
import org.linepack.realtime.remedy.Calibration;
import org.linepack.report.StudyOverview.Estimate;

/** A study in a few plain lines. */
public final class StudyText {
    private static final int SHOWN_WORST_DAYS = 3;

    private StudyText() {}

    public static List<String> lines(StudyFindings findings, Function<ShedRisk.Sample, String> command) {
        ShedRisk risk = findings.risk();
        List<String> lines = new ArrayList<>(sample(findings));
        if (risk.runs() > 0) {
            lines.addAll(risk(risk));
        }
        lines.addAll(foresight(findings));
        if (!risk.worst().isEmpty()) {
            lines.add("The worst days, and how to replay each:");
        }
        risk.worst().stream().limit(SHOWN_WORST_DAYS).forEach(day -> {
            lines.add("  " + CliText.mwh(day.shedMwh()) + " on " + findings.label(day.day(), day.scenario()));
            lines.add("    " + command.apply(day));
        });
        if (findings.failed() > 0) {
            lines.add(CliText.count(findings.failed(), "replay") + " failed, and the figures leave "
                    + (findings.failed() == 1 ? "it" : "them") + " out. The same command tries again.");
        }
        return lines;
    }

    /** What the report does not say by itself. */
    public static List<String> remarks(StudyFindings findings) {
        return Stream.concat(sample(findings).stream(), foresight(findings).stream())
                .toList();
    }

    private static List<String> foresight(StudyFindings findings) {
        return Stream.of(
                        warnings(findings.risk().warnings()),
                        calibration(findings.risk().calibration()),
                        findings.frpCoverage().map(ReplayText::coverage))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<String> sample(StudyFindings findings) {
        StudyDesign design = findings.design();
        ShedRisk real = findings.realDays();
        List<String> lines = new ArrayList<>();
        if (design.scenarios() > 0
                && (!findings.errorModels().isEmpty() || findings.stress().isPresent())) {
            lines.add(CliText.count(design.scenarios(), findings.stress().isPresent() ? "scenario" : "wind scenario")
                    + (design.days() > 1 ? " for each of " + design.days() + " days" : "")
                    + ", with seed " + design.draws().seed()
                    + (findings.resumed() > 0 ? CliText.format("; %,d were done before.", findings.resumed()) : "."));
            String errors = findings.stress().isPresent() ? "The wind's forecast errors are " : "Forecast errors are ";
            findings.errorModels().stream().findFirst().ifPresent(model -> lines.add(errors + model + "."));
            findings.stress().ifPresent(lines::add);
        }
        if (design.first().horizon().spansDays()) {
            lines.add("A day here is the case's whole run of "
                    + Math.round(design.first().horizon().intervals() * Horizon.INTERVAL_HOURS)
                    + " hours.");
        }
        if (real.runs() > 0) {
            String days = real.runs() == 1 ? "The real day shed " : "The " + real.runs() + " real days shed ";
            lines.add(days
                    + (real.shedRuns() == 0
                            ? "no load."
                            : CliText.mwh(real.expectedShedMwh().mean() * real.runs()) + "."));
        }
        findings.notes().sentence("day-N").ifPresent(lines::add);
        return lines;
    }

    private static List<String> risk(ShedRisk risk) {
        List<String> lines = new ArrayList<>();
        lines.add("The chance that a day sheds load is " + estimate(risk.shedChancePercent(), "%") + ".");
        if (risk.shedRuns() > 0) {
            lines.add("The expected shed is " + estimate(risk.expectedShedMwh(), " MWh a day") + ", "
                    + CliText.forFuel(risk.fuelSharePercent()) + ".");
            risk.tail()
                    .ifPresent(tail -> lines.add("One day in " + ShedTail.ONE_IN + " sheds more than "
                            + estimate(tail.percentileMwh(), " MWh") + ", and those days average "
                            + estimate(tail.meanMwh(), " MWh") + "."));
            List<String> causes = Stream.of(ShedCause.values())
                    .filter(cause -> risk.expectedShedMwh(cause).mean() > ShedRisk.NO_SHED_MWH)
                    .map(cause -> "  " + cause.words() + ": " + estimate(risk.expectedShedMwh(cause), " MWh a day"))
                    .toList();
            if (!causes.isEmpty()) {
                lines.add("Its causes:");
                lines.addAll(causes);
            }
        }
        if (risk.expectedHeatCutKg().mean() >= 1) {
            lines.add("The firm heat that is cut averages " + estimate(risk.expectedHeatCutKg(), " kg a day") + ".");
        }
        List<String> hours = risk.riskiestHours().stream()
                .map(hour -> CliText.format("%02d:00", hour))
                .toList();
        if (!hours.isEmpty()) {
            lines.add((hours.size() == 1 ? "The hour of most risk starts at " : "The hours of most risk start at ")
                    + CliText.list(hours) + ".");
        }
        return lines;
    }

    private static Optional<String> warnings(WarningScore score) {
        if (score.cuts() + score.falseAlarms() == 0) {
            return Optional.empty();
        }
        String lead = score.warned() == 0
                ? ""
                : CliText.format(
                        ", %.0f minutes ahead on average",
                        score.meanLeadMinutes().orElseThrow());
        return Optional.of(CliText.format(
                "The warning came before %,d of %s%s; it missed %,d and gave %s.",
                score.warned(),
                CliText.count(score.cuts(), "fuel cut"),
                lead,
                score.missed(),
                CliText.count(score.falseAlarms(), "false alarm")));
    }

    private static Optional<String> calibration(Calibration calibration) {
        return calibration.errorPercent().stream()
                .mapToObj(percent -> CliText.format(
                        "The stated chances of a cut were within %.0f points of how often one came, on average; see calibration.csv.",
                        Math.ceil(percent)))
                .findFirst();
    }

    private static String estimate(Estimate estimate, String unit) {
        String interval = Double.isNaN(estimate.low())
                ? ""
                : CliText.format(
                        " (%d%% interval %s %s)",
                        ShedRisk.CONFIDENCE_PERCENT,
                        CliText.amount(estimate.low()),
                        Double.isNaN(estimate.high()) ? "or more" : "to " + CliText.amount(estimate.high()));
        return CliText.amount(estimate.mean()) + unit + interval;
    }
}
