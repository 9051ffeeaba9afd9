package org.linepack.model;

import java.util.Locale;

/**
 * When one kind of alarm is raised and cleared. Delays are in simulated time.
 *
 * @param priority its priority if that is fixed, and else where the consequence calls for no other
 * @param threshold what its value must pass to raise it, in the unit of its {@link AlarmKind}
 * @param deadband how far back from the threshold the value must come to clear it
 * @param raiseAfterMinutes how long the value must stay past the threshold
 * @param clearAfterMinutes how long the value must stay back
 * @param fixedPriority whether the priority holds whatever the consequence
 */
public record AlarmRule(
        boolean enabled,
        Priority priority,
        double threshold,
        double deadband,
        int raiseAfterMinutes,
        int clearAfterMinutes,
        boolean fixedPriority) {
    /** A rule whose priority is fixed. */
    public AlarmRule(
            boolean enabled,
            Priority priority,
            double threshold,
            double deadband,
            int raiseAfterMinutes,
            int clearAfterMinutes) {
        this(enabled, priority, threshold, deadband, raiseAfterMinutes, clearAfterMinutes, true);
    }

    /** How soon an operator should act. */
    public enum Priority {
        LOW,
        MEDIUM,
        HIGH;

        /** As cases, events and result files spell it. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
