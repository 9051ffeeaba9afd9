package org.linepack.realtime.alarm;

import org.linepack.model.AlarmRule;

/** Where a value stands against an alarm's threshold and deadband. */
enum ThresholdLevel {
    NORMAL,
    /** Not enough to raise the alarm, and too much to clear it. */
    IN_DEADBAND,
    PAST_THRESHOLD;

    /** For a value that is worse when larger. Zero is normal, however wide the deadband. */
    static ThresholdLevel above(double value, double threshold, double deadband) {
        if (value > threshold) {
            return PAST_THRESHOLD;
        }
        return value > Math.max(0, threshold - deadband) ? IN_DEADBAND : NORMAL;
    }

    static ThresholdLevel above(double value, AlarmRule rule) {
        return above(value, rule.threshold(), rule.deadband());
    }

    /** For a value that is worse when smaller. */
    static ThresholdLevel below(double value, AlarmRule rule) {
        if (value < rule.threshold()) {
            return PAST_THRESHOLD;
        }
        return value < rule.threshold() + rule.deadband() ? IN_DEADBAND : NORMAL;
    }

    /** The level of a condition that needs both. */
    ThresholdLevel and(ThresholdLevel other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
