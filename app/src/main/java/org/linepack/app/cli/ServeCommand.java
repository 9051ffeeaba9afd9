package org.linepack.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.kafka.client.KafkaSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code linepack serve}. */
@Command(
        name = "serve",
        description = "Start the broker, the services and the live console, until Ctrl-C.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  linepack serve examples/six-bus",
            "  linepack serve examples/cold-snap --plan results/cold-snap",
            "  linepack serve examples/six-bus --port 9000 --data linepack-data"
        })
final class ServeCommand extends Subcommand {
    @Mixin
    ConsoleOptions console = new ConsoleOptions();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keep runs and alarm states in this folder, and resume the runs that were under way.")
    @Nullable
    Path data;

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Mixin
    AlarmFeedOptions feeds = new AlarmFeedOptions();

    @Override
    int run(Terminal terminal) throws InterruptedException {
        KafkaSettings broker = kafka.settings("embedded").withGuests();
        return console.serve(data == null ? broker : broker.withData(data), feeds, terminal);
    }

    /** {@code linepack service console}. The alarm service sends the outside feeds. */
    @Command(name = "console", description = "Serve the live console, and feed the runs that are started from it.")
    static final class Alone extends Subcommand {
        @Mixin
        ConsoleOptions console = new ConsoleOptions();

        @Mixin
        KafkaOptions kafka = new KafkaOptions();

        @Override
        int run(Terminal terminal) throws InterruptedException {
            return console.serve(kafka.ofService(), new AlarmFeedOptions(), terminal);
        }
    }
}
