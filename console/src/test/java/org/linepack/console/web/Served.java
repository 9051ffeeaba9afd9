package org.linepack.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.AlarmChanged;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.report.testing.MadeUpDay;

/** A real console on loopback, over a made-up day, and a client that sends it exactly the bytes it is given. */
final class Served implements AutoCloseable {
    static final String ALARM = "fuel-cut:G1";
    private static final int READ_TIMEOUT_MILLIS = 20_000;

    final Vertx vertx = Vertx.vertx();
    final MemoryLog log = new MemoryLog();
    final NotedControl control = new NotedControl(log);
    final MadeUpTrials trials = new MadeUpTrials();
    final AtomicBoolean healthy = new AtomicBoolean(true);

    Case day = MadeUpDay.coupled("G1").build();
    Deliverability awards = new Deliverability(List.of());
    CompletableFuture<String> report = CompletableFuture.completedFuture("<p>The report</p>");
    WebSettings settings =
            new WebSettings(InetAddress.getLoopbackAddress(), 0, Optional.empty(), Optional.empty(), List.of());
    WebTimeouts patience = WebTimeouts.USUAL;
    private ConsoleServer server;

    /** A whole response. */
    record Answer(int status, String head, String body) {
        JsonNode json() throws IOException {
            return ApiJson.MAPPER.readTree(body);
        }

        Answer is(int expected) {
            assertThat(status).as(body).isEqualTo(expected);
            return this;
        }
    }

    Served start() throws InterruptedException {
        return start(Optional.of(
                offer(CompletableFuture.completedFuture(new ConsoleBackend.TestedPlan(MadeUpDay.plan(day), awards)))));
    }

    ConsoleBackend.Offer offer(CompletableFuture<ConsoleBackend.TestedPlan> plan) {
        return new ConsoleBackend.Offer(day, plan, () -> new ConsoleBackend.Progress("committing units", 12.5, 60.0));
    }

    Served start(Optional<ConsoleBackend.Offer> offer) throws InterruptedException {
        server = ConsoleServer.start(
                vertx,
                settings,
                new ConsoleBackend(log, control, healthy::get, offer, run -> report, trials),
                patience);
        return this;
    }

    /** Starts the console and {@code run1}, which has raised one alarm. */
    Served withRun() throws IOException, InterruptedException {
        start();
        control.start(day, MadeUpDay.plan(day), awards, OptionalDouble.empty(), false)
                .join();
        control.commands.clear();
        return publish(alarm(ALARM, 1));
    }

    /** Publishes events, and waits for the console to take them in. */
    Served publish(SpecificRecord... events) throws IOException {
        log.publish(List.of(events)).join();
        get("/health");
        return this;
    }

    SpecificRecord interval(int interval) {
        return MadeUpDay.interval("run1", day, interval, 0);
    }

    static AlarmChanged alarm(String id, int revision) {
        return MadeUpDay.alarm("run1", id, revision, "2024-01-01T00:05:00Z");
    }

    int port() {
        return server.address().getPort();
    }

    Answer get(String path, String... headers) throws IOException {
        return send("GET", path, "", headers);
    }

    /** Posts JSON, in which single quotes stand for double ones. */
    Answer post(String path, String json, String... headers) throws IOException {
        return send("POST", path, json.replace('\'', '"'), headers);
    }

    Answer send(String method, String path, String body, String... headers) throws IOException {
        try (Socket socket = connect(new Socket(), method, path, body, headers)) {
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Answer(Integer.parseInt(parts[0].split(" ", 3)[1]), parts[0], parts[1]);
        }
    }

    /** Sends a request. The given headers take the place of the usual ones. */
    Socket connect(Socket socket, String method, String path, String body, String... headers) throws IOException {
        Map<String, String> lines = new LinkedHashMap<>();
        Stream<String> usual = Stream.of(
                "Host: 127.0.0.1:" + port(),
                "Connection: close",
                "Content-Type: application/json",
                "Content-Length: " + body.getBytes(UTF_8).length);
        Stream.concat(usual, Stream.of(headers))
                .forEach(line -> lines.put(line.split(":", 2)[0].replace("Transfer-Encoding", "Content-Length"), line));
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port()));
        socket.setSoTimeout(READ_TIMEOUT_MILLIS);
        String head = method + " " + path + " HTTP/1.1\r\n" + String.join("\r\n", lines.values());
        socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
        return socket;
    }

    URI uri(String path) {
        return server.address().resolve(path);
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
        vertx.close().await();
    }
}
