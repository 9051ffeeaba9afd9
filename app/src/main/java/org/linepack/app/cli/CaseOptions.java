package org.linepack.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
}
