package org.linepack.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.kafka.broker.LoopbackBroker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code linepack service broker}. */
@Command(name = "broker", description = "Run the embedded broker alone, on 127.0.0.1, for services on this machine.")
final class BrokerCommand extends Subcommand {
    @Option(names = "--port", paramLabel = "PORT", description = "The port to listen on (default: 9092).")
    int port = 9092;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keep the events in this folder (default: a temporary one).")
    @Nullable
    Path data;

    @Override
    int run(Terminal terminal) throws InterruptedException {
        try (LoopbackBroker broker = LoopbackBroker.start(Optional.ofNullable(data), port)) {
            terminal.say("A Kafka broker is listening on " + broker.address() + ".");
            broker.awaitClosed();
            return ExitStatus.DONE;
        }
    }
}
