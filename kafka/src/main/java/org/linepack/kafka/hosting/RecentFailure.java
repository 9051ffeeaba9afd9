package org.linepack.kafka.hosting;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.kafka.client.KafkaCluster;

/** A worker's latest failure, which counts as trouble for a while although the worker carries on. */
final class RecentFailure {
    private static final Duration COUNTS_FOR = Duration.ofSeconds(10);

    private record Noted(String message, long nanos) {}

    private final String service;
    private final KafkaCluster cluster;
    private volatile @Nullable Noted latest;

    RecentFailure(String service, KafkaCluster cluster) {
        this.service = service;
        this.cluster = cluster;
    }

    void note(Throwable cause) {
        String message = "the " + service + " service failed and is trying again: " + cluster.describe(cause);
        latest = new Noted(message, System.nanoTime());
    }

    Optional<String> trouble() {
        return Optional.ofNullable(latest)
                .filter(noted -> System.nanoTime() - noted.nanos < COUNTS_FOR.toNanos())
                .map(Noted::message);
    }
}
