package org.linepack.app.cli;

import org.linepack.app.terminal.Terminal;
import org.linepack.console.feed.AlarmFeeds;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code linepack service alarms}. */
@Command(name = "alarms", description = "Raise and clear the alarms, and send them on.")
final class AlarmsServiceCommand extends WorkerCommand {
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
