package org.linepack.model.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How much of a plan's awards the pipeline and the lines can deliver.
 *
 * @param awards in the order of interval, unit and direction
 */
public record Deliverability(List<Award> awards) {
    /** An award counts as short below this, which leaves room for the tolerances that a plan is solved to. */
    public static final double SHORT_BELOW_PERCENT = 99;

    /** A smaller award, or a smaller lack of ramp, is a solver's rounding. */
    public static final double LEAST_MW = 0.01;

    /**
     * The test of one award.
     *
     * @param limitedBy such as {@code junction a} or {@code line L3}; empty if all of the award can be delivered
     * @param rampLeftMw how far the unit can move this way in the interval beyond its schedule; infinite if it has no
     *     ramp limit
     */
    public record Award(
            int interval,
            int unit,
            Direction direction,
            double awardMw,
            double deliverableMw,
            String limitedBy,
            double rampLeftMw) {
        public double percent() {
            return 100 * (deliverableMw / awardMw);
        }

        public boolean isShort() {
            return percent() < SHORT_BELOW_PERCENT;
        }

        public boolean isShortOfRamp() {
            return rampLeftMw < awardMw - LEAST_MW;
        }
    }

    public Deliverability {
        awards = List.copyOf(awards);
    }

    /** The least deliverable award, and the earliest of equals; empty if nothing was awarded. */
    public Optional<Award> worst() {
        return awards.stream().min(Comparator.comparingDouble(Award::percent));
    }

    /** The share of the worst award that can be delivered, or 100 if nothing was awarded. */
    public double worstPercent() {
        return worst().map(Award::percent).orElse(100.0);
    }

    public int intervalsShort() {
        return intervalsWith(Award::isShort);
    }

    public int intervalsShortOfRamp() {
        return intervalsWith(Award::isShortOfRamp);
    }

    private int intervalsWith(Predicate<Award> fault) {
        return (int) awards.stream()
                .filter(fault)
                .mapToInt(Award::interval)
                .distinct()
                .count();
    }
}
