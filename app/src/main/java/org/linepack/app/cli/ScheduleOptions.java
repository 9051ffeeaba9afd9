package org.linepack.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.api.Linepack;
import org.linepack.app.terminal.Terminal;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.model.plan.ClearedSchedule;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** A market's cleared schedule, in place of the grid's planner. */
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class ScheduleOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--schedule",
            paramLabel = "FILE",
            description = "Take the units' outputs and awards from this table, and plan only the pipeline.")
    @Nullable
    Path file;

    @Option(
            names = "--schedule-key",
            paramLabel = "KEY=VALUE",
            description = "Say how to read that table, such as stamps=end. Repeatable.")
    List<String> keys = new ArrayList<>();

    /** Reads the schedule for a case's whole horizon, if there is one, and refuses the options that contradict it. */
    Optional<ClearedSchedule> read(Case day, Terminal terminal) {
        if (file == null) {
            if (!keys.isEmpty()) {
                throw new InputException("--schedule-key", "there is no schedule to read; name one with --schedule");
            }
            return Optional.empty();
        }
        refuse("--plan", "a saved plan has a schedule of its own, so give this or --schedule");
        refuse("--method", "is for planning the grid, and --schedule takes the place of that");
        ClearedSchedule cleared = Linepack.readSchedule(file, keys, day, terminal::warn);
        if (cleared.upMw().isEmpty() && cleared.downMw().isEmpty()) {
            refuse("--require-deliverable", file + " has no awards to test");
        }
        if (day.settings().frp().deliverable()) {
            terminal.warn(new Problem("frp.deliverable", "has no effect, because --schedule gives the awards"));
        }
        return Optional.of(cleared);
    }

    void refuseWithoutCase() {
        for (String option : List.of("--schedule", "--schedule-key")) {
            refuse(option, "there is no case to schedule; name one");
        }
    }

    private void refuse(String option, String cause) {
        ParseResult given = command.commandLine().getParseResult();
        if (given.hasMatchedOption(option)) {
            throw new InputException(option, cause);
        }
    }
}
