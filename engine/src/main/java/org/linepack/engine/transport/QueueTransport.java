package org.linepack.engine.transport;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.app.stream.StreamException;
import org.linepack.dayahead.PlanListener;
import org.linepack.events.IntervalResult;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.Replay;
import org.linepack.schemas.RunState;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/** No broker: each run calls the services' functions from a queue, on the thread that asked for it. */
public final class QueueTransport implements Transport {
    private record Reader(Service service, Set<Topic> inputs, RunState state) {}

    @Override
    public void awaitReady() {}

    @Override
    public Plan plan(Case day, PlannerChoice planning, PlanListener listener) {
        return planning.plan(day, listener);
    }

    @Override
    public Replay replay(Case day, Plan plan, RunOptions options, Consumer<IntervalResult> listener) {
        if (options.feedTimeout().isPresent()) {
            throw new InputException("--live", "a live feed comes through a broker, and --kafka is none");
        }
        String run = options.run();
        List<Reader> readers = ReplayServices.ALL.stream()
                .map(service -> new Reader(service, service.inputs(), service.start(run)))
                .toList();
        BlockingQueue<SpecificRecord> queue = new LinkedBlockingQueue<>(options.opening(day, plan));
        ReplayCollector results = new ReplayCollector(day, options, listener);
        try (ActualFeed feed = new ActualFeed(day, options, queue::addAll)) {
            while (!results.isComplete()) {
                SpecificRecord event = queue.take();
                results.accept(event);
                feed.accept(event);
                readers.forEach(reader -> queue.addAll(deliver(event, reader)));
            }
        } catch (InterruptedException e) {
            throw StreamException.interrupted();
        }
        return results.replay();
    }

    @Override
    public int parallelism() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public void close() {}

    private static List<SpecificRecord> deliver(SpecificRecord event, Reader reader) {
        if (reader.state.isDone() || Collections.disjoint(reader.inputs, Topic.carrying(event))) {
            return List.of();
        }
        try {
            return reader.state.accept(event);
        } catch (RuntimeException e) {
            return List.of(ReplayServices.failure(reader.service, Topic.runOf(event), e));
        }
    }
}
