package org.linepack.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.linepack.engine.results.ResultFile;
import org.linepack.model.testing.TestFiles;

class ResultsManualTest {
    @Test
    void theManualNamesEveryFileAndColumn() throws IOException {
        String manual = Files.readString(TestFiles.project("docs/results.md"));

        for (ResultFile file : ResultFile.values()) {
            assertThat(manual)
                    .contains("`" + file.fileName()
                            + (file.columns().isEmpty() ? "`" : "` | `" + String.join(", ", file.columns()) + "`"));
        }
    }
}
