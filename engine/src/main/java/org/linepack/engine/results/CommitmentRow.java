package org.linepack.engine.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Commitment;

/** A line of {@code commitment.csv}, which holds until the unit's next. */
record CommitmentRow(String time, String unit, boolean on, double startCostUsd) {

    /** The committed units at each hour, and within an hour wherever one of them changes. */
    static List<CommitmentRow> of(Case day, Commitment commitment) {
        Horizon horizon = day.horizon();
        List<CommitmentRow> rows = new ArrayList<>();
        for (int t = 0; t < horizon.intervals(); t++) {
            if (t > 0 && horizon.clockHour(t).equals(horizon.clockHour(t - 1)) && !changes(day, commitment, t)) {
                continue;
            }
            for (int u : day.power().committedUnits()) {
                String id = day.power().units().get(u).id();
                rows.add(new CommitmentRow(
                        horizon.iso(t),
                        id,
                        commitment.isOn(t, u),
                        commitment.startCostUsd().get(t, u)));
            }
        }
        return rows;
    }

    private static boolean changes(Case day, Commitment commitment, int t) {
        return IntStream.of(day.power().committedUnits())
                .anyMatch(u -> commitment.isOn(t, u) != commitment.isOn(t - 1, u));
    }
}
