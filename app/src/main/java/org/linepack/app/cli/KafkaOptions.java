package org.linepack.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.model.InputException;
import picocli.CommandLine.Option;

/** Where a command's events travel. */
final class KafkaOptions {
    @Option(
            names = "--kafka",
            paramLabel = "BROKER",
            description = "embedded for a broker in this process, HOST:PORT for another, or none for the same logic"
                    + " with no broker.")
    @Nullable
    String broker;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "A Kafka properties file for every client, such as for TLS and SASL.")
    @Nullable
    Path properties;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "The embedded broker's port on 127.0.0.1 (default: any free one).")
    @Nullable
    Integer port;

    @Option(
            names = "--topic-prefix",
            paramLabel = "TEXT",
            description = "What the names of topics and groups begin with (default: linepack.).")
    @Nullable
    String topicPrefix;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "Partitions of new topics: the most workers of a kind that share the runs (default: 4).")
    @Nullable
    Integer partitions;

    @Option(names = "--replication", paramLabel = "N", description = "Copies of new topics (default: the broker's).")
    @Nullable
    Integer replication;

    @Option(
            names = "--workers-only",
            description = "Wait for 'linepack service' workers, instead of running a service that has none here.")
    boolean workersOnly;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long a broker, a worker or the other planner may be gone (default: 120).")
    @Nullable
    Integer timeoutSeconds;

    /** The settings, with {@code otherwise} as the broker if the command line names none. */
    KafkaSettings settings(String otherwise) {
        KafkaSettings settings = KafkaSettings.of(Objects.requireNonNullElse(broker, otherwise));
        settings = properties == null ? settings : settings.withProperties(properties);
        settings = port == null ? settings : settings.withPort(port);
        settings = topicPrefix == null ? settings : settings.withTopicPrefix(topicPrefix);
        settings = partitions == null ? settings : settings.withPartitions(partitions);
        settings = replication == null ? settings : settings.withReplication(replication);
        settings = timeoutSeconds == null ? settings : settings.withTimeout(Duration.ofSeconds(timeoutSeconds));
        return workersOnly ? settings.withWorkersOnly() : settings;
    }

    /** The settings of a service, which works against a broker in another process and runs no other service. */
    KafkaSettings ofService() {
        if (broker == null || !KafkaSettings.of(broker).isExternal()) {
            throw new InputException(
                    "--kafka", "a service needs a broker's HOST:PORT; 'linepack service broker' starts one");
        }
        return settings(broker).withWorkersOnly();
    }
}
