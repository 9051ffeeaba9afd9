package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.app.results.Results;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.events.DispatchWanted;
import org.linepack.events.Operator;
import org.linepack.events.PlannerAlive;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.kafka.transport.OperatorPlanner;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestCase;
import org.linepack.model.testing.TestFiles;
import org.linepack.schemas.Topic;

/** Two planners that know only their own networks. */
class TwoOperatorsTest {
    private static final Path GRID = TestFiles.project("examples/two-operators/power");
    private static final Path PIPELINE = TestFiles.project("examples/two-operators/gas");

    @TempDir
    Path folder;

    private final String prefix = SharedBroker.newPrefix();

    @Test
    void twoProcessesReachTheOneProcessPlanAndTellNothingOfTheirNetworks() throws IOException, InterruptedException {
        try (Launched power = planner("power", GRID);
                Launched gas = planner("gas", PIPELINE);
                Outsider outsider = new Outsider(SharedBroker.address(), prefix)) {
            CliRun.of("plan", TestFiles.project("examples/six-bus"), "--out", folder.resolve("whole"))
                    .exits(0);
            power.exits(0);
            gas.exits(0);

            assertHalvesMakeTheWhole();
            for (Topic topic : Topic.values()) {
                assertThat(outsider.records(topic.nameWith("")).isEmpty())
                        .as(topic.name())
                        .isEqualTo(topic != Topic.PLANNER_TURNS);
            }
            assertNothingPrivate(outsider.events("planner-turns"));
        }
    }

    @Test
    @Tag("large")
    void eitherPlannerCanBeKilledAndStartedAgain() throws IOException, InterruptedException {
        // The pipeline then binds, so the two take many turns.
        String lessWind = "power.wind.W1.scale=0.5";
        try (Launched power = planner("power", GRID, "--set", lessWind);
                Launched gas = planner("gas", PIPELINE);
                Outsider outsider = new Outsider(SharedBroker.address(), prefix)) {
            outsider.awaitEvents("planner-turns", "DispatchOffered", 2);
            power.close();
            int offers = outsider.events("planner-turns", "DispatchOffered").size();
            try (Launched secondPower = power.again()) {
                outsider.awaitEvents("planner-turns", "DispatchOffered", offers + 3);
                gas.close();
                try (Launched secondGas = gas.again()) {
                    CliRun.of(
                                    "plan",
                                    TestFiles.project("examples/six-bus"),
                                    "--set",
                                    lessWind,
                                    "--out",
                                    folder.resolve("whole"))
                            .exits(0);
                    secondPower.exits(0);
                    secondGas.exits(0);
                }
            }
            assertHalvesMakeTheWhole();
        }
    }

    @Test
    void unitsAreMatchedByIdAndDeliverableAwardsCrossToo() {
        UnaryOperator<TestCase> g1 = day -> day.unit("G1", "1", 70, 40).gasFired("b", 180);
        UnaryOperator<TestCase> g2 = day -> day.unit("G2", "1", 90, 45).gasFired("b", 200);
        Case whole = g2.apply(g1.apply(tight())).build();
        Case reordered = g1.apply(g2.apply(tight())).build();

        List<Plan> halves = planApart(OperatorPlanner.gridOf(whole), OperatorPlanner.pipelineOf(reordered)).stream()
                .map(CompletableFuture::join)
                .toList();

        GasPlanner pipeline = new GasPlanner(whole);
        double gridUsd = Planner.planPower(whole, Method.IV_ADMM, pipeline, PlanListener.SILENT)
                .summary()
                .totalCostUsd();
        assertThat(halves.get(0).summary().totalCostUsd()
                        + halves.get(1).summary().totalCostUsd())
                .isCloseTo(gridUsd + pipeline.plan(true).summary().totalCostUsd(), withinPercentage(0.01));
        assertThat(halves.get(1).gas().fuelKgPerS().get(3, 1))
                .isCloseTo(halves.get(0).schedule().unitMw().get(3, 1) * 180 / 3600, within(1e-4))
                .isGreaterThan(1);
    }

    @Test
    void aPlannerThatFailsTellsTheOtherButNotWhy() {
        Case grid = OperatorPlanner.gridOf(
                tight().unit("G1", "1", 150, 40).gasFired("b", 180).build());
        Case pipeline = OperatorPlanner.pipelineOf(
                tight().unit("other", "1", 150, 40).gasFired("b", 180).build());

        List<CompletableFuture<Plan>> halves = planApart(grid, pipeline);

        assertThatThrownBy(halves.get(0)::join).hasMessageContaining("the gas-planner could not make its half");
        assertThatThrownBy(halves.get(1)::join).hasMessageContaining("are G1, and this pipeline's are other");
    }

