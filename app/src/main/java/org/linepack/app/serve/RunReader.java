package org.linepack.app.serve;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.console.web.ConsoleBackend.Offer;
import org.linepack.console.web.ConsoleBackend.TestedPlan;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.results.ReplayedDay;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.IntervalResult;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.series.Timeline;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Replay;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.Topic;

/** Reads a finished run from its events, into the form in which {@code run} has its own. */
record RunReader(EventLog log, Optional<Offer> offer) {
    private static final Set<Topic> TOPICS = RunSetup.topicsAnd(Topic.INTERVALS, Topic.ALARMS);

    /** For the next event of a run that has ended, which a worker that is being replaced may still owe. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    ReplayedDay read(String run) throws IOException, InterruptedException {
        RunSetup setup = new RunSetup();
        Replay replay = replay(run, setup);
        Timeline actual = setup.measurements()
                .timeline(replay.intervals().stream()
                        .map(IntervalResult::getMeasured)
                        .toList());
        Case day = setup.day().withSeries(setup.day().forecast(), actual);
        return new ReplayedDay(new PlannedDay(day, setup.plan(), false), awards(setup), replay);
    }

    /** The events have causes and remedies only in words, so a plan that is not the console's own is tested again. */
    private Deliverability awards(RunSetup setup) {
        return offer.filter(own -> setup.isOf(own.day()))
                .flatMap(own -> own.plan()
                        .handle((tested, failure) -> Optional.ofNullable(tested))
                        .getNow(Optional.empty()))
                .filter(tested -> tested.plan().equals(setup.plan()))
                .map(TestedPlan::awards)
                .orElseGet(() -> AwardTester.test(setup.day(), setup.plan()));
    }

    private Replay replay(String run, RunSetup setup) throws IOException, InterruptedException {
        BlockingQueue<SpecificRecord> events = new LinkedBlockingQueue<>();
        Map<Integer, IntervalResult> intervals = new TreeMap<>();
        List<AlarmChanged> alarms = new ArrayList<>();
        boolean alarmsClosed = false;
        EventLog.Following reading = log.follow(run, TOPICS, events::add);
        try (reading) {
            while (!alarmsClosed
                    || !setup.isComplete()
                    || intervals.size() < setup.day().horizon().intervals()) {
                SpecificRecord event = events.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
                if (event == null) {
                    throw new IOException("its last events have not reached the broker");
                } else if (event instanceof IntervalResult result) {
                    intervals.put(result.getInterval(), result);
                } else if (event instanceof AlarmChanged alarm && !alarmsClosed) {
                    alarms.add(alarm);
                }
                alarmsClosed |= event instanceof AlarmsClosed;
                setup.accept(event);
            }
        }
        Instant started = OffsetDateTime.parse(setup.started().orElseThrow().getStartedAt())
                .toInstant();
        return new Replay(
                List.copyOf(intervals.values()),
                alarms,
                Duration.between(started, Instant.now()).toMillis() / 1e3);
    }
}
