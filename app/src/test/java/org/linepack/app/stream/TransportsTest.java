package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.cli.CliRun;
import org.linepack.app.cli.SmallCase;
import org.linepack.app.results.Results;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.testing.SmallDays.Day;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.schemas.Replay;

/** The command gives the same results on every transport, and cleans up after itself. */
class TransportsTest {
    @TempDir
    Path folder;

    @Test
    void noBrokerAnEmbeddedOneAndOneInAnotherProcessWriteTheSameResults() throws IOException {
        Path day = SmallCase.windy(folder.resolve("case"));
        int port = Launched.freePort();
        String address = "127.0.0.1:" + port;
        try (Launched broker = Launched.start(folder, "service", "broker", "--port", port)) {
            CliRun.of("run", day, "--kafka", "none", "--out", folder.resolve("none"))
                    .exits(0);
            CliRun.of("run", day, "--out", folder.resolve("embedded")).exits(0);
            broker.awaitOutput("listening on " + address);
            CliRun.of("run", day, "--kafka", address, "--run-id", "r", "--out", folder.resolve("other"))
                    .exits(0);

            SameResults.assertSame(folder.resolve("embedded"), folder.resolve("none"));
            SameResults.assertSame(folder.resolve("other"), folder.resolve("none"));
            try (Outsider outsider = new Outsider(address, "linepack.")) {
                assertEventsTellTheDay(outsider, new Results(folder.resolve("other")));
            }
            assertThat(CliRun.of("run", day, "--kafka", address, "--partitions", 3, "--out", folder.resolve("x"))
                            .exits(1)
                            .err())
                    .contains("has 4 partitions, and --partitions asks for 3");
        }
    }

    @Test
    void aMarketsScheduleWithNoPricesAndOutOfBalanceCrossesTheBrokerWhole() throws IOException {
        Path day = SmallCase.windy(folder.resolve("case"));
        Path cleared = Files.writeString(
                folder.resolve("cleared.csv"), "time,G,C,G.up\n2024-04-10T00:00,95,60,5\n2024-04-10T01:00,80,60,5\n");

        CliRun.of("run", day, "--schedule", cleared, "--kafka", "none", "--out", folder.resolve("none"))
                .exits(0);
        CliRun.of(
                        "run",
                        day,
                        "--schedule",
                        cleared,
                        "--kafka",
                        SharedBroker.address(),
                        "--topic-prefix",
                        SharedBroker.newPrefix(),
                        "--partitions",
                        1,
                        "--out",
                        folder.resolve("broker"))
                .exits(0);

        SameResults.assertSame(folder.resolve("broker"), folder.resolve("none"));
    }

    private static void assertEventsTellTheDay(Outsider outsider, Results results) {
        assertThat(outsider.awaitEvents("runs", "RunEnded", 1).get(0).get("outcome"))
                .hasToString("FINISHED");
        assertThat(outsider.events("plans", "PlanHeader").get(0).get("certified"))
                .isEqualTo(true);
        assertThat(outsider.events("plans", "PlanInterval")).hasSize(24);
        assertThat(outsider.events("awards", "Awards")).hasSize(24);
        assertThat(outsider.events("awards", "AwardsTested")).isNotEmpty();
        assertThat(outsider.events("measurements")).hasSize(24);
        assertThat(outsider.events("pressures")).hasSize(24);
        assertThat(outsider.events("fuel-deliveries"))
                .hasSizeGreaterThan(24)
                .hasSameSizeAs(outsider.events("fuel-requests"));
        assertThat(outsider.events("intervals").stream()
                        .mapToDouble(result -> (Double) ((GenericRecord) result.get("power")).get("shedMw"))
                        .toArray())
                .containsExactly(results.column("balance.csv", "shedMw"), within(1e-4));
        assertThat(results.number("replay", "shedForFuelMwh")).isPositive();
        assertThat(outsider.records("intervals")).allSatisfy(record -> {
            assertThat(record.key()).isEqualTo("r");
            assertThat(Instant.ofEpochMilli(record.timestamp()))
                    .isAfter(Instant.now().minus(Duration.ofDays(1)));
        });
    }

    @Test
    void aPacedRunGivesTheSameAndIsNeverEarly() {
        Day day = SmallDays.WINDY;
        try (Transport none = new QueueTransport()) {
            Replay paced = none.replay(
                    day.source(), day.plan(), RunOptions.of(day.source()).withSpeed(6000), result -> {});

            assertThat(SmallDays.comparable(paced)).isEqualTo(SmallDays.comparable(day.replay()));
            assertThat(paced.seconds()).isGreaterThanOrEqualTo(11 * 300.0 / 6000);
        }
    }

    @Test
    void aBrokerThatDoesNotAnswerIsNamed() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            String address = "127.0.0.1:" + mute.getLocalPort();

            CliRun run = CliRun.of("run", SmallCase.windy(folder), "--kafka", address, "--out", folder.resolve("out"));

            assertThat(run.exits(1).err()).contains("the Kafka broker at " + address + " does not answer");
            assertThat(folder.resolve("out")).doesNotExist();
            assertThatThrownBy(() -> KafkaTransport.openOrQueue(KafkaSettings.EMBEDDED.withPort(mute.getLocalPort())))
                    .hasMessageContaining("the broker cannot listen on " + address);
        }
    }

    @Test
    void anInterruptedRunStopsItsBrokerAndLeavesNoFiles() throws IOException, InterruptedException {
        try (Launched run =
                Launched.start(folder, "run", SmallCase.windy(folder.resolve("case")), "--live", "--out", "out")) {
            run.awaitOutput("waits for measurements");
            assertThat(folder.resolve("tmp")).isNotEmptyDirectory();

            run.terminate().exits(143);

            assertThat(folder.resolve("tmp")).isEmptyDirectory();
            assertThat(folder.resolve("out")).doesNotExist();
            assertThat(run.output()).doesNotContain("Exception", "INFO", "WARN", "SLF4J");
        }
    }

    @Test
    void aRunThatOnlyWorkersMayServeGivesUpWhenThereAreNone() throws IOException {
        KafkaSettings settings = SharedBroker.newSettings().withWorkersOnly().withTimeout(Duration.ofSeconds(5));
        try (Transport transport = KafkaTransport.openOrQueue(settings);
                Outsider outsider = new Outsider(SharedBroker.address(), settings.topicPrefix())) {
            assertThatThrownBy(() -> SmallDays.WINDY.replay(transport))
                    .isInstanceOf(StreamException.class)
                    .hasMessageContaining("no worker is running 'linepack service alarms'");
            assertThat(outsider.awaitEvents("runs", "RunEnded", 1).get(0).get("outcome"))
                    .hasToString("CANCELLED");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --kafka localhost                     | expected embedded, none or HOST:PORT
            --kafka localhost:70000               | expected embedded, none or HOST:PORT
            --topic-prefix a/b                    | --topic-prefix
            --partitions 0                        | --partitions
            --replication 3                       | more than one copy needs --kafka HOST:PORT
            --speed 0                             | --speed
            --speed 2 --live                      | a live feed sets its own pace
            --feed-timeout 5                      | it needs --live
            --run-id a/b                          | --run-id
            --kafka none --live                   | a live feed comes through a broker
            """)
    void optionsThatMakeNoSenseAreRefused(String options, String cause) throws IOException {
        Stream<Object> command = Stream.of("run", SmallCase.windy(folder), "--out", folder.resolve("out"));

        CliRun run =
                CliRun.of(Stream.concat(command, Stream.of(options.split(" "))).toArray());

        assertThat(run.exits(2).err()).contains(cause);
    }
}
