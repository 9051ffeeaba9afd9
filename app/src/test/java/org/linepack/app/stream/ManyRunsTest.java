package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.testing.SmallDays.Day;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.io.CaseReader;
import org.linepack.model.testing.TestFiles;
import org.linepack.schemas.Replay;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

@Tag("large")
class ManyRunsTest {
    @TempDir
    Path folder;

    @Test
    void aHundredDaysAtOnceOverTwoWorkersOfEachKindMatchTheSameDaysRunSingly() throws IOException {
        Day sixBus = Day.of(CaseReader.read(TestFiles.project("examples/six-bus"), List.of())
                .value());
        try (Fleet fleet = new Fleet(folder);
                KafkaTransport client =
                        KafkaTransport.open(fleet.settings().withPartitions(2).withWorkersOnly());
                KafkaTransport first =
                        KafkaTransport.open(fleet.settings().withPartitions(2).withWorkersOnly());
                Admin admin = Admin.create(client.clientProperties())) {
            for (Service service : ReplayServices.ALL) {
                first.host(service.name());
                fleet.start("service", service.name());
            }
            for (Service service : ReplayServices.ALL) {
                await().atMost(Launched.PATIENCE).ignoreExceptions().until(() -> busyWorkers(admin, service) == 2);
            }

            inParallel(100, 100, seed -> {
                Day day = sixBus.withWind(seed);
                Replay together = day.replay(client);
                synchronized (this) {
                    assertThat(SmallDays.comparable(together))
                            .as("day %d", seed)
                            .isEqualTo(SmallDays.comparable(day.replay()));
                }
            });
        }
    }

    @Test
    void aDayOf1354BusesPassesABrokerWithDefaultLimits() throws IOException {
        Files.writeString(
                folder.resolve("case.yaml"),
                "format: 1\nname: pegase\nstart: 2024-04-10T00:00\nintervals: 288\npower:\n  file: "
                        + TestFiles.shared("data/pglib-opf/pglib_opf_case1354_pegase.m") + "\n");
        Day day = Day.of(CaseReader.read(folder, List.of()).value());
        try (KafkaTransport kafka = KafkaTransport.open(SharedBroker.newSettings())) {
            Replay replay = day.replay(kafka);

            RunSetup setup = new RunSetup();
            kafka.ready().log().read(RunSetup.TOPICS, run -> true, setup::accept);
            assertThat(setup.day().power().buses()).hasSize(1354);
            assertThat(setup.plan()).isEqualTo(day.plan());
            assertThat(replay.intervals()).hasSize(288);
            assertThat(replay.totals().shedMwh()).isCloseTo(0, within(0.01));
        }
    }

    /** The client and all three services are in this process. A run that left its events behind would leave 100 kB. */
    @Test
    void memoryIsFlatOverAThousandRuns() throws IOException, JMException {
        // A producer keeps as many batches as it once needed at a time. Large ones would hide what the runs leave.
        Path smallBatches = Files.writeString(folder.resolve("small.properties"), "batch.size=16384\n");
        try (Fleet fleet = new Fleet(folder);
                KafkaTransport kafka =
                        KafkaTransport.open(fleet.settings().withPartitions(1).withProperties(smallBatches))) {
            inParallel(200, 50, seed -> SmallDays.WINDY.withWind(seed).replay(kafka));
            long earlyBytes = heapBytes();
            inParallel(800, 50, seed -> SmallDays.WINDY.withWind(seed).replay(kafka));

            long bytesPerRun = (heapBytes() - earlyBytes) / 800;
            System.out.println("The heap grew by " + bytesPerRun + " bytes a run.");
            assertThat(bytesPerRun).isLessThan(5000);
        }
    }

    private static long busyWorkers(Admin admin, Service service) throws Exception {
        String group = Topic.DEFAULT_PREFIX + service.name();
        ConsumerGroupDescription workers =
                admin.describeConsumerGroups(List.of(group)).all().get().get(group);
        return workers.members().stream()
                .filter(member -> !member.assignment().topicPartitions().isEmpty())
                .count();
    }

    /**
     * The sizes of all live objects. The heap's own figure for its use will not do, even just after a collection: it counts
     * the whole of each buffer that a running thread has claimed to allocate from, which is megabytes either way.
     */
    private static long heapBytes() throws JMException {
        String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()});
        String table = histogram.strip();
        return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1));
    }

    private static void inParallel(int count, int atOnce, IntConsumer work) {
        ExecutorService threads = Executors.newFixedThreadPool(atOnce);
        try {
            IntStream.range(0, count)
                    .mapToObj(index -> CompletableFuture.runAsync(() -> work.accept(index), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            threads.shutdownNow();
        }
    }
}
