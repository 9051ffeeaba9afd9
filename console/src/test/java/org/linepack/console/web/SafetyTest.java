package org.linepack.console.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.model.InputException;
import org.linepack.report.testing.MadeUpDay;
import org.linepack.schemas.RunSetup;

class SafetyTest extends ServedTest {
    @Test
    void anAddressBeyondLoopbackNeedsAToken() throws Exception {
        InetAddress everywhere = InetAddress.getByAddress(new byte[4]);

        assertThatThrownBy(() -> new WebSettings(everywhere, 0, Optional.empty(), Optional.empty(), List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs a token");
        assertThatThrownBy(() -> new WebSettings(everywhere, 0, Optional.of("short"), Optional.empty(), List.of()))
                .hasMessageContaining("at least 16");
    }

    @Test
    void writesFromOtherOriginsAreRefused() throws Exception {
        served.withRun();
        String ours = "http://127.0.0.1:" + served.port();

        for (String header : List.of(
                "Origin: http://other.example",
                "Origin: null",
                "Origin: http://127.0.0.1:" + (served.port() + 1),
                "Origin: " + ours + ".other.example",
                "Sec-Fetch-Site: cross-site",
                "Sec-Fetch-Site: same-site")) {
            served.post("/api/runs", "", header).is(403);
            served.post(RUN + "/stop", "", header).is(403);
            served.post(ALARM + "/acknowledge", "{'user':'a'}", header).is(403);
        }
        assertThat(served.control.commands).isEmpty();
        assertThat(served.log.all(AlarmCommand.class)).isEmpty();

        served.post(RUN + "/stop", "", "Origin: " + ours, "Sec-Fetch-Site: same-origin")
                .is(202);
        assertThat(served.get("/api/runs", "Origin: http://other.example").head())
                .doesNotContainIgnoringCase("access-control");
    }

    @Test
    void aFormCannotStandInForJson() throws Exception {
        served.withRun()
                .post(RUN + "/speed", "{'speed':1}", "Content-Type: text/plain")
                .is(415);
        served.get(RUN + "/stop").is(405);

        assertThat(served.control.commands).isEmpty();
    }

    @Test
    void unknownHostsAreRefusedOnEveryPath() throws Exception {
        served.settings = new WebSettings(
                InetAddress.getLoopbackAddress(), 0, Optional.empty(), Optional.empty(), List.of("grid.example"));
        served.withRun();

        for (String path : List.of("/", "/health", "/metrics", "/api/runs", RUN + "/events", "/nothing")) {
            for (String host : List.of(
                    "other.example", "localhost.other.example", "127.0.0.1.other.example", "grid.example.org")) {
                served.get(path, "Host: " + host + ":" + served.port()).is(403);
            }
        }
        for (String host : List.of("localhost:9", "[::1]:9", "127.0.0.1", "GRID.example:443")) {
            served.get("/health", "Host: " + host).is(200);
        }
        assertThat(served.get("/health", "Host: ").status()).isIn(400, 403);
    }

    @Test
    void oversizedBodiesAreRefusedHoweverTheyAreSent() throws Exception {
        served.start();
        String large = " ".repeat(JsonRequest.MOST_BYTES) + "{}";

        served.post("/api/runs", large).is(413);
        served.post("/api/runs", "", "Content-Length: 9000000000").is(413);
        served.post(
                        "/api/runs",
                        Integer.toHexString(large.length()) + "\r\n" + large + "\r\n0\r\n\r\n",
                        "Transfer-Encoding: chunked")
                .is(413);
        assertThat(served.control.commands).isEmpty();
        served.post("/api/runs", large.substring(2)).is(201);
    }

    @Test
    void noRequestReadsAFile(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("note.txt"), "not for browsers");
        String where = file.toUri().getRawPath();
        served.withRun();

        for (String path : List.of(
                where,
                "/assets" + "/..".repeat(12) + where,
                "/assets/" + "%2e%2e%2f".repeat(12) + where,
                "/assets/Assets.class",
                "/assets/uplot/../package.json",
                "/api/runs/" + where.replace("/", "%2F") + "/report.html")) {
            assertThat(served.get(path).is(404).body()).doesNotContain("not for browsers");
        }
        served.post("/api/runs", "{'case':'" + where + "'}").is(400);
        served.post("/api/runs", "{'set':['power.file=" + where + "']}").is(400);
    }

    @Test
    void noRequestCallsAnAddress() throws Exception {
        served.withRun();
        try (ServerSocketChannel listener = ServerSocketChannel.open()) {
            listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String address = "127.0.0.1:" + listener.socket().getLocalPort();

            served.post("/api/runs", "{'webhook':'http://" + address + "'}").is(400);
            served.post("/api/runs", "{'kafka':'" + address + "'}").is(400);
            served.post(RUN + "/injections", "{'signals':['http://" + address + "'],'scale':0}")
                    .is(400);
            served.get("http://" + address + "/elsewhere", "Host: " + address).is(404);

            assertThat(listener.accept()).isNull();
        }
    }

    @Test
    void namesStayTextInPathsEventsAndMetrics() throws Exception {
        String name = "a/b\"<img>\n\nevent: run\\";
        served.withRun().publish(Served.alarm(name, 1));

        try (Followed stream = new Followed(served, RUN + "/events", Map.of())) {
            assertThat(List.of(stream.next("alarm"), stream.next("alarm")))
                    .extracting(alarm -> alarm.get("id").asText())
                    .contains(name);
        }
        served.post(RUN + "/alarms/a%2Fb%22%3Cimg%3E%0A%0Aevent:%20run%5C/acknowledge", "{'user':'<b>'}")
                .is(202);
        assertThat(served.log.all(AlarmCommand.class))
                .extracting(AlarmCommand::getId)
                .containsExactly(name);

        served.log
                .publish(RunSetup.events(name, served.day, MadeUpDay.plan(served.day), Optional.empty()))
                .join();
        assertThat(served.publish().get("/metrics").body()).contains("{run=\"a/b\\\"<img>\\n\\nevent: run\\\\\"}");
        assertThat(served.get("/api/runs/%3Cscript%3E").is(404).head()).contains("application/json", "nosniff");
        assertThat(served.get("/").head()).contains("default-src 'self'", "frame-ancestors 'none'");
    }

    @Test
    void aClientThatStopsReadingIsDroppedWhileOthersGoOn() throws Exception {
        served.patience = new WebTimeouts(Duration.ofMillis(200), Duration.ofSeconds(3));
        served.withRun();
        try (Socket stalled = new Socket();
                Followed reading = new Followed(served, RUN + "/events", Map.of())) {
            stalled.setReceiveBufferSize(1024);
            served.connect(stalled, "GET", RUN + "/events", "");
            await().untilAsserted(
                            () -> assertThat(served.get("/metrics").body()).contains("linepack_console_clients 2.0"));
            reading.next("alarm");

            // Far more than the two sockets can hold between them.
            int revisions = 200;
            for (int revision = 2; revision <= revisions; revision++) {
                AlarmChanged change = Served.alarm(Served.ALARM, revision);
                change.put("message", "x".repeat(100_000));
                served.publish(change);
                assertThat(reading.next("alarm").get("revision").asInt()).isEqualTo(revision);
            }

            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> assertThat(served.get("/metrics").body())
                            .contains("linepack_console_clients 1.0", "linepack_console_clients_dropped_total 1.0"));
            served.publish(served.interval(0));
            assertThat(reading.next("interval").get("interval").asInt()).isZero();
        }
    }
}
