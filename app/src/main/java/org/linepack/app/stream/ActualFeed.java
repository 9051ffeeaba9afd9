package org.linepack.app.stream;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.IntervalResult;
import org.linepack.events.Pacing;
import org.linepack.model.Case;

/** Feeds a run that nobody steers from its case's actual series: all at once, or at a fixed speed. */
final class ActualFeed implements AutoCloseable {
    private static final ActualFeed NOTHING_LEFT = new ActualFeed(change -> {});

    private final Consumer<Consumer<PacedFeed>> onFeed;

    private ActualFeed(Consumer<Consumer<PacedFeed>> onFeed) {
        this.onFeed = onFeed;
    }

    static ActualFeed start(
            Case day, RunOptions options, Supplier<Vertx> vertx, Consumer<List<SpecificRecord>> publish) {
        if (options.feedTimeout().isPresent()) {
            return NOTHING_LEFT;
        }
        Recorded recorded = Recorded.of(options.run(), day);
        if (options.speed().isEmpty()) {
            publish.accept(IntStream.range(0, day.horizon().intervals())
                    .<SpecificRecord>mapToObj(t -> recorded.measurement(t, List.of()))
                    .toList());
            return NOTHING_LEFT;
        }
        Pacing pacing = new Pacing(options.run(), options.speed().getAsDouble(), false, List.of());
        publish.accept(List.of(pacing));
        Context context = vertx.get().getOrCreateContext();
        PacedFeed paced = new PacedFeed(context.owner(), recorded, pacing, 0, event -> publish.accept(List.of(event)));
        ActualFeed feed = new ActualFeed(change -> context.runOnContext(now -> change.accept(paced)));
        feed.onFeed.accept(PacedFeed::advance);
        return feed;
    }

    /** Takes any event of the run. */
    void accept(SpecificRecord event) {
        if (event instanceof IntervalResult result) {
            onFeed.accept(feed -> feed.committed(result.getInterval()));
        }
    }

    @Override
    public void close() {
        onFeed.accept(PacedFeed::stop);
    }
}
