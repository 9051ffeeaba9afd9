package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.testing.TestFiles;

class CheckAndInitTest {
    @TempDir
    Path folder;

    private static JsonNode json(Path path, int status) throws IOException {
        return new ObjectMapper()
                .readTree(CliRun.of("check", path, "--json").exits(status).out());
    }

    @Test
    void theManualShowsWhatCheckSaysOfTheExample() throws IOException {
        CliRun.of("init", folder.resolve("demo")).exits(0);
        CliRun check = CliRun.of("check", folder.resolve("demo")).exits(0);
        assertThat(check.err()).isEmpty();
        assertThat(Files.readString(TestFiles.project("docs/cases.md")))
                .contains("$ linepack check demo\n" + check.out().replace(folder + "/", "") + "```");
    }

    @Test
    void checkListsErrorsAndWarningsTogether() throws IOException {
        CliRun check = CliRun.of(
                        "check",
                        TestFiles.project("examples/six-bus"),
                        "--out",
                        folder,
                        "--set",
                        "gas.pipes.ba.diameterM=-1",
                        "--set",
                        "power.shedcost=5",
                        "--set",
                        "gas.junctions.a.maxBar=4e6")
                .exits(2);
        assertThat(check.out()).isEqualToIgnoringNewLines("2 errors and 1 warning.");
        assertThat(check.err()).contains("must be above 0", "the nearest is 'shedCost'", "looks like Pa");
        JsonNode saved =
                new ObjectMapper().readTree(folder.resolve("check.json").toFile());
        assertThat(saved.get("valid").asBoolean()).isFalse();
        assertThat(saved.get("errors").findValuesAsText("place")).contains("--set power.shedcost=5");
    }

    @ParameterizedTest
    @CsvSource({
        "pglib-opf/pglib_opf_case118_ieee.m, 118, 186, 54, 0, 0, 0",
        "rts-gmlc/RTS_GMLC.m, 73, 120, 158, 0, 0, 0",
        "gaslib/GasLib-40.net, 0, 0, 0, 40, 39, 6",
        "gaslib/GasLib-134-2012-01-01.scn, 0, 0, 0, 134, 86, 1",
        "matgas/24-pipe-benchmark.m, 0, 0, 0, 30, 24, 5"
    })
    void checkCountsWhatThePublishersDo(
            String file, int buses, int lines, int units, int junctions, int pipes, int compressors)
            throws IOException {
        JsonNode counts = json(TestFiles.shared("data/" + file), 0);
        assertThat(Stream.of("buses", "lines", "units", "junctions", "pipes", "compressors")
                        .map(key -> counts.required(key).asInt()))
                .containsExactly(buses, lines, units, junctions, pipes, compressors);
    }

    @Test
    void checkReadsEveryPublicNetworkFile() throws IOException {
        try (Stream<Path> all = Files.walk(TestFiles.shared("data"))) {
            List<Path> files = all.filter(file -> file.toString().matches(".*\\.(m|net|scn)"))
                    .toList();
            assertThat(files).hasSizeGreaterThanOrEqualTo(24);
            for (Path file : files) {
                JsonNode counts = json(file, 0);
                assertThat(counts.get("buses").asInt() + counts.get("junctions").asInt())
                        .as("%s", file)
                        .isPositive();
            }
        }
    }

    @Test
    void aNewCaseHasAResponsivePipeline() {
        Path pipeline = TestFiles.shared("data/gaslib/GasLib-11.net");
        CliRun.of("init", folder.resolve("example")).exits(0);
        CliRun.of("init", folder.resolve("own"), "--pipeline", pipeline).exits(0);

        assertThat(List.of("example", "own"))
                .map(name -> Linepack.read(folder.resolve(name), List.of(), warning -> {}))
                .allMatch(day -> day.settings().replay().gasControl() == GasControl.RESPONSIVE);
    }

    @Test
    void initOverwritesNothing() throws IOException {
        Files.writeString(folder.resolve("actual.csv"), "mine");
        assertThat(CliRun.of("init", folder).exits(2).err()).contains("actual.csv: this file exists already");
        assertThat(folder.toFile().list()).containsExactly("actual.csv");
        assertThat(CliRun.of("init", folder.resolve("actual.csv")).exits(2).err())
                .contains("a file, not a folder");
        assertThat(folder.resolve("actual.csv")).hasContent("mine");
    }

    @Test
    void initAroundAUsersFilesRunsOnceItsExampleIsUncommented() throws IOException {
        Path grid =
                Files.copy(TestFiles.shared("data/pglib-opf/pglib_opf_case5_pjm.m"), folder.resolve("Bob's grid #2.m"));
        Path mine = folder.resolve("my case");
        CliRun.of("init", mine, "--grid", grid, "--pipeline", TestFiles.shared("data/gaslib/GasLib-11.net"))
                .exits(0);
        assertThat(json(mine, 0).get("junctions").asInt()).isEqualTo(11);

        Path yaml = mine.resolve("case.yaml");
        Files.writeString(yaml, Files.readString(yaml).replaceAll("(?m)^( *)# (?!yaml-|A line)", "$1"));
        Files.writeString(mine.resolve("forecast.csv"), "time,W1\n2024-01-01,50\n2024-01-02,60");
        Files.copy(mine.resolve("forecast.csv"), mine.resolve("actual.csv"));
        assertThat(CliRun.of("check", mine).exits(0).out()).contains("gas-fired: G5 at junction exit01");
        CliRun.of("run", mine, "--kafka", "none", "--set", "intervals=12", "--out", folder.resolve("out"))
                .exits(0);
        new Results(folder.resolve("out")).assertBalanced();
    }

    @Test
    void initRefusesAPipelineForAGridAndWritesNothing() {
        assertThat(CliRun.of("init", folder.resolve("x"), "--grid", TestFiles.shared("data/matgas/case-6.m"))
                        .exits(2)
                        .err())
                .contains("--pipeline");
        assertThat(folder).isEmptyDirectory();
    }
}
