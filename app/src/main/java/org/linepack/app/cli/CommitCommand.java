package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.linepack.api.Linepack;
import org.linepack.app.terminal.PlanProgress;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CommitText;
import org.linepack.dayahead.commitment.CommitmentSearch;
import org.linepack.dayahead.commitment.FleetSearch;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.CommitmentFiles;
import org.linepack.formats.pglib.FleetReader;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.fleet.Fleet;
import org.linepack.model.fleet.FleetSchedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linepack commit}. */
@Command(
        name = "commit",
        description = {
            "Choose which units run in each hour, with no limit on gas.",
            "'plan' and 'run' commit against the pipeline."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  linepack commit examples/peaker", "  linepack commit fleet.json --set commitment.gapPercent=0.1"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CommitCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PATH", description = "A case, or a pglib-uc .json file.")
    Path path;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, such as commitment.gapPercent=0.1. Repeatable.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--hindsight", description = "Commit for the actual series instead of the forecast.")
    boolean hindsight;

    @Mixin
    OutOption out = new OutOption();

    @Mixin
    TimeLimitOption timeLimit = new TimeLimitOption();

    @Override
    int run(Terminal terminal) throws IOException {
        if (FleetReader.reads(path)) {
            commitFleet(terminal);
        } else {
            commitCase(terminal);
        }
        return ExitStatus.DONE;
    }

    private void commitFleet(Terminal terminal) throws IOException {
        if (hindsight) {
            throw new InputException("--hindsight", "a pglib-uc file has no actual series");
        }
        Fleet fleet = FleetReader.read(path, overrides, terminal::warn);
        try (ResultFolder folder = out.open(fleet.name())) {
            FleetSchedule schedule;
            try (PlanProgress progress = new PlanProgress(fleet.name(), timeLimit.value(), terminal)) {
                schedule = FleetSearch.commit(fleet, progress, limit());
            }
            CommitmentFiles.write(folder.files(), fleet, schedule);
            folder.commit();
            CommitText.lines(schedule, folder.path()).forEach(terminal::say);
        }
    }

    private void commitCase(Terminal terminal) throws IOException {
        Case read = Linepack.read(path, overrides, terminal::warn);
        Case day = hindsight ? read.withHindsight() : read;
        if (day.power().committedUnits().length == 0) {
            throw new InputException(
                    path.toString(),
                    "no unit has a commit key, so there is nothing to choose; --set power.commit=true gives them one");
        }
        try (ResultFolder folder = out.open(day.name())) {
            CommitmentSearch.Alone alone;
            try (PlanProgress progress = new PlanProgress(day.name(), timeLimit.value(), terminal)) {
                alone = CommitmentSearch.alone(day, progress, limit());
            }
            CommitmentFiles.write(folder.files(), day, alone);
            folder.commit();
            CommitText.lines(day, alone, folder.path()).forEach(terminal::say);
        }
    }

    private Duration limit() {
        return timeLimit.value().orElse(PlanningClock.NO_LIMIT);
    }
}
