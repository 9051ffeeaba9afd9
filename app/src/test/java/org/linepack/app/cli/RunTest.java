package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;

/** What {@code plan}, {@code run} and {@code replay} do at their edges. */
class RunTest extends WithWindyCase {
    @Test
    void planThenReplayIsRun() {
        CliRun.of("run", day, "--kafka", "none", "--out", folder.resolve("run")).exits(0);
        CliRun.of("plan", day, "--out", out).exits(0);
        assertThat(new Results(out).summary("replay").isMissingNode()).isTrue();
        CliRun replay = CliRun.of("replay", day, "--plan", out, "--kafka", "none", "--out", out)
                .exits(0);

        assertThat(replay.err()).doesNotContain("warning");
        for (String file : List.of("schedule.csv", "dispatch.csv", "gas.csv", "deliverability.csv", "alarms.csv")) {
            assertThat(out.resolve(file))
                    .hasSameTextualContentAs(folder.resolve("run").resolve(file));
        }
    }

    @Test
    void aMissedThresholdStillWritesTheResults() {
        CliRun run = CliRun.of("run", day, "--kafka", "none", "--out", out, "--require-shed-below", 1)
                .exits(3);

        assertThat(run.err()).contains("the replay sheds", "--require-shed-below is 1");
        assertThat(new Results(out).number("replay", "shedMwh")).isGreaterThan(1);
        CliRun.of("run", day, "--kafka", "none", "--out", out, "--require-shed-below", 100)
                .exits(0);
    }

    @Test
    void aPlanThatStopsAtTheIterationLimitIsCertifiedAndReplayed() {
        CliRun run = CliRun.of(
                        "run", day, "--hindsight", "--set", "admm.maxIterations=1", "--kafka", "none", "--out", out)
                .exits(0);

        assertThat(run.out()).contains("is certified, but it may not be the cheapest");
        assertThat(new Results(out).summary("plan").path("converged").asBoolean(true))
                .isFalse();
        new Results(out).assertBalanced();
    }

    @Test
    void heatThatCannotBeCarriedFailsAndLeavesEarlierResults() throws IOException {
        CliRun.of("plan", day, "--out", out).exits(0);
        String before = Files.readString(out.resolve("summary.json"));

        CliRun run = CliRun.of(
                        "run",
                        day,
                        "--set",
                        "gas.demands.H.junction=b",
                        "--set",
                        "gas.demands.H.kgPerS=4.9",
                        "--kafka",
                        "none",
                        "--out",
                        out)
                .exits(1);

        assertThat(run.err()).containsPattern("junction b at 0[01]:[0-5][05]");
        assertThat(out.resolve("summary.json")).hasContent(before);
        assertThat(out.resolve(".linepack-partial")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "--method, simplex, 'iv-admm, admm, central'",
        "--require-shed-below, NaN, 0 or more",
        "--require-shed-below, -1, 0 or more",
        "--set, gas.diameterScael=1, diameterScale"
    })
    void aBadOptionIsNamedWithWhatWouldDo(String option, String value, String advice) {
        assertThat(CliRun.of("run", day, "--out", out, option, value).exits(2).err())
                .contains(advice);
        assertThat(out).doesNotExist();
    }

    @Test
    void aBareGridIsOneIntervalWithItsCostAnHour() {
        CliRun run = CliRun.of("plan", TestFiles.shared("data/pglib-opf/pglib_opf_case5_pjm.m"), "--out", out)
                .exits(0);

        assertThat(run.out()).contains("$17,479.90 an hour");
        assertThat(new Results(out).rows("prices.csv")).hasSize(5);
    }

    @Test
    void aRequirementSizedFromHistoryReportsHowOftenItSufficed() throws IOException {
        // Wind moved by 4 MW in every interval of the two days before. Today it falls by 6 MW once and rises so twice.
        Path sized = SmallCase.of(folder.resolve("sized"), 21, """
                frp: {percentile: 95, historyDays: 2}
                power:
                  loads: {1: 200}
                  units:
                    A: {bus: 1, maxMw: 300, cost: {linear: 10}}
                  wind:
                    W: {bus: 1, capacityMw: 100}
                """)
                .series("forecast", "W", -600, 21, t -> 50)
                .series(
                        "actual",
                        "W",
                        -600,
                        21,
                        t -> t < 0 ? 50 + 4 * (t & 1) : t >= 15 ? 56 : t >= 5 && t < 10 ? 44 : 50)
                .write();

        CliRun run = CliRun.of("run", sized, "--kafka", "none", "--out", out).exits(0);

        assertThat(new Results(out).column("frp.csv", "requiredMw")).containsOnly(4);
        assertThat(new Results(out)
                        .summary("replay")
                        .at("/frpCoverage/bothPercent")
                        .asDouble())
                .isEqualTo(85);
        assertThat(run.out()).contains("95.0% of intervals upwards and 90.0% downwards");
    }
}
