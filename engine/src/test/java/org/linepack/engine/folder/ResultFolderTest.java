package org.linepack.engine.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.engine.results.ResultTable;
import org.linepack.model.InputException;

class ResultFolderTest {
    @TempDir
    Path out;

    @Test
    void aNewRunReplacesAllOfTheOldAndNoneOfTheUsers() throws IOException {
        try (ResultFolder folder = ResultFolder.open(out)) {
            table("gas.csv", "time").write(folder.files(), List.of());
            table("gas.csv", "time").write(folder.files().inside("first"), List.of());
            table("gas.csv", "time").write(folder.files().inside("second"), List.of());
            folder.commit();
        }
        Files.writeString(out.resolve("notes.txt"), "mine");
        Files.writeString(out.resolve("second/chart.csv"), "mine");

        write("prices.csv");

        assertThat(Manifest.filesIn(out))
                .containsExactly("notes.txt", "prices.csv", "second/chart.csv", "summary.json");
        assertThat(out.resolve("first")).doesNotExist();
    }

    @Test
    void aFailedRunLeavesEarlierResultsAlone() throws IOException {
        write("gas.csv");
        try (ResultFolder folder = ResultFolder.open(out)) {
            table("prices.csv", "time").write(folder.files(), List.of());
        }
        assertThat(out.toFile().list()).containsOnly("gas.csv", "summary.json", Manifest.NAME);
    }

    @Test
    void aFailedFirstRunLeavesNoFolder() throws IOException {
        ResultFolder.open(out.resolve("a/b")).close();
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aSwapCutShortByACrashIsFinishedByTheNextRun() throws IOException {
        write("gas.csv");
        Path ready = Files.createDirectories(out.resolve(".linepack-partial/ready"));
        Files.writeString(ready.resolve("prices.csv"), "new");
        Files.writeString(ready.resolve("summary.json"), "{}");
        Manifest.write(ready);
        Files.delete(out.resolve("summary.json"));

        ResultFolder.open(out).close();

        assertThat(out.toFile().list()).containsOnly("prices.csv", "summary.json", Manifest.NAME);
    }

    @Test
    void aUsersFileWithAResultsNameIsRefusedBeforeTheWork() throws IOException {
        Files.writeString(out.resolve("gas.csv"), "mine");
        assertThatThrownBy(() -> ResultFolder.open(out))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("gas.csv", "not written by Linepack");
        assertThat(out.toFile().list()).containsOnly("gas.csv");
    }

    @Test
    void aFolderThatCannotBeMadeIsRefused() throws IOException {
        Path file = Files.writeString(out.resolve("file"), "mine");
        for (Path path : List.of(file, file.resolve("below"))) {
            assertThatThrownBy(() -> ResultFolder.open(path)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aListThatPointsOutsideItsFolderIsRefused() throws IOException {
        Files.writeString(out.resolve(Manifest.NAME), "{\"format\": 1, \"files\": [\"../gas.csv\"]}");
        assertThatThrownBy(() -> ResultFolder.open(out)).hasMessageContaining("damaged");
    }

    @Test
    void twoRunsCannotShareAFolder() throws IOException {
        try (ResultFolder first = ResultFolder.open(out)) {
            assertThatThrownBy(() -> ResultFolder.open(out)).hasMessageContaining("another run");
            first.commit();
        }
        assertThat(out.resolve("summary.json")).exists();
    }

    @Test
    void namesStayTextAndNumbersStayNumbers() throws IOException {
        try (ResultFolder folder = ResultFolder.open(out)) {
            table("lines.csv", "time", "line", "mw", "limitMw")
                    .write(
                            folder.files(),
                            List.of(
                                    List.of("=1+1", "-5", -2.50000004, Double.POSITIVE_INFINITY),
                                    List.of("@a,b", "-5+A1", -1e-9, 1.5e7)));
            folder.files().summary("gas").put("minPressureBar", Double.POSITIVE_INFINITY);
            folder.commit();
        }
        assertThat(Files.readAllLines(out.resolve("lines.csv")))
                .containsExactly("time,line,mw,limitMw", "'=1+1,-5,-2.5,", "\"'@a,b\",'-5+A1,0,15000000");
        assertThat(out.resolve("summary.json")).content().contains("\"minPressureBar\": null");
    }

    @Test
    void aCasesNameCannotLeaveTheResultsFolder() {
        assertThat(ResultFolder.safeName("../../etc/my day")).isEqualTo("etc-my-day");
        assertThat(ResultFolder.safeName("..")).isEqualTo("unnamed");
    }

    private static ResultTable<List<Object>> table(String file, String... columns) {
        return new ResultTable<>(
                file,
                IntStream.range(0, columns.length)
                        .mapToObj(c -> new ResultTable.Column<List<Object>>(columns[c], row -> row.get(c)))
                        .toList());
    }

    private void write(String file) throws IOException {
        try (ResultFolder folder = ResultFolder.open(out)) {
            table(file, "time").write(folder.files(), List.of());
            folder.commit();
        }
    }
}
