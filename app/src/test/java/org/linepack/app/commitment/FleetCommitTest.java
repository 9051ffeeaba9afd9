package org.linepack.app.commitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** {@code linepack commit} on pglib-uc files. */
class FleetCommitTest {
    @TempDir
    Path folder;

    private CliRun commit(Path file, String... sets) {
        return CliRun.of(Stream.concat(
                        Stream.of("commit", file, "--out", folder.resolve("out")),
                        Stream.of(sets).flatMap(set -> Stream.of("--set", set)))
                .toArray());
    }

    private CliRun commit(String json, String... sets) throws IOException {
        return commit(Files.writeString(folder.resolve("fleet.json"), json), sets);
    }

    private Results results() {
        return new Results(folder.resolve("out"));
    }

    private double checkedCostUsd(JsonNode fleet) {
        double usd = FleetCheck.costUsd(fleet, results());
        assertThat(results().number("commitment", "costUsd")).isCloseTo(usd, withinPercentage(1e-5));
        return usd;
    }

    private void assertOptimal(int firstSeed, int endSeed) throws IOException {
        int feasible = 0;
        for (int seed = firstSeed; seed < endSeed; seed++) {
            ObjectNode fleet = SmallFleets.of(seed);
            double optimumUsd = SmallFleets.optimumUsd(fleet);
            CliRun run = commit(fleet.toString());
            if (Double.isFinite(optimumUsd)) {
                run.exits(0);
                assertThat(checkedCostUsd(fleet)).as("seed %d", seed).isCloseTo(optimumUsd, withinPercentage(2e-3));
                feasible++;
            } else {
                assertThat(run.exits(1).err()).as("seed %d", seed).contains("no commitment keeps every rule: in hour");
            }
        }
        assertThat(feasible).isGreaterThan((endSeed - firstSeed) / 2);
    }

    @Test
    void seededFleetsCostWhatTheBestOfAllCommitmentsDoes() throws IOException {
        assertOptimal(0, 6);
    }

    @Test
    @Tag("large")
    void soDoManyMore() throws IOException {
        assertOptimal(100, 300);
    }

    /** The ranges are the optima that Egret stores, and the bounds that HiGHS 1.15 found. */
    @ParameterizedTest
    @Tag("large")
    @CsvSource({
        "egret-1, 0.1, 4201915.02, 4201915.02",
        "egret-2, 0.1, 5454367.77, 5454367.77",
        "rts_gmlc-2020-07-06, 1.5, 3727540, 3729440",
        "rts_gmlc-2020-01-27, 1.5, 1226983, 1243306"
    })
    void publicFleetsAreWithinTheGapOfTheirKnownCosts(String name, double gapPercent, double leastUsd, double mostUsd)
            throws IOException {
        Path file = TestFiles.shared("data/pglib-uc/" + name + ".json");
        System.out.println(name + ": "
                + commit(file, "commitment.gapPercent=" + gapPercent).exits(0).out());
        assertThat(checkedCostUsd(new ObjectMapper().readTree(file.toFile())))
                .isBetween(leastUsd - 1, mostUsd * (1 + gapPercent / 100));
        assertThat(results().number("commitment", "boundUsd")).isLessThan(mostUsd + 1);
        assertThat(results().number("commitment", "gapPercent")).isLessThanOrEqualTo(gapPercent);
    }

    @Test
    @Tag("large")
    void aSearchThatItsNodesCutShortSaysSoAndRepeats() throws IOException {
        Path file = TestFiles.shared("data/pglib-uc/egret-2.json");
        assertThat(commit(file, "commitment.gapPercent=0", "commitment.maxNodes=1")
                        .exits(0)
                        .out())
                .contains("stopped at commitment.maxNodes with a gap of");
        String first = Files.readString(folder.resolve("out/hourly-dispatch.csv"));
        commit(file, "commitment.gapPercent=0", "commitment.maxNodes=1").exits(0);
        assertThat(folder.resolve("out/hourly-dispatch.csv")).hasContent(first);
    }

    @Test
    void anotherCommandPointsToThisOne() throws IOException {
        Path file = Files.writeString(folder.resolve("fleet.json"), ONE_UNIT);
        assertThat(CliRun.of("plan", file).exits(2).err()).contains("'linepack commit' reads it");
    }

    private static final String ONE_UNIT = """
            {"time_periods": 2, "demand": [50, 60], "reserves": [0, 0],
             "thermal_generators": {"G": {
              "must_run": 0, "power_output_minimum": 20, "power_output_maximum": 100,
              "ramp_up_limit": 30, "ramp_down_limit": 30, "ramp_startup_limit": 60, "ramp_shutdown_limit": 60,
              "time_up_minimum": 3, "time_down_minimum": 2,
              "unit_on_t0": 1, "power_output_t0": 50, "time_up_t0": 1, "time_down_t0": 0,
              "startup": [{"lag": 2, "cost": 10}],
              "piecewise_production": [{"mw": 20, "cost": 200}, {"mw": 100, "cost": 1000}]}}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            demand=[50, 0]    | in hour 2 unit G would have to be off too soon after its start, against its time_up_minimum
            demand=[50, 95]   | in hour 2 unit G would have to rise faster, against its ramp_up_limit
            demand=[80, 110]  | in hour 2 the units' limits cannot reach the demand of 110.0 MW
            reserves=[0, 70]  | in hour 2 the units' limits cannot hold the reserves of 70.0 MW
            thermal_generators.G={unit_on_t0: 0, power_output_t0: 0, time_up_t0: 0, time_down_t0: 1} | in hour 1 unit G would have to run too soon after its stop, against its time_down_minimum
            thermal_generators.G={unit_on_t0: 0, power_output_t0: 0, time_up_t0: 0, time_down_t0: 5, ramp_startup_limit: 30} | in hour 1 unit G would have to start at too high an output, against its ramp_startup_limit
            """)
    void anInfeasibleFleetNamesTheUnitAndTheRule(String change, String cause) throws IOException {
        assertThat(commit(ONE_UNIT, change).exits(1).err()).contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [50, 60]               | [50]                    | fleet.json:1: demand has 1 values, but time_periods is 2
            "ramp_up_limit": 30,   | ''                      | fleet.json:2: thermal_generators.G lacks ramp_up_limit
            "ramp_up_limit": 30    | "ramp_up_limt": 30      | fleet.json:4: unknown key
            "ramp_up_limit": 30    | "ramp_up_limit": -30    | fleet.json:4: thermal_generators.G.ramp_up_limit
            "ramp_up_limit": 30    | "ramp_up_limit": null   | fleet.json:4: thermal_generators.G.ramp_up_limit
            "must_run": 0,         | "must_run": 0           | fleet.json:3: not valid JSON at column
            "must_run": 0,         | "time_up_t0": 0,        | fleet.json:6: not valid JSON
            "power_output_t0": 50  | "power_output_t0": 500  | fleet.json:6: thermal_generators.G.power_output_t0 is 500
            "mw": 100              | "mw": 90                | fleet.json:8: thermal_generators.G.piecewise_production must run from
            {"mw": 100             | {"mw": 50, "cost": 900}, {"mw": 100 | must be convex
            """)
    void badDataHasItsPlace(String good, String bad, String error) throws IOException {
        assertThat(commit(ONE_UNIT.replace(good, bad)).exits(2).err()).contains(error);
    }
}
