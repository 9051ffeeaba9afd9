package org.linepack.kafka.hosting;

import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.linepack.app.stream.StreamException;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.kafka.client.KafkaCluster;
import org.linepack.schemas.Service;

/** The workers in this process, and the watch on the broker and on the services that runs need. */
public final class WorkerSupervisor {
    private static final Duration CHECK_EVERY = Duration.ofSeconds(2);

    private record Trouble(String message, long sinceNanos) {}

    private final Vertx vertx;
    private final KafkaCluster cluster;
    private final Map<String, ServiceWorker> here = new ConcurrentHashMap<>();
    private final Set<String> needed = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Trouble trouble;

    public WorkerSupervisor(Vertx vertx, KafkaCluster cluster) {
        this.vertx = vertx;
        this.cluster = cluster;
        checkLater();
    }

    /** Runs a worker in this process, as that of the given services. */
    public void host(ServiceWorker worker, List<String> services) {
        try {
            vertx.deployVerticle(worker)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (RuntimeException e) {
            throw new StreamException(
                    "the " + String.join(", ", services) + " service did not start: " + cluster.describe(e));
        }
        services.forEach(service -> here.put(service, worker));
    }

    /** From now on, a replay's service that has no worker anywhere is run here, or else counts as trouble. */
    public void needReplayServices() {
        if (needed.addAll(ReplayServices.ALL.stream().map(Service::name).toList())) {
            coverServices();
        }
    }

    /** Why runs cannot go on now, if they cannot. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble).map(Trouble::message);
    }

    /** Throws a {@link StreamException} if there has been trouble for longer than the settings allow. */
    public void requirePatience() {
        Trouble now = trouble;
        Duration timeout = cluster.settings().timeout();
        if (now != null && System.nanoTime() - now.sinceNanos > timeout.toNanos()) {
            throw new StreamException("gave up after " + timeout.toSeconds() + " s: " + now.message);
        }
    }

    private void checkLater() {
        vertx.setTimer(
                CHECK_EVERY.toMillis(),
                id -> vertx.executeBlocking(this::check, false).onSuccess(ok -> checkLater()));
    }

    private boolean check() {
        long startNanos = System.nanoTime();
        Optional<String> found;
        try {
            cluster.requireAnswer();
            found = coverServices()
                    .or(() -> here.values().stream()
                            .flatMap(worker -> worker.trouble().stream())
                            .findFirst());
        } catch (StreamException e) {
            found = Optional.of(String.valueOf(e.getMessage()));
        }
        Trouble before = trouble;
        trouble = found.map(message -> new Trouble(message, before == null ? startNanos : before.sinceNanos))
                .orElse(null);
        return found.isEmpty();
    }

    private synchronized Optional<String> coverServices() {
        List<String> uncovered = needed.stream()
                .sorted()
                .filter(service -> !here.containsKey(service) && cluster.workersOf(service) == 0)
                .toList();
        if (cluster.settings().workersOnly()) {
            return uncovered.stream()
                    .findFirst()
                    .map(service -> "no worker is running 'linepack service " + service + "' on " + cluster.address());
        }
        for (String service : uncovered) {
            host(new StreamsWorker(service, List.of(ReplayServices.named(service)), cluster), List.of(service));
        }
        return Optional.empty();
    }
}
