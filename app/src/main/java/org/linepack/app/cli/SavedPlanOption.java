package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.engine.results.PlannedDay;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import picocli.CommandLine.Option;

/** A saved plan, for a command that would otherwise make one. */
final class SavedPlanOption {
    @Option(names = "--plan", paramLabel = "DIR", description = "Use the plan in these results instead of a new one.")
    @Nullable
    Path path;

    /** The name is that of the command's default folder of results. */
    Optional<PlannedDay> read(Case day, PlanOptions planning, OutOption out, String name, Terminal terminal)
            throws IOException {
        if (path == null) {
            return Optional.empty();
        }
        PlannedDay saved = PlannedDay.read(path, day, terminal::warn);
        if (planning.hindsight && !saved.hindsight()) {
            throw new InputException("--hindsight", "the plan in " + path + " was made without it");
        }
        out.refuseToReplaceThePlansOwnResults(name, path);
        return Optional.of(saved);
    }
}
