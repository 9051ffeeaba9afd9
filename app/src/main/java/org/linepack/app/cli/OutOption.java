package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.model.InputException;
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

    /** A plan's own folder may take its replay, which writes the plan again. The study or sweep around it may not. */
    void refuseToReplaceThePlansOwnResults(String caseName, Path plan) throws IOException {
        Path folder = folder(caseName);
        Path planFolder =
                Files.isDirectory(plan) ? plan.toRealPath() : plan.toRealPath().getParent();
        if (planFolder != null && ResultFolder.holdsResultsIn(folder, planFolder)) {
            throw new InputException(
                    folder.toString(), "holds the study or sweep that the plan belongs to; choose another --out");
        }
    }
}
