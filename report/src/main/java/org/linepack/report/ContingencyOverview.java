package org.linepack.report;

import java.util.List;
import org.linepack.model.OutageKind;

/**
 * What the loss of each element came to.
 *
 * @param finding the report's opening sentence
 * @param starts the intervals from which elements were lost, in order
 * @param losses those that failed and those that do harm, in order of rank
 */
public record ContingencyOverview(String finding, int tried, List<Integer> starts, List<Loss> losses) {
    /**
     * One element, lost at one time.
     *
     * @param minutes until the first cut that it adds; infinite if nothing is cut, and NaN if its replay failed
     * @param firstCut in words
     */
    public record Loss(
            OutageKind kind,
            String id,
            int start,
            double minutes,
            String firstCut,
            double lostMw,
            double shedMwh,
            double heatCutKg,
            double overloadMw) {
        String name() {
            return kind.label() + " " + id;
        }
    }

    public ContingencyOverview {
        starts = List.copyOf(starts);
        losses = List.copyOf(losses);
    }
}
