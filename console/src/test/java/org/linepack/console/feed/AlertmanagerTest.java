package org.linepack.console.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.events.AlarmChanged;
import org.linepack.model.testing.TestFiles;

/** Against the real Alertmanager, which notifies a receiver of the test's own. */
class AlertmanagerTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Listener receiver = new Listener();
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final AlarmFeeds feeds = new AlarmFeeds(notes::add);
    private final AlarmChanged cut = Change.raised("day", "G1");

    @TempDir
    Path folder;

    private Path program;
    private int port;
    private Process alertmanager;

    @BeforeEach
    void choosePort() throws IOException {
        program = TestFiles.program("prometheus-alertmanager", "prometheus-alertmanager");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        feeds.alertmanager(URI.create("http://127.0.0.1:" + port + "/")).start();
    }

    @AfterEach
    void stop() throws InterruptedException {
        feeds.close();
        receiver.close();
        if (alertmanager != null) {
            alertmanager.destroyForcibly().waitFor();
        }
    }

    @Test
    void itNotifiesThatTheAlarmFiredAndLaterThatItResolved() throws IOException {
        startAlertmanager();

        feeds.accept(cut);
        JsonNode alert = notified("firing", "G1");
        feeds.accept(Change.acknowledged(cut));
        feeds.accept(Change.cleared(Change.acknowledged(cut)));

        assertThat(notified("resolved", "G1").get("fingerprint")).isEqualTo(alert.get("fingerprint"));
        assertThat(alert.get("labels").toString())
                .isEqualTo("{\"alertname\":\"fuel-cut\",\"element\":\"G1\",\"id\":\"fuel-cut:G1\",\"run\":\"day\","
                        + "\"severity\":\"critical\",\"simulated\":\"true\",\"source\":\"linepack\"}");
        assertThat(alert.at("/annotations/summary").asText()).isEqualTo("[SIMULATED] G1 is short of fuel.");
        assertThat(alert.at("/annotations/simulatedTime").asText()).isEqualTo("2024-04-10T17:45:00-07:00");
    }

    @Test
    void aRiseInPriorityResolvesTheOldSeverityAndFiresTheNew() throws IOException {
        startAlertmanager();
        AlarmChanged mild = Change.next(cut, "active", "priority", "medium");
        feeds.accept(mild);
        notified("firing", "G1");

        feeds.accept(Change.next(mild, "escalated", "priority", "high"));

        assertThat(notified("resolved", "G1").at("/labels/severity").asText()).isEqualTo("warning");
        assertThat(alerts("firing").map(alert -> alert.at("/labels/severity").asText()))
                .contains("warning")
                .endsWith("critical");
    }

    @Test
    void oneThatStartsLateLearnsWhatIsAnnouncedAndNothingElse() throws IOException {
        AlarmChanged gone = Change.raised("day", "G2");
        AlarmChanged shelved = Change.raised("day", "G3");
        List.of(gone, Change.cleared(gone), shelved, Change.next(shelved, "shelved", "shelved", true), cut)
                .forEach(feeds::accept);
        await().until(() -> !notes.isEmpty());

        startAlertmanager();

        notified("firing", "G1");
        assertThat(alerts("firing").map(alert -> alert.at("/labels/element").asText()))
                .containsOnly("G1");
        assertThat(notes.get(0)).startsWith("Alertmanager at 127.0.0.1:" + port).contains("cannot be reached");
    }

    private JsonNode notified(String status, String unit) {
        return await().atMost(PATIENCE)
                .until(
                        () -> alerts(status)
                                .filter(alert ->
                                        alert.at("/labels/element").asText().equals(unit))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private Stream<JsonNode> alerts(String status) {
        return receiver.bodies.stream()
                .flatMap(body -> body.get("alerts").valueStream())
                .filter(alert -> alert.get("status").asText().equals(status));
    }

    private void startAlertmanager() throws IOException {
        Path config = Files.writeString(folder.resolve("alertmanager.yml"), """
                route: {receiver: test, group_by: [run, id], group_wait: 0s, group_interval: 1s}
                receivers:
                  - {name: test, webhook_configs: [{url: "%s", send_resolved: true}]}
                """.formatted(receiver.address()));
        alertmanager = new ProcessBuilder(
                        program.toString(),
                        "--config.file=" + config,
                        "--storage.path=" + folder.resolve("data"),
                        "--web.listen-address=127.0.0.1:" + port,
                        "--cluster.listen-address=")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }
}
