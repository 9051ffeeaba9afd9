package org.linepack.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.linepack.app.results.ResultFolder;
import picocli.CommandLine.Option;

/** Where a command writes its results. */
final class OutOption {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write the results (default: results/NAME). Earlier results there are replaced;"
                    + " other files are left alone.")
    @Nullable
    Path path;

    /** Claims the folder. Call it before the long work, so that a folder that cannot be written is refused early. */
    ResultFolder open(String caseName) {
        return ResultFolder.open(folder(caseName));
    }

    Path folder(String caseName) {
        return path != null ? path : Path.of("results", ResultFolder.safeName(caseName));
    }
}
