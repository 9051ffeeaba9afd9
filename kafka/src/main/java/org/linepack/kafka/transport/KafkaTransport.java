package org.linepack.kafka.transport;

import io.vertx.core.Vertx;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.app.stream.StreamException;
import org.linepack.dayahead.PlanListener;
import org.linepack.engine.support.DaemonThreads;
import org.linepack.engine.support.ExitHook;
import org.linepack.engine.transport.ActualFeed;
import org.linepack.engine.transport.PlannerChoice;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.ReplayCollector;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.kafka.broker.BrokerFolder;
import org.linepack.kafka.broker.EmbeddedBroker;
import org.linepack.kafka.client.KafkaLog;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.hosting.PlanWorker;
import org.linepack.kafka.hosting.ServiceWorker;
import org.linepack.kafka.hosting.StreamsWorker;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Replay;
import org.linepack.schemas.RunControl;
import org.linepack.schemas.Topic;

/** Runs on a broker, in this process or in another. It closes itself if the process is told to end. */
public final class KafkaTransport implements Transport {
    /** Enough runs for a commit to carry many, and for several workers to be busy. */
    private static final int RUNS_IN_FLIGHT = 32;

    private final KafkaSettings settings;
    private final CompletableFuture<BrokerSession> connection = new CompletableFuture<>();
    private final ExitHook exitHook = new ExitHook(this::close);
    private final Set<String> replaying = ConcurrentHashMap.newKeySet();
    /** Many runs can wait on the broker at once, but a plan needs a core and much memory. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    private final Object closing = new Object();
    private @Nullable SteeredRuns control;
    private volatile boolean closed;

    private KafkaTransport(KafkaSettings settings) {
        this.settings = settings;
    }

    /**
     * Returns at once, and starts or reaches the broker in the background.
     *
     * @throws InputException if the settings name no broker, or a data folder that is in use
     */
    public static KafkaTransport open(KafkaSettings settings) {
        if (settings.isNone()) {
            throw new InputException("--kafka", "this command needs a broker, so it cannot be none");
        }
        settings.port().ifPresent(EmbeddedBroker::requireFree);
        Optional<BrokerFolder> kept = settings.data().map(BrokerFolder::kept);
        KafkaTransport transport = new KafkaTransport(settings);
        transport.exitHook.add();
        DaemonThreads.named("linepack-connect")
                .newThread(() -> transport.connect(kept))
                .start();
        return transport;
    }

    /** The same, but settings that name no broker give the queue. */
    public static Transport openOrQueue(KafkaSettings settings) {
        return settings.isNone() ? new QueueTransport() : open(settings);
    }

    @Override
    public void awaitReady() {
        ready();
    }

    @Override
    public Plan plan(Case day, PlannerChoice planning, PlanListener listener) {
        boolean mayHaveWorkers = settings.isExternal() || settings.workersOnly();
        Optional<Plan> byWorker =
                mayHaveWorkers ? new PlanClient(this, listener).plan(day, planning) : Optional.empty();
        return byWorker.orElseGet(() -> planHere(day, planning, listener));
    }

    @Override
    public Replay replay(Case day, Plan plan, RunOptions options, Consumer<IntervalResult> listener) {
        BrokerSession kafka = ready();
        KafkaLog log = kafka.log();
        String run = options.run();
        kafka.workers().needReplayServices();
        if (options.isNamed()) {
            log.read(Set.of(Topic.RUNS), run::equals, earlier -> {
                throw new InputException("--run-id", "the broker already has a run with the id " + run);
            });
        }
        ReplayCollector results = new ReplayCollector(day, options, listener);
        BlockingQueue<SpecificRecord> heard = new LinkedBlockingQueue<>();
        try (KafkaLog.Watch watch = log.watch(run, heard::add)) {
            replaying.add(run);
            log.store(options.opening(day, plan));
            try (ActualFeed feed = new ActualFeed(day, options, events -> events.forEach(log::send))) {
                while (!results.isComplete()) {
                    SpecificRecord event = next(heard);
                    if (event instanceof RunEnded) {
                        replaying.remove(run);
                    }
                    feed.accept(event);
                    results.accept(event);
                }
                replaying.remove(run);
            }
        } finally {
            cancel(log, run);
        }
        return results.replay();
    }

