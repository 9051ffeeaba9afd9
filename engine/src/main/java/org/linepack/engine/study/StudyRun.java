package org.linepack.engine.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.Future;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.CsvFile;
import org.linepack.engine.results.DayOutcome;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.results.RealDay;
import org.linepack.engine.results.ReplayedDay;
import org.linepack.engine.results.ResultTables;
import org.linepack.engine.results.ResultTables.ScenarioRow;
import org.linepack.engine.results.ResultWriter;
import org.linepack.engine.run.Checkpoints;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.run.Journal;
import org.linepack.engine.run.OrderedPool;
import org.linepack.engine.run.PlanNarrator;
import org.linepack.engine.support.FailureText;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.Case;
import org.linepack.model.InitialState;
import org.linepack.model.ReplaySettings;
import org.linepack.model.WarningSettings;
import org.linepack.model.plan.Plan;

/**
 * Runs a study. Each day is planned from where the replay of the day before ended, and its scenarios are replayed
 * against that plan while the next day is planned. What fails is noted, and the rest goes on.
 */
public final class StudyRun {
    /** Follows a study, on any of its threads. */
    @FunctionalInterface
    public interface Listener {
        void at(long replaysDone, String detail);
    }

    /** One scenario's outcome, or else why it has none. */
    private record Attempt(Optional<DayOutcome> outcome, boolean fromCheckpoint, String failure) {}

    private final StudyDesign design;
    private final DayRunner runner;
    private final ResultWriter files;
    private final Checkpoints checkpoints;
    private final StudyFindings findings;
    private final Listener listener;
    private volatile long replaysDone;

    /** A study that resumes whatever an earlier attempt left in the folder. */
    public StudyRun(StudyDesign design, DayRunner runner, ResultFolder folder, Listener listener) {
        this.listener = listener;
        this.design = design;
        this.runner = runner;
        files = folder.files();
        checkpoints = new Checkpoints(folder.resumable(), runner);
        findings = new StudyFindings(design);
    }

    /** The folder of a real day's results, inside the study's. */
    public static String folderOf(int day) {
        return "day-" + day;
    }

    /** Writes each real day's results, {@code days.csv} and {@code scenarios.csv}. */
    public StudyFindings run(OrderedPool workers) throws IOException, InterruptedException {
        try (CsvFile<RealDay> days = ResultTables.DAYS.open(files);
                CsvFile<ScenarioRow> scenarios = ResultTables.SCENARIOS.open(files)) {
            Future<RealDay> next =
                    workers.start(() -> simulate(1, design.first().initial()));
            for (int number = 1; number <= design.days(); number++) {
                report(replaysBefore(number), "planning day " + number);
                RealDay today = OrderedPool.await(next);
                if (number < design.days()) {
                    next = workers.start(() -> simulate(today.number() + 1, today.end()));
                }
                findings.add(today);
                days.row(today);
                if (design.scenarios() > 0 && today.planned().isPresent()) {
                    replayScenarios(today.number(), today.planned().get(), workers, scenarios);
                }
            }
        }
        report(design.replays(), "");
        return findings;
    }

    private RealDay simulate(int number, InitialState initial) throws IOException {
        Case day = design.day(number, initial);
        Optional<PlannedDay> sound = Optional.empty();
        try {
            PlannedDay planned = checkpoints.plan(
                    day, new PlanNarrator(what -> listener.at(replaysDone, "day " + number + ": " + what)));
            sound = Optional.of(planned).filter(PlannedDay::isSound);
            ReplayedDay replayed = runner.replayInto(files.inside(folderOf(number)), planned);
            return new RealDay(number, day, sound, Optional.of(replayed), "");
        } catch (UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            return new RealDay(number, day, sound, Optional.empty(), FailureText.describe(e));
        }
    }

    private void replayScenarios(int day, PlannedDay planned, OrderedPool workers, CsvFile<ScenarioRow> table)
            throws IOException, InterruptedException {
        Scenarios scenarios = design.scenariosOf(day, planned.day());
        findings.drawFrom(scenarios);
        try (Journal<DayOutcome> journal = checkpoints.journal(planned.day(), scenarios.basis(), DayOutcome.class)) {
            workers.forEach(
                    design.scenarios(),
                    scenario -> attempt(scenarios, scenario, planned.plan(), journal),
                    (scenario, attempt) -> {
                        attempt.outcome()
                                .ifPresentOrElse(
                                        outcome -> findings.add(day, scenario, outcome, attempt.fromCheckpoint()),
                                        () -> findings.fail(day, scenario, attempt.failure()));
                        table.row(new ScenarioRow(day, scenario, attempt.outcome(), attempt.failure()));
                        report(
                                replaysBefore(day) + 1 + scenario,
                                findings.risk().shedRuns() + " shed load");
                    });
        }
    }

    private Attempt attempt(Scenarios scenarios, int scenario, Plan plan, Journal<DayOutcome> journal)
            throws IOException {
        Optional<DayOutcome> kept = journal.get(scenario);
        if (kept.isPresent()) {
            return new Attempt(kept, true, "");
        }
        Case drawn = scenarios.draw(scenario);
        try {
            DayOutcome outcome =
                    DayOutcome.of(drawn, plan, runner.replay(withoutAdvice(withoutAwardAlarm(drawn)), plan));
            journal.put(scenario, outcome);
            return new Attempt(Optional.of(outcome), false, "");
        } catch (RuntimeException e) {
            return new Attempt(Optional.empty(), false, FailureText.describe(e));
        }
    }

    /** No figure of a study depends on that alarm, and it costs a second projection of the pipeline in every interval. */
    private static Case withoutAwardAlarm(Case day) {
        AlarmRule off = new AlarmRule(false, AlarmRule.Priority.LOW, 0, 0, 0, 0);
        return day.withSettings(
                day.settings().withAlarms(day.settings().alarms().with(AlarmKind.AWARD_UNDELIVERABLE, off)));
    }

    /** Nor on a remedy that is only named. */
    private static Case withoutAdvice(Case day) {
        ReplaySettings replay = day.settings().replay();
        WarningSettings given = replay.warning();
        WarningSettings quiet = new WarningSettings(
                given.act(), false, given.chancePercent(), given.windErrorPercent(), given.windErrorHours());
        return day.withSettings(
                day.settings().withReplay(new ReplaySettings(replay.gasControl(), replay.lookAhead(), quiet)));
    }

    private void report(long done, String detail) {
        replaysDone = done;
        listener.at(done, detail);
    }

    private long replaysBefore(int day) {
        return (day - 1L) * (1L + design.scenarios());
    }
}
