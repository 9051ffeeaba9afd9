package org.linepack.realtime.alarm;

import java.util.OptionalInt;
import org.linepack.model.AlarmRule;
import org.linepack.model.Horizon;

/** Turns a level in each interval into on or off, with a deadband and a delay each way. */
final class AlarmLatch {
    private static final int NEVER = -1;

    private final AlarmRule rule;
    private boolean on;
    private int opposedSince = NEVER;
    private int since;

    AlarmLatch(AlarmRule rule) {
        this.rule = rule;
    }

    /** Takes each interval in turn. */
    void step(int interval, ThresholdLevel level) {
        if (level != (on ? ThresholdLevel.NORMAL : ThresholdLevel.PAST_THRESHOLD)) {
            opposedSince = NEVER;
            return;
        }
        if (opposedSince == NEVER) {
            opposedSince = interval;
        }
        int waitedMinutes = (interval - opposedSince) * Horizon.INTERVAL_MINUTES;
        if (waitedMinutes >= (on ? rule.clearAfterMinutes() : rule.raiseAfterMinutes())) {
            on = !on;
            since = opposedSince;
            opposedSince = NEVER;
        }
    }

    /** Puts it on, as it has been since an interval. */
    void resume(int interval) {
        on = true;
        since = interval;
    }

    /** Puts it off at once. */
    void drop(int interval) {
        on = false;
        since = interval;
        opposedSince = NEVER;
    }

    /** The interval since which it has been waiting to go off, if it is. */
    OptionalInt clearingSince() {
        return on && opposedSince != NEVER ? OptionalInt.of(opposedSince) : OptionalInt.empty();
    }

    boolean isOn() {
        return on;
    }

    /** The interval in which the delay began that led to the present state. */
    int since() {
        return since;
    }
}
