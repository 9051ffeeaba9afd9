package org.linepack.app.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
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
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.engine.folder.ResultFolder;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.results.ReplayedDay;
import org.linepack.engine.support.FailureText;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Replay;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.Topic;

/** Writes the result files of each run that finishes from now on, from its events alone. */
public final class FinishedRuns implements AutoCloseable {
    private static final Set<Topic> TOPICS = RunSetup.topicsAnd(Topic.INTERVALS, Topic.ALARMS);

    /** For the next event of a run that has ended, which a worker that is being replaced may still owe. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final EventLog log;
    private final Optional<Path> folder;
    private final Consumer<String> notes;
    private final ExecutorService writer = Executors.newSingleThreadExecutor();
    private volatile EventLog.@Nullable Following following;

    /**
     * @param folder where each run gets a folder of its own; with none, nothing is written
     * @param notes takes a line for the user, on another thread
     */
    public FinishedRuns(EventLog log, Optional<Path> folder, Consumer<String> notes) {
        this.log = log;
        this.folder = folder;
        this.notes = notes;
    }

    /** Refuses a folder that results could not be written to. */
    public static Path checked(Path folder) {
        try (ResultFolder trial = ResultFolder.open(folder)) {
            return trial.path();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns once the runs that finished earlier have been passed over. */
    public void start() {
        if (folder.isPresent()) {
            EventLog.Following runs = log.follow(Set.of(Topic.RUNS), this::hear);
            runs.caughtUp().join();
            following = runs;
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(following).ifPresent(EventLog.Following::close);
        writer.shutdownNow();
    }

    private void hear(SpecificRecord event) {
        if (following != null && event instanceof RunEnded ended && ended.getOutcome() == Outcome.FINISHED) {
            writer.execute(() -> write(ended.getRun()));
        }
    }

    private void write(String run) {
        try (ResultFolder results = ResultFolder.open(folder.orElseThrow().resolve(ResultFolder.safeName(run)))) {
            read(run).write(results.files());
            results.commit();
            notes.accept("The results of run " + run + " are in " + results.path());
        } catch (IOException | InterruptedException | RuntimeException e) {
            notes.accept("error: the results of run " + run + " were not written: " + FailureText.describe(e));
        }
    }

    private ReplayedDay read(String run) throws IOException, InterruptedException {
        BlockingQueue<SpecificRecord> events = new LinkedBlockingQueue<>();
        RunSetup setup = new RunSetup();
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
        Replay replay = new Replay(
                List.copyOf(intervals.values()),
                alarms,
                Duration.between(started, Instant.now()).toMillis() / 1e3);
        return new ReplayedDay(
                new PlannedDay(setup.day(), setup.plan(), false), AwardTester.test(setup.day(), setup.plan()), replay);
    }
}
