package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.BARS;
import static org.linepack.report.ChartTrace.Style.DOTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.report.Panel.Chart;
import org.linepack.report.Panel.Column;
import org.linepack.report.Panel.Listing;
import org.linepack.report.Panel.XAxis;
import org.linepack.report.ReportContents.Section;
import org.linepack.report.ReportContents.Voice;

/** The results of many runs: a sweep or a study. */
final class BatchPanels {
    private BatchPanels() {}

    static void sweep(SweepOverview sweep, ReportContents contents) {
        contents.say(Voice.SWEEP, trend(sweep));
        List<Column> columns = new ArrayList<>(List.of(Column.text(sweep.key())));
        sweep.measures()
                .forEach(m -> columns.add(Column.number(m.label() + (m.unit().isEmpty() ? "" : ", " + m.unit()))));
        List<List<String>> rows = new ArrayList<>();
        for (int run = 0; run < sweep.values().size(); run++) {
            List<String> row = new ArrayList<>(List.of(sweep.values().get(run)));
            for (SweepOverview.Measure measure : sweep.measures()) {
                row.add(ReportText.number(measure.values().get(run)));
            }
            rows.add(row);
        }
        contents.add(Section.SWEEP, new Listing("Every run", "", true, columns, rows));
        XAxis x = new XAxis(sweep.key(), sweep.values(), false);
        for (SweepOverview.Measure measure : sweep.measures()) {
            if (varies(measure.values())) {
                List<ChartTrace> traces = List.of(DOTS.of(measure.label(), Palette.line(0), measure.values()));
                contents.add(Section.SWEEP, Chart.against(x, measure.label(), "", measure.unit(), traces));
            }
        }
    }

    static void study(StudyOverview study, ReportContents contents) {
        contents.say(Voice.STUDY, risk(study));
        contents.keyFigure("Days simulated", ReportText.number(study.runs()));
        if (study.runs() == 0) {
            return;
        }
        contents.keyFigure("Chance of shed (95% interval)", estimate(study.shedPercent(), "%"));
        contents.keyFigure("Shed a day (95% interval)", estimate(study.shedMwh(), "MWh"));
        List<String> hours = IntStream.range(0, study.shedPercentByHour().size())
                .mapToObj(hour -> String.format(Locale.ROOT, "%02d:00", hour))
                .toList();
        List<ChartTrace> byHour =
                List.of(BARS.of("Days that shed in this hour", Palette.line(0), study.shedPercentByHour()));
        contents.add(
                Section.STUDY,
                Chart.against(
                        new XAxis("Hour, local time", hours, false), "Hours of most risk", "", "% of days", byHour));
        if (!study.figures().isEmpty()) {
            List<Column> columns = List.of(
                    Column.text("Figure"), Column.number("Estimate"), Column.number("From"), Column.number("To"));
            List<List<String>> rows = study.figures().stream()
                    .map(figure -> List.of(
                            figure.label() + ", " + figure.unit(),
                            ReportText.number(figure.estimate().mean()),
                            ReportText.number(figure.estimate().low()),
                            ReportText.number(figure.estimate().high())))
                    .toList();
            contents.add(
                    Section.STUDY,
                    new Listing(
                            "The tail and the causes",
                            "With 95% intervals. A dash is a bound that needs more days.",
                            false,
                            columns,
                            rows));
        }
        if (study.calibration().stream().anyMatch(row -> row.chancePercent() > 0)) {
            List<List<String>> rows = study.calibration().stream()
                    .map(row -> List.of(
                            String.valueOf(row.chancePercent()),
                            ReportText.number((double) row.intervals()),
                            ReportText.number(row.cutPercent())))
                    .toList();
            List<Column> columns = List.of(
                    Column.number("Stated chance, %"), Column.number("Intervals"), Column.number("A cut came, %"));
            contents.add(
                    Section.STUDY,
                    new Listing(
                            "The early warning's calibration",
                            "Of a fuel cut within two hours.",
                            false,
                            columns,
                            rows));
        }
        if (!study.worstDays().isEmpty()) {
            List<List<String>> rows = study.worstDays().stream()
                    .map(day -> List.of(day.label(), ReportText.number(day.shedMwh()), day.command()))
                    .toList();
            List<Column> columns = List.of(Column.text("Day"), Column.number("Shed, MWh"), Column.text("To replay it"));
            contents.add(Section.STUDY, new Listing("Worst days", "", true, columns, rows));
        }
    }

    private static String trend(SweepOverview sweep) {
        if (sweep.measures().isEmpty()) {
            return "The sweep over " + sweep.key() + " measured nothing.";
        }
        SweepOverview.Measure measure = sweep.measures().get(0);
        List<Integer> done = SeriesMath.where(
                sweep.values().size(), run -> Double.isFinite(measure.values().get(run)));
        if (done.isEmpty()) {
            return "No run of the sweep over " + sweep.key() + " finished.";
        }
        int first = done.get(0);
        int last = done.get(done.size() - 1);
        int failed = sweep.values().size() - done.size();
        return "%s is %s with %s at %s%s%s."
                .formatted(
                        measure.label(),
                        ReportText.quantity(measure.values().get(first), measure.unit()),
                        sweep.key(),
                        sweep.values().get(first),
                        first == last
                                ? ""
                                : ", and "
                                        + ReportText.quantity(measure.values().get(last), measure.unit()) + " at "
                                        + sweep.values().get(last),
                        failed == 0 ? "" : "; " + ReportText.count(failed, "run") + " failed");
    }

    private static String risk(StudyOverview study) {
        String days = ReportText.count(study.runs(), "simulated day");
        String failed = study.failed() == 0 ? "" : "; " + ReportText.count(study.failed(), "more day") + " failed";
        if (study.runs() == 0) {
            return "No day of the study could be simulated; " + ReportText.count(study.failed(), "day") + " failed.";
        }
        if (study.shedPercent().mean() == 0) {
            return "No load was shed in " + days + failed + ".";
        }
        return "Load was shed in %s%% of %s: %s MWh a day on average, %s%% of it for lack of fuel%s."
                .formatted(
                        ReportText.number(study.shedPercent().mean()),
                        days,
                        ReportText.number(study.shedMwh().mean()),
                        Math.round(study.fuelSharePercent()),
                        failed);
    }

    private static String estimate(StudyOverview.Estimate estimate, String unit) {
        return "%s (%s to %s)"
                .formatted(
                        ReportText.quantity(estimate.mean(), unit),
                        ReportText.number(estimate.low()),
                        ReportText.number(estimate.high()));
    }

    private static boolean varies(Values values) {
        return IntStream.range(0, values.size())
                        .mapToDouble(values::get)
                        .filter(Double::isFinite)
                        .mapToObj(ReportText::number)
                        .distinct()
                        .count()
                > 1;
    }
}