    @Test
    void aPlannerThatFallsSilentIsGivenUpOn() {
        Case day = OperatorPlanner.gridOf(SmallDays.WINDY.source());
        try (KafkaTransport kafka =
                KafkaTransport.open(SharedBroker.newSettings().withTimeout(Duration.ofSeconds(4)))) {
            OperatorPlanner operators = new OperatorPlanner(day, Optional.of("r"));
            kafka.log().follow(Set.of(Topic.PLANNER_TURNS), event -> {
                if (event instanceof DispatchWanted) {
                    kafka.ready().log().send(new PlannerAlive("r", Operator.PIPELINE, ""));
                }
            });

            assertThatThrownBy(() -> operators.planGrid(kafka, PlannerChoice.by(Method.IV_ADMM), PlanListener.SILENT))
                    .hasMessage("the gas-planner stopped answering, and has been silent for 4 s");
        }
    }

    private static TestCase tight() {
        return SmallDays.pipeline(6)
                .load("1", 140)
                .unit("C", "1", 60, 20)
                .frpPercent(60)
                .deliverable();
    }

    private static List<CompletableFuture<Plan>> planApart(Case grid, Case pipeline) {
        try (KafkaTransport kafka = KafkaTransport.open(SharedBroker.newSettings())) {
            List<CompletableFuture<Plan>> halves = List.of(
                    CompletableFuture.supplyAsync(
                            () -> new OperatorPlanner(grid, Optional.empty())
                                    .planGrid(kafka, PlannerChoice.by(Method.IV_ADMM), PlanListener.SILENT),
                            work -> new Thread(work).start()),
                    CompletableFuture.supplyAsync(
                            () -> new OperatorPlanner(pipeline, Optional.empty())
                                    .planPipeline(kafka, PlanListener.SILENT),
                            work -> new Thread(work).start()));
            halves.forEach(half -> half.exceptionally(failure -> null).join());
            return halves;
        }
    }

    private Launched planner(String side, Path day, Object... more) throws IOException {
        Stream<Object> command = Stream.of(
                "service",
                side + "-planner",
                day,
                "--kafka",
                SharedBroker.address(),
                "--topic-prefix",
                prefix,
                "--partitions",
                1,
                "--out",
                side);
        return Launched.start(folder, Stream.concat(command, Stream.of(more)).toArray());
    }

    private void assertHalvesMakeTheWhole() {
        Results whole = new Results(folder.resolve("whole"));
        Results power = new Results(folder.resolve("power"));
        Results gas = new Results(folder.resolve("gas"));
        assertThat(power.number("plan", "totalCostUsd") + gas.number("plan", "totalCostUsd"))
                .isCloseTo(whole.number("plan", "totalCostUsd"), within(0.01));
        assertThat(power.folder().resolve("schedule.csv"))
                .hasSameTextualContentAs(whole.folder().resolve("schedule.csv"));
        assertThat(gas.folder().resolve("plan-pressures.csv"))
                .hasSameTextualContentAs(whole.folder().resolve("plan-pressures.csv"));
        assertThat(gas.summary("plan").path("certified").asBoolean()).isTrue();
    }

    /** No field but the agreed ones, no name but the gas-fired unit's, and no number from either case. */
    private static void assertNothingPrivate(List<GenericRecord> exchanged) throws IOException {
        Map<String, Set<Object>> said = new TreeMap<>();
        exchanged.forEach(event -> event.getSchema().getFields().forEach(field -> {
            Object value = event.get(field.pos());
            said.computeIfAbsent(field.name(), name -> new HashSet<>())
                    .addAll(value instanceof Collection<?> many ? many : List.of(value));
        }));

        assertThat(said)
                .containsOnlyKeys(
                        "run",
                        "session",
                        "operator",
                        "start",
                        "turn",
                        "column",
                        "columns",
                        "unit",
                        "mw",
                        "multipliers",
                        "rho",
                        "tolerance",
                        "holdIntervals",
                        "firm",
                        "settled",
                        "planned",
                        "converged",
                        "certified");
        assertThat(said.get("unit")).containsOnly("G1");
        assertThat(said.get("run")).containsOnly("day-20240410T0700Z");
        assertThat(said.get("start")).containsOnly("2024-04-10T07:00:00Z");
        assertThat(said.get("session")).allMatch(id -> id.toString().matches("[-\\p{XDigit}]*"));
        Set<Double> secrets = Pattern.compile("(?<=: )\\d+(\\.\\d+)?")
                .matcher(Files.readString(GRID.resolve("case.yaml")) + Files.readString(PIPELINE.resolve("case.yaml")))
                .results()
                .map(number -> Double.valueOf(number.group()))
                .filter(number -> number != 0)
                .collect(Collectors.toSet());
        assertThat(secrets).contains(42.0, 1000.0, 0.2, 30.0, 225.0);
        assertThat(said.get("mw")).hasSizeGreaterThan(288).doesNotContainAnyElementsOf(secrets);
        assertThat(said.get("multipliers")).doesNotContainAnyElementsOf(secrets);
    }
}
