package org.linepack.app.cli;

import java.util.stream.Collectors;
import org.linepack.app.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** {@code linepack service}, which holds one command for each service. */
@Command(
        name = "service",
        description = {
            "Run one service against a Kafka broker.",
            "A second worker of a kind takes its share of the runs, and takes over if the first dies."
        },
        synopsisSubcommandLabel = "NAME",
        commandListHeading = "%nServices:%n",
        subcommands = {
            WorkerCommand.Realtime.class,
            WorkerCommand.Gas.class,
            WorkerCommand.Alarms.class,
            WorkerCommand.Plans.class,
            OperatorCommand.Grid.class,
            OperatorCommand.Pipeline.class,
            ServeCommand.Alone.class,
            BrokerCommand.class,
        },
        footerHeading = "%nExample:%n",
        footer = "  linepack service gas-sim --kafka 127.0.0.1:9092")
final class ServiceCommand extends Subcommand {
    @Override
    int run(Terminal terminal) {
        String names = spec.subcommands().values().stream()
                .map(service -> service.getCommandName())
                .distinct()
                .collect(Collectors.joining(", "));
        throw new ParameterException(spec.commandLine(), "name a service: " + names);
    }
}
