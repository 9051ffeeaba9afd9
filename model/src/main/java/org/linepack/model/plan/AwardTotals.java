package org.linepack.model.plan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Deliverability.Award;

/**
 * What some awards of one direction come to.
 *
 * @param worstInterval where the most MW cannot be delivered, and the earliest of equals
 * @param worstAwardedMw the sum of the awards in that interval
 * @param worstLackingMw the part of that sum that cannot be delivered
 */
public record AwardTotals(
        double awardedMwh, double deliverableMwh, int worstInterval, double worstAwardedMw, double worstLackingMw) {

    /** Adds up at least one award. */
    static AwardTotals of(List<Award> awards) {
        List<Award> worst = Collections.max(
                awards.stream()
                        .collect(groupingBy(Award::interval, TreeMap::new, toList()))
                        .values(),
                Comparator.comparingDouble(together -> sum(together, Award::lackingMw)));
        return new AwardTotals(
                sum(awards, Award::awardMw) * Horizon.INTERVAL_HOURS,
                sum(awards, Award::deliverableMw) * Horizon.INTERVAL_HOURS,
                worst.get(0).interval(),
                sum(worst, Award::awardMw),
                sum(worst, Award::lackingMw));
    }

    /** Deliverable MWh as a share of awarded MWh. */
    public double percent() {
        return 100 * (deliverableMwh / awardedMwh);
    }

    /** The share of the worst interval's awards that can be delivered. */
    public double worstIntervalPercent() {
        return 100 * (1 - worstLackingMw / worstAwardedMw);
    }

    static double sum(List<Award> awards, ToDoubleFunction<Award> mw) {
        return awards.stream().mapToDouble(mw).sum();
    }
}
