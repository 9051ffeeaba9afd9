package org.linepack.schemas;

import java.time.Instant;
import org.linepack.events.AlarmAction;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;

/** Reads an alarm's state as a console would, and writes an operator's commands. */
public final class Alarms {
    private Alarms() {}

    /** Whether it is active, and neither shelved nor suppressed. */
    public static boolean isAnnounced(AlarmChanged alarm) {
        return alarm.getActive() && !isHidden(alarm);
    }

    /** Whether it belongs on an operator's list: it is announced, or it cleared before anyone acknowledged it. */
    public static boolean needsAttention(AlarmChanged alarm) {
        return (alarm.getActive() || !alarm.getAcknowledged()) && !isHidden(alarm);
    }

    public static AlarmCommand acknowledge(String run, String id, String user, Instant now) {
        return new AlarmCommand(run, id, AlarmAction.ACKNOWLEDGE, 0, user, now.toString(), "");
    }

    public static AlarmCommand unacknowledge(String run, String id, String user, Instant now) {
        return new AlarmCommand(run, id, AlarmAction.UNACKNOWLEDGE, 0, user, now.toString(), "");
    }

    /** Sets an alarm aside for some minutes of simulated time. */
    public static AlarmCommand shelve(String run, String id, int minutes, String comment, String user, Instant now) {
        return new AlarmCommand(run, id, AlarmAction.SHELVE, minutes, user, now.toString(), comment);
    }

    public static AlarmCommand unshelve(String run, String id, String user, Instant now) {
        return new AlarmCommand(run, id, AlarmAction.UNSHELVE, 0, user, now.toString(), "");
    }

    /**
     * The event that acknowledges an alarm once its run's alarms are closed. The alarm service has forgotten the run by
     * then, so a console publishes this in place of a command.
     */
    public static AlarmChanged acknowledgedAfterEnd(AlarmChanged last, String user, Instant now) {
        return afterEnd(last, AlarmChange.ACKNOWLEDGED, user, now);
    }

    /** The event that takes such an acknowledgement back. */
    public static AlarmChanged unacknowledgedAfterEnd(AlarmChanged last, String user, Instant now) {
        return afterEnd(last, AlarmChange.UNACKNOWLEDGED, user, now);
    }

    private static AlarmChanged afterEnd(AlarmChanged last, AlarmChange change, String user, Instant now) {
        return new AlarmChanged(
                last.getRun(),
                last.getId(),
                last.getRevision() + 1,
                last.getInterval(),
                last.getTime(),
                last.getKind(),
                last.getElementType(),
                last.getElement(),
                last.getPriority(),
                change.label(),
                last.getMessage(),
                last.getValue(),
                last.getUnit(),
                false,
                change == AlarmChange.ACKNOWLEDGED,
                false,
                "",
                "",
                last.getRaisedTime(),
                user,
                now.toString(),
                "",
                true,
                last.getCausedBy());
    }

    private static boolean isHidden(AlarmChanged alarm) {
        return alarm.getShelved() || !alarm.getSuppressedBy().isEmpty();
    }
}
