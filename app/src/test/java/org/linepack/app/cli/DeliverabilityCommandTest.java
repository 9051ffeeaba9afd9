package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** The six-bus awards, against the figures of an independent prototype. */
class DeliverabilityCommandTest {
    private static final Path SIX_BUS = TestFiles.project("examples/six-bus");

    @TempDir
    static Path planned;

    private static CliRun first;

    @TempDir
    Path out;

    @BeforeAll
    static void planAndTest() {
        first = CliRun.of("deliverability", SIX_BUS, "--method", "central", "--out", planned)
                .exits(0);
    }

    private CliRun retest(Object... options) {
        return CliRun.of(
                Stream.concat(Stream.of("deliverability", SIX_BUS, "--plan", planned, "--out", out), Stream.of(options))
                        .toArray());
    }

    private static List<Results.Row> shortRows(Path folder) {
        return new Results(folder)
                .rows("deliverability.csv").stream()
                        .filter(row -> row.number("deliverableMw") < 0.99 * row.number("awardMw"))
                        .toList();
    }

    private static void assertShort(
            Path folder, int intervals, String from, String to, double worstPercent, double give) {
        Results results = new Results(folder);
        List<Results.Row> rows = shortRows(folder);
        assertThat(results.number("deliverability", "intervalsShort"))
                .isEqualTo(rows.size())
                .isCloseTo(intervals, within(4.0));
        assertThat(results.number("deliverability", "worstPercent")).isCloseTo(worstPercent, within(give));
        assertThat(rows.get(0).clock()).isEqualTo(from);
        assertThat(rows.get(rows.size() - 1).clock()).isEqualTo(to);
        assertThat(rows.stream()
                        .map(row -> row.text("unit") + " " + row.text("direction") + " " + row.text("limitedBy")))
                .containsOnly("G1 up junction a");
    }

    @Test
    void thePipelineHoldsBackG1InTheEvening() {
        assertShort(planned, 19, "17:45", "19:15", 46, 8);
        assertThat(first.out())
                .contains("from 17:45 to 19:15, limited by junction a", "The worst is G1's 10.4 MW up at 18:15");
        assertThat(planned.resolve("report.html")).content().containsIgnoringCase("deliverable");
    }

    @Test
    void theSummaryAndTheFirmAwardsFollowFromTheRows() {
        Results results = new Results(planned);
        List<Results.Row> up = results.rows("deliverability.csv", "direction", "up");
        double percent = 100
                * up.stream().mapToDouble(row -> row.number("deliverableMw")).sum()
                / up.stream().mapToDouble(row -> row.number("awardMw")).sum();
        double leastMw = up.stream()
                .filter(row -> row.text("unit").equals("G1") && row.clock().startsWith("18:"))
                .mapToDouble(row -> Math.min(row.number("deliverableMw"), row.number("rampLeftMw")))
                .min()
                .orElseThrow();

        assertThat(results.number("deliverability", "upPercent"))
                .isCloseTo(percent, within(1e-4))
                .isLessThan(99.5);
        assertThat(results.number("deliverability", "downPercent")).isEqualTo(100);
        assertThat(results.rows("firm.csv", "hour", "2024-04-10T18:00:00-07:00"))
                .filteredOn(row ->
                        row.text("unit").equals("G1") && row.text("direction").equals("up"))
                .extracting(row -> row.number("firmMw"))
                .containsExactly(leastMw);
    }

    @Test
    void deployingForAnHourLeavesAlmostNothing() {
        retest("--set", "frp.deployMinutes=60").exits(0);
        assertShort(out, 48, "16:25", "20:20", 5, 4);
    }

    @Test
    void widerPipesDeliverEverything() {
        Object[] wider = {
            "deliverability", SIX_BUS, "--set", "gas.diameterScale=1.2", "--out", out, "--require-deliverable", 100
        };
        for (Object[] more : List.of(
                new Object[] {"--method", "central"}, new Object[] {"--plan", out, "--set", "frp.deployMinutes=60"})) {
            CliRun run = CliRun.of(
                            Stream.concat(Stream.of(wider), Stream.of(more)).toArray())
                    .exits(0);
            assertThat(run.out()).contains("can deliver every ramp award");
            assertThat(shortRows(out)).isEmpty();
        }
    }

    @Test
    void theGateFailsAScriptAndKeepsTheResults() {
        retest("--require-deliverable", 30).exits(0);
        assertThat(retest("--require-deliverable", 99).exits(3).err())
                .contains("--require-deliverable is 99", "junction a allows 47");
        assertThat(shortRows(out)).hasSameSizeAs(shortRows(planned));
    }

    @ParameterizedTest
    @ValueSource(strings = {"101", "-1", "NaN", "most"})
    void aThresholdMustBeAPercentage(String text) {
        assertThat(retest("--require-deliverable=" + text).exits(2).err()).contains("not a percentage from 0 to 100");
    }
}
