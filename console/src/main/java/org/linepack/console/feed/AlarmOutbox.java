package org.linepack.console.feed;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.linepack.events.AlarmChanged;
import org.linepack.schemas.AlarmChange;

/** What one receiver has yet to hear, and the current state. Adding to it never waits for the receiver. */
final class AlarmOutbox {
    /** Beyond this the oldest changes are dropped. The current state always gets through. */
    static final int MOST_CHANGES = 1000;

    /** @param through the count of all changes so far, which marks them as delivered */
    record Batch(List<AlarmChanged> changes, List<AlarmChanged> current, long through) {}

    private final Deque<AlarmChanged> changes = new ArrayDeque<>();
    private final Map<String, Map<String, AlarmChanged>> byRun = new LinkedHashMap<>();
    private long added;
    private boolean runClosed;
    private boolean closing;

    /** Whether an alarm leaves nothing to show. */
    static boolean isAtRest(AlarmChanged alarm) {
        return !alarm.getActive() && alarm.getAcknowledged() && !alarm.getShelved();
    }

    /** Takes a change from before the feed began, which counts only towards the current state. */
    synchronized void remember(AlarmChanged alarm) {
        // An acknowledgement after its run has closed must not bring the run back, and nor must its undoing.
        boolean undone = AlarmChange.UNACKNOWLEDGED.describes(alarm) && !alarm.getActive();
        if (byRun.containsKey(alarm.getRun()) || !(isAtRest(alarm) || undone)) {
            byRun.computeIfAbsent(alarm.getRun(), run -> new LinkedHashMap<>()).put(alarm.getId(), alarm);
        }
    }

    /** New figures alone wake no receiver: they go with its next message. */
    synchronized void add(AlarmChanged alarm) {
        remember(alarm);
        if (AlarmChange.REFRESHED.describes(alarm)) {
            return;
        }
        if (changes.size() == MOST_CHANGES) {
            changes.removeFirst();
        }
        changes.addLast(alarm);
        added++;
        notifyAll();
    }

    synchronized void closeRun(String run) {
        runClosed |= byRun.remove(run) != null;
        notifyAll();
    }

    synchronized void close() {
        closing = true;
        notifyAll();
    }

    synchronized boolean isClosing() {
        return closing;
    }

    synchronized Batch batch() {
        runClosed = false;
        List<AlarmChanged> current =
                byRun.values().stream().flatMap(run -> run.values().stream()).toList();
        return new Batch(List.copyOf(changes), current, added);
    }

    synchronized void delivered(Batch batch) {
        while (changes.size() > added - batch.through()) {
            changes.removeFirst();
        }
    }

    /** Waits for that long, or until it is closing; and if {@code orNews}, no longer than until there is news. */
    synchronized void await(Duration longest, boolean orNews) throws InterruptedException {
        long deadline = System.nanoTime() + longest.toNanos();
        while (!closing && !(orNews && (runClosed || !changes.isEmpty())) && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }
}
