package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.linepack.app.Main;

/** A {@code linepack} command in a process of its own, which is killed when this closes. */
final class Launched implements AutoCloseable {
    /** Generous, since several virtual machines share the cores. Nothing is timed against it. */
    static final Duration PATIENCE = Duration.ofMinutes(5);

    static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    private final Path folder;
    private final List<String> words;
    private final Path output;
    private final Process process;

    private Launched(Path folder, List<String> words, Map<String, String> environment) throws IOException {
        this.folder = folder;
        this.words = words;
        output = Files.createTempFile(folder, "output", ".txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(words);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** Runs in a folder, with its temporary files in {@code tmp} there. */
    static Launched start(Path folder, Object... arguments) throws IOException {
        return start(folder, Map.of(), Stream.of(arguments).map(String::valueOf).toList());
    }

    static Launched start(Path folder, Map<String, String> environment, List<String> arguments) throws IOException {
        return new Launched(folder, arguments, environment);
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    Launched again() throws IOException {
        return new Launched(folder, words, Map.of());
    }

    String output() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Launched awaitOutput(String text) {
        await().atMost(PATIENCE).until(() -> !process.isAlive() || output().contains(text));
        assertThat(output()).contains(text);
        return this;
    }

    Launched exits(int status) throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("it ended:%n%s", output())
                .isTrue();
        assertThat(process.exitValue())
                .as("the exit status after:%n%s", output())
                .isEqualTo(status);
        return this;
    }

    /** Asks it to end, which Java handles as it does Ctrl-C. */
    Launched terminate() {
        process.destroy();
        return this;
    }

    /** {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
