package org.linepack.app.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.formats.testing.CaseFolder;

/** A study that draws more than wind. */
class UncertainStudyTest {
    private static final String CASE = """
            start: 2024-01-10T00:00
            intervals: 24
            power:
              loads: {1: 100}
              units:
                Coal: {bus: 1, maxMw: 60, cost: {linear: 20}}
                G: {bus: 1, maxMw: 50, cost: {linear: 40}, fuelKgPerMwh: 180, junction: b}
            gas:
              junctions: {a: {minBar: 30, maxBar: 50}, b: {minBar: 30, maxBar: 50}}
              pipes: {P: {from: a, to: b, lengthKm: 2, diameterM: 0.2, friction: 0.01}}
              suppliers: {S: {junction: a, pressureBar: 50, maxKgPerS: 4}}
              demands: {H: {junction: b, kgPerS: 1}}
            """;

    @TempDir
    Path folder;

    private CliRun study(int scenarios, String... sets) {
        new CaseFolder(folder).yaml(CASE);
        Stream<Object> words = Stream.of("study", folder, "--scenarios", scenarios, "--out", folder.resolve("out"));
        return CliRun.of(Stream.concat(words, Stream.of(sets).flatMap(set -> Stream.of("--set", set)))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            outage   | uncertainty.units.Coal={outagePercent: 50, repairHours: 2}                   | name=x
            pipeline | uncertainty.suppliers.S={outagePercent: 50, repairHours: 2, lostPercent: 70} | name=x
            pipeline | uncertainty.heatPercent=50                                                   | gas.suppliers.S.maxKgPerS=3
            capacity | uncertainty.loadPercent=15                                                   | gas.suppliers.S.maxKgPerS=9
            contract | uncertainty.loadPercent=2.5                                                  | gas.contracts.K.units=G
            """)
    void eachDrawShedsForItsOwnCause(String cause, String drawn, String other) {
        study(20, drawn, other).exits(0);

        Results results = new Results(folder.resolve("out"));
        double meanMwh = DoubleStream.of(results.column("scenarios.csv", "shedMwh"))
                .average()
                .orElseThrow();
        JsonNode summary = results.summary("study");
        assertThat(meanMwh).isGreaterThan(0.01);
        assertThat(summary.at("/causes/" + cause + "/mean").asDouble()).isCloseTo(meanMwh, within(1e-5));
        assertThat(summary.at("/tailShedMwh/mean").asDouble())
                .isCloseTo(
                        DoubleStream.of(results.column("scenarios.csv", "shedMwh"))
                                .max()
                                .orElseThrow(),
                        within(1e-5));
    }

    /** Coal is out at the time t with the chance λ/(λ + μ)·(1 − exp(−(λ + μ)·t)), and then 50 MW is shed. */
    @Test
    void theExpectedShedIsThatOfTheOutageRateAndItsWorstDayReplays() {
        String[] sets = {
            "gas=null",
            "power.units.G.junction=null",
            "uncertainty={cold: {outageFactor: 1}, units: {Coal: {outagePercent: 90, repairHours: 30}}}"
        };
        CliRun said = study(300, sets).exits(0);

        JsonNode summary = new Results(folder.resolve("out")).summary("study");
        double rate = 0.3;
        double total = rate + 1 / 30.0;
        double outHours = rate / total * (2 - (1 - Math.exp(-2 * total)) / total);
        assertThat(50 * outHours)
                .isBetween(
                        summary.at("/expectedShedMwh/low").asDouble(),
                        summary.at("/expectedShedMwh/high").asDouble());
        assertThat(said.out())
                .contains("1 element can fail", "One day in 20 sheds more than", "outages of units and lines: ");

        JsonNode worst = summary.at("/worstDays/0");
        Stream<Object> words = Stream.of(
                "replay",
                folder,
                "--plan",
                folder.resolve("out/day-1"),
                "--scenario",
                worst.required("scenario").asInt(),
                "--kafka",
                "none",
                "--out",
                folder.resolve("one"));
        CliRun.of(Stream.concat(words, Stream.of(sets).flatMap(set -> Stream.of("--set", set)))
                        .toArray())
                .exits(0);
        assertThat(new Results(folder.resolve("one")).number("replay", "shedMwh"))
                .isCloseTo(worst.required("shedMwh").asDouble(), within(1e-9));
    }

    @Test
    void aCaseWithNothingToDrawIsRefused() {
        assertThat(study(5, "uncertainty.cold.hours=3").exits(2).err())
                .contains("has no wind farm to draw scenarios for, and no uncertainty");
    }
}
