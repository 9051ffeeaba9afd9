package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;

/** Days as operators have them, from the case's files to the result files. */
class OperatingDayTest {
    private static final int INTERVALS = 24;
    private static final double MW = 1e-3;

    /** A cheap unit at bus 1 serves 60 MW there and 40 MW across the line, where a small dear one stands by. */
    private static final String GRID = """
            power:
              shedCost: 1000
              loads: {1: 60, 2: 40}
              lines:
                L: {from: 1, to: 2, reactance: 0.1}
              units:
                A: {bus: 1, maxMw: 150, cost: {linear: 10}}
                B: {bus: 2, maxMw: 25, cost: {linear: 50}}
            """;

    /** Two units that each burn 2.5 kg/s, at the end of a pipe that a compressor lifts from 30 bar to at most 45. */
    private static final String COUPLED = """
            power:
              shedCost: 1000
              loads: {1: 100}
              units:
                G1: {bus: 1, maxMw: 50, cost: {linear: 40}, junction: b, fuelKgPerMwh: 180}
                G2: {bus: 1, maxMw: 50, cost: {linear: 40}, junction: b, fuelKgPerMwh: 180}
            gas:
              soundSpeed: 350
              segmentKm: 2
              junctions:
                s: {minBar: 20, maxBar: 45}
                a: {minBar: 20, maxBar: 45}
                b: {minBar: 35, maxBar: 45}
              compressors:
                C: {from: s, to: a, maxRatio: 1.5}
              pipes:
                ab: {from: a, to: b, lengthKm: 10, diameterM: 0.3, friction: 0.01}
              suppliers:
                S: {junction: s, pressureBar: 30, maxKgPerS: 20, price: 0.2}
            """;

    private static final double PIPE_KG_PER_BAR = Math.PI * 0.15 * 0.15 * 10_000 * 1e5 / (350 * 350);

    @TempDir
    Path folder;

    private String said;

    @Test
    void unitsRampFromTheirMeasuredOutput() throws IOException {
        Results day = run(SmallCase.of(folder, INTERVALS, GRID), "initial.mw.A=75", "power.units.A.rampMwPerHour=60");

        for (String file : List.of("schedule.csv", "dispatch.csv")) {
            assertThat(mw(day, file, "A")).startsWith(new double[] {80, 85, 90, 95, 100, 100}, within(MW));
        }
    }

    @Test
    void thePipelineStartsFromItsMeasuredPressures() throws IOException {
        Results day =
                run(SmallCase.of(folder, INTERVALS, COUPLED), "initial.pressureBar.a=40", "initial.pressureBar.b=39.7");

        Row first = day.rows("gas.csv").get(0);
        double beforeKg =
                first.number("linepackKg") - 300 * (first.number("suppliedKgPerS") - first.number("fuelKgPerS"));
        assertThat(beforeKg).isCloseTo(PIPE_KG_PER_BAR * 39.85, withinPercentage(0.01));
        assertThat(day.number("replay", "shedMwh")).isCloseTo(0, within(MW));
    }

    @Test
    void aUnitsOutageShedsWhatTheOthersCannotCover() throws IOException {
        Results day = run(outage(GRID, "A.on", t -> t >= 6 && t < 12 ? 0 : 1));

        assertThat(day.number("replay", "shedMwh")).isCloseTo(75 * 0.5, within(MW));
        assertThat(day.number("replay", "shedForFuelMwh")).isZero();
        assertThat(said).contains("37.5 MWh of load (18.75%) was shed from 00:30 to 00:55, none for lack of fuel.");
    }

    @Test
    void anIslandLivesOnItsOwnUnits() throws IOException {
        Results day = run(outage(GRID, "L.on", t -> t >= 12 ? 0 : 1));

        assertThat(mw(day, "dispatch.csv", "A")[12]).isCloseTo(60, within(MW));
        assertThat(mw(day, "dispatch.csv", "B")[12]).isCloseTo(25, within(MW));
        assertThat(day.rows("lines.csv").get(11).number("mw")).isCloseTo(40, within(MW));
        assertThat(day.rows("lines.csv").get(12).number("mw")).isZero();
        assertThat(day.number("replay", "shedMwh")).isCloseTo(15, within(MW));
    }

