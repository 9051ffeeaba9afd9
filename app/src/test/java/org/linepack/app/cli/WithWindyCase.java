package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test {@link SmallCase#windy} in a folder of its own, and a place for results that does not exist yet. */
abstract class WithWindyCase {
    @TempDir
    Path folder;

    Path day;
    Path out;

    @BeforeEach
    final void writeTheCase() throws IOException {
        day = SmallCase.windy(folder.resolve("case"));
        out = folder.resolve("out");
    }
}
