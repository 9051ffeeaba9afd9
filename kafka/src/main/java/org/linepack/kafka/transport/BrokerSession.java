package org.linepack.kafka.transport;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.linepack.app.stream.StreamException;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.kafka.broker.BrokerFolder;
import org.linepack.kafka.broker.EmbeddedBroker;
import org.linepack.kafka.client.KafkaCluster;
import org.linepack.kafka.client.KafkaLog;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.hosting.StreamsWorker;
import org.linepack.kafka.hosting.WorkerSupervisor;
import org.linepack.schemas.Service;

/**
 * All that a Kafka transport opens, which is closed in the opposite order.
 *
 * @param closers the latest first
 */
public record BrokerSession(
        KafkaCluster cluster, KafkaLog log, Vertx vertx, WorkerSupervisor workers, Deque<Runnable> closers) {
    /** The most workers of one kind that can share runs, unless the settings say otherwise. */
    private static final int SHARED_PARTITIONS = 4;

    /** Gives up between steps once {@code abandoned} says so. */
    static BrokerSession open(KafkaSettings settings, Optional<BrokerFolder> kept, BooleanSupplier abandoned) {
        Deque<Runnable> closers = new ArrayDeque<>();
        try {
            String address = settings.isEmbedded() ? startBroker(settings, kept, closers) : settings.toString();
            requireWanted(abandoned);
            // Nobody else can know of this broker, so one worker with one partition runs every service.
            boolean alone = settings.isEmbedded() && kept.isEmpty() && !settings.hasGuests() && !settings.workersOnly();
            KafkaCluster cluster = KafkaCluster.connect(settings, address, alone ? 1 : SHARED_PARTITIONS);
            closers.push(cluster::close);
            if (kept.isPresent()) {
                cluster.abortOpenTransactions();
            }
            requireWanted(abandoned);
            KafkaLog log = new KafkaLog(cluster);
            closers.push(log::close);
            Vertx vertx = smallVertx();
            closers.push(() ->
                    vertx.close().toCompletionStage().toCompletableFuture().join());
            WorkerSupervisor workers = new WorkerSupervisor(vertx, cluster);
            if (alone) {
                workers.host(
                        new StreamsWorker("services", ReplayServices.ALL, cluster),
                        ReplayServices.ALL.stream().map(Service::name).toList());
            } else if (settings.isEmbedded() && !settings.workersOnly()) {
                ReplayServices.ALL.forEach(service -> workers.host(
                        new StreamsWorker(service.name(), List.of(service), cluster), List.of(service.name())));
            }
            return new BrokerSession(cluster, log, vertx, workers, closers);
        } catch (RuntimeException | Error e) {
            closeAll(closers);
            throw e;
        }
    }

    void close() {
        closeAll(closers);
    }

    private static String startBroker(KafkaSettings settings, Optional<BrokerFolder> kept, Deque<Runnable> closers) {
        BrokerFolder folder = kept.orElseGet(BrokerFolder::temporary);
        closers.push(folder::close);
        EmbeddedBroker broker = EmbeddedBroker.start(folder, settings.port());
        closers.push(broker::close);
        return broker.address();
    }

    /** One that leaves no files behind and does not keep the process alive. */
    private static Vertx smallVertx() {
        FileSystemOptions noFiles =
                new FileSystemOptions().setClassPathResolvingEnabled(false).setFileCachingEnabled(false);
        return Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(2)
                .setUseDaemonThread(true)
                .setFileSystemOptions(noFiles));
    }

    private static void requireWanted(BooleanSupplier abandoned) {
        if (abandoned.getAsBoolean()) {
            throw new StreamException("interrupted");
        }
    }

    private static void closeAll(Deque<Runnable> closers) {
        if (!closers.isEmpty()) {
            try {
                closers.pop().run();
            } finally {
                closeAll(closers);
            }
        }
    }
}
