package org.linepack.schemas;

import java.util.Locale;
import org.linepack.events.AlarmChanged;

/** What happened to an alarm: the values of {@code AlarmChanged.state}. */
public enum AlarmChange {
    /** It was raised. This happens at most once between two clearings. */
    ACTIVE,
    /** It has grown much worse, or its expected time has moved, or it has another cause or a lower priority. */
    UPDATED,
    CLEARED,
    ACKNOWLEDGED,
    UNACKNOWLEDGED,
    SHELVED,
    UNSHELVED,
    /** Its condition holds, and another alarm already tells of it. */
    SUPPRESSED,
    /** It was raised, then suppressed, and has outlasted its cause. */
    UNSUPPRESSED,
    /** The run ended while it was active or shelved. */
    ENDED,
    /** Its priority has risen, so it needs acknowledging again. */
    ESCALATED,
    /** Only its figures have changed. Logs for people leave this out. */
    REFRESHED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean describes(AlarmChanged event) {
        return event.getState().equals(label());
    }
}
