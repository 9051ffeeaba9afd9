package org.linepack.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.app.cli.CliRun;

/** A script that ran a command of a release, and read its results, still works. */
class StoredResultsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String MANIFEST = "linepack-results.json";

    @TempDir
    Path out;

    @ParameterizedTest
    @MethodSource("org.linepack.app.released.StoredRun#all")
    void everyFileColumnAndKeyIsStillWritten(StoredRun run) throws IOException {
        CliRun today = run.repeat(out).exits(0);

        assertThat(today.err()).doesNotContain("warning");
        assertThat(files(run.folder())).isNotEmpty();
        for (Path name : files(run.folder())) {
            assertKeptIn(out.resolve(name), run.folder().resolve(name));
        }
    }

    /** The pipeline alone has few tables, so whatever else is left was not recognised as an earlier result. */
    @ParameterizedTest
    @MethodSource("org.linepack.app.released.StoredRun#all")
    void itsResultsAreWrittenOverAndTheUsersFilesStay(StoredRun run) throws IOException {
        for (Path name : files(run.folder())) {
            Files.createDirectories(out.resolve(name).getParent());
            Files.copy(run.folder().resolve(name), out.resolve(name));
        }
        Files.writeString(out.resolve("mine.txt"), "mine");

        CliRun.of("gas", run.release().folder(), "--out", out).exits(0);

        assertThat(out.resolve("mine.txt")).hasContent("mine");
        List<String> expected = new ArrayList<>(listedIn(out.resolve(MANIFEST)));
        expected.addAll(List.of(MANIFEST, "mine.txt"));
        assertThat(files(out)).map(Path::toString).containsExactlyInAnyOrderElementsOf(expected);
    }

    private static void assertKeptIn(Path today, Path old) throws IOException {
        String name = Release.ROOT.relativize(old).toString();
        assertThat(today).as(name).isNotEmptyFile();
        if (name.endsWith(".csv")) {
            assertThat(columns(today)).as("the columns of %s", name).startsWith(columns(old));
        } else if (name.endsWith(MANIFEST)) {
            assertThat(listedIn(today)).as(name).containsAll(listedIn(old));
            listedIn(old).forEach(file -> assertThat(today.resolveSibling(file)).exists());
        } else if (name.endsWith(".json") && !name.endsWith("plan.json")) { // Only Linepack reads a saved plan.
            OldJson.assertKeysKept(name, JSON.readTree(old.toFile()), JSON.readTree(today.toFile()));
        }
    }

    private static String[] columns(Path table) throws IOException {
        return Files.readAllLines(table).get(0).split(",", -1);
    }

    private static List<String> listedIn(Path manifest) throws IOException {
        List<String> names = new ArrayList<>();
        for (JsonNode name : JSON.readTree(manifest.toFile()).get("files")) {
            names.add(name.asText());
        }
        return names;
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).map(folder::relativize).toList();
        }
    }
}
