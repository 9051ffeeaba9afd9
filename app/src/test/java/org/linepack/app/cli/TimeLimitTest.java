package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.dayahead.Method;
import org.linepack.model.Case;
import org.linepack.model.plan.PlanSummary;

/** With hindsight the small case is short of fuel, so the two sides cannot agree in a millisecond. */
class TimeLimitTest extends WithWindyCase {
    @Test
    void aLogShowsTheResidualsTheStagesAndTheTimeAgainstTheLimit() {
        CliRun run = CliRun.of("plan", day, "--hindsight", "--time-limit", 600, "--out", out)
                .exits(0);

        assertThat(run.err())
                .containsPattern("[\\d.]+ of 600 s: iteration 1, residuals \\S+ MW and \\S+ \\$/MWh")
                .containsPattern("[\\d.]+ of 600 s: (?!iteration)\\w+");
        assertThat(new Results(out).summary("plan").path("converged").asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "deliverability"})
    void aCommandStopsAtTheLimitWithACertifiedPlan(String command) {
        CliRun run = CliRun.of(command, day, "--hindsight", "--time-limit", 0.001, "--out", out)
                .exits(0);

        assertThat(run.out()).contains("is certified, but it may not be the cheapest");
        assertStoppedEarly(out);
    }

    @Test
    void soDoesEachPlanOfASweepAndOfAStudy() {
        CliRun.of(
                        "sweep",
                        day,
                        "--vary",
                        "frp.percentOfPeakPerHour=0",
                        "--hindsight",
                        "--time-limit",
                        0.001,
                        "--out",
                        out)
                .exits(0);
        assertStoppedEarly(out.resolve("run-1"));
        assertThat(new Results(out).column("sweep.csv", "planNotes")).containsExactly(notes(out.resolve("run-1")));

        CliRun.of("study", day, "--days", 1, "--hindsight", "--time-limit", 0.001, "--out", out)
                .exits(0);
        assertStoppedEarly(out.resolve("day-1"));
        assertThat(new Results(out).column("days.csv", "planNotes")).containsExactly(notes(out.resolve("day-1")));
    }

    @Test
    void soDoesTheLibrary() {
        Case known = Linepack.read(day, List.of(), warning -> {}).withHindsight();

        PlanSummary summary =
                Linepack.plan(known, Method.IV_ADMM, Duration.ofMillis(1)).summary();

        assertThat(summary.certified()).isTrue();
        assertThat(summary.converged()).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> Linepack.plan(known, Method.IV_ADMM, Duration.ZERO));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "NaN", "1m"})
    void aLimitMustBeANumberAboveZero(String limit) {
        assertThat(CliRun.of("plan", day, "--time-limit=" + limit, "--out", out)
                        .exits(2)
                        .err())
                .contains("--time-limit", "a number above 0");
    }

    private static int notes(Path results) {
        return new Results(results).summary("plan").required("notes").size();
    }

    private static void assertStoppedEarly(Path results) {
        assertThat(new Results(results).summary("plan").required("converged").asBoolean())
                .isFalse();
        assertThat(new Results(results).summary("plan").required("certified").asBoolean())
                .isTrue();
    }
}
