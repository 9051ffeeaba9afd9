package org.linepack.realtime.alarm;

import org.linepack.model.AlarmRule;
import org.linepack.model.Horizon;

/** What an alarm says in one interval. */
record AlarmFigures(int interval, String message, double value) {
    /** A value that has moved by this share is told at once. */
    private static final double MOVED_SHARE = 0.05;

    /** Any other change waits this long, so that a creeping figure is not an event in every interval. */
    private static final int STALE_INTERVALS = 15 / Horizon.INTERVAL_MINUTES;

    /** Whether these are worth an event after those that were last told. */
    boolean outdate(AlarmFigures told, AlarmRule rule) {
        boolean moved =
                Math.abs(value - told.value) > Math.max(MOVED_SHARE * Math.abs(told.value), rule.deadband() / 2);
        return !message.equals(told.message) && (moved || interval - told.interval >= STALE_INTERVALS);
    }
}
