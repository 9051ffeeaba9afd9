package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.SmallCase;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.testing.SmallDays.Day;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.RecordedFeed;
import org.linepack.engine.transport.ReplayCollector;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.engine.transport.RunOptions;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.IntervalResult;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.Case;
import org.linepack.model.io.CaseReader;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestFiles;
import org.linepack.schemas.Replay;

/** {@code kill -9} of real processes in the middle of the six-bus day. */
@Tag("large")
class FailoverTest {
    private static final Case SIX_BUS =
            CaseReader.read(TestFiles.project("examples/six-bus"), List.of()).value();

    @TempDir
    Path folder;

    /** The feed is live, so that each kill falls while the evening's fuel rounds and alarms are under way. */
    @Test
    void everyServiceAndTheBrokerAreKilledAndNothingIsLostOrDoubled() throws IOException {
        Day day = Day.of(SIX_BUS);
        Replay undisturbed = day.replay();
        RecordedFeed recorded = RecordedFeed.of("r", SIX_BUS);
        try (Fleet fleet = new Fleet(folder);
                KafkaTransport client =
                        KafkaTransport.open(fleet.settings().withPartitions(1).withWorkersOnly())) {
            client.awaitReady();
            Launched realtime = fleet.worker("realtime-sim");
            Launched gas = fleet.worker("gas-sim");
            Launched alarms = fleet.worker("alarms");
            List<Integer> done = new CopyOnWriteArrayList<>();
            CompletableFuture<Replay> replay = CompletableFuture.supplyAsync(
                    () -> client.replay(
                            SIX_BUS,
                            day.plan(),
                            RunOptions.named("r").withLiveFeed(Duration.ofHours(1)),
                            result -> done.add(result.getInterval())),
                    work -> new Thread(work).start());
            IntConsumer reach = interval -> {
                client.log()
                        .publish(IntStream.range(done.size(), Math.min(288, interval + 12))
                                .mapToObj(t -> recorded.measurement(t, List.of(), List.of()))
                                .toList())
                        .join();
                await().atMost(Launched.PATIENCE)
                        .pollInterval(Duration.ofMillis(2))
                        .until(() -> done.size() > interval || replay.isDone());
            };

            reach.accept(0);
            Launched otherGas = fleet.worker("gas-sim").awaitOutput("is working");
            reach.accept(200);
            alarms.close();
            fleet.worker("alarms");
            reach.accept(213);
            gas.close();
            reach.accept(226);
            otherGas.close();
            realtime.close();
            fleet.worker("gas-sim");
            fleet.worker("realtime-sim");
            reach.accept(239);
            fleet.killAndRestartBroker();
            reach.accept(287);

            assertThat(SmallDays.comparable(
                            replay.orTimeout(5, TimeUnit.MINUTES).join()))
                    .isEqualTo(SmallDays.comparable(undisturbed));
            try (Outsider outsider = new Outsider(fleet.address(), "linepack.")) {
                List<Integer> each = IntStream.range(0, 288).boxed().toList();
                assertThat(outsider.events("intervals"))
                        .map(event -> event.get("interval"))
                        .isEqualTo(each);
                assertThat(outsider.events("pressures"))
                        .map(event -> event.get("interval"))
                        .isEqualTo(each);
                assertThat(outsider.events("alarms", "AlarmChanged"))
                        .map(event -> event.get("id") + " " + event.get("revision"))
                        .isNotEmpty()
                        .isEqualTo(undisturbed.alarms().stream()
                                .map(alarm -> alarm.getId() + " " + alarm.getRevision())
                                .toList());
                assertThat(outsider.records("alarms-json")).hasSameSizeAs(undisturbed.alarms());
                assertThat(outsider.events("dead-letters")).isEmpty();
            }
        }
    }

    @Test
    void aRunGoesOnWhenTheConsoleThatFedItIsKilledAndStartedAgain() throws IOException {
        Path day = SmallCase.windy(folder.resolve("case"));
        KafkaSettings settings = SharedBroker.newSettings().withWorkersOnly();
        int port = Launched.freePort();
        try (KafkaTransport workers = KafkaTransport.open(settings)) {
            ReplayServices.ALL.forEach(service -> workers.host(service.name()));
            ReplayCollector results = new ReplayCollector(read(day), RunOptions.named("any"), result -> {});
            List<SpecificRecord> heard = new CopyOnWriteArrayList<>();
            workers.log().follow(ReplayCollector.TOPICS, heard::add);
            try (Launched console = Launched.start(
                    folder,
                    "service",
                    "console",
                    day,
                    "--port",
                    port,
                    "--kafka",
                    SharedBroker.address(),
                    "--topic-prefix",
                    settings.topicPrefix())) {
                console.awaitOutput("Ctrl-C");
                await().atMost(Launched.PATIENCE).until(() -> startsRun(port));
                await().atMost(Launched.PATIENCE)
                        .until(() -> heard.stream()
                                        .filter(IntervalResult.class::isInstance)
                                        .count()
                                >= 8);
                console.close();
                assertThat(heard).noneMatch(AlarmsClosed.class::isInstance);

                try (Launched second = console.again()) {
                    await().atMost(Launched.PATIENCE)
                            .untilAsserted(() -> assertThat(heard)
                                    .anyMatch(AlarmsClosed.class::isInstance)
                                    .filteredOn(IntervalResult.class::isInstance)
                                    .hasSize(24));
                }
            }
            heard.forEach(results::accept);
            assertThat(SmallDays.comparable(results.replay()))
                    .isEqualTo(SmallDays.comparable(Day.of(read(day)).replay()));
        }
    }

    @Test
    void aPlanIsTakenOverWhenItsWorkerIsKilled() throws IOException {
        Plan expected = Day.of(SIX_BUS).plan();
        try (Fleet fleet = new Fleet(folder);
                KafkaTransport client = KafkaTransport.open(fleet.settings().withWorkersOnly())) {
            Launched first = fleet.worker("planner");
            await().atMost(Launched.PATIENCE)
                    .until(() -> client.ready().cluster().workersOf("planner") == 1);
            List<Integer> iterations = new ArrayList<>();

            Plan plan = client.plan(SIX_BUS, PlannerChoice.by(Method.IV_ADMM), new PlanListener() {
                @Override
                public void iteration(AdmmIteration iteration) {
                    if (iterations.isEmpty()) {
                        first.close();
                        Assertions.assertDoesNotThrow(() -> fleet.worker("planner"));
                    }
                    iterations.add(iteration.iteration());
                }
            });

            assertThat(plan.schedule()).isEqualTo(expected.schedule());
            assertThat(plan.gas()).isEqualTo(expected.gas());
            assertThat(iterations)
                    .isEqualTo(expected.iterations().stream()
                            .map(AdmmIteration::iteration)
                            .toList());
        }
    }

    private static Case read(Path path) {
        return CaseReader.read(path, List.of()).value();
    }

    /** False while the console is still planning. */
    private static boolean startsRun(int port) throws IOException, InterruptedException {
        HttpRequest start = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/runs"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"speed\": 900}"))
                .build();
        return Launched.HTTP.send(start, HttpResponse.BodyHandlers.discarding()).statusCode() < 300;
    }
}
