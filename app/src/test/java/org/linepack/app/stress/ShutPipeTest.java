package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.formats.testing.CaseFolder;

/** A pipe that the forecast has off, from the plan to the replay. */
class ShutPipeTest {
    private static final String LOOP = """
            start: 2024-01-01T00:00
            intervals: 36
            forecast: works.csv
            power:
              shedCost: 1000
              loads: {1: 100}
              units:
                Gas: {bus: 1, maxMw: 150, cost: {linear: 40}, junction: b, fuelKgPerMwh: 180}
                Oil: {bus: 1, maxMw: 150, cost: {linear: 900}}
            gas:
              junctions: {a: {minBar: 30, maxBar: 50}, b: {minBar: 30, maxBar: 50}}
              pipes:
                Wide: {from: a, to: b, lengthKm: 25, diameterM: 0.4, friction: 0.01}
                Thin: {from: a, to: b, lengthKm: 5, diameterM: 0.08, friction: 0.01}
              suppliers: {S: {junction: a, pressureBar: 50, price: 0.2}}
            """;

    @TempDir
    Path folder;

    /** Weymouth's flow in the thin pipe from 50 to 30 bar is all that the unit can have while the wide one is shut. */
    @ParameterizedTest
    @CsvSource({"00:00, 02:00, 10", "01:00, 02:00, 10", "01:00, 09:00, 30", "00:00, 09:00, 30"})
    void thePlanDoesWithoutItAndTheReplayRepeatsThePlan(String from, String until, int segmentKm) {
        new CaseFolder(folder)
                .yaml(LOOP)
                .file("works.csv", "time,Wide.on\n2024-01-01T" + from + ",0\n2024-01-01T" + until + ",1\n");
        String cells = "gas.segmentKm=" + segmentKm;
        CliRun.of("plan", folder, "--set", cells, "--out", folder.resolve("plan"))
                .exits(0);
        CliRun.of(
                        "replay",
                        folder,
                        "--set",
                        cells,
                        "--plan",
                        folder.resolve("plan"),
                        "--kafka",
                        "none",
                        "--out",
                        folder.resolve("out"))
                .exits(0);

        Results results = new Results(folder.resolve("out"));
        results.assertBalanced();
        double areaM2 = Math.PI * 0.04 * 0.04;
        double kgPerS = areaM2 / 350 * Math.sqrt((50e5 * 50e5 - 30e5 * 30e5) * 0.08 / (0.01 * 5000));
        assertThat(results.rows("dispatch.csv", "unit", "Gas").get(19).number("fuelDeliveredKgPerS"))
                .isCloseTo(kgPerS, withinPercentage(0.2));
        assertThat(results.column("pressures.csv", "bar"))
                .containsExactly(results.column("plan-pressures.csv", "bar"), within(0.01));
        assertThat(results.number("replay", "shedMwh")).isCloseTo(0, within(1e-3));
        assertThat(results.summary("plan").required("notes").toString()).doesNotContain("set-points-not-optimal");
    }

    @Test
    void itsGasIsStillThereOnTheNextDay() {
        new CaseFolder(folder).yaml(LOOP).file("works.csv", "time,Wide.on\n2024-01-01T02:00,0\n2024-01-01T04:00,1\n");
        CliRun.of("study", folder, "--days", 2, "--set", "gas.segmentKm=30", "--out", folder.resolve("out"))
                .exits(0);

        List<Row> first = new Results(folder.resolve("out/day-1")).rows("gas.csv");
        Row next = new Results(folder.resolve("out/day-2")).rows("gas.csv").get(0);
        assertThat(next.number("linepackKg") - first.get(35).number("linepackKg"))
                .isCloseTo(300 * (next.number("suppliedKgPerS") - next.number("fuelKgPerS")), within(1e-3));
    }
}
