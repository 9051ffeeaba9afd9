package org.linepack.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.console.feed.AlarmFeeds;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.testing.TestFiles;

/** The alarm feeds as a user sets them up, on a day whose load outgrows its one unit at 00:05. */
class AlarmFeedsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final String ITEM = "/Grid/Simulated day/load-shed";

    @TempDir
    Path folder;

    @BeforeEach
    void writeCase() throws IOException {
        Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                name: one-bus
                start: 2024-01-01T00:00
                intervals: 3
                actual: actual.csv
                power:
                  loads: {1: 80}
                  units: {U: {bus: 1, maxMw: 100, cost: {linear: 10}}}
                """);
        Files.writeString(folder.resolve("actual.csv"), """
                time,load
                2024-01-01T00:00,80
                2024-01-01T00:05,110
                2024-01-01T00:10,110
                """);
    }

    private CliRun run(Object... options) {
        return CliRun.of(Stream.concat(Stream.of("run", folder, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    @Test
    void aWebhookHearsEveryChangeAndOneThatIsGoneDoesNotFailTheRun() throws IOException {
        List<String> bodies = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/hook", exchange -> {
            bodies.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        try {
            CliRun run = run("--kafka", "none", "--webhook", address + "/hook", "--alertmanager", address)
                    .exits(0);

            assertThat(run.err()).contains("Alertmanager at 127.0.0.1", "HTTP status 404");
        } finally {
            server.stop(0);
        }
        assertThat(String.join("", bodies)).containsSubsequence("\"state\": \"active\"", "\"state\": \"ended\"");
        assertThat(Files.readAllLines(folder.resolve("out/alarms.csv")))
                .map(line -> line.replaceAll(",Load has been shed since 00:05: 10 MW of 110 MW at bus 1.*", ""))
                .containsExactly(
                        "time,id,kind,priority,state,message,causedBy",
                        "2024-01-01T00:05:00Z,load-shed,load-shed,high,active",
                        "2024-01-01T00:10:00Z,load-shed,load-shed,high,ended");
    }

    @ParameterizedTest
    @CsvSource({
        "--webhook, ftp://desk:s3cret@127.0.0.1/, begins with http://",
        "--alertmanager, 127.0.0.1:9093, expected an address such as",
        "--webhook, http://127.0.0.1:99999/s3cret, a port up to 65535",
        "--phoebus, My Grid, it names a topic",
        "--phoebus, Grid, --kafka is none",
        "--phoebus-kafka, 127.0.0.1:9092, it needs --phoebus NAME"
    })
    void aBadOptionIsRefusedBeforePlanning(String option, String value, String cause) {
        assertThat(run("--kafka", "none", option, value).exits(2).err())
                .contains(option, cause)
                .doesNotContain("s3cret", "Planning");
    }

    @Test
    void kcatReadsTheAlarmsAndAcknowledgesOneAsPhoebusWould() throws Exception {
        TestFiles.program("kcat", "kcat");
        try (KafkaTransport broker = KafkaTransport.open(KafkaSettings.EMBEDDED)) {
            String address = broker.address();
            CompletableFuture<CliRun> run = CompletableFuture.supplyAsync(() ->
                    run("--kafka", address, "--run-id", "day", "--live", "--feed-timeout", 300, "--phoebus", "Grid"));
            awaitRecord(address, "Grid", "state:/Grid|{\"severity\":\"OK\"}");
            awaitRecord(address, "linepack.runs", "day|");

            measure(address, 0);
            awaitRecord(address, "Grid", "state:" + ITEM + "|{\"severity\":\"MAJOR\",\"latch\":true,");
            write(address, "GridCommand", "command:" + ITEM, "not json");
            write(address, "GridCommand", "command:" + ITEM, """
                    {"user":"desk","host":"room1","command":"acknowledge"}""");
            awaitRecord(address, "Grid", "state:/Grid|{\"severity\":\"MAJOR_ACK\"}");
            measure(address, 1);
            measure(address, 2);
            run.get(PATIENCE.toSeconds(), TimeUnit.SECONDS).exits(0);

            assertThat(read(address, "linepack.alarms-json"))
                    .containsSubsequence(
                            "\"state\": \"active\", \"message\": \"Load has been shed since 00:00: 10 MW of 110 MW",
                            "\"state\": \"acknowledged\"",
                            "\"user\": \"desk@room1\"",
                            "\"state\": \"ended\"",
                            "\"simulated\": true");
            assertThat(read(address, "Grid"))
                    .containsSubsequence("config:" + ITEM + "|{\"user\"", "\"delete\":", "config:" + ITEM + "|NULL")
                    .endsWith("state:/Grid|{\"severity\":\"OK\"}\n");

            leftoversAreRemovedAndAnotherServersTreeIsLeftAlone(broker);
        }
    }

    private void leftoversAreRemovedAndAnotherServersTreeIsLeftAlone(KafkaTransport broker) throws Exception {
        String address = broker.address();
        String alarm = "{\"severity\":\"MAJOR\",\"current_severity\":\"MAJOR\"}";
        List<String> notes = new CopyOnWriteArrayList<>();
        write(address, "Grid", "state:/Grid/Simulated killed/load-shed", alarm);
        try (AlarmFeeds feeds = new AlarmFeeds(notes::add)) {
            feeds.phoebus("Grid", broker.clientProperties(), command -> {}).follow(broker.log());
            awaitRecord(address, "Grid", "state:/Grid/Simulated killed/load-shed|NULL");
        }

        write(address, "Grid", "state:/Grid/Vacuum/Gauge", alarm);
        try (AlarmFeeds feeds = new AlarmFeeds(notes::add)) {
            feeds.phoebus("Grid", broker.clientProperties(), command -> {}).follow(broker.log());
            await().atMost(PATIENCE).until(() -> notes.toString().contains("another alarm server's tree"));
        }
        assertThat(read(address, "Grid")).endsWith("Gauge|" + alarm + "\n");
    }

    private void measure(String address, int interval) throws Exception {
        write(address, "linepack.feed", "day", """
                {"run": "day", "interval": %d, "values": {"load": 110}}""".formatted(interval));
    }

    private void awaitRecord(String address, String topic, String part) {
        await().atMost(PATIENCE).until(() -> read(address, topic), records -> records.contains(part));
    }

    private String read(String address, String topic) throws Exception {
        return kcat("", "-C", "-b", address, "-t", topic, "-e", "-q", "-Z", "-f", "%k|%s\\n");
    }

    private void write(String address, String topic, String key, String value) throws Exception {
        kcat(value, "-P", "-b", address, "-t", topic, "-k", key, "-X", "partitioner=murmur2_random");
    }

    private String kcat(String input, String... arguments) throws Exception {
        Path output = folder.resolve("kcat.out");
        Process kcat = new ProcessBuilder(
                        Stream.concat(Stream.of("kcat"), Stream.of(arguments)).toList())
                .redirectInput(
                        Files.writeString(folder.resolve("kcat.in"), input).toFile())
                .redirectOutput(output.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(kcat.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        } finally {
            kcat.destroyForcibly();
        }
        return new String(Files.readAllBytes(output), UTF_8);
    }
}
