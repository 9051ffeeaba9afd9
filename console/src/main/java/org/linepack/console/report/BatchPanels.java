package org.linepack.console.report;

import static org.linepack.console.report.Trace.Style.BARS;
import static org.linepack.console.report.Trace.Style.DOTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linepack.console.report.Contents.Section;
import org.linepack.console.report.Contents.Voice;
import org.linepack.console.report.Panel.Chart;
import org.linepack.console.report.Panel.Column;
import org.linepack.console.report.Panel.Listing;
import org.linepack.console.report.Panel.XAxis;
import org.linepack.model.Values;

/** The results of many runs: a sweep or a study. */
final class BatchPanels {
    private BatchPanels() {}

    static void sweep(Sweep sweep, Contents contents) {
        contents.say(Voice.SWEEP, trend(sweep));
        List<Column> columns = new ArrayList<>(List.of(Column.text(sweep.key())));
        sweep.measures()
                .forEach(m -> columns.add(Column.number(m.label() + (m.unit().isEmpty() ? "" : ", " + m.unit()))));
        List<List<String>> rows = new ArrayList<>();
        for (int run = 0; run < sweep.values().size(); run++) {
            List<String> row = new ArrayList<>(List.of(sweep.values().get(run)));
            for (Sweep.Measure measure : sweep.measures()) {
                row.add(Words.number(measure.values().get(run)));
            }
            rows.add(row);
        }
        contents.add(Section.SWEEP, new Listing("Every run", "", true, columns, rows));
        XAxis x = new XAxis(sweep.key(), sweep.values(), false);
        for (Sweep.Measure measure : sweep.measures()) {
            if (varies(measure.values())) {
                List<Trace> traces = List.of(DOTS.of(measure.label(), Palette.line(0), measure.values()));
                contents.add(Section.SWEEP, Chart.against(x, measure.label(), "", measure.unit(), traces));
            }
        }
    }

    static void study(Study study, Contents contents) {
        contents.say(Voice.STUDY, risk(study));
        contents.keyFigure("Days simulated", Words.number(study.runs()));
        if (study.runs() == 0) {
            return;
        }
        contents.keyFigure("Chance of shed (95% interval)", estimate(study.shedPercent(), "%"));
        contents.keyFigure("Shed a day (95% interval)", estimate(study.shedMwh(), "MWh"));
        List<String> hours = IntStream.range(0, study.shedPercentByHour().size())
                .mapToObj(hour -> String.format(Locale.ROOT, "%02d:00", hour))
                .toList();
        List<Trace> byHour =
                List.of(BARS.of("Days that shed in this hour", Palette.line(0), study.shedPercentByHour()));
        contents.add(
                Section.STUDY,
                Chart.against(
                        new XAxis("Hour, local time", hours, false), "Hours of most risk", "", "% of days", byHour));
        if (!study.worstDays().isEmpty()) {
            List<List<String>> rows = study.worstDays().stream()
                    .map(day -> List.of(day.label(), Words.number(day.shedMwh()), day.command()))
                    .toList();
            List<Column> columns = List.of(Column.text("Day"), Column.number("Shed, MWh"), Column.text("To replay it"));
            contents.add(Section.STUDY, new Listing("Worst days", "", true, columns, rows));
        }
    }

    private static String trend(Sweep sweep) {
        if (sweep.measures().isEmpty()) {
            return "The sweep over " + sweep.key() + " measured nothing.";
        }
        Sweep.Measure measure = sweep.measures().get(0);
        List<Integer> done = Numbers.where(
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
                        Words.quantity(measure.values().get(first), measure.unit()),
                        sweep.key(),
                        sweep.values().get(first),
                        first == last
                                ? ""
                                : ", and " + Words.quantity(measure.values().get(last), measure.unit()) + " at "
                                        + sweep.values().get(last),
                        failed == 0 ? "" : "; " + Words.count(failed, "run") + " failed");
    }

    private static String risk(Study study) {
        String days = Words.count(study.runs(), "simulated day");
        String failed = study.failed() == 0 ? "" : "; " + Words.count(study.failed(), "more day") + " failed";
        if (study.runs() == 0) {
            return "No day of the study could be simulated; " + Words.count(study.failed(), "day") + " failed.";
        }
        if (study.shedPercent().mean() == 0) {
            return "No load was shed in " + days + failed + ".";
        }
        return "Load was shed in %s%% of %s: %s MWh a day on average, %s%% of it for lack of fuel%s."
                .formatted(
                        Words.number(study.shedPercent().mean()),
                        days,
                        Words.number(study.shedMwh().mean()),
                        Math.round(study.fuelSharePercent()),
                        failed);
    }

    private static String estimate(Study.Estimate estimate, String unit) {
        return "%s (%s to %s)"
                .formatted(
                        Words.quantity(estimate.mean(), unit),
                        Words.number(estimate.low()),
                        Words.number(estimate.high()));
    }

    private static boolean varies(Values values) {
        return IntStream.range(0, values.size())
                        .mapToDouble(values::get)
                        .filter(Double::isFinite)
                        .mapToObj(Words::number)
                        .distinct()
                        .count()
                > 1;
    }
}
