package org.linepack.console.report;

import java.util.List;
import java.util.stream.Stream;
import org.linepack.console.report.Contents.Section;
import org.linepack.console.report.Panel.Column;
import org.linepack.console.report.Panel.Listing;
import org.linepack.events.AlarmChanged;
import org.linepack.model.Horizon;
import org.linepack.schemas.AlarmChange;

/** The alarms of a replay, with a row for each time that one was raised. */
final class AlarmPanel {
    private static final int MOST_ROWS = 40;
    private static final List<Column> COLUMNS = Stream.of("Raised", "Cleared", "Priority", "Message")
            .map(Column::text)
            .toList();

    private AlarmPanel() {}

    static void add(List<AlarmChanged> changes, Horizon horizon, Contents contents) {
        List<Integer> raised = Numbers.where(
                changes.size(),
                n -> AlarmChange.ACTIVE.label().equals(changes.get(n).getState()));
        List<List<String>> rows = Numbers.first(MOST_ROWS, raised).stream()
                .map(n -> row(changes.get(n), changes.subList(n, changes.size()), horizon))
                .toList();
        if (!rows.isEmpty()) {
            String note = rows.size() < raised.size()
                    ? "The first %s of %s; alarms.csv has all.".formatted(rows.size(), raised.size())
                    : "";
            contents.add(Section.ALARMS, new Listing("Alarms raised in the replay", note, true, COLUMNS, rows));
        }
    }

    private static List<String> row(AlarmChanged raised, List<AlarmChanged> later, Horizon horizon) {
        String cleared = later.stream()
                .filter(change -> change.getId().equals(raised.getId())
                        && AlarmChange.CLEARED.label().equals(change.getState()))
                .findFirst()
                .map(change -> Words.time(horizon, change.getInterval()))
                .orElse("–");
        return List.of(Words.time(horizon, raised.getInterval()), cleared, raised.getPriority(), raised.getMessage());
    }
}
