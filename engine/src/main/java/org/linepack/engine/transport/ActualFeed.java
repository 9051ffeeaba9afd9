package org.linepack.engine.transport;

import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor.DiscardPolicy;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.support.DaemonThreads;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.Pacing;
import org.linepack.events.RunEnded;
import org.linepack.model.Case;

/** Feeds a run that nobody steers from its case's actual series: all at once, or at a fixed speed. */
public final class ActualFeed implements AutoCloseable {
    /** Starts its thread with its first task, and drops the tasks that come after it is closed. */
    private final ScheduledExecutorService thread =
            new ScheduledThreadPoolExecutor(1, DaemonThreads.named("linepack-feed"), new DiscardPolicy());

    private final String run;
    private final Consumer<List<SpecificRecord>> publish;
    private final @Nullable PacedFeed paced;

    /** Starts to feed, unless the run has a live feed. */
    public ActualFeed(Case day, RunOptions options, Consumer<List<SpecificRecord>> publish) {
        run = options.run();
        this.publish = publish;
        if (options.feedTimeout().isPresent()) {
            paced = null;
        } else if (options.speed().isEmpty()) {
            paced = null;
            RecordedFeed recorded = RecordedFeed.of(options.run(), day);
            publish.accept(IntStream.range(0, day.horizon().intervals())
                    .<SpecificRecord>mapToObj(t -> recorded.measurement(t, List.of(), options.orders()))
                    .toList());
        } else {
            Pacing pacing =
                    new Pacing(options.run(), options.speed().getAsDouble(), false, List.of(), options.orders());
            publish.accept(List.of(pacing));
            paced = new PacedFeed(
                    this::after,
                    RecordedFeed.of(options.run(), day),
                    pacing,
                    0,
                    event -> publish.accept(List.of(event)));
            thread.execute(reported(paced::advance));
        }
    }

    /** Takes any event of the run. */
    public void accept(SpecificRecord event) {
        if (paced != null && event instanceof IntervalResult result) {
            thread.execute(reported(() -> paced.committed(result.getInterval())));
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    /** The executor would swallow a fault, and the run would wait for a measurement that never comes. */
    private Runnable reported(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RuntimeException e) {
                publish.accept(List.of(new RunEnded(run, Outcome.FAILED, "a fault in the feed: " + e)));
            }
        };
    }

    private Runnable after(long millis, Runnable work) {
        Future<?> due = thread.schedule(reported(work), millis, TimeUnit.MILLISECONDS);
        return () -> due.cancel(false);
    }
}
