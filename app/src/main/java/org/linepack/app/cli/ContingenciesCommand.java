package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.app.terminal.PlanProgress;
import org.linepack.app.terminal.Progress;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CliText;
import org.linepack.app.text.ContingencyText;
import org.linepack.app.text.PlanText;
import org.linepack.engine.contingency.ContingencyFiles;
import org.linepack.engine.contingency.ContingencyFindings;
import org.linepack.engine.contingency.ContingencyRun;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.Contingency;
import org.linepack.engine.results.ContingencyRow;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.Checkpoints;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.run.OrderedPool;
import org.linepack.engine.transport.Transport;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.device.UnitStart;
import org.linepack.model.plan.ClearedSchedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code linepack contingencies}. */
@Command(
        name = "contingencies",
        description = {
            "Lose each supplier, compressor, pipe, line and unit in turn, and rank them by the time to the first cut.",
            "A run that was interrupted goes on from where it was when you repeat the command."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  linepack contingencies examples/six-bus --at 06:00,17:00",
            "  linepack contingencies examples/six-bus --plan results/plan --only S1,S2 --hours 6"
        })
final class ContingenciesCommand extends Subcommand {
    @Mixin
    CaseOptions input = new CaseOptions();

    @Mixin
    SavedPlanOption plan = new SavedPlanOption();

    @Option(
            names = "--at",
            paramLabel = "HH:MM",
            split = ",",
            description =
                    "When each is lost (default: at the start). In a run of several days, write 2024-04-11T18:00 for a later one.")
    List<String> times = new ArrayList<>();

    @Option(names = "--only", paramLabel = "ID", split = ",", description = "Lose only these elements.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--hours",
            paramLabel = "N",
            converter = NumberRanges.Positive.class,
            description = "How long to follow each loss (default: to the end).")
    double hours = Double.POSITIVE_INFINITY;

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
        Case day = input.read(terminal);
        List<Contingency> contingencies = LossChoice.of(day, times, "--only", only);
        if (contingencies.isEmpty()) {
            throw new InputException(input.path.toString(), "has no supplier, compressor, pipe, line or unit to lose");
        }
        String name = day.name() + "-contingencies";
        Optional<ClearedSchedule> cleared = schedule.read(day, terminal);
        Optional<PlannedDay> saved = plan.read(day, planning, out, name, terminal);
        try (ResultFolder folder = out.open(name)) {
            ContingencyFindings findings;
            try (Transport transport = batch.open()) {
                transport.awaitReady();
                Checkpoints checkpoints = new Checkpoints(folder.resumable(), planning.runner(transport, cleared));
                findings = lose(
                        saved.isPresent() ? saved.get() : plan(day, checkpoints, terminal),
                        contingencies,
                        checkpoints,
                        terminal);
            }
            return finish(findings, folder, terminal);
        }
    }

    private PlannedDay plan(Case day, Checkpoints checkpoints, Terminal terminal) throws IOException {
        try (PlanProgress progress = planning.progress(day, terminal)) {
            return checkpoints.plan(day, progress);
        }
    }

    private ContingencyFindings lose(
            PlannedDay planned, List<Contingency> contingencies, Checkpoints checkpoints, Terminal terminal)
            throws IOException, InterruptedException {
        DayRunner.requireSound(planned);
        int intervals = Math.max(
                1, UnitStart.intervalsIn(Math.min(hours, planned.day().horizon().intervals())));
        try (OrderedPool workers = batch.workers(checkpoints.runner().transport());
                Progress progress = terminal.progress("Losing each", contingencies.size())) {
            return new ContingencyRun(planned, contingencies, intervals, checkpoints).run(workers, progress::at);
        }
    }

    private int finish(ContingencyFindings findings, ResultFolder folder, Terminal terminal) throws IOException {
        ContingencyText text = new ContingencyText(findings);
        ContingencyFiles.write(folder.files(), findings, text.overview());
        folder.commit();
        text.failures().forEach(terminal::error);
        PlanText.lines(findings.planned()).forEach(terminal::say);
        text.lines(row -> replayCommand(row, folder.path())).forEach(terminal::say);
        terminal.say(CliText.results(folder.path()));
        if (!findings.failed().isEmpty()) {
            return ExitStatus.FAILED;
        }
        folder.dropResumable();
        return ExitStatus.ifMet(shedGate.passes("the worst contingency sheds", findings.worstShedMwh(), terminal));
    }

    private String replayCommand(ContingencyRow row, Path folder) {
        return ShellQuoting.command(Stream.of(
                        List.of("replay"),
                        input.words(),
                        List.of("--plan", folder.toString()),
                        LossChoice.words(row.day(), row.lost()))
                .flatMap(List::stream)
                .toList());
    }
}