    /** The events of every run on the broker. */
    public EventLog log() {
        return ready().log();
    }

    /** Starts and steers runs. The first call takes up the steered runs that the broker has unfinished. */
    public synchronized RunControl control() {
        if (control == null) {
            BrokerSession kafka = ready();
            if (!settings.workersOnly()) {
                kafka.workers().needReplayServices();
            }
            control = new SteeredRuns(kafka.vertx(), kafka.log());
        }
        return control;
    }

    /** Makes this process a worker of {@code planner}, {@code realtime-sim}, {@code gas-sim} or {@code alarms}. */
    public void host(String service) {
        BrokerSession kafka = ready();
        ServiceWorker worker = service.equals(PlanWorker.NAME)
                ? new PlanWorker(kafka.cluster(), kafka.log())
                : new StreamsWorker(service, List.of(ReplayServices.named(service)), kafka.cluster());
        kafka.workers().host(worker, List.of(service));
    }

    /** The Vert.x that hosts the workers and paces the feeds. It closes with this transport. */
    public Vertx vertx() {
        return ready().vertx();
    }

    /** The broker's HOST:PORT. */
    public String address() {
        return ready().cluster().address();
    }

    /** What another Kafka client needs to reach the broker. It may hold secrets. */
    public Map<String, Object> clientProperties() {
        return ready().cluster().clientProperties();
    }

    public KafkaSettings settings() {
        return settings;
    }

    /** Why the broker or a service was not working when last checked, if so. It does not block. */
    public Optional<String> trouble() {
        if (closed || !connection.isDone() || connection.isCompletedExceptionally()) {
            return Optional.of("not connected to the broker");
        }
        return connection.join().workers().trouble();
    }

    public boolean isHealthy() {
        return trouble().isEmpty();
    }

    @Override
    public int parallelism() {
        return RUNS_IN_FLIGHT;
    }

    /** Cancels the replays that wait here, and leaves steered runs for the next process to take up. */
    @Override
    public void close() {
        synchronized (closing) {
            if (closed) {
                return;
            }
            closed = true;
            boolean interrupted = Thread.interrupted();
            // An embedded broker that is still starting must finish, so that it can be stopped and its files removed.
            BrokerSession kafka = connection.exceptionally(failure -> null).join();
            if (kafka != null) {
                replaying.forEach(run -> cancel(kafka.log(), run));
                Optional.ofNullable(control).ifPresent(SteeredRuns::close);
                kafka.close();
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        exitHook.remove();
    }

    public boolean isClosed() {
        return closed;
    }

    public BrokerSession ready() {
        try {
            BrokerSession kafka = connection.get();
            if (closed) {
                throw new StreamException("interrupted");
            }
            return kafka;
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof StreamException || e.getCause() instanceof UncheckedIOException) {
                throw (RuntimeException) e.getCause();
            }
            throw new StreamException(
                    "cannot use Kafka: " + settings.properties().describe(e));
        }
    }

    private Plan planHere(Case day, PlannerChoice planning, PlanListener listener) {
        try {
            cores.acquire();
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        }
        try {
            return planning.plan(day, listener);
        } finally {
            cores.release();
        }
    }

    private void connect(Optional<BrokerFolder> kept) {
        try {
            connection.complete(BrokerSession.open(settings, kept, () -> closed));
        } catch (RuntimeException | Error e) {
            connection.completeExceptionally(e);
        }
    }

    private SpecificRecord next(BlockingQueue<SpecificRecord> heard) {
        try {
            SpecificRecord event;
            while ((event = heard.poll(1, TimeUnit.SECONDS)) == null) {
                ready().workers().requirePatience();
            }
            return event;
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        }
    }

    private void cancel(KafkaLog log, String run) {
        if (replaying.remove(run)) {
            log.send(new RunEnded(run, Outcome.CANCELLED, "the command that started it has ended"));
        }
    }
}
