package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linepack.app.Main;
import org.openqa.selenium.Keys;

/** {@code linepack serve} in a process of its own, with a token. */
final class Serving implements AutoCloseable {
    static final String TOKEN = "made-up-for-this-test";

    /** Only a failing test waits this long. */
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private final Path log;
    private final Process process;

    /** Returns once it has printed its address. */
    Serving(Path scratch, Object... arguments) throws IOException {
        log = Files.createTempFile(scratch, "serve", ".log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve"));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("LINEPACK_TOKEN", TOKEN);
        process = builder.start();
        try {
            await().atMost(PATIENCE).until(() -> output().contains("Ctrl-C") || !process.isAlive());
            assertThat(output()).contains("The console is at");
        } catch (RuntimeException | AssertionError e) {
            process.destroyForcibly();
            throw e;
        }
    }

    URI address() throws IOException {
        return URI.create(printed("console is at (\\S+)"));
    }

    String kafka() throws IOException {
        return printed("Kafka is at ([\\d.]+:\\d+)");
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address().resolve(path)));
    }

    String report(String run) throws IOException, InterruptedException {
        return answer(HttpRequest.newBuilder(address().resolve("/api/runs/" + run + "/report.html")));
    }

    JsonNode post(String path, String json) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address().resolve(path))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    /** Starts a paused run once the case is planned, and returns its id. */
    String startPaused() throws IOException, InterruptedException {
        await().atMost(PATIENCE)
                .until(() -> !get("/api/runs").at("/case/plan").asText().equals("planning"));
        return post("/api/runs", "{\"paused\":true}").get("id").asText();
    }

    /** Opens the page and signs in. */
    void open(Browser browser) throws IOException {
        browser.driver.get(address().toString());
        browser.type("#token", TOKEN, Keys.ENTER);
        browser.sees("#start", "Start a run");
        browser.until(() -> assertThat(browser.find("#start").isEnabled()).isTrue());
    }

    /** Ends it as a power cut would. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        await().atMost(PATIENCE).until(() -> !process.isAlive());
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(answer(request));
    }

    private String answer(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(
                request.header("Authorization", "Bearer " + TOKEN).build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 202);
        return response.body();
    }

    private String printed(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(output())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
