package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

class GasCommandTest {
    /** One pipe, whose steady capacity from 50 down to 30 bar is 45.4 kg/s. */
    private static final String CASE = """
            format: 1
            name: pipe
            start: 2024-01-01T00:00
            intervals: 36
            gas:
              soundSpeed: 350
              junctions:
                in: {minBar: 30, maxBar: 50}
                town: {minBar: 30, maxBar: 50}
              pipes:
                main: {from: in, to: town, lengthKm: 40, diameterM: 0.4, friction: 0.01}
              suppliers:
                S: {junction: in}
              demands:
                H: {junction: town, kgPerS: 20}
            """;

    @TempDir
    Path folder;

    private CliRun gas(String... options) throws IOException {
        Files.writeString(folder.resolve("case.yaml"), CASE);
        return CliRun.of(Stream.concat(Stream.of("gas", folder, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    private Results results() {
        return new Results(folder.resolve("out"));
    }

    @Test
    void aSteadyDayHasWeymouthsPressureInEveryFile() throws IOException {
        CliRun run = gas().exits(0);
        double areaM2 = Math.PI * 0.04;
        double townBar = Math.sqrt(50e5 * 50e5 - 0.01 * 40e3 / 0.4 * Math.pow(350 * 20 / areaM2, 2)) / 1e5;
        assertThat(results().rows("pressures.csv", "junction", "town"))
                .hasSize(36)
                .allSatisfy(row -> assertThat(row.number("bar")).isCloseTo(townBar, within(1e-6)));
        assertThat(results().rows("gas.csv"))
                .allSatisfy(row -> assertThat(row.number("suppliedKgPerS")).isEqualTo(20));
        assertThat(results().number("gas", "minPressureBar")).isCloseTo(townBar, within(1e-6));
        assertThat(results().number("gas", "massErrorKg")).isLessThan(1e-9 * 216_000);
        assertThat(run.out()).contains("delivers 216.0 t", "46.79 bar, at junction town at 00:00");
        assertThat(run.err()).contains("holds its junction's maxBar: S");
        assertThat(folder.resolve("out/report.html")).content().contains("town");
    }

    @Test
    void heatThatCannotBeCarriedFailsAndLeavesEarlierResults() throws IOException {
        gas().exits(0);
        CliRun run = gas("--set", "gas.demands.H.kgPerS=50").exits(1);
        assertThat(run.err()).contains("junction town lacks 4.6 kg/s at 00:00", "--allow-heat-cuts");
        assertThat(results().number("gas", "heatCutKg")).isZero();

        gas("--set", "gas.demands.H.kgPerS=50", "--allow-heat-cuts").exits(0);
        assertThat(results().rows("gas.csv").get(0).number("heatCutKgPerS")).isCloseTo(50 - 45.415, within(1e-3));
    }

    @Test
    void heatLostToAnOutageIsAResult() throws IOException {
        Files.writeString(
                folder.resolve("actual.csv"),
                "time,S.on\n2024-01-01T00:00,1\n2024-01-01T01:00,0\n2024-01-01T03:00,0\n");
        CliRun run = gas("--set", "actual=actual.csv").exits(0);
        List<Results.Row> rows = results().rows("gas.csv");
        double drainedKg = rows.get(0).number("linepackKg") - rows.get(35).number("linepackKg");
        assertThat(results().number("gas", "heatCutKg")).isCloseTo(24 * 300 * 20 - drainedKg, within(1e-3));
        assertThat(run.out()).contains("of firm heat", "junction town lacks");
    }

    @Test
    void aCaseWithNoPipelineIsBadInput() {
        assertThat(CliRun.of("gas", TestFiles.shared("data/pglib-opf/pglib_opf_case5_pjm.m"), "--out", folder)
                        .exits(2)
                        .err())
                .contains("has no pipeline");
    }

    @Test
    void aPipelineWithNoSteadyStateSaysWhere() throws IOException {
        assertThat(gas("--set", "gas.demands.H.kgPerS=-5").exits(1).err())
                .contains("no steady state", "more gas is injected than can leave");
    }
}
