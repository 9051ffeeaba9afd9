package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.app.results.Results.Row;
import org.linepack.dayahead.Method;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.run.DayRunner;
import org.linepack.engine.run.OrderedPool;
import org.linepack.engine.study.Autoregression;
import org.linepack.engine.study.Scenarios;
import org.linepack.engine.study.StudyDesign;
import org.linepack.engine.study.StudyRun;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.Transport;
import org.linepack.model.testing.TestFiles;

class StudyTest {
    @TempDir
    static Path folder;

    private static Path day;
    private static Results study;
    private static CliRun run;

    @BeforeAll
    static void studyThreeShortDays() throws IOException {
        day = SmallCase.windy(folder.resolve("case"));
        study = new Results(folder.resolve("study"));
        run = study(study.folder(), "--jobs", 2).exits(0);
    }

    @Test
    void eachDayStartsWhereTheOneBeforeEnded() {
        List<Row> days = study.rows("days.csv");
        assertThat(days)
                .extracting(row -> row.text("start").substring(11, 16))
                .containsExactly("00:00", "02:00", "04:00");
        for (int number = 2; number <= 3; number++) {
            double endKg =
                    new Results(study.folder().resolve("day-" + (number - 1))).column("gas.csv", "linepackKg")[23];
            Row first = new Results(study.folder().resolve("day-" + number))
                    .rows("gas.csv")
                    .get(0);
            double inflowKg = 300 * (first.number("suppliedKgPerS") - first.number("fuelKgPerS"));
            assertThat(first.number("linepackKg") - endKg).isCloseTo(inflowKg, within(1e-3));
            assertThat(days.get(number - 1).number("startLinepackKg"))
                    .isNotEqualTo(days.get(0).number("startLinepackKg"));
        }
        assertThat(study.number("study", "midnightErrorKg")).isLessThan(1e-6);
    }

    @Test
    void theSummaryAddsUpTheTable() {
        double[] shedMwh = study.column("scenarios.csv", "shedMwh");
        long shedding = Arrays.stream(shedMwh).filter(mwh -> mwh > 1e-3).count();
        double meanMwh = Arrays.stream(shedMwh).average().orElseThrow();
        JsonNode summary = study.summary("study");

        assertThat(shedMwh).hasSize(30);
        assertThat(shedding).isBetween(1L, 29L);
        assertThat(summary.at("/shedChancePercent/mean").asDouble()).isCloseTo(100.0 * shedding / 30, within(1e-9));
        assertThat(summary.at("/expectedShedMwh/mean").asDouble()).isCloseTo(meanMwh, within(1e-5));
        assertThat(Arrays.stream(study.column("risk.csv", "shedMwh")).sum()).isCloseTo(meanMwh, within(1e-4));
        assertThat(summary.at("/worstDays/0/shedMwh").asDouble())
                .isCloseTo(Arrays.stream(shedMwh).max().orElseThrow(), within(1e-6));
        // A cut that the day before left under way was counted then.
        long sheddingAnew = study.rows("scenarios.csv").stream()
                .filter(row -> row.number("shedMwh") > 1e-3 && !startsShortOfFuel(row.text("day")))
                .count();
        assertThat(sheddingAnew).isPositive();
        assertThat(summary.at("/warnings/cuts").asLong()).isGreaterThanOrEqualTo(sheddingAnew);
        assertThat(run.out()).contains("95% interval", "all for lack of fuel", "hours of most risk", "false alarm");
    }

    @Test
    void eachWorstDaysCommandReplaysIt() {
        JsonNode worst = study.summary("study").path("worstDays");
        assertThat(worst).hasSize(5).anyMatch(sample -> sample.path("day").asInt() > 1);
        for (JsonNode sample : worst) {
            Results again = new Results(folder.resolve("again"));
            Stream<String> words =
                    Stream.of(sample.path("command").asText().split(" ", -1)).skip(1);

            CliRun replay = CliRun.of(Stream.concat(words, Stream.of("--kafka", "none", "--out", again.folder()))
                            .toArray())
                    .exits(0);

            assertThat(replay.err()).doesNotContain("warning");
            assertThat(again.number("replay", "shedMwh"))
                    .isEqualTo(sample.path("shedMwh").asDouble());
        }
    }

    @Test
    void aReplayMayNotReplaceTheStudyThatItsPlanIsIn() {
        CliRun replay = CliRun.of("replay", day, "--plan", study.folder().resolve("day-1"), "--out", study.folder())
                .exits(2);

        assertThat(replay.err()).contains("holds the study");
    }

    @Test
    void oneCoreGivesTheSameNumbersAsTwo() {
        Results single = new Results(folder.resolve("single"));
        study(single.folder(), "--jobs", 1).exits(0);

        assertSameNumbers(single);
    }

    @Test
    void anInterruptedStudyGoesOnToTheSameNumbers() throws IOException {
        Results resumed = new Results(folder.resolve("resumed"));
        interruptAfter(15, resumed.folder(), 1);
        assertThat(resumed.folder().resolve("summary.json")).doesNotExist();

        assertThat(study(resumed.folder()).exits(0).out()).containsPattern("; (1[3-9]|20) were done before");

        assertSameNumbers(resumed);
        assertThat(resumed.folder().resolve(".linepack-resume")).doesNotExist();
    }

