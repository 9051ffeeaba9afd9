package org.linepack.realtime.alarm;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule.Priority;

/**
 * How one subject stands in one interval. One that is normal need not be given, unless its value is then other than 0.
 *
 * @param value in the unit of the subject's kind
 * @param zone the {@linkplain PressureZones zone} that it shows to be short of gas, or {@link #NO_ZONE}
 * @param onset the interval in which the trouble is expected to begin, or {@link #PRESENT}
 * @param message its sentences, given the interval in which the condition began
 * @param priority what its consequence calls for; empty for its kind's usual one
 * @param brings what it does to others
 * @param suspects what can have brought it about, the likeliest first
 */
record AlarmCondition(
        AlarmSubject subject,
        ThresholdLevel level,
        double value,
        int zone,
        int onset,
        IntFunction<String> message,
        Optional<Priority> priority,
        Optional<Disturbance> brings,
        List<Disturbance> suspects) {
    static final int NO_ZONE = -1;
    static final int PRESENT = -1;

    /** An expected time must move by a quarter of an hour to be worth telling again. */
    private static final int MOVED_INTERVALS = 3;

    AlarmCondition(AlarmSubject subject, ThresholdLevel level, double value, IntFunction<String> message) {
        this(subject, level, value, NO_ZONE, PRESENT, message);
    }

    AlarmCondition(
            AlarmSubject subject,
            ThresholdLevel level,
            double value,
            int zone,
            int onset,
            IntFunction<String> message) {
        this(subject, level, value, zone, onset, message, Optional.empty(), Optional.empty(), List.of());
    }

    AlarmCondition at(Priority deserved) {
        return new AlarmCondition(subject, level, value, zone, onset, message, Optional.of(deserved), brings, suspects);
    }

    AlarmCondition bringing(Disturbance disturbance) {
        return new AlarmCondition(
                subject, level, value, zone, onset, message, priority, Optional.of(disturbance), suspects);
    }

    AlarmCondition dueTo(List<Disturbance> likeliestFirst) {
        return new AlarmCondition(subject, level, value, zone, onset, message, priority, brings, likeliestFirst);
    }

    /** Larger when worse. A pressure's value is its distance from a limit. */
    double badness() {
        return subject.kind() == AlarmKind.PRESSURE_NEAR_LIMIT ? -value : value;
    }

    /** Whether an operator who was told the earlier finding should be told this one. */
    boolean isNewsAfter(AlarmCondition told) {
        boolean doubled = told.badness() > 0 && badness() >= 2 * told.badness();
        return doubled || Math.abs(onset - told.onset) >= MOVED_INTERVALS;
    }
}