    @ParameterizedTest
    @CsvSource({"S.on, 0, 35", "C.on, 0, 35", "S.on, 41, 41"})
    void afterAnOutageUpstreamUnitsBurnTheLinepackDownToTheirLimit(String outage, double minInletBar, double limitBar)
            throws IOException {
        String[] inlets = minInletBar == 0
                ? new String[0]
                : new String[] {"power.units.G1.minInletBar=" + minInletBar, "power.units.G2.minInletBar=" + minInletBar
                };
        Results day = run(outage(COUPLED, outage, t -> t >= 6 ? 0 : 1), inlets);

        List<Row> gas = day.rows("gas.csv");
        double burnedKg = gas.stream()
                .skip(6)
                .mapToDouble(row -> 300 * row.number("fuelKgPerS"))
                .sum();
        double usableKg = gas.get(5).number("linepackKg") - PIPE_KG_PER_BAR * limitBar;
        assertThat(burnedKg).isCloseTo(usableKg, withinPercentage(0.1));
        assertThat(day.number("replay", "shedMwh")).isCloseTo(100 * 1.5 - usableKg / 180, within(0.05));
        assertThat(day.number("replay", "shedForFuelMwh")).isCloseTo(day.number("replay", "shedMwh"), within(MW));
        assertThat(said)
                .contains(
                        "G1 and G2 ran short of fuel", (int) limitBar + ".0 bar at junction b", "all for lack of fuel");
    }

    @ParameterizedTest
    @CsvSource({"0, 30, 30", "1, 50, 10", "-1, 10, 50"})
    void theLowestPriorityIsCutFirst(int priorityOfG1, double g1Mw, double g2Mw) throws IOException {
        Results day =
                run(outage(COUPLED, "S.maxKgPerS", t -> t >= 1 ? 3 : 20), "power.units.G1.priority=" + priorityOfG1);

        assertThat(mw(day, "dispatch.csv", "G1")[INTERVALS - 1]).isCloseTo(g1Mw, within(0.05));
        assertThat(mw(day, "dispatch.csv", "G2")[INTERVALS - 1]).isCloseTo(g2Mw, within(0.05));
    }

    @Test
    void aCutBelowTheMinimumTripsAUnitUntilItCanRestart() throws IOException {
        Results day = run(
                outage(COUPLED, "S.on", t -> t >= 1 && t < 8 ? 0 : 1),
                "power.units.G1.minMw=45",
                "power.units.G1.restartMinutes=60");

        double[] g1Mw = mw(day, "dispatch.csv", "G1");
        int[] off = IntStream.range(0, INTERVALS).filter(t -> g1Mw[t] < MW).toArray();
        assertThat(off).hasSize(12);
        assertThat(off[11] - off[0]).isEqualTo(11);
        assertThat(mw(day, "dispatch.csv", "G2")[off[11]]).as("the gas is back").isCloseTo(50, within(MW));
        assertThat(g1Mw[INTERVALS - 1]).isCloseTo(50, within(MW));
        assertThat(day.rows("alarms.csv", "kind", "unit-trip")).isNotEmpty();
        assertThat(said).contains("That tripped G1");
    }

    private SmallCase outage(String keys, String column, IntFunction<Object> value) throws IOException {
        return SmallCase.of(folder, INTERVALS, keys).series("actual", column, 0, INTERVALS, value);
    }

    private Results run(SmallCase day, String... settings) throws IOException {
        Path out = folder.resolve("out");
        List<Object> words = new ArrayList<>(List.of("run", day.write(), "--kafka", "none", "--out", out));
        Stream.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        said = CliRun.of(words.toArray()).exits(0).out();
        Results results = new Results(out);
        results.assertBalanced();
        return results;
    }

    private static double[] mw(Results day, String file, String unit) {
        return day.rows(file, "unit", unit).stream()
                .mapToDouble(row -> row.number("mw"))
                .toArray();
    }
}
