package org.linepack.realtime.alarm;

import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.Horizon;

/** An alarm's priority. It rises at once and falls only after a wait, so that a wavering one asks for attention once. */
final class PriorityLatch {
    private static final int FALL_AFTER_INTERVALS = 30 / Horizon.INTERVAL_MINUTES;

    private Priority priority;
    private Priority highestMeanwhile = Priority.LOW;
    private int lowerIntervals;

    PriorityLatch(Priority first) {
        priority = first;
    }

    /** Takes what each interval in turn calls for. */
    void step(Priority deserved) {
        if (deserved.compareTo(priority) >= 0) {
            set(deserved);
            return;
        }
        highestMeanwhile = higher(highestMeanwhile, deserved);
        lowerIntervals++;
        if (lowerIntervals > FALL_AFTER_INTERVALS) {
            set(highestMeanwhile);
        }
    }

    void set(Priority now) {
        priority = now;
        highestMeanwhile = Priority.LOW;
        lowerIntervals = 0;
    }

    Priority priority() {
        return priority;
    }

    static Priority higher(Priority one, Priority other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
