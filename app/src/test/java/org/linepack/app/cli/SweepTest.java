package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.engine.sweep.SweptKey;
import org.linepack.model.testing.TestFiles;

class SweepTest {
    @TempDir
    Path folder;

    /** The expected values are an independent prototype's; the limits and the shortfall follow from the paper's data. */
    @Test
    void oneSweepGivesThePapersSecondTable() {
        CliRun run = CliRun.of(
                        "sweep",
                        TestFiles.project("examples/six-bus"),
                        "--vary",
                        "frp.percentOfPeakPerHour=0,10,20,30,40,50,60",
                        "--out",
                        folder)
                .exits(0);

        List<Row> rows = new Results(folder).rows("sweep.csv");
        double[] costUsd = {291_910, 292_228, 292_554, 293_969, 295_629, 297_422};
        double[] thermalMwh = {3509.1, 3524.2, 3539.7, 3555.6, 3571.9, 3588.6};
        double[] curtailedMwh = {164.5, 179.6, 195.1, 210.9, 227.3, 244.0};
        double[] fuelKg = {24_770, 24_770, 24_770, 34_680, 46_650, 59_610};
        double[] lowestG1Mw = {0, 0, 0, 2.75, 5.75, 8.75};
        double[] highestG2Mw = {225, 225, 225, 225, 223.42, 220.42};
        double[] lowestBar = {30.44, 30.44, 30.44, 30.45, 30.33, 30.11};
        for (int i = 0; i < costUsd.length; i++) {
            Row row = rows.get(i);
            assertThat(row.number("value")).isEqualTo(10 * i);
            assertThat(row.number("totalCostUsd")).isCloseTo(costUsd[i], withinPercentage(0.1));
            assertThat(row.number("thermalMwh")).isCloseTo(thermalMwh[i], within(2.0));
            assertThat(row.number("curtailedMwh")).isCloseTo(curtailedMwh[i], within(2.0));
            assertThat(row.number("fuelKg")).isCloseTo(fuelKg[i], withinPercentage(1));
            assertThat(row.number("minPressureBar")).isCloseTo(lowestBar[i], within(0.15));
            assertThat(row.number("planShedMwh")).isCloseTo(0, within(0.01));
            assertThat(mw(row, "G1").min().orElseThrow()).isCloseTo(lowestG1Mw[i], within(0.05));
            assertThat(mw(row, "G2").max().orElseThrow()).isCloseTo(highestG2Mw[i], within(0.05));
        }
        assertThat(rows.get(0).text("upPercent")).as("the share of no awards").isEmpty();
        assertThat(rows.get(4).number("upPercent")).isBetween(rows.get(4).number("worstPercent"), 99.5);
        assertThat(rows.get(4).number("downPercent")).isEqualTo(100);
        assertThat(run.out().lines()).anyMatch(line -> line.matches(" *40 .* 9\\d(\\.\\d)?/100.*"));
        assertThat(rows.get(6).number("frpShortfallMwh")).isCloseTo(64, within(0.05));
        assertThat(run.out().lines()).hasSize(12).anyMatch(line -> line.matches(" *60 .* 64\\.0 .*"));
        assertThat(folder.resolve("report.html")).content().contains("frp.percentOfPeakPerHour");
    }

    @Test
    void aRunThatFailsLosesNoOther() throws IOException {
        Path out = folder.resolve("out");
        CliRun run = CliRun.of(
                        "sweep",
                        SmallCase.windy(folder),
                        "--set",
                        "gas.demands.H.junction=b",
                        "--vary",
                        "gas.demands.H.kgPerS=0,50,0.1",
                        "--out",
                        out)
                .exits(1);

        assertThat(run.err()).contains("error: gas.demands.H.kgPerS=50: ");
        assertThat(run.out()).contains("50 (failed)");
        assertThat(new Results(out).rows("sweep.csv"))
                .extracting(row -> row.text("shedMwh").isEmpty())
                .containsExactly(false, true, false);
        assertThat(out.resolve("run-3/report.html")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gas.diameterScale        | must be KEY=A,B,C
            gas.diameterScale=1,,2   | an empty value
            gas.diameterScale=1,2,1  | the same value twice
            gas.diameterScale=1,-2   | diameterScale
            gas.diameterScal=1,2     | diameterScale
            """)
    void aBadValueIsRefusedBeforeAnyRun(String vary, String cause) throws IOException {
        Path out = folder.resolve("out");

        assertThat(CliRun.of("sweep", SmallCase.windy(folder), "--vary", vary, "--out", out)
                        .exits(2)
                        .err())
                .contains(cause)
                .doesNotContain("Sweeping");
        assertThat(out).doesNotExist();
    }

    @Test
    void aValueMayBeAListOrAMap() {
        assertThat(SweptKey.parse("k=[{mw: 1, cost: 2}, {cost: 3}], 250,\"a,b\"")
                        .values())
                .containsExactly("[{mw: 1, cost: 2}, {cost: 3}]", "250", "\"a,b\"");
    }

    private DoubleStream mw(Row run, String unit) {
        return new Results(folder.resolve(run.text("folder")))
                .rows("schedule.csv", "unit", unit).stream().mapToDouble(row -> row.number("mw"));
    }
}
