package org.linepack.report;

import java.util.List;
import org.linepack.model.Horizon;
import org.linepack.report.Panel.Column;
import org.linepack.report.Panel.Listing;
import org.linepack.report.ReportContents.Section;
import org.linepack.schemas.Action;

/** What was done in a replay beside its plan, and why. */
final class ActionPanel {
    private static final int MOST_ROWS = 40;
    private static final List<Column> COLUMNS = List.of(
            Column.brief("Time"),
            Column.brief("Action"),
            Column.text("Element"),
            Column.number("MW"),
            Column.number("Cost, $"),
            Column.sentence("Because"));

    private ActionPanel() {}

    static void add(List<Action> actions, Horizon horizon, ReportContents contents) {
        List<List<String>> rows = actions.stream()
                .limit(MOST_ROWS)
                .map(action -> List.of(
                        ReportText.time(horizon, action.interval()),
                        action.action(),
                        action.element(),
                        ReportText.number(action.mw()),
                        ReportText.number(action.costUsd()),
                        (action.user().isEmpty() ? "" : "Ordered by " + action.user() + ". ") + action.because()))
                .toList();
        if (!rows.isEmpty()) {
            String note = rows.size() < actions.size()
                    ? "The first %s of %s; actions.csv has all.".formatted(rows.size(), actions.size())
                    : "";
            contents.add(Section.ACTIONS, new Listing("What was done beside the plan", note, true, COLUMNS, rows));
        }
    }
}
