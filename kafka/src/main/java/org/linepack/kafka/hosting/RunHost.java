package org.linepack.kafka.hosting;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.events.DeadLetter;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.events.Timeout;
import org.linepack.kafka.client.OutgoingRecord;
import org.linepack.schemas.DeadLetters;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.RunFailure;
import org.linepack.schemas.RunState;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/**
 * One service's share of the runs. It journals the events that each state accepts, and after a crash rebuilds the states
 * by accepting them again. It knows no Kafka: the caller commits the journal and the published events together.
 */
final class RunHost {

    /** How long a run may be idle, and how long its end is remembered so that its stragglers are ignored. */
    static final Duration MEMORY = Duration.ofDays(7);

    /** How long events wait for their run to start. */
    static final Duration WAIT_FOR_START = Duration.ofHours(1);

    /** Stored keys are the run, this, and either an event's number in ten digits or {@link #ENDED}. */
    private static final char SEPARATOR = '#';

    private static final String ENDED = "ended";

    /** Keys and values that outlast this object. */
    interface Journal {
        /** A null value removes the key. */
        void put(String key, byte @Nullable [] value);

        /** In the order of the keys. */
        void forEach(BiConsumer<String, byte[]> action);
    }

    private static final class Hosted {
        final RunState state;
        int journaled;
        boolean started;
        long activeMillis;
        long waitingSinceMillis;

        /** Why it could not be rebuilt. */
        @Nullable
        RuntimeException failure;

        Hosted(RunState state, long nowMillis) {
            this.state = state;
            activeMillis = nowMillis;
            waitingSinceMillis = nowMillis;
        }

        List<SpecificRecord> accept(SpecificRecord event) {
            started |= Topic.carrying(event).contains(Topic.RUNS);
            return state.accept(event);
        }
    }

    private final Service service;
    private final Journal journal;
    private final Map<String, Hosted> runs = new TreeMap<>();
    /** Oldest first. */
    private final Map<String, Long> endedMillis = new LinkedHashMap<>();

