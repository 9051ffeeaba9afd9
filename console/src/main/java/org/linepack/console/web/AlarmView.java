package org.linepack.console.web;

import org.linepack.events.AlarmChanged;

/** The API's {@code Alarm}. The fields are the event's. */
record AlarmView(
        String id,
        int revision,
        String kind,
        String element,
        String priority,
        String message,
        String raisedTime,
        String time,
        boolean active,
        boolean acknowledged,
        boolean shelved,
        String shelvedUntil,
        String suppressedBy,
        String user,
        String userTime,
        String comment,
        boolean simulated,
        String state,
        double value,
        String unit,
        String causedBy) {
    static AlarmView of(AlarmChanged alarm) {
        return new AlarmView(
                alarm.getId(),
                alarm.getRevision(),
                alarm.getKind(),
                alarm.getElement(),
                alarm.getPriority(),
                alarm.getMessage(),
                alarm.getRaisedTime(),
                alarm.getTime(),
                alarm.getActive(),
                alarm.getAcknowledged(),
                alarm.getShelved(),
                alarm.getShelvedUntil(),
                alarm.getSuppressedBy(),
                alarm.getUser(),
                alarm.getUserTime(),
                alarm.getComment(),
                alarm.getSimulated(),
                alarm.getState(),
                alarm.getValue(),
                alarm.getUnit(),
                alarm.getCausedBy());
    }
}
