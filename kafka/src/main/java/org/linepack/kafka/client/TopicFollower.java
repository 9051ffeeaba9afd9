package org.linepack.kafka.client;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;
import org.linepack.app.stream.StreamException;
import org.linepack.engine.support.DaemonThreads;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Topic;
import org.slf4j.LoggerFactory;

/** Reads committed events from every partition of some topics, on a thread of its own, through any outage. */
public final class TopicFollower implements EventLog.Following {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration CLOSING = Duration.ofSeconds(2);

    /** Where to begin. */
    public enum From {
        OLDEST,
        NOW
    }

    private final KafkaCluster cluster;
    private final Map<String, Topic> topics = new HashMap<>();
    private final Predicate<String> wantsRun;
    private final Consumer<SpecificRecord> listener;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final CompletableFuture<Void> caughtUp = new CompletableFuture<>();
    private @Nullable Map<TopicPartition, Long> ends;
    private volatile boolean closed;

    TopicFollower(
            KafkaCluster cluster,
            Set<Topic> wanted,
            From from,
            Predicate<String> wantsRun,
            Consumer<SpecificRecord> listener) {
        this.cluster = cluster;
        this.wantsRun = wantsRun;
        this.listener = listener;
        wanted.forEach(topic -> topics.put(cluster.nameOf(topic), topic));
        consumer = consumer(cluster, Map.of());
        consumer.assign(topics.keySet().stream()
                .flatMap(name -> IntStream.range(0, cluster.partitions()).mapToObj(p -> new TopicPartition(name, p)))
                .toList());
        if (from == From.NOW) {
            consumer.seekToEnd(List.of());
        }
        DaemonThreads.named("linepack-follower").newThread(this::run).start();
    }

    /** A consumer of committed records that starts from the oldest. */
    public static KafkaConsumer<byte[], byte[]> consumer(KafkaCluster cluster, Map<String, Object> more) {
        Map<String, Object> properties = new HashMap<>(more);
        properties.putAll(cluster.clientProperties());
        properties.putAll(Map.of(
                "isolation.level", "read_committed",
                "auto.offset.reset", "earliest",
                "enable.auto.commit", "false",
                "allow.auto.create.topics", "false"));
        return new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    @Override
    public CompletableFuture<Void> caughtUp() {
        return caughtUp;
    }

    @Override
    public void close() {
        closed = true;
        consumer.wakeup();
    }

    private void run() {
        try {
            while (!closed) {
                pollOnce();
            }
        } finally {
            caughtUp.completeExceptionally(new StreamException("interrupted"));
            try {
                consumer.close(CloseOptions.timeout(CLOSING));
            } catch (WakeupException e) {
                // The wake-up was meant for a poll that had already returned.
            }
        }
    }

    private void pollOnce() {
        try {
            if (ends == null) {
                ends = consumer.endOffsets(consumer.assignment());
            }
            if (!caughtUp.isDone()
                    && ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue())) {
                caughtUp.complete(null);
            }
            consumer.poll(POLL).forEach(this::pass);
        } catch (AuthenticationException | AuthorizationException e) {
            caughtUp.completeExceptionally(new StreamException("the Kafka broker refused: " + cluster.describe(e)));
            LockSupport.parkNanos(CLOSING.toNanos());
        } catch (KafkaException e) {
            LockSupport.parkNanos(closed ? 0 : POLL.toNanos());
        }
    }

    private void pass(ConsumerRecord<byte[], byte[]> record) {
        Topic topic = Objects.requireNonNull(topics.get(record.topic()));
        String key = IncomingRecords.text(record.key());
        int slash = key.indexOf('/');
        if (closed || record.value() == null || !wantsRun.test(slash < 0 ? key : key.substring(0, slash))) {
            return;
        }
        try {
            listener.accept(IncomingRecords.read(topic, key, record.value()));
        } catch (MalformedEventException | RuntimeException e) {
            // The services report malformed records, and one listener's fault must not hide the records after it.
            LoggerFactory.getLogger(TopicFollower.class).warn("Skipped a record of {}", record.topic(), e);
        }
    }
}
