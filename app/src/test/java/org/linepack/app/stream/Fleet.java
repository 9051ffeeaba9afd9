package org.linepack.app.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.linepack.kafka.client.KafkaSettings;

/** A broker and workers, each in a process of its own. */
final class Fleet implements AutoCloseable {
    private final Path folder;
    private final String address;
    private final Path quickTakeover;
    private final List<Launched> all = new ArrayList<>();
    private Launched broker;

    Fleet(Path folder) throws IOException {
        this.folder = folder;
        int port = Launched.freePort();
        address = "127.0.0.1:" + port;
        quickTakeover = Files.writeString(
                folder.resolve("kafka.properties"), "session.timeout.ms=6000\ntransaction.timeout.ms=10000\n");
        broker = keep(Launched.start(folder, "service", "broker", "--port", port, "--data", "data"));
        try {
            broker.awaitOutput("listening");
        } catch (RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    String address() {
        return address;
    }

    KafkaSettings settings() {
        return KafkaSettings.of(address).withTimeout(Launched.PATIENCE);
    }

    Launched worker(String service) throws IOException {
        return start("service", service, "--kafka-config", quickTakeover);
    }

    /** Starts a command against this broker. */
    Launched start(Object... arguments) throws IOException {
        return keep(Launched.start(
                folder,
                Stream.concat(Stream.of(arguments), Stream.of("--kafka", address))
                        .toArray()));
    }

    /** {@code kill -9}, and a new process on the same data. */
    void killAndRestartBroker() throws IOException {
        broker.close();
        broker = keep(broker.again());
        broker.awaitOutput("listening");
    }

    @Override
    public void close() {
        all.forEach(Launched::close);
    }

    private Launched keep(Launched process) {
        all.add(process);
        return process;
    }
}
