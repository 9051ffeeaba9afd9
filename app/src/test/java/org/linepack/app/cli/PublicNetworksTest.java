package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** Public network files, unedited, through the planner and the stepper. */
class PublicNetworksTest {
    @TempDir
    Path folder;

    private Results results() {
        return new Results(folder.resolve("out"));
    }

    private CliRun command(String name, String file, String... overrides) {
        Stream<Object> options = Stream.of(overrides).flatMap(pair -> Stream.of("--set", pair));
        return CliRun.of(Stream.concat(
                        Stream.of(
                                name,
                                TestFiles.shared("data/" + file),
                                "--out",
                                results().folder()),
                        options)
                .toArray());
    }

    /** The costs are those of HiGHS under MATPOWER's conventions. */
    @ParameterizedTest
    @CsvSource({
        "case5_pjm, 17479.90",
        "case14_ieee, 2051.53",
        "case24_ieee_rts, 61001.24",
        "case30_ieee, 7504.44",
        "case118_ieee, 93132.68",
        "case118_ieee__api, 234168.63",
        "case300_ieee, 517585.53",
        "case1354_pegase, 1218096.86"
    })
    void aDcOptimalPowerFlowCostsWhatAnotherSolverFinds(String name, double usdPerHour) {
        command("plan", "pglib-opf/pglib_opf_" + name + ".m").exits(0);
        assertThat(12 * results().number("plan", "totalCostUsd")).isCloseTo(usdPerHour, withinPercentage(0.001));
    }

    @Test
    void rtsGmlcHasItsPublishedCostAndPrice() {
        command("plan", "rts-gmlc/RTS_GMLC.m").exits(0);
        assertThat(12 * results().number("plan", "totalCostUsd")).isCloseTo(225_806.07, withinPercentage(0.001));
        assertThat(results().rows("prices.csv"))
                .hasSize(73)
                .allSatisfy(row -> assertThat(row.number("usdPerMwh")).isCloseTo(34.009, within(0.0005)));
    }

    @Test
    void smallAngleLimitsKeepAGridFromServingItsLoad() {
        command("plan", "pglib-opf/pglib_opf_case5_pjm__sad.m").exits(0);
        assertThat(results().number("plan", "shedMwh")).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gaslib/GasLib-11.net | suppliers: {entry01: {pressureBar: 60}}, valves: {V01_N01_N03: {open: false}}, compressors: {CS01_entry03_N01: {ratio: 1.1}, CS02_N04_N05: {ratio: 1.1}}
            gaslib/GasLib-24.net | suppliers: {entry01: {pressureBar: 60}}, regulators: {CV01: {pressureBar: 50}}, compressors: {CS1: {ratio: 1.1}, CS2: {ratio: 1.1}, CS3: {ratio: 1.05}}
            gaslib/GasLib-40.net | suppliers: {source_1: {pressureBar: 70}}
            gaslib/GasLib-134-2012-01-01.scn | suppliers: {node_20: {pressureBar: 55}}, compressors: {cs: {ratio: 1.05}}, regulators: {controlValve_br65: {pressureBar: 37}}
            matgas/case-6.m           | compressors: {C1: {ratio: 1.3}, C2: {ratio: 1.1}}, demands: {T1: {kgPerS: 30}, T2: {kgPerS: 30}}
            matgas/case-6-elevation.m | compressors: {C1: {ratio: 1}, C2: {ratio: 1}}
            matgas/gaslib-40-E.m      | suppliers: {S0: {pressureBar: 80}}
            """)
    void aPipelineRunsADayGivenOnlyWhatItsFormatLacks(String file, String settings) {
        command("gas", file, "gas={" + settings + "}").exits(0);
        List<Results.Row> day = results().rows("gas.csv");
        assertThat(day).hasSize(288).allSatisfy(row -> {
            assertThat(row.number("heatCutKgPerS")).isZero();
            assertThat(row.number("suppliedKgPerS")).isCloseTo(row.number("heatKgPerS"), within(1e-3));
        });
        assertThat(Math.abs(results().number("gas", "massErrorKg")))
                .isLessThan(1e-9 * day.get(0).number("linepackKg") * 288);
    }

    /** Its first pipe, 100 km of 0.91 m, would need over 130 bar at its inlet for the 681 kg/s that the file nominates. */
    @Test
    void theBenchmarkOf24PipesCarriesAFifthOfItsNomination() throws IOException {
        String file = "matgas/24-pipe-benchmark.m";
        String ratios =
                "gas.compressors={C1: {ratio: 1.4}, C2: {ratio: 1.15}, C3: {ratio: 1.15}, C4: {ratio: 1.15}, C5: {ratio: 1.15}}";
        assertThat(command("gas", file, ratios).exits(1).err()).contains("cannot carry the firm heat");

        Path shape = Files.writeString(folder.resolve("shape.csv"), "time,share\n2024-01-01,0.2\n2024-01-02,0.2");
        command("gas", file, ratios, "start=2024-01-01", "forecast=" + shape, "gas.demandProfile=share")
                .exits(0);
        double fluxTimesSpeed = 0.2 * 680.6534 / (Math.PI * 0.9144 * 0.9144 / 4) * 377.968;
        double weymouthBar =
                Math.sqrt(Math.pow(1.4 * 3_447_380, 2) - 0.01 * 100e3 / 0.9144 * fluxTimesSpeed * fluxTimesSpeed) / 1e5;
        assertThat(results().rows("pressures.csv", "junction", "2"))
                .hasSize(288)
                .allSatisfy(row -> assertThat(row.number("bar")).isCloseTo(weymouthBar, within(1e-3)));
    }

    @Test
    void aNetworkWithARegulatorAndElevationIsPlannedAndCertified() {
        command(
                        "plan",
                        "gaslib/GasLib-24.net",
                        "intervals=24",
                        "gas.segmentKm=50",
                        "gas.junctions.N12.heightM=400",
                        "gas.suppliers.entry01={maxKgPerS: 100, price: 0.2}",
                        "power={loads: {1: 100}, units: {G1: {bus: 1, maxMw: 150, cost: {linear: 40}, junction: exit03, fuelKgPerMwh: 150}}}")
                .exits(0);
        assertThat(results().summary("plan").required("certified").asBoolean()).isTrue();
        assertThat(results().number("plan", "fuelKg")).isCloseTo(2 * 100 * 150, withinPercentage(0.1));
    }
}