    @Test
    void whatWasDoneWithAnotherSeedIsNotReused() throws IOException {
        Results other = new Results(folder.resolve("other"));
        interruptAfter(15, other.folder(), 2);

        assertThat(study(other.folder()).exits(0).out()).doesNotContain("done before");
        assertSameNumbers(other);
    }

    @Test
    void aDayThatFailsIsReportedAndTheRestStand() throws IOException {
        Path heat = SmallCase.windy(folder.resolve("heat"));
        Files.writeString(
                heat.resolve("heat.csv"),
                "time,H\n2024-04-10T00:00,0\n2024-04-10T02:00,0\n2024-04-10T03:00,50\n2024-04-10T03:30,0\n2024-04-10T06:00,0\n");
        Results partly = new Results(folder.resolve("partly"));

        CliRun said = CliRun.of(
                        "study",
                        heat,
                        "--set",
                        "forecast=[forecast.csv, heat.csv]",
                        "--set",
                        "gas.demands.H.junction=b",
                        "--days",
                        3,
                        "--scenarios",
                        2,
                        "--out",
                        partly.folder())
                .exits(1);

        assertThat(said.err()).contains("error: day 2 (2024-04-10): ");
        assertThat(said.out()).contains("3 replays failed");
        assertThat(partly.rows("days.csv"))
                .extracting(row -> row.text("failure").isEmpty())
                .containsExactly(true, false, true);
        assertThat(partly.number("study", "runs")).isEqualTo(4);
    }

    @Test
    void realDaysAloneAreTheSampleWhenThereAreNoScenarios() {
        Results real = new Results(folder.resolve("real"));
        CliRun.of("study", day, "--days", 2, "--out", real.folder(), "--require-shed-below", 1)
                .exits(3);

        assertThat(real.number("study", "runs")).isEqualTo(2);
        assertThat(real.summary("study").at("/worstDays/0/command").asText()).doesNotContain("--scenario");
    }

    @ParameterizedTest
    @CsvSource({
        "--days, 4, does not cover",
        "--days, 0, from 1 to",
        "--scenarios, -1, from 0 to",
        "--hindsight, --seed=1, errors of the forecast"
    })
    void whatCannotBeStudiedIsRefused(String option, String value, String cause) {
        assertThat(CliRun.of("study", day, option, value, "--out", folder.resolve("refused"))
                        .exits(2)
                        .err())
                .contains(cause);
    }

    @Test
    void aCommandSurvivesTheShell() {
        assertThat(ShellQuoting.command(List.of("a b", "it's", "$x", "k=1")))
                .isEqualTo("linepack 'a b' 'it'\\''s' '$x' k=1");
    }

    @Test
    @Tag("large")
    void threeDaysOfAPublicGridKeepTheirGasAtMidnight() {
        Results large = new Results(folder.resolve("ieee118"));
        CliRun said = CliRun.of(
                        "study",
                        TestFiles.shared("cases/ieee118"),
                        "--days",
                        3,
                        "--scenarios",
                        20,
                        "--seed",
                        1,
                        "--out",
                        large.folder())
                .exits(0);

        assertThat(said.out()).contains("from 60 earlier days");
        assertThat(large.number("study", "runs")).isEqualTo(60);
        assertThat(large.column("days.csv", "startLinepackKg")).doesNotHaveDuplicates();
        assertThat(large.number("study", "midnightErrorKg")).isLessThan(1e-6);
    }

    private static CliRun study(Path out, Object... more) {
        return CliRun.of(Stream.concat(
                        Stream.of("study", day, "--days", 3, "--scenarios", 10, "--error-percent", 30, "--out", out),
                        Stream.of(more))
                .toArray());
    }

    /** Runs the same study until that many replays are done. */
    private static void interruptAfter(int replays, Path out, long seed) throws IOException {
        Scenarios.Draws draws = new Scenarios.Draws(seed, Optional.of(new Autoregression(30, 6)));
        StudyDesign design = new StudyDesign(Linepack.read(day, List.of(), warning -> {}), 3, 10, draws);
        try (ResultFolder results = ResultFolder.open(out);
                Transport transport = new QueueTransport();
                OrderedPool workers = new OrderedPool(1)) {
            StudyRun interrupted = new StudyRun(
                    design,
                    new DayRunner(transport, PlannerChoice.by(Method.IV_ADMM), false),
                    results,
                    (done, detail) -> {
                        if (done >= replays) {
                            throw new IllegalStateException("interrupted");
                        }
                    });
            assertThatThrownBy(() -> interrupted.run(workers)).hasMessage("interrupted");
        }
    }

    private static void assertSameNumbers(Results other) {
        for (String file : List.of("days.csv", "scenarios.csv", "risk.csv", "day-3/dispatch.csv")) {
            assertThat(other.folder().resolve(file))
                    .hasSameTextualContentAs(study.folder().resolve(file));
        }
        for (String key : List.of("shedChancePercent", "expectedShedMwh", "fuelSharePercent", "warnings")) {
            assertThat(other.summary("study").get(key))
                    .isEqualTo(study.summary("study").required(key));
        }
    }

    private static boolean startsShortOfFuel(String day) {
        return new Results(study.folder().resolve("day-" + day))
                .rows("alarms.csv", "kind", "fuel-cut").stream()
                        .limit(1)
                        .anyMatch(row -> !row.text("state").equals("active"));
    }
}
