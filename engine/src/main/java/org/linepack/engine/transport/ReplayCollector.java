package org.linepack.engine.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.app.stream.StreamException;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.model.Case;
import org.linepack.schemas.Replay;
import org.linepack.schemas.Topic;

/** Gathers one run's results from its events. */
public final class ReplayCollector {
    public static final Set<Topic> TOPICS = Set.of(Topic.RUNS, Topic.INTERVALS, Topic.ALARMS);

    private final long startNanos = System.nanoTime();
    private final int count;
    private final Consumer<IntervalResult> listener;
    private final Consumer<SpecificRecord> alarmListener;
    private final List<IntervalResult> intervals = new ArrayList<>();
    private final List<AlarmChanged> alarms = new ArrayList<>();
    private boolean alarmsClosed;

    public ReplayCollector(Case day, RunOptions options, Consumer<IntervalResult> listener) {
        this.count = day.horizon().intervals();
        this.listener = listener;
        this.alarmListener = options.alarmListener();
    }

    /** Throws a {@link StreamException} if the event says that the run will not finish. */
    public void accept(SpecificRecord event) {
        if (event instanceof IntervalResult result && result.getInterval() == intervals.size()) {
            intervals.add(result);
            listener.accept(result);
        } else if (event instanceof AlarmChanged alarm && !alarmsClosed) {
            alarms.add(alarm);
            alarmListener.accept(alarm);
        } else if (event instanceof AlarmsClosed) {
            alarmsClosed = true;
            alarmListener.accept(event);
        } else if (event instanceof RunEnded ended && ended.getOutcome() != Outcome.FINISHED) {
            String how = ended.getOutcome() == Outcome.FAILED ? "the replay failed: " : "the replay was cancelled: ";
            throw new StreamException(how + ended.getMessage());
        }
    }

    public boolean isComplete() {
        return alarmsClosed && intervals.size() == count;
    }

    public Replay replay() {
        return new Replay(intervals, alarms, (System.nanoTime() - startNanos) / 1e9);
    }
}
