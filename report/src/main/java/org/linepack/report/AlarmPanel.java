package org.linepack.report;

import java.util.List;
import java.util.stream.Stream;
import org.linepack.events.AlarmChanged;
import org.linepack.model.Horizon;
import org.linepack.report.Panel.Column;
import org.linepack.report.Panel.Listing;
import org.linepack.report.ReportContents.Section;
import org.linepack.schemas.AlarmChange;

/** The alarms of a replay, with a row for each time that one was raised. */
final class AlarmPanel {
    private static final int MOST_ROWS = 40;
    private static final List<Column> COLUMNS = Stream.of("Raised", "Cleared", "Priority", "Message")
            .map(Column::text)
            .toList();

    private AlarmPanel() {}

    static void add(List<AlarmChanged> changes, Horizon horizon, ReportContents contents) {
        List<Integer> raised = SeriesMath.where(
                changes.size(),
                n -> AlarmChange.ACTIVE.label().equals(changes.get(n).getState()));
        List<List<String>> rows = SeriesMath.first(MOST_ROWS, raised).stream()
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
                .map(change -> ReportText.time(horizon, change.getInterval()))
                .orElse("–");
        return List.of(
                ReportText.time(horizon, raised.getInterval()), cleared, raised.getPriority(), raised.getMessage());
    }
}
