package org.linepack.kafka.transport;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.transport.PacedFeed;
import org.linepack.engine.transport.RecordedFeed;
import org.linepack.engine.transport.RunOptions;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.Outcome;
import org.linepack.events.Pacing;
import org.linepack.events.RunEnded;
import org.linepack.kafka.client.KafkaLog;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.AwardEvents;
import org.linepack.schemas.RunControl;
import org.linepack.schemas.Topic;

/** The runs that a console feeds and steers. All that a feed needs is on the broker, so a restart takes it up again. */
final class SteeredRuns implements RunControl, AutoCloseable {
    private final Context context;
    private final KafkaLog log;
    private final Map<String, PacedFeed> feeds = new ConcurrentHashMap<>();
    private final KafkaLog.Watch watch;
    private final CompletableFuture<Void> resumed;

    /** What happened while the unfinished runs were being found; null once they are. */
    private @Nullable List<SpecificRecord> meanwhile = new ArrayList<>();

    SteeredRuns(Vertx vertx, KafkaLog log) {
        Context own = vertx.getOrCreateContext();
        this.context = own;
        this.log = log;
        watch = log.watchAll(event -> own.runOnContext(now -> hear(event)));
        resumed = blocking(() -> UnfinishedRuns.find(log)).thenAcceptAsync(this::takeUp, this::onContext);
    }

    @Override
    public boolean feeds(String run) {
        return feeds.containsKey(run);
    }

    @Override
    public CompletableFuture<String> start(
            Case day, Plan plan, Deliverability awards, OptionalDouble speed, boolean paused) {
        RunOptions options = RunOptions.of(day);
        String run = options.run();
        return resumed.thenCompose(ready -> blocking(() -> {
                    Pacing pacing = new Pacing(run, PacedFeed.checked(speed), paused, List.of());
                    RecordedFeed recorded = RecordedFeed.of(run, day);
                    List<SpecificRecord> events = options.opening(day, plan);
                    events.addAll(AwardEvents.of(run, day, awards));
                    events.addAll(recorded.events());
                    events.add(pacing);
                    log.store(events);
                    return new UnfinishedRuns.Run(recorded, pacing, 0);
                }))
                .thenAcceptAsync(this::feed, this::onContext)
                .thenApply(started -> run);
    }

    @Override
    public CompletableFuture<Void> pause(String run) {
        return steer(run, feed -> feed.pause(true));
    }

    @Override
    public CompletableFuture<Void> resume(String run) {
        return steer(run, feed -> feed.pause(false));
    }

    @Override
    public CompletableFuture<Void> step(String run) {
        return steer(run, PacedFeed::step);
    }

    @Override
    public CompletableFuture<Void> speed(String run, OptionalDouble speed) {
        return steer(run, feed -> feed.speed(speed));
    }

    @Override
    public CompletableFuture<Void> inject(String run, String signal, double scale, double offset) {
        return steer(run, feed -> feed.inject(signal, scale, offset));
    }

    @Override
    public CompletableFuture<Integer> order(String run, List<Order> orders) {
        AtomicInteger from = new AtomicInteger();
        return steer(run, feed -> from.set(feed.order(orders))).thenApply(stored -> from.get());
    }

    @Override
    public CompletableFuture<Void> cancel(String run) {
        return resumed.thenComposeAsync(
                ready -> {
                    feedOf(run).stop();
                    forget(run);
                    return log.publish(List.of(new RunEnded(run, Outcome.CANCELLED, "a user stopped it")));
                },
                this::onContext);
    }

    /** Stops feeding, and leaves the runs unfinished. */
    @Override
    public void close() {
        watch.close();
        onContext(() -> feeds.keySet().forEach(this::forget));
    }

    private CompletableFuture<Void> steer(String run, Consumer<PacedFeed> change) {
        return resumed.thenComposeAsync(
                ready -> {
                    PacedFeed feed = feedOf(run);
                    change.accept(feed);
                    CompletableFuture<Void> stored = log.publish(List.of(feed.pacing()));
                    feed.advance();
                    return stored;
                },
                this::onContext);
    }

    private PacedFeed feedOf(String run) {
        PacedFeed feed = feeds.get(run);
        if (feed == null) {
            throw new NoSuchElementException("run " + run + " is over, or is not fed from this console");
        }
        return feed;
    }

    private void takeUp(List<UnfinishedRuns.Run> unfinished) {
        List<SpecificRecord> missed = Objects.requireNonNull(meanwhile);
        meanwhile = null;
        unfinished.forEach(this::feed);
        missed.forEach(this::hear);
    }

    private void feed(UnfinishedRuns.Run run) {
        PacedFeed feed = new PacedFeed(this::after, run.recorded(), run.pacing(), run.nextInterval(), log::send);
        feeds.put(run.recorded().run(), feed);
        feed.advance();
    }

    private void hear(SpecificRecord event) {
        PacedFeed feed = feeds.get(Topic.runOf(event));
        if (meanwhile != null) {
            meanwhile.add(event);
        } else if (feed != null && event instanceof IntervalResult result) {
            feed.committed(result.getInterval());
        } else if (event instanceof RunEnded ended) {
            forget(ended.getRun());
        }
    }

    private void forget(String run) {
        PacedFeed feed = feeds.remove(run);
        if (feed != null) {
            feed.stop();
        }
    }

    private Runnable after(long millis, Runnable work) {
        long timer = context.owner().setTimer(millis, id -> work.run());
        return () -> context.owner().cancelTimer(timer);
    }

    private void onContext(Runnable work) {
        context.runOnContext(now -> work.run());
    }

    private <T> CompletableFuture<T> blocking(Supplier<T> work) {
        return context.executeBlocking(work::get, false).toCompletionStage().toCompletableFuture();
    }
}
