package org.linepack.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.linepack.events.AlarmChanged;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.Horizon;
import org.linepack.report.Panel.Column;
import org.linepack.report.Panel.Listing;
import org.linepack.report.ReportContents.Section;
import org.linepack.schemas.AlarmChange;

/** The alarms of a replay, with a row for each time that one was raised. */
final class AlarmPanel {
    private static final String NONE = "–";
    private static final int MOST_ROWS = 40;
    private static final List<Column> COLUMNS = Stream.of(
                    "Raised", "Cleared", "Highest priority", "Worst", "Cause", "Message when raised")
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
        List<AlarmChanged> own = later.stream()
                .filter(change -> change.getId().equals(raised.getId()))
                .toList();
        List<AlarmChanged> standing =
                own.stream().takeWhile(AlarmChanged::getActive).toList();
        String cleared = own.stream()
                .filter(AlarmChange.CLEARED::describes)
                .findFirst()
                .map(change -> ReportText.time(horizon, change.getInterval()))
                .orElse(NONE);
        String priority = standing.stream()
                .map(AlarmChanged::getPriority)
                .max(Comparator.comparing(label -> Priority.valueOf(label.toUpperCase(Locale.ROOT))))
                .orElse(raised.getPriority());
        return List.of(
                ReportText.time(horizon, raised.getInterval()),
                cleared,
                priority,
                worst(raised, standing),
                raised.getCausedBy().isEmpty() ? NONE : raised.getCausedBy(),
                raised.getMessage());
    }

    /** A pressure's value is its distance from a limit, so the least is the worst. */
    private static String worst(AlarmChanged raised, List<AlarmChanged> standing) {
        DoubleSummaryStatistics values =
                standing.stream().mapToDouble(AlarmChanged::getValue).summaryStatistics();
        if (raised.getKind().equals(AlarmKind.PRESSURE_NEAR_LIMIT.label())) {
            return ReportText.quantity(Math.abs(values.getMin()), raised.getUnit())
                    + (values.getMin() < 0 ? " past" : " to spare");
        }
        return raised.getUnit().isEmpty() ? NONE : ReportText.quantity(values.getMax(), raised.getUnit());
    }
}
