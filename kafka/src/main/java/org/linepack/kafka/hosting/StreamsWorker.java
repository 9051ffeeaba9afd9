package org.linepack.kafka.hosting;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.apache.kafka.streams.processor.TopicNameExtractor;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;
import org.linepack.kafka.client.KafkaCluster;
import org.linepack.kafka.client.OutgoingRecord;
import org.linepack.schemas.Service;

/** A Kafka Streams application that runs services, exactly once. Workers of one name share the runs. */
public final class StreamsWorker extends VerticleBase implements ServiceWorker {
    private static final Duration CLOSING = Duration.ofSeconds(5);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);
    private static final String SOURCE = "events";

    /** A user's properties file overrides these. */
    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            Map.entry("commit.interval.ms", "100"),
            Map.entry("poll.ms", "25"),
            // Nobody can read a record before its commit, which sends them all in one request.
            Map.entry("linger.ms", "100"),
            Map.entry("batch.size", "262144"),
            Map.entry("producer.retry.backoff.ms", "5"),
            // A service takes its topics in any order, so it never waits for one of them.
            Map.entry("max.task.idle.ms", "-1"),
            // These bound a takeover: a dead worker is noticed, and its open transaction is given up.
            Map.entry("session.timeout.ms", "10000"),
            Map.entry("heartbeat.interval.ms", "1000"),
            Map.entry("transaction.timeout.ms", "30000"),
            // Journals are small, so a new worker takes its share at once instead of warming up first.
            Map.entry("acceptable.recovery.lag", Long.toString(Long.MAX_VALUE)),
            Map.entry("statestore.cache.max.bytes", "0"),
            Map.entry("enable.metrics.push", "false"));

    /** Finished runs leave only tombstones, which small segments let the broker clean away. */
    private static final Map<String, String> JOURNAL_TOPIC =
            Map.of("segment.bytes", "16777216", "delete.retention.ms", "3600000");

    private final String name;
    private final List<Service> services;
    private final KafkaCluster cluster;
    private final RecentFailure failure;
    private volatile @Nullable KafkaStreams streams;

    public StreamsWorker(String name, List<Service> services, KafkaCluster cluster) {
        this.name = name;
        this.services = services;
        this.cluster = cluster;
        failure = new RecentFailure(name, cluster);
    }

    @Override
    public Future<?> start() {
        return vertx.executeBlocking(
                () -> {
                    KafkaStreams started = new KafkaStreams(topology(), properties());
                    started.setUncaughtExceptionHandler(this::carryOn);
                    streams = started;
                    started.start();
                    return started;
                },
                false);
    }

    @Override
    public Future<?> stop() {
        return vertx.executeBlocking(
                () -> Objects.requireNonNull(streams)
                        .close(CloseOptions.timeout(CLOSING)
                                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP)),
                false);
    }

    @Override
    public Optional<String> trouble() {
        KafkaStreams running = streams;
        return running != null && running.state().isRunningOrRebalancing()
                ? failure.trouble()
                : Optional.of("the " + name + " service is not running");
    }

    /** A new thread rebuilds the runs from the last commit. */
    private StreamThreadExceptionResponse carryOn(Throwable cause) {
        failure.note(cause);
        LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
        return StreamThreadExceptionResponse.REPLACE_THREAD;
    }

    private Topology topology() {
        String prefix = cluster.settings().topicPrefix();
        String[] inputs = services.stream()
                .flatMap(service -> service.inputs().stream())
                .distinct()
                .map(topic -> topic.nameWith(prefix))
                .toArray(String[]::new);
        TimestampExtractor anyTime = (record, partitionTime) -> Math.max(0, record.timestamp());
        Topology topology = new Topology()
                .addSource(
                        AutoOffsetReset.earliest(),
                        SOURCE,
                        anyTime,
                        new ByteArrayDeserializer(),
                        new ByteArrayDeserializer(),
                        inputs);
        for (Service service : services) {
            topology.addProcessor(service.name(), () -> new ServiceProcessor(service, prefix), SOURCE)
                    .addStateStore(
                            Stores.keyValueStoreBuilder(
                                            Stores.inMemoryKeyValueStore(ServiceProcessor.storeOf(service)),
                                            Serdes.String(),
                                            Serdes.ByteArray())
                                    .withLoggingEnabled(JOURNAL_TOPIC),
                            service.name());
        }
        TopicNameExtractor<String, OutgoingRecord> topic =
                (key, record, recordContext) -> record.topic().nameWith(prefix);
        Serializer<OutgoingRecord> value = (topicName, record) -> record.value();
        return topology.addSink(
                "published",
                topic,
                new StringSerializer(),
                value,
                services.stream().map(Service::name).toArray(String[]::new));
    }

    private Properties properties() {
        Properties properties = new Properties();
        properties.putAll(DEFAULTS);
        cluster.settings().replication().ifPresent(copies -> properties.put("replication.factor", copies));
        properties.putAll(cluster.clientProperties());
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, cluster.groupOf(name));
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        return properties;
    }
}
