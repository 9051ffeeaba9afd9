package org.linepack.app.cli;

import org.linepack.app.terminal.Terminal;
import org.linepack.console.feed.AlarmFeeds;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A service that takes its share of all the runs on a broker, until it is stopped. */
abstract class WorkerCommand extends Subcommand {
    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Mixin
    HealthOption health = new HealthOption();

    @Override
    int run(Terminal terminal) throws InterruptedException {
        health.check();
        try (KafkaTransport transport = KafkaTransport.open(kafka.ofService())) {
            return work(transport, terminal);
        }
    }

    final int work(KafkaTransport transport, Terminal terminal) throws InterruptedException {
        transport.host(spec.name());
        return health.watch(
                transport, "The " + spec.name() + " service is working for " + transport.address() + ".", terminal);
    }

    @Command(name = "realtime-sim", description = "Dispatch each measurement, and settle its fuel with the pipeline.")
    static final class Realtime extends WorkerCommand {}

    @Command(name = "gas-sim", description = "Step the pipeline, and answer each request for fuel.")
    static final class Gas extends WorkerCommand {}

    @Command(name = "planner", description = "Plan whole days for run, sweep and study.")
    static final class Plans extends WorkerCommand {}

    @Command(name = "alarms", description = "Raise and clear the alarms, and send them on.")
    static final class Alarms extends WorkerCommand {
        @Mixin
        AlarmFeedOptions feeds = new AlarmFeedOptions();

        @Override
        int run(Terminal terminal) throws InterruptedException {
            health.check();
            KafkaSettings settings = kafka.ofService();
            feeds.check(settings);
            try (KafkaTransport transport = KafkaTransport.open(settings);
                    AlarmFeeds receivers = feeds.receivers(transport, terminal)) {
                receivers.follow(transport.log());
                return work(transport, terminal);
            }
        }
    }
}
