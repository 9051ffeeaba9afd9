package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.app.cli.SmallCase;
import org.linepack.app.results.Results;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.engine.run.PlanNarrator;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.model.plan.Plan;

class PlanWorkerTest {
    @TempDir
    Path folder;

    @Test
    void aSweepOverWorkersEqualsOneWithNoBrokerAndAFailedPlanIsExplained() throws IOException {
        KafkaSettings settings = SharedBroker.newSettings().withPartitions(2).withWorkersOnly();
        Path day = SmallCase.windy(folder.resolve("case"));
        try (KafkaTransport worker = KafkaTransport.open(settings);
                Outsider outsider = new Outsider(SharedBroker.address(), settings.topicPrefix())) {
            List.of("planner", "realtime-sim", "gas-sim", "alarms").forEach(worker::host);
            await().atMost(Launched.PATIENCE)
                    .until(() -> worker.ready().cluster().workersOf("planner") == 1);
            String vary = "frp.percentOfPeakPerHour=0,10,20";

            CliRun.of("sweep", day, "--vary", vary, "--kafka", "none", "--out", folder.resolve("here"))
                    .exits(0);
            CliRun.of(
                            "sweep",
                            day,
                            "--vary",
                            vary,
                            "--kafka",
                            SharedBroker.address(),
                            "--topic-prefix",
                            settings.topicPrefix(),
                            "--workers-only",
                            "--out",
                            folder.resolve("there"))
                    .exits(0);

            assertThat(outsider.events("plan-requests")).hasSize(3);
            for (String column : List.of("totalCostUsd", "shedMwh")) {
                assertThat(new Results(folder.resolve("there")).column("sweep.csv", column))
                        .hasSize(3)
                        .isEqualTo(new Results(folder.resolve("here")).column("sweep.csv", column));
            }
            Case tooMuchHeat = SmallDays.pipeline(6).demand("H", "b", 50).build();
            assertThatThrownBy(() -> worker.plan(tooMuchHeat, PlannerChoice.by(Method.IV_ADMM), PlanListener.SILENT))
                    .isInstanceOf(PlanningException.class)
                    .hasMessage(
                            catchThrowable(() -> SmallDays.Day.of(tooMuchHeat)).getMessage());
            assertThat(outsider.events("plan-requests")).hasSize(4);

            Case shortOfFuel = CaseReader.read(day, List.of()).value().withHindsight();
            List<String> heard = new ArrayList<>();
            Plan hurried = worker.plan(
                    shortOfFuel,
                    new PlannerChoice(Method.IV_ADMM, Optional.of(Duration.ofMillis(1))),
                    new PlanNarrator(heard::add));
            assertThat(hurried.summary().converged()).isFalse();
            assertThat(heard).startsWith("planning on a worker");
            assertThat(heard).filteredOn(what -> !what.startsWith("iteration")).hasSizeGreaterThan(1);
        }
    }
}
