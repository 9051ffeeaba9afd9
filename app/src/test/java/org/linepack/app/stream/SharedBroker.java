package org.linepack.app.stream;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.linepack.kafka.broker.LoopbackBroker;
import org.linepack.kafka.client.KafkaSettings;

/** One real broker for the tests that leave it running. Each gets topics of its own. */
final class SharedBroker {
    private static final AtomicInteger PREFIXES = new AtomicInteger();
    private static final LoopbackBroker BROKER = start();

    private SharedBroker() {}

    static String address() {
        return BROKER.address();
    }

    static String newPrefix() {
        return "test" + PREFIXES.incrementAndGet() + ".";
    }

    static KafkaSettings newSettings() {
        return KafkaSettings.of(address()).withTopicPrefix(newPrefix()).withPartitions(1);
    }

    private static LoopbackBroker start() {
        try {
            return LoopbackBroker.start(Optional.empty(), Launched.freePort());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
