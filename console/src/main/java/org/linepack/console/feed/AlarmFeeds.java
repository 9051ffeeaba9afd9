package org.linepack.console.feed;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.events.AlarmsClosed;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.Topic;

/** The outside receivers of alarms. Add the receivers, then give it a log or a run, and close it to send what is left. */
public final class AlarmFeeds implements AutoCloseable {
    /** Begins every sentence that leaves for another system. */
    static final String SIMULATED = "[SIMULATED] ";

    /** How long closing waits for all receivers together. */
    private static final Duration FAREWELL = Duration.ofSeconds(6);

    private final Consumer<String> notes;
    private final List<AlarmCourier> couriers = new ArrayList<>();
    private final Map<AlarmCourier, Thread> threads = new LinkedHashMap<>();
    private EventLog.@Nullable Following following;
    private @Nullable String onlyRun;
    private boolean live;
    private boolean closed;

    /** @param notes takes a line for the user, on any thread, when a receiver goes or returns */
    public AlarmFeeds(Consumer<String> notes) {
        this.notes = notes;
    }

    public AlarmFeeds alertmanager(URI address) {
        return add(new Alertmanager(address));
    }

    public AlarmFeeds webhook(URI address) {
        return add(new Webhook(address));
    }

    /**
     * Serves the Phoebus configuration of that name.
     *
     * @param client the properties of a Kafka client of the broker that Phoebus uses
     * @param commands takes the acknowledgements that come back
     */
    public AlarmFeeds phoebus(String name, Map<String, Object> client, Consumer<AlarmCommand> commands) {
        return add(new Phoebus(name, client, commands));
    }

    /** Starts to send what is given to {@link #accept}. */
    synchronized AlarmFeeds start() {
        if (!live && !closed) {
            live = true;
            for (AlarmCourier courier : couriers) {
                Thread thread = new Thread(courier, "alarm-feed-" + threads.size());
                thread.setDaemon(true);
                threads.put(courier, thread);
                thread.start();
            }
        }
        return this;
    }

    /** Starts to send the alarms of every run in a log. Of what the log already holds, it sends the current state. */
    public AlarmFeeds follow(EventLog log) {
        if (!couriers.isEmpty()) {
            EventLog.Following all = log.follow(Set.of(Topic.ALARMS), this::accept);
            following = all;
            var unused = all.caughtUp().thenRun(this::start);
        }
        return this;
    }

    /** Starts to send one run's alarms, which go to the listener returned. Closing resolves any left standing. */
    public Consumer<SpecificRecord> listenTo(String run) {
        onlyRun = run;
        return start()::accept;
    }

    /** Takes the events of the alarms topic in order, and ignores any other. It never waits for a receiver. */
    synchronized void accept(SpecificRecord event) {
        for (AlarmCourier courier : couriers) {
            if (event instanceof AlarmsClosed end) {
                courier.outbox.closeRun(end.getRun());
            } else if (event instanceof AlarmChanged alarm && live) {
                courier.outbox.add(alarm);
            } else if (event instanceof AlarmChanged alarm) {
                courier.outbox.remember(alarm);
            }
        }
    }

    @Override
    public void close() {
        if (following != null) {
            following.close();
        }
        if (onlyRun != null) {
            accept(new AlarmsClosed(onlyRun));
        }
        synchronized (this) {
            closed = true;
        }
        couriers.forEach(courier -> courier.outbox.close());
        Instant deadline = Instant.now().plus(FAREWELL);
        threads.forEach((courier, thread) -> {
            try {
                thread.join(
                        Math.max(1, Duration.between(Instant.now(), deadline).toMillis()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            if (thread.isAlive()) {
                thread.interrupt();
                notes.accept(courier.receiver.name() + " did not get the last alarms in time");
            }
        });
    }

    private AlarmFeeds add(AlarmReceiver receiver) {
        couriers.add(new AlarmCourier(receiver, notes));
        return this;
    }
}
