package org.linepack.engine.contingency;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.linepack.engine.results.ContingencyRow;
import org.linepack.engine.results.Harm;
import org.linepack.engine.results.PlannedDay;

/**
 * What a run of contingencies found.
 *
 * @param rows in order of rank
 * @param replayed the count that the screen handed on to a broker's workers
 * @param resumed the count that an earlier attempt had finished
 */
public record ContingencyFindings(
        PlannedDay planned, List<ContingencyRow> rows, int replayed, int resumed, double seconds) {
    /** By the first cut that each adds, since the day may have cuts of its own. */
    public List<ContingencyRow> harmful() {
        return rows.stream()
                .filter(ContingencyRow::isHarmful)
                .sorted(ContingencyRow.rank(Harm::added))
                .toList();
    }

    public List<ContingencyRow> failed() {
        return rows.stream().filter(row -> row.harm().isEmpty()).toList();
    }

    /** By start, the harm with no further outage. */
    public Map<Integer, Harm> bases() {
        Map<Integer, Harm> bases = new TreeMap<>();
        rows.forEach(row -> bases.put(row.lost().start(), row.base()));
        return bases;
    }

    public double worstShedMwh() {
        return rows.stream()
                .flatMap(row -> row.harm().stream())
                .mapToDouble(Harm::shedMwh)
                .max()
                .orElse(0);
    }
}
