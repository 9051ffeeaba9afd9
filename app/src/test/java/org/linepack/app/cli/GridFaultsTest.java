package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.model.testing.TestFiles;

/** Starts, awards and dispatch, on inputs where a wrong answer looks like a right one. */
class GridFaultsTest {
    private static final Path SIX_BUS = TestFiles.project("examples/six-bus");
    private static final Path FAULTS = TestFiles.project("app/src/test/resources/faults");

    @TempDir
    Path folder;

    private Results run(Path day, String... options) {
        Results results = new Results(folder.resolve("run"));
        CliRun.of(Stream.concat(Stream.of("run", day, "--kafka", "none", "--out", results.folder()), Stream.of(options))
                        .toArray())
                .exits(0);
        return results;
    }

    private static double[] dispatchedMw(Results results, String unit) {
        return results.rows("dispatch.csv", "unit", unit).stream()
                .mapToDouble(row -> row.number("mw"))
                .toArray();
    }

    private static void assertReplaysItsPlan(Results results) {
        assertThat(results.column("dispatch.csv", "mw"))
                .containsExactly(results.column("schedule.csv", "mw"), within(1e-3));
    }

    @Test
    void aUnitWithoutTheCapacityDeliversNoUpAward() {
        Path plan = folder.resolve("plan");
        Results tested = new Results(folder.resolve("tested"));
        CliRun.of("plan", SIX_BUS, "--out", plan).exits(0);
        CliRun.of(
                        "deliverability",
                        SIX_BUS,
                        "--plan",
                        plan,
                        "--set",
                        "power.units.G1.maxMw=1",
                        "--out",
                        tested.folder())
                .exits(0);

        List<Row> up = tested.rows("deliverability.csv", "unit", "G1").stream()
                .filter(row -> row.text("direction").equals("up"))
                .toList();
        assertThat(up).hasSize(288).allSatisfy(row -> {
            assertThat(row.number("deliverableMw")).isZero();
            assertThat(row.text("limitedBy")).isEqualTo("capacity of unit G1");
        });
    }

    @Test
    void aStartShedsNoLoad() {
        Results day = run(FAULTS.resolve("start-sheds-load"));

        assertThat(day.number("replay", "shedMwh")).isCloseTo(0, within(1e-4));
        assertThat(dispatchedMw(day, "B"))
                .containsExactly(
                        IntStream.range(0, 36)
                                .mapToDouble(t -> 2 * Math.max(0, t - 23))
                                .toArray(),
                        within(1e-3));
        assertReplaysItsPlan(day);
    }

    @Test
    void aUnitMeasuredAtZeroStartsAtItsMinimumAndRamps() {
        Results day = run(FAULTS.resolve("start-ignores-ramp"));

        assertThat(Arrays.copyOf(dispatchedMw(day, "A"), 3)).containsExactly(new double[] {80, 82, 84}, within(1e-3));
        assertReplaysItsPlan(day);
    }

    @Test
    void gasThatMildWeatherLeavesServesTheLoadThatThePlanSheds() {
        Results day = run(FAULTS.resolve("mild-heat"));

        assertThat(day.number("plan", "shedMwh")).isGreaterThan(100);
        assertThat(day.number("replay", "shedMwh")).isLessThan(1);
        assertThat(day.number("replay", "shedForFuelMwh")).isCloseTo(0, within(1e-4));
    }

    @Test
    void aDayThatGoesAsPlannedKeepsItsShedAndHasNoCut() {
        Results day = run(FAULTS.resolve("mild-heat"), "--set", "actual=forecast.csv");

        assertThat(day.number("replay", "shedForFuelMwh")).isCloseTo(day.number("plan", "shedMwh"), within(0.01));
        assertThat(day.number("replay", "fuelDeliveredKg"))
                .isCloseTo(day.number("replay", "fuelRequestedKg"), within(0.01));
        assertReplaysItsPlan(day);
    }
}
