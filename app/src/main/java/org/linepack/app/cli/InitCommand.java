package org.linepack.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.model.InputException;
import org.linepack.model.io.CaseSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a case to start from. */
@Command(
        name = "init",
        description = {
            "Write a case to start from.",
            "It is the six-bus example, unless you name a grid or a pipeline of your own."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InitCommand extends Subcommand {
    private static final String SCHEMA = "case.schema.json";

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder to write to. Nothing in it is overwritten.")
    Path folder;

    @Option(names = "--grid", paramLabel = "FILE", description = "A MATPOWER file.")
    @Nullable
    Path grid;

    @Option(names = "--pipeline", paramLabel = "FILE", description = "A GasLib .net or a matgas file.")
    @Nullable
    Path pipeline;

    @Option(
            names = "--nomination",
            paramLabel = "FILE",
            description = "A GasLib .scn file (default: the one with the network's name).")
    @Nullable
    Path nomination;

    @Override
    int run(Terminal terminal) throws IOException {
        if (nomination != null && pipeline == null) {
            throw new InputException("--nomination", "it needs its network, under --pipeline");
        }
        boolean example = grid == null && pipeline == null;
        Map<String, String> files = new LinkedHashMap<>();
        if (example) {
            for (String name : List.of("case.yaml", "forecast.csv", "actual.csv")) {
                files.put(name, example(name));
            }
            files.merge("case.yaml", CaseTemplate.GAS_CONTROL, String::concat);
        } else {
            files.put("case.yaml", new CaseTemplate(folder, terminal::warn).yaml(grid, pipeline, nomination));
        }
        files.compute("case.yaml", (name, text) -> "# yaml-language-server: $schema=" + SCHEMA + "\n" + text);
        files.put(SCHEMA, CaseSchema.json());
        AtomicFiles.create(folder, files);
        terminal.say("Wrote " + String.join(", ", files.keySet()) + " in " + folder + ".");
        terminal.say("Next: " + (example ? "" : "fill in the commented parts of case.yaml, then: ")
                + ShellQuoting.command(List.of(example ? "run" : "check", folder.toString())));
        return ExitStatus.DONE;
    }

    private static String example(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(InitCommand.class.getResourceAsStream("/examples/six-bus/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
