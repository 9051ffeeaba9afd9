package org.linepack.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.app.cli.CliRun;
import org.linepack.engine.folder.Manifest;
import org.linepack.engine.results.ResultFile;
import org.linepack.model.testing.TestFiles;

/** Each folder under {@code released} holds a case and the results that one release wrote for it. Never edit one. */
class ReleasedResultsTest {
    @TempDir
    Path out;

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(TestFiles.project("app/src/test/resources/released"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("case.yaml")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsPlanReplaysToTheSameShedAndReplacesItsResults(Path release) throws IOException {
        Results released = new Results(release.resolve("results"));
        for (String name : released.folder().toFile().list()) {
            Files.copy(released.folder().resolve(name), out.resolve(name));
        }

        CliRun replay = CliRun.of("replay", release, "--plan", out, "--kafka", "none", "--out", out)
                .exits(0);

        assertThat(replay.err()).doesNotContain("warning");
        assertThat(new Results(out).column("balance.csv", "shedMw"))
                .containsExactly(released.column("balance.csv", "shedMw"), within(0.01));
        assertThat(out.resolve("schedule.csv"))
                .hasSameTextualContentAs(released.folder().resolve("schedule.csv"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyFileColumnAndKeyThatItWroteIsStillWritten(Path release) throws IOException {
        Path released = release.resolve("results");

        CliRun.of("run", release, "--kafka", "none", "--out", out).exits(0);

        assertThat(Manifest.read(out)).containsAll(Manifest.read(released));
        for (String name : Manifest.read(released)) {
            if (name.endsWith(".csv")) {
                assertThat(Files.readAllLines(out.resolve(name)).get(0))
                        .startsWith(Files.readAllLines(released.resolve(name)).get(0));
            }
        }
        for (String stage : List.of("plan", "replay", "deliverability")) {
            assertThat(keys(new Results(out).summary(stage))).containsAll(keys(new Results(released).summary(stage)));
        }
    }

    @Test
    void theManualNamesEveryFileAndColumn() throws IOException {
        String manual = Files.readString(TestFiles.project("docs/results.md"));

        for (ResultFile file : ResultFile.values()) {
            assertThat(manual)
                    .contains("`" + file.fileName()
                            + (file.columns().isEmpty() ? "`" : "` | `" + String.join(", ", file.columns()) + "`"));
        }
    }

    private static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }
}
