package org.linepack.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.api.Linepack;
import org.linepack.app.terminal.Terminal;
import org.linepack.engine.sweep.SweptKey;
import org.linepack.model.Case;
import org.linepack.model.Problem;
import org.linepack.model.io.CaseReader;
import org.linepack.model.io.LoadedCase;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and the changes to make to it. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CaseOptions {
    @Parameters(index = "0", paramLabel = "CASE", description = "A folder with a case.yaml, or such a file.")
    Path path;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key of the case, such as gas.diameterScale=1.2. Repeatable.")
    List<String> overrides = new ArrayList<>();

    /** Reads the case, and shows its warnings. */
    Case read(Terminal terminal) {
        return read(List.of(), terminal::warn);
    }

    /** Reads the case once for each value, so that a bad one is refused before any is run. */
    List<Case> readEach(SweptKey variation, Terminal terminal) {
        Consumer<Problem> warnings = once(terminal);
        return IntStream.range(0, variation.values().size())
                .mapToObj(index -> read(List.of(variation.setting(index)), warnings))
                .toList();
    }

    /** Reads the case's own day, with series that the reader has checked over that many days in a row. */
    Case readDays(int days, Terminal terminal) {
        LoadedCase loaded = CaseReader.readDays(path, overrides, days);
        loaded.warnings().forEach(terminal::warn);
        return loaded.value();
    }

    /** These options as they would be typed. */
    List<String> words() {
        return Stream.concat(Stream.of(path.toString()), overrides.stream().flatMap(set -> Stream.of("--set", set)))
                .toList();
    }

    private Case read(List<String> more, Consumer<Problem> warnings) {
        return Linepack.read(
                path, Stream.concat(overrides.stream(), more.stream()).toList(), warnings);
    }

    private static Consumer<Problem> once(Terminal terminal) {
        Set<Problem> shown = new HashSet<>();
        return warning -> {
            if (shown.add(warning)) {
                terminal.warn(warning);
            }
        };
    }
}
