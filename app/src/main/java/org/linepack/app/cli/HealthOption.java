package org.linepack.app.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.HealthEndpoint;
import org.linepack.kafka.transport.KafkaTransport;
import picocli.CommandLine.Option;

/** How a service that runs until it is stopped shows that it is well. */
final class HealthOption {
    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

    @Option(names = "--health-port", paramLabel = "PORT", description = "Answer GET /health on this port of 127.0.0.1.")
    @Nullable
    Integer port;

    void check() {
        if (port != null) {
            KafkaSettings.requirePort("--health-port", port);
        }
    }

    /** Says that the service is up, and then tells of each trouble and its end, until the transport closes. */
    int watch(KafkaTransport transport, String greeting, Terminal terminal) throws InterruptedException {
        if (port != null) {
            HealthEndpoint.serve(transport, port);
        }
        terminal.say(greeting);
        Optional<String> told = Optional.empty();
        while (true) {
            Thread.sleep(LOOK_EVERY.toMillis());
            Optional<String> trouble = transport.trouble();
            if (transport.isClosed()) {
                return ExitStatus.DONE;
            }
            if (!trouble.equals(told)) {
                terminal.note(trouble.map(cause -> "warning: " + cause).orElse("All is well again."));
                told = trouble;
            }
        }
    }
}
