package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;

/** The tables of suppliers and compressors. */
class ControlTablesTest {
    /** 10 kg/s of heat behind a compressor. The second supplier is set too low to give any. */
    private static final String STATION = """
            gas:
              junctions:
                a: {minBar: 30, maxBar: 50}
                b: {minBar: 30, maxBar: 70}
                c: {minBar: 30, maxBar: 70}
              compressors:
                C: {from: a, to: b, ratio: 1.2, maxRatio: 1.5}
              pipes:
                bc: {from: b, to: c, lengthKm: 20, diameterM: 0.5, friction: 0.01}
              suppliers:
                S: {junction: a, pressureBar: 40, maxKgPerS: 20}
                T: {junction: c, pressureBar: 35}
              demands:
                H: {junction: c, kgPerS: 10}
            """;

    @TempDir
    Path folder;

    private Results gas(String setting) throws IOException {
        Path day = SmallCase.of(folder.resolve("case"), 3, STATION).write();
        CliRun.of("gas", day, "--set", setting, "--out", folder.resolve("out")).exits(0);
        return new Results(folder.resolve("out"));
    }

    @Test
    void thePipelineAloneGivesEachFlowPressureAndRatio() throws IOException {
        Results results = gas("intervals=3");

        Row compressor = results.rows("compressors.csv").get(2);
        assertThat(List.of("kgPerS", "inletBar", "outletBar", "ratio").stream()
                        .mapToDouble(compressor::number)
                        .toArray())
                .containsExactly(new double[] {10, 40, 48, 1.2}, within(1e-4));
        Row idle = results.rows("suppliers.csv", "supplier", "T").get(2);
        assertThat(idle.number("kgPerS")).isZero();
        assertThat(idle.number("bar")).isBetween(47.0, 48.0);
        assertThat(idle.number("setPointBar")).isEqualTo(35);
        assertThat(idle.text("maxKgPerS")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "intervals=3, set point, set point, set point",
        "gas.suppliers.S.pressureBar=null, maxBar, set point, set point",
        "gas.suppliers.T.on=false, set point, off, set point",
        "gas.suppliers.T.minKgPerS=2, set point, minKgPerS, set point",
        "gas.suppliers.T.pressureBar=60, set point, set point, shut",
        "'gas.suppliers.T={pressureBar: 60, maxKgPerS: 4}', set point, maxKgPerS, set point",
        "gas.compressors.C.ratio=1.5, set point, set point, maxRatio",
        "gas.compressors.C.ratio=null, set point, set point, idle",
        "gas.compressors.C.on=false, set point, set point, off",
        "gas.junctions.b.maxBar=48, set point, set point, maxBar"
    })
    void theLimitThatBindsIsNamed(String setting, String first, String second, String compressor) throws IOException {
        Results results = gas(setting);

        assertThat(results.rows("suppliers.csv").subList(4, 6))
                .extracting(row -> row.text("limit"))
                .containsExactly(first, second);
        assertThat(results.rows("compressors.csv").get(2).text("limit")).isEqualTo(compressor);
    }

    @Test
    void aReplaysTableFollowsWhatWasMeasuredAndThePlansDoesNot() throws IOException {
        Path day = SmallCase.of(folder.resolve("case"), 12, STATION)
                .series("actual", "H,C.ratio", 0, 12, t -> t < 6 ? "10,1.2" : "13,1.21")
                .write();
        CliRun.of("run", day, "--set", "gas.suppliers.T=null", "--kafka", "none", "--out", folder.resolve("out"))
                .exits(0);
        Results results = new Results(folder.resolve("out"));

        double[] suppliedKgPerS = results.column("gas.csv", "suppliedKgPerS");
        assertThat(results.column("suppliers.csv", "kgPerS")).isEqualTo(suppliedKgPerS);
        assertThat(results.column("compressors.csv", "kgPerS")).containsExactly(suppliedKgPerS, within(1e-5));
        assertThat(results.column("compressors.csv", "ratio")[11]).isCloseTo(1.21, within(1e-5));
        assertThat(results.column("plan-compressors.csv", "ratio")[11]).isCloseTo(1.2, within(1e-5));
        assertThat(results.column("plan-suppliers.csv", "kgPerS")[11]).isCloseTo(10, within(0.05));
    }

    @Test
    void aReplayThatCutsFuelHasTheSameFiguresInEveryTable() throws IOException {
        CliRun run = CliRun.of(
                        "run",
                        SmallCase.windy(folder.resolve("case")),
                        "--kafka",
                        "none",
                        "--out",
                        folder.resolve("out"))
                .exits(0);
        Results results = new Results(folder.resolve("out"));

        assertThat(run.out()).contains("ran short of fuel");
        assertThat(results.column("suppliers.csv", "kgPerS")).isEqualTo(results.column("gas.csv", "suppliedKgPerS"));
        assertThat(results.column("suppliers.csv", "bar"))
                .containsExactly(results.rows("pressures.csv", "junction", "a").stream()
                        .mapToDouble(row -> row.number("bar"))
                        .toArray());
    }
}
