package org.linepack.engine.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.results.ResultTables;
import org.linepack.engine.results.ResultWriter;
import org.linepack.engine.results.SweepMeasure;
import org.linepack.engine.results.SweepRun;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.run.OrderedPool;
import org.linepack.engine.run.PlanNarrator;
import org.linepack.engine.support.FailureText;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.PlanNote;
import org.linepack.report.Report;
import org.linepack.report.SweepOverview;

/** Runs a case once for each value of a key. A run that fails gets a row that says so, and the others go on. */
public record Sweeper(DayRunner runner, OrderedPool workers, SweptKey variation) {
    /**
     * Runs the cases, which are in the order of the values, and writes each run's results and the table of them all.
     *
     * @param progress told of each run, in order
     * @param planning told what the planner of any run is doing, on that run's thread
     */
    public List<SweepRun> run(
            List<Case> cases, ResultWriter files, Consumer<SweepRun> progress, Consumer<String> planning)
            throws IOException, InterruptedException {
        List<SweepRun> runs = new ArrayList<>();
        workers.forEach(
                cases.size(), number -> runOne(number, cases.get(number - 1), files, planning), (number, run) -> {
                    runs.add(run);
                    progress.accept(run);
                });
        ResultTables.SWEEP.write(files, runs);
        summarise(files.summary("sweep"), runs);
        Report report = Report.of(cases.get(0)).sweep(forReport(runs));
        SweepRun.notesOf(runs).ifPresent(report::remark);
        files.report(report);
        return runs;
    }

    private SweepRun runOne(int number, Case day, ResultWriter all, Consumer<String> planning) throws IOException {
        String value = variation.values().get(number - 1);
        String folder = "run-" + number;
        ResultWriter files = all.inside(folder);
        String failure = "";
        Optional<List<PlanNote>> notes = Optional.empty();
        try {
            PlannedDay planned = runner.plan(
                    day, new PlanNarrator(what -> planning.accept(variation.setting(number - 1) + ": " + what)));
            notes = Optional.of(planned.plan().summary().notes());
            runner.replayInto(files, planned);
        } catch (UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            failure = FailureText.describe(e);
        }
        return new SweepRun(
                variation.key(),
                value,
                folder,
                Values.of(Stream.of(SweepMeasure.values())
                        .mapToDouble(figure -> figure.of(files))
                        .toArray()),
                failure,
                notes);
    }

    private void summarise(ObjectNode json, List<SweepRun> runs) {
        json.put("key", variation.key())
                .put("failed", runs.stream().filter(SweepRun::failed).count());
        ArrayNode rows = json.putArray("runs");
        for (SweepRun run : runs) {
            ObjectNode row = rows.addObject().put("value", run.value()).put("folder", run.folder());
            Stream.of(SweepMeasure.values()).forEach(figure -> row.put(figure.column(), run.get(figure)));
            row.put("failure", run.failed() ? run.failure() : null);
            row.put("planNotes", run.planNotes().map(List::size).orElse(null));
        }
    }

    private SweepOverview forReport(List<SweepRun> runs) {
        return new SweepOverview(
                variation.key(),
                variation.values(),
                Stream.of(SweepMeasure.values())
                        .map(figure -> new SweepOverview.Measure(
                                figure.label(),
                                figure.unit(),
                                Values.of(runs.size(), r -> runs.get(r).get(figure))))
                        .toList());
    }
}
