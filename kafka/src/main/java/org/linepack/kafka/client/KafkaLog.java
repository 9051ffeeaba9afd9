package org.linepack.kafka.client;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.linepack.app.stream.StreamException;
import org.linepack.engine.support.DaemonThreads;
import org.linepack.engine.transport.ReplayCollector;
import org.linepack.kafka.client.TopicFollower.From;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Topic;

/** Writes and reads events on a broker. What it writes waits out an outage, and is never doubled or reordered. */
public final class KafkaLog implements EventLog, AutoCloseable {
    private static final Duration CLOSING = Duration.ofSeconds(2);
    private static final String EVERY_RUN = "*";

    /** A listener to new results. */
    public interface Watch extends AutoCloseable {
        @Override
        void close();
    }

    private final KafkaCluster cluster;
    private final KafkaProducer<String, byte[]> producer;
    /** A producer blocks when its buffer is full, so it has a thread of its own. */
    private final ExecutorService sender = Executors.newSingleThreadExecutor(DaemonThreads.named("linepack-sender"));

    private final Set<TopicFollower> followers = ConcurrentHashMap.newKeySet();
    private final Map<String, Consumer<SpecificRecord>> watchers = new ConcurrentHashMap<>();
    private @Nullable Following results;

    public KafkaLog(KafkaCluster cluster) {
        this.cluster = cluster;
        Map<String, Object> properties = new HashMap<>(Map.of(
                "linger.ms",
                1,
                "batch.size",
                1 << 18,
                "max.block.ms",
                Integer.MAX_VALUE,
                "delivery.timeout.ms",
                Integer.MAX_VALUE));
        properties.putAll(cluster.clientProperties());
        producer = new KafkaProducer<>(properties, new StringSerializer(), new ByteArraySerializer());
    }

    @Override
    public CompletableFuture<Void> publish(List<? extends SpecificRecord> events) {
        try {
            return CompletableFuture.completedFuture(events).thenComposeAsync(this::sendAll, sender);
        } catch (RejectedExecutionException e) {
            return CompletableFuture.failedFuture(new StreamException("interrupted", e));
        }
    }

    /** Publishes an event that only closing this log can lose. */
    @SuppressWarnings("FutureReturnValueIgnored") // The producer retries for ever.
    public void send(SpecificRecord event) {
        publish(List.of(event));
    }

    /** Publishes events and waits until the broker has them. */
    public void store(List<? extends SpecificRecord> events) {
        await(publish(events), cluster.settings().timeout());
    }

    @Override
    public Following follow(Set<Topic> topics, Consumer<SpecificRecord> listener) {
        return follow(topics, From.OLDEST, run -> true, listener);
    }

    @Override
    public Following follow(String run, Set<Topic> topics, Consumer<SpecificRecord> listener) {
        return follow(topics, From.OLDEST, run::equals, listener);
    }

    public Following follow(Set<Topic> topics, From from, Predicate<String> runs, Consumer<SpecificRecord> listener) {
        TopicFollower follower = new TopicFollower(cluster, topics, from, runs, listener);
        followers.add(follower);
        return new Following() {
            @Override
            public CompletableFuture<Void> caughtUp() {
                return follower.caughtUp();
            }

            @Override
            public void close() {
                followers.remove(follower);
                follower.close();
            }
        };
    }

    /** Hands over all that some topics hold of some runs, and returns when the listener has had the last of it. */
    public void read(Set<Topic> topics, Predicate<String> runs, Consumer<SpecificRecord> listener) {
        List<SpecificRecord> events = Collections.synchronizedList(new ArrayList<>());
        try (Following following = follow(topics, From.OLDEST, runs, events::add)) {
            await(following.caughtUp(), cluster.settings().timeout());
        }
        List.copyOf(events).forEach(listener);
    }

    /** Hears of a run's results from now on. All watchers share one consumer. */
    public Watch watch(String run, Consumer<SpecificRecord> listener) {
        await(results().caughtUp(), cluster.settings().timeout());
        watchers.put(run, listener);
        return () -> watchers.remove(run);
    }

    /** The same for every run. There can be one such watcher. */
    public Watch watchAll(Consumer<SpecificRecord> listener) {
        return watch(EVERY_RUN, listener);
    }

    public <T> T await(CompletableFuture<T> answer, Duration wait) {
        try {
            return answer.get(wait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        } catch (TimeoutException e) {
            throw new StreamException(
                    "the Kafka broker at " + cluster.address() + " has not answered for " + wait.toSeconds() + " s");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof StreamException explained
                    ? explained
                    : new StreamException(
                            "the Kafka broker at " + cluster.address() + " refused: " + cluster.describe(e));
        }
    }

    /** Gives what is on its way a moment to arrive. */
    @Override
    public void close() {
        followers.forEach(TopicFollower::close);
        sender.shutdown();
        try {
            sender.awaitTermination(CLOSING.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        producer.close(CLOSING);
    }

    private synchronized Following results() {
        if (results == null) {
            results = follow(
                    ReplayCollector.TOPICS,
                    From.NOW,
                    run -> watchers.containsKey(run) || watchers.containsKey(EVERY_RUN),
                    event -> Stream.of(Topic.runOf(event), EVERY_RUN)
                            .flatMap(run -> Stream.ofNullable(watchers.get(run)))
                            .forEach(watcher -> watcher.accept(event)));
        }
        return results;
    }

    private CompletableFuture<Void> sendAll(List<? extends SpecificRecord> events) {
        return CompletableFuture.allOf(events.stream()
                .flatMap(event -> OutgoingRecord.of(event).stream())
                .map(this::sendOne)
                .toArray(CompletableFuture<?>[]::new));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback has the outcome.
    private CompletableFuture<Void> sendOne(OutgoingRecord record) {
        CompletableFuture<Void> stored = new CompletableFuture<>();
        producer.send(
                new ProducerRecord<>(cluster.nameOf(record.topic()), record.key(), record.value()),
                (place, failure) -> {
                    if (failure == null) {
                        stored.complete(null);
                    } else {
                        stored.completeExceptionally(failure);
                    }
                });
        return stored;
    }
}
