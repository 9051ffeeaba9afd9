package org.linepack.console.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linepack.events.AlarmChanged;
import org.linepack.schemas.AlarmChange;

/** The newest changes of one run's alarms, without those of their figures alone. A change may come twice. */
final class AlarmHistory {
    /** Every listed run keeps these in memory. */
    static final int MOST_CHANGES = 2000;

    /** The API's {@code AlarmHistory}. */
    record View(List<AlarmView> changes, int dropped) {}

    private record Revision(String alarm, int number) {}

    private final Map<Revision, AlarmChanged> changes = new LinkedHashMap<>();
    private int dropped;

    void add(AlarmChanged change) {
        if (!AlarmChange.REFRESHED.describes(change)) {
            changes.putIfAbsent(new Revision(change.getId(), change.getRevision()), change);
        }
        if (changes.size() > MOST_CHANGES) {
            changes.remove(changes.keySet().iterator().next());
            dropped++;
        }
    }

    View view() {
        List<AlarmView> newestFirst =
                new ArrayList<>(changes.values().stream().map(AlarmView::of).toList());
        Collections.reverse(newestFirst);
        return new View(newestFirst, dropped);
    }
}
