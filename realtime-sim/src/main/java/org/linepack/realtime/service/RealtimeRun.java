package org.linepack.realtime.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.FuelDelivery;
import org.linepack.events.Measurement;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.events.RunStarted;
import org.linepack.events.Timeout;
import org.linepack.realtime.grid.FuelRounds;
import org.linepack.realtime.remedy.AdvisedDay;
import org.linepack.schemas.PipelineModel;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.RunState;

/** The grid's side of one run: one interval at a time, from its measurement through its fuel rounds to its result. */
final class RealtimeRun implements RunState {
    private final String run;
    private final PipelineModel.Factory pipelines;
    private final RunSetup setup = new RunSetup();
    private final List<Measurement> beforeSetup = new ArrayList<>();
    private @Nullable MeasurementInbox inbox;
    private @Nullable AdvisedDay grid;
    /** The interval that waits for the pipeline's answer. */
    private @Nullable FuelRounds rounds;

    private int interval;
    private boolean done;

    RealtimeRun(String run, PipelineModel.Factory pipelines) {
        this.pipelines = pipelines;
        this.run = run;
    }

    @Override
    public List<SpecificRecord> accept(SpecificRecord event) {
        List<SpecificRecord> events = new ArrayList<>();
        done |= event instanceof RunEnded;
        if (done) {
            return events;
        }
        if (inbox == null || grid == null) {
            prepare(event, events);
        } else if (event instanceof Measurement measurement) {
            inbox.offer(measurement).ifPresent(events::add);
        } else if (event instanceof Timeout && rounds == null) {
            inbox.giveUpOn(interval);
        } else if (event instanceof FuelDelivery delivery && rounds != null && rounds.isAnsweredBy(delivery)) {
            if (delivery.getCommitted()) {
                commit(grid.commit(rounds, delivery), events);
            } else {
                events.add(rounds.askAgain(delivery));
            }
        }
        advance(events);
        return events;
    }

    @Override
    public boolean isDone() {
        return done;
    }

    @Override
    public Optional<Duration> patience() {
        boolean waitsForFeed = !done && inbox != null && rounds == null;
        return setup.started()
                .filter(started -> waitsForFeed)
                .map(RunStarted::getFeedTimeoutSeconds)
                .map(seconds -> Duration.ofMillis(Math.round(1000 * seconds)));
    }

    private void prepare(SpecificRecord event, List<SpecificRecord> events) {
        if (event instanceof Measurement measurement) {
            beforeSetup.add(measurement);
        } else if (setup.accept(event)) {
            grid = AdvisedDay.of(run, setup.day(), setup.plan(), setup.measurements(), pipelines);
            inbox = new MeasurementInbox(setup.day(), setup.measurements());
            for (Measurement measurement : beforeSetup) {
                inbox.offer(measurement).ifPresent(events::add);
            }
            beforeSetup.clear();
        }
    }

    /** Goes on until an interval must wait for its measurement or for the pipeline. */
    private void advance(List<SpecificRecord> events) {
        while (!done && rounds == null && inbox != null && grid != null && inbox.has(interval)) {
            FuelRounds opened = grid.open(inbox.get(interval));
            if (setup.day().gas().isEmpty()) {
                commit(grid.commitWithoutPipeline(opened), events);
            } else {
                rounds = opened;
                events.add(opened.request());
            }
        }
    }

    private void commit(SpecificRecord result, List<SpecificRecord> events) {
        events.add(result);
        rounds = null;
        interval++;
        done = interval == setup.day().horizon().intervals();
        if (done) {
            events.add(new RunEnded(run, Outcome.FINISHED, ""));
        }
    }
}
