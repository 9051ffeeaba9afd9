package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.formats.testing.CaseFolder;

/** {@code linepack contingencies} on cases whose answers are known. */
class ContingenciesTest {
    private static final String ONE_PIPE = """
            start: 2024-01-01T00:00
            intervals: 108
            gas:
              soundSpeed: 350
              junctions: {a: {minBar: 30, maxBar: 60}, b: {minBar: 30, maxBar: 60}}
              pipes: {P: {from: a, to: b, lengthKm: 50, diameterM: 0.6, friction: 0.01}}
              suppliers: {S: {junction: a, pressureBar: 50}}
              demands: {Town: {junction: b, kgPerS: 10}}
            """;

    /** Bus 3 hangs on one line. With either line to bus 2 gone, the other carries 60 of the 100 MW that lie beyond. */
    private static final String GRID = """
            start: 2024-01-01T00:00
            intervals: 24
            power:
              loads: {2: 80, 3: 20}
              lines:
                A: {from: 1, to: 2, reactance: 0.1, limitMw: 60}
                B: {from: 1, to: 2, reactance: 0.1, limitMw: 60}
                "=<Spur>": {from: 2, to: 3, reactance: 0.1}
              units:
                Cheap: {bus: 1, maxMw: 200, cost: {linear: 20}}
                Dear: {bus: 2, maxMw: 30, cost: {linear: 80}}
            """;

    @TempDir
    Path folder;

    private CliRun run(String yaml, Object... options) {
        new CaseFolder(folder).yaml(yaml);
        return CliRun.of(
                Stream.concat(Stream.of("contingencies", folder, "--out", folder.resolve("out")), Stream.of(options))
                        .toArray());
    }

    private List<Row> rows() {
        return new Results(folder.resolve("out")).rows("contingencies.csv");
    }

    /** 14,137 m³ at 49.9 bar hold 576 t, and at 30 bar 346 t; at 10 kg/s the difference lasts 382 minutes. */
    @Test
    void aLostSupplyLastsAsLongAsTheLinepack() {
        run(ONE_PIPE, "--at", "01:00").exits(0);

        Row supply = rows().get(1);
        assertThat(supply.text("contingency")).isEqualTo("S");
        assertThat(supply.number("minutesToFirstCut")).isCloseTo(382, within(5.0));
        assertThat(List.of(supply.text("kind"), supply.text("start"), supply.text("firstCut"), supply.text("junction")))
                .containsExactly("supplier", "2024-01-01T01:00:00Z", "Town", "b");
        // The town has nothing from the pipe that is shut, not even the gas beside its own junction.
        assertThat(rows().get(0).number("minutesToFirstCut")).isZero();
        assertThat(rows().get(0).number("heatCutKg")).isCloseTo(10 * 8 * 3600, within(1e-3));
    }

    @Test
    void aPipeThatIsShutKeepsItsGasFromThoseBeyondIt() {
        run(
                        ONE_PIPE,
                        "--only",
                        "Feeder",
                        "--set",
                        "gas.junctions.well={minBar: 30, maxBar: 60}",
                        "--set",
                        "gas.suppliers.S.junction=well",
                        "--set",
                        "gas.pipes.Feeder={from: well, to: a, lengthKm: 8, diameterM: 1.2, friction: 0.01}")
                .exits(0);

        assertThat(rows())
                .singleElement()
                .satisfies(row -> assertThat(row.number("minutesToFirstCut")).isCloseTo(382, within(5.0)));
    }

    @Test
    void aGridAloneIsRankedByWhatIsLostAndMaySplit() throws IOException {
        CliRun run = run(GRID, "--at", "00:30", "--hours", "1").exits(0);

        assertThat(rows())
                .extracting(row -> String.join(
                        " ",
                        row.text("contingency"),
                        row.text("minutesToFirstCut"),
                        Long.toString(Math.round(row.number("shedMwh"))),
                        row.text("islands"),
                        row.text("harmful")))
                .containsExactly("Cheap 0 70 1 1", "'=<Spur> 0 20 2 1", "A 0 10 1 1", "B 0 10 1 1", "Dear  0 1 0");
        assertThat(rows().get(0).number("lostMw")).isCloseTo(100, within(1e-3));
        assertThat(run.out()).contains("Of 5 contingencies, 4 do harm.", "--lose Cheap --at 00:30");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Line =&lt;Spur&gt;", "Cheap: 0 min")
                .doesNotContain("<Spur>");
    }

    @Test
    void replayRepeatsARowAndAGateJudgesTheWorst() {
        run(GRID, "--at", "2024-01-01T00:30", "--require-shed-below", "100").exits(3);
        CliRun.of(
                        "replay",
                        folder,
                        "--plan",
                        folder.resolve("out"),
                        "--lose",
                        "Cheap",
                        "--at",
                        "0:30",
                        "--kafka",
                        "none",
                        "--out",
                        folder.resolve("one"))
                .exits(0);

        assertThat(new Results(folder.resolve("one")).number("replay", "shedMwh"))
                .isCloseTo(105, within(1e-3))
                .isCloseTo(rows().get(0).number("shedMwh"), within(1e-6));
    }

    @Test
    void aMarketsOwnScheduleTakesThePlannersPlace() {
        new CaseFolder(folder)
                .file(
                        "cleared.csv",
                        "time,unit,mw\n2024-01-01T00:00,Cheap,75\n2024-01-01T00:00,Dear,25\n2024-01-01T01:00,Cheap,75\n2024-01-01T01:00,Dear,25\n");

        run(GRID, "--schedule", folder.resolve("cleared.csv"), "--only", "Dear").exits(0);

        assertThat(rows().get(0).number("lostMw")).isCloseTo(25, within(1e-6));
    }

    /** Gas that must be injected into a junction that is shut in has no state. The others are kept for the next attempt. */
    @Test
    void aReplayThatFailsIsNamedAndTheRestAreNotDoneTwice() throws IOException {
        String[] injected = {
            "--set",
            "gas.junctions.c={minBar: 30, maxBar: 60}",
            "--set",
            "gas.demands.Biogas={junction: c, kgPerS: -1}",
            "--set",
            "gas.pipes.Q={from: c, to: b, lengthKm: 5, diameterM: 0.3, friction: 0.01}",
            "--set",
            "intervals=24"
        };
        CliRun first = run(ONE_PIPE, (Object[]) injected).exits(1);
        String table = Files.readString(folder.resolve("out/contingencies.csv"));
        CliRun again = run(ONE_PIPE, (Object[]) injected).exits(1);

        assertThat(first.err()).contains("pipe Q lost at 00:00: the pipeline cannot be stepped", "junction c");
        assertThat(first.out()).contains("1 could not be replayed").doesNotContain("done before");
        assertThat(again.out()).contains("2 were done before.");
        assertThat(folder.resolve("out/contingencies.csv")).hasContent(table);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --only  | Chep  | the case has no supplier, compressor, pipe, line or unit
            --at    | 00:32 | 00:32 is not one of the run's times
            --at    | 18:00 | 18:00 is not one of the run's times
            --at    | noon  | is not a time
            --hours | 0     | --hours
            """)
    void aBadOptionIsRefusedBeforeAnyWork(String option, String value, String cause) {
        assertThat(run(GRID, option, value).exits(2).err()).contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
