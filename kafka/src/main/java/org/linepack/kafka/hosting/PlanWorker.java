package org.linepack.kafka.hosting;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.support.DaemonThreads;
import org.linepack.events.PlanRequest;
import org.linepack.kafka.client.IncomingRecords;
import org.linepack.kafka.client.KafkaCluster;
import org.linepack.kafka.client.KafkaLog;
import org.linepack.kafka.client.TopicFollower;
import org.linepack.schemas.DeadLetters;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Topic;

/**
 * Plans the days that are asked for, one at a time and off the polling thread. A request is committed only once it is
 * answered, so another worker takes over what this one leaves.
 */
public final class PlanWorker extends VerticleBase implements ServiceWorker {
    public static final String NAME = "planner";

    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration CLOSING = Duration.ofSeconds(3);

    /** A partition's requests that are not answered yet, oldest first, and how far it has been read and committed. */
    private static final class Share {
        final Map<String, PlanJob> jobs = new LinkedHashMap<>();
        long read;
        long committed = -1;
    }

    private record Running(TopicPartition partition, PlanJob job, java.util.concurrent.Future<?> outcome) {}

    private final KafkaCluster cluster;
    private final KafkaLog log;
    private final RecentFailure failure;
    private final Thread poller = DaemonThreads.named("linepack-planner-poll").newThread(this::serve);
    private final ExecutorService solver = Executors.newSingleThreadExecutor(DaemonThreads.named("linepack-planner"));
    private final Map<TopicPartition, Share> shares = new LinkedHashMap<>();
    private @Nullable Running running;
    private volatile boolean stopped;

    public PlanWorker(KafkaCluster cluster, KafkaLog log) {
        this.cluster = cluster;
        this.log = log;
        failure = new RecentFailure(NAME, cluster);
    }

    @Override
    public Future<?> start() {
        poller.start();
        return Future.succeededFuture();
    }

    @Override
    public Future<?> stop() {
        stopped = true;
        return vertx.executeBlocking(
                () -> {
                    poller.join(2 * CLOSING.toMillis());
                    return solver.shutdownNow();
                },
                false);
    }

    @Override
    public Optional<String> trouble() {
        return poller.isAlive() ? failure.trouble() : Optional.of("the planner service is not running");
    }

    private void serve() {
        KafkaConsumer<byte[], byte[]> consumer = TopicFollower.consumer(
                cluster,
                Map.of(
                        "group.id",
                        cluster.groupOf(NAME),
                        "session.timeout.ms",
                        "10000",
                        "heartbeat.interval.ms",
                        "1000",
                        "partition.assignment.strategy",
                        CooperativeStickyAssignor.class.getName()));
        consumer.subscribe(List.of(cluster.nameOf(Topic.PLAN_REQUESTS)), new Rebalance());
        while (!stopped) {
            try {
                consumer.poll(POLL).forEach(this::read);
                finishJob();
                startJob();
                commit(consumer);
            } catch (KafkaException e) {
                failure.note(e);
                LockSupport.parkNanos(POLL.toNanos());
            }
        }
        consumer.close(CloseOptions.timeout(CLOSING));
    }

    private void read(ConsumerRecord<byte[], byte[]> record) {
        Share share = shares.computeIfAbsent(new TopicPartition(record.topic(), record.partition()), p -> new Share());
        share.read = record.offset() + 1;
        String key = IncomingRecords.text(record.key());
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        try {
            PlanRequest request = (PlanRequest) IncomingRecords.read(Topic.PLAN_REQUESTS, key, value);
            // Later parts with no first are what is left of a request that was answered before a takeover.
            if (request.getPart().getPart() == 0) {
                share.jobs.putIfAbsent(key, new PlanJob(request, record.offset()));
            }
            Optional.ofNullable(share.jobs.get(key)).ifPresent(job -> job.add(request));
        } catch (MalformedEventException e) {
            log.send(DeadLetters.of(key, Topic.PLAN_REQUESTS, String.valueOf(e.getMessage()), value));
        }
    }

    /** A job whose answer the broker did not take is run again. */
    private void finishJob() {
        Running done = running;
        if (done == null || !done.outcome.isDone()) {
            return;
        }
        running = null;
        try {
            done.outcome.get();
            Objects.requireNonNull(shares.get(done.partition)).jobs.values().remove(done.job);
        } catch (ExecutionException | InterruptedException e) {
            failure.note(e);
        }
    }

    private void startJob() {
        shares.forEach((partition, share) -> {
            share.jobs.values().removeIf(PlanJob::isAbandoned);
            for (PlanJob job : share.jobs.values()) {
                if (running == null && job.isWhole()) {
                    running = new Running(partition, job, solver.submit(() -> job.run(log)));
                }
            }
        });
    }

    private void commit(KafkaConsumer<byte[], byte[]> consumer) {
        new LinkedHashMap<>(shares).forEach((partition, share) -> {
            long answered = share.jobs.values().stream()
                    .mapToLong(PlanJob::offset)
                    .min()
                    .orElse(share.read);
            if (answered > share.committed) {
                consumer.commitSync(Map.of(partition, new OffsetAndMetadata(answered)), CLOSING);
                share.committed = answered;
            }
        });
    }

    private final class Rebalance implements ConsumerRebalanceListener {
        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            partitions.forEach(shares::remove);
            if (running != null && partitions.contains(running.partition)) {
                running.outcome.cancel(true);
                running = null;
            }
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {}
    }
}
