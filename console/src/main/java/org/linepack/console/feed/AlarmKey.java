package org.linepack.console.feed;

import org.linepack.events.AlarmChanged;

/** One alarm of one run. */
record AlarmKey(String run, String id) {
    static AlarmKey of(AlarmChanged alarm) {
        return new AlarmKey(alarm.getRun(), alarm.getId());
    }
}
