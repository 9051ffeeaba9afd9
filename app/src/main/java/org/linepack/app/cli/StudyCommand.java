package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Progress;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.app.text.StudyText;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.run.OrderedPool;
import org.linepack.engine.study.ShedRisk;
import org.linepack.engine.study.StudyDesign;
import org.linepack.engine.study.StudyFiles;
import org.linepack.engine.study.StudyFindings;
import org.linepack.engine.study.StudyRun;
import org.linepack.engine.transport.Transport;
import org.linepack.model.InputException;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.series.ForecastErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code linepack study}. */
@Command(
        name = "study",
        description = {
            "Find the risk of shedding load over many days, and scenarios of wind, cold and outages.",
            "A study that was interrupted goes on from where it was when you repeat the command."
        },
        footerHeading = "%nExample:%n",
        footer = "  linepack study examples/six-bus --scenarios 200 --seed 1")
final class StudyCommand extends Subcommand {
    private static final int DEFAULT_SCENARIOS = 100;

    @Mixin
    CaseOptions input = new CaseOptions();

    @Option(
            names = "--days",
            paramLabel = "N",
            converter = NumberRanges.Several.class,
            description = "Days in a row, each starting where the one before really ended (default: 1).")
    @Nullable
    Integer days;

    @Option(
            names = "--scenarios",
            paramLabel = "N",
            converter = NumberRanges.Count.class,
            description = "Scenarios for each day (default: " + DEFAULT_SCENARIOS + ", or none if --days is given).")
    @Nullable
    Integer scenarios;

    @Mixin
    ScenarioOptions drawing = new ScenarioOptions();

    @Mixin
    OutOption out = new OutOption();

    @Mixin
    ScheduleOptions schedule = new ScheduleOptions();

    @Mixin
    PlanOptions planning = new PlanOptions();

    @Mixin
    ShedGate shedGate = new ShedGate();

    @Mixin
    BatchOptions batch = new BatchOptions();

    @Override
    int run(Terminal terminal) throws IOException, InterruptedException {
        StudyDesign design = design(terminal);
        Optional<ClearedSchedule> cleared = schedule.read(design.allDays(), terminal);
        try (ResultFolder folder = out.open(design.first().name() + "-study")) {
            StudyFindings findings = study(design, cleared, folder, terminal);
            findings.failures().forEach(terminal::error);
            if (findings.failed() == design.replays()) {
                throw new RunFailedException("no day of the study could be replayed");
            }
            Function<ShedRisk.Sample, String> command = day -> replayCommand(day, folder.path());
            StudyFiles.write(folder.files(), findings, command, StudyText.remarks(findings));
            folder.commit();
            StudyText.lines(findings, command).forEach(terminal::say);
            terminal.say(CliText.results(folder.path()));
            if (findings.failed() > 0) {
                return ExitStatus.FAILED;
            }
            folder.dropResumable();
            double expectedMwh = findings.risk().expectedShedMwh().mean();
            return ExitStatus.ifMet(shedGate.passes("the expected shed of a day is", expectedMwh, terminal));
        }
    }

    /** Refuses at once what would fail every day. */
    private StudyDesign design(Terminal terminal) {
        int dayCount = Objects.requireNonNullElse(days, 1);
        int scenarioCount = Objects.requireNonNullElse(scenarios, days == null ? DEFAULT_SCENARIOS : 0);
        if (planning.hindsight && scenarioCount > 0) {
            throw new InputException(
                    "--hindsight",
                    "cannot be used with scenarios, which are errors of the forecast; give --days alone");
        }
        StudyDesign design =
                new StudyDesign(input.readDays(dayCount, terminal), dayCount, scenarioCount, drawing.draws());
        ForecastErrors.withSizedRequirement(design.first());
        if (scenarioCount > 0) {
            design.scenariosOf(1, design.first());
        }
        return design;
    }

    private StudyFindings study(
            StudyDesign design, Optional<ClearedSchedule> cleared, ResultFolder folder, Terminal terminal)
            throws IOException, InterruptedException {
        try (Transport transport = batch.open();
                OrderedPool workers = batch.workers(transport);
                Progress progress = terminal.progress("Studying", design.replays())) {
            transport.awaitReady();
            return new StudyRun(design, planning.runner(transport, cleared), folder, progress::at).run(workers);
        }
    }

    private String replayCommand(ShedRisk.Sample day, Path folder) {
        List<String> words = new ArrayList<>(List.of("replay"));
        words.addAll(input.words());
        words.addAll(
                List.of("--plan", folder.resolve(StudyRun.folderOf(day.day())).toString()));
        if (day.day() > 1) {
            words.addAll(List.of("--day", Integer.toString(day.day())));
        }
        if (day.scenario() > 0) {
            words.addAll(List.of("--scenario", Integer.toString(day.scenario())));
            words.addAll(drawing.words());
        }
        return ShellQuoting.command(words);
    }
}