    /** Rebuilds every run in the journal, and publishes nothing. */
    RunHost(Service service, Journal journal, long nowMillis) {
        this.service = service;
        this.journal = journal;
        Map<String, Long> ended = new HashMap<>();
        journal.forEach((key, value) -> {
            String run = key.substring(0, key.lastIndexOf(SEPARATOR));
            if (key.endsWith(ENDED)) {
                ended.put(run, ByteBuffer.wrap(value).getLong());
            } else {
                rebuild(hosted(run, nowMillis), value);
            }
        });
        ended.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> endedMillis.put(entry.getKey(), entry.getValue()));
    }

    int runsInFlight() {
        return runs.size();
    }

    /** Takes an event, with the bytes that it came as. */
    List<OutgoingRecord> accept(SpecificRecord event, byte[] bytes, long nowMillis) {
        String run = Topic.runOf(event);
        if (endedMillis.containsKey(run)) {
            return List.of();
        }
        Hosted hosted = hosted(run, nowMillis);
        if (hosted.failure != null) {
            return fail(run, hosted, hosted.failure, nowMillis);
        }
        boolean wasWaiting = hosted.state.patience().isPresent();
        List<SpecificRecord> events;
        List<OutgoingRecord> records;
        try {
            events = hosted.accept(event);
            records = encode(events);
        } catch (RuntimeException e) {
            return fail(run, hosted, e, nowMillis);
        }
        if (hosted.started) {
            hosted.activeMillis = nowMillis;
        }
        if (!wasWaiting || !events.stream().allMatch(DeadLetter.class::isInstance)) {
            hosted.waitingSinceMillis = nowMillis;
        }
        if (hosted.state.isDone()) {
            forget(run, hosted, nowMillis);
        } else {
            journal.put(key(run, hosted.journaled++), bytes);
        }
        return records;
    }

    /** Ends the waits whose time is up, and frees what is too old to matter. */
    List<OutgoingRecord> tick(long nowMillis) {
        List<OutgoingRecord> records = new ArrayList<>();
        new TreeMap<>(runs).forEach((run, hosted) -> records.addAll(tick(run, hosted, nowMillis)));
        var oldestFirst = endedMillis.entrySet().iterator();
        while (oldestFirst.hasNext()) {
            Map.Entry<String, Long> ended = oldestFirst.next();
            if (nowMillis - ended.getValue() < MEMORY.toMillis()) {
                break;
            }
            journal.put(ended.getKey() + SEPARATOR + ENDED, null);
            oldestFirst.remove();
        }
        return records;
    }

    private List<OutgoingRecord> tick(String run, Hosted hosted, long nowMillis) {
        long idleMillis = nowMillis - hosted.activeMillis;
        Optional<Duration> patience = hosted.state.patience();
        if (hosted.failure != null) {
            return fail(run, hosted, hosted.failure, nowMillis);
        }
        if (patience.isPresent()
                && nowMillis - hosted.waitingSinceMillis >= patience.get().toMillis()) {
            hosted.waitingSinceMillis = nowMillis;
            Timeout timeout = new Timeout(run, nowMillis);
            return accept(timeout, EventCodec.encode(timeout), nowMillis);
        }
        if (!hosted.started && idleMillis >= WAIT_FOR_START.toMillis()) {
            forget(run, hosted, nowMillis);
            String cause = "no run of this id started within an hour, so its records were dropped";
            return service.inputs().contains(Topic.FEED)
                    ? OutgoingRecord.of(DeadLetters.of(run, Topic.FEED, cause, ""))
                    : List.of();
        }
        if (idleMillis >= MEMORY.toMillis()) {
            forget(run, hosted, nowMillis);
            return OutgoingRecord.of(new RunEnded(run, Outcome.CANCELLED, "nothing happened for seven days"));
        }
        return List.of();
    }

    private Hosted hosted(String run, long nowMillis) {
        return runs.computeIfAbsent(run, id -> new Hosted(service.start(id), nowMillis));
    }

    private static void rebuild(Hosted hosted, byte[] bytes) {
        hosted.journaled++;
        try {
            if (hosted.failure == null) {
                hosted.accept(EventCodec.decode(bytes));
            }
        } catch (MalformedEventException e) {
            hosted.failure = new RunFailure("its journal cannot be read: " + e.getMessage());
        } catch (RuntimeException e) {
            hosted.failure = e;
        }
    }

    private List<OutgoingRecord> fail(String run, Hosted hosted, RuntimeException cause, long nowMillis) {
        hosted.started = true;
        forget(run, hosted, nowMillis);
        return OutgoingRecord.of(ReplayServices.failure(service, run, cause));
    }

    /** A run that never started may yet start, so its end is not remembered. */
    private void forget(String run, Hosted hosted, long nowMillis) {
        runs.remove(run);
        for (int number = 0; number < hosted.journaled; number++) {
            journal.put(key(run, number), null);
        }
        if (hosted.started) {
            endedMillis.put(run, nowMillis);
            journal.put(
                    run + SEPARATOR + ENDED,
                    ByteBuffer.allocate(Long.BYTES).putLong(nowMillis).array());
        }
    }

    /** A record that the broker would refuse fails its run here; at the producer it would stop every run. */
    private static List<OutgoingRecord> encode(List<SpecificRecord> events) {
        List<OutgoingRecord> records = events.stream()
                .flatMap(event -> OutgoingRecord.of(event).stream())
                .toList();
        for (OutgoingRecord record : records) {
            if (record.value().length > OutgoingRecord.MOST_BYTES) {
                throw new RunFailure("a record for the topic " + record.topic().nameWith("") + " has "
                        + record.value().length + " bytes, more than a broker takes; use --kafka none for this case");
            }
        }
        return records;
    }

    private static String key(String run, int number) {
        String digits = Integer.toString(number);
        return run + SEPARATOR + "0".repeat(10 - digits.length()) + digits;
    }
}
