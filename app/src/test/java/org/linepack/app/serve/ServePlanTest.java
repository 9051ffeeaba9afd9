package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.api.Linepack;
import org.linepack.app.cli.CliRun;
import org.linepack.console.web.ConsoleBackend;
import org.linepack.engine.results.PlannedDay;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.RunSetup;

/** The console's plan, and its results beside those of {@code run}. */
class ServePlanTest {
    @TempDir
    static Path scratch;

    private static Path day;
    private static Path results;

    @BeforeAll
    static void run() throws IOException {
        day = BadHour.write(scratch.resolve("case"));
        results = scratch.resolve("results");
        CliRun.of("run", day, "--kafka", "none", "--out", results).exits(0);
    }

    @Test
    void aRunOfASavedPlanEndsWithTheReportAndTheFilesOfRun() throws Exception {
        String report = Files.readString(results.resolve("report.html"));
        assertThat(report).contains("Up: awarded against firm", "Alarms raised in the replay", "Contract Spot");

        try (Serving serving =
                new Serving(scratch, day, "--plan", results, "--port", 0, "--out", scratch.resolve("out"))) {
            String run = serving.startPaused();
            serving.post("/api/runs/" + run + "/speed", "{\"speed\":null}");
            serving.post("/api/runs/" + run + "/resume", "");
            await().atMost(Serving.PATIENCE).until(() -> serving.output().contains("The results of run"));

            assertThat(serving.output()).doesNotContain("Planning");
            assertThat(serving.report(run)).isEqualTo(report);
            for (String file : List.of("report.html", "firm.csv", "deliverability.csv", "alarms.csv", "lines.csv")) {
                assertThat(scratch.resolve("out").resolve(run).resolve(file))
                        .hasSameTextualContentAs(results.resolve(file));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"intervals=12", "power.units.Peaker=null"})
    void aPlanThatDoesNotFitIsRefusedAsReplayRefusesIt(String change) {
        String refusal = CliRun.of("replay", day, "--plan", results, "--set", change, "--set", "initial=null")
                .exits(2)
                .err();

        assertThat(refusal).contains("plan.json");
        assertThat(CliRun.of("serve", day, "--plan", results, "--set", change, "--set", "initial=null", "--port", 0)
                        .exits(2)
                        .err())
                .isEqualTo(refusal);
    }

    @Test
    void aRunOfTheConsolesOwnCaseAndPlanIsRecognisedFromItsEvents() {
        Case read = Linepack.read(day, List.of(), warning -> {});
        Plan plan = Linepack.readPlan(results, read, warning -> {});
        RunSetup setup = new RunSetup();
        RunSetup.events("run", read, plan, Optional.empty()).forEach(setup::accept);

        assertThat(setup.plan()).isEqualTo(plan);
        assertThat(setup.isOf(read)).isTrue();
        assertThat(setup.isOf(Linepack.read(day, List.of("gas.diameterScale=2"), warning -> {})))
                .isFalse();
    }

    @Test
    void aSavedPlanTakesNoTimeLimit() {
        assertThat(CliRun.of("serve", day, "--plan", results, "--time-limit", 5, "--port", 0)
                        .exits(2)
                        .err())
                .contains("--time-limit: is for planning");
    }

    @Test
    void thePlannersStepIsKnownWhileItWorks() {
        Case read = Linepack.read(day, List.of(), warning -> {});
        CompletableFuture<PlannedDay> planned = new CompletableFuture<>();
        BackgroundPlan.Source source = new BackgroundPlan.Source(read, Optional.empty(), listener -> {
            listener.stage("committing units");
            return planned.join();
        });

        try (BackgroundPlan plan = new BackgroundPlan(Optional.of(source), note -> {})) {
            ConsoleBackend.Offer offer = plan.offer().orElseThrow();
            await().until(() -> offer.progress().get().step().equals("committing units"));
            assertThat(offer.plan()).isNotDone();
            planned.complete(PlannedDay.read(results, read, warning -> {}));

            assertThat(offer.plan().join().awards())
                    .isEqualTo(Linepack.testAwards(read, planned.join().plan()));
        }
    }
}
