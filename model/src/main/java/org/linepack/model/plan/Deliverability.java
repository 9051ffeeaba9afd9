package org.linepack.model.plan;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.linepack.model.Horizon;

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
     * @param unit its place in {@code PowerNetwork.awardHolders()}, where the batteries follow the units
     * @param limitedBy such as {@code junction a} or {@code line L3}; empty if all of the award can be delivered
     * @param rampLeftMw how far the unit can move this way in the interval beyond its schedule; infinite if it has no
     *     ramp limit
     * @param cause why {@code limitedBy} allows no more; absent if all of the award can be delivered
     * @param remedy absent if the award is not short, or if none was found
     */
    public record Award(
            int interval,
            int unit,
            Direction direction,
            double awardMw,
            double deliverableMw,
            String limitedBy,
            double rampLeftMw,
            Optional<ShortfallCause> cause,
            Optional<Remedy> remedy) {

        /** An award with no known remedy. */
        public Award(
                int interval,
                int unit,
                Direction direction,
                double awardMw,
                double deliverableMw,
                String limitedBy,
                double rampLeftMw,
                Optional<ShortfallCause> cause) {
            this(interval, unit, direction, awardMw, deliverableMw, limitedBy, rampLeftMw, cause, Optional.empty());
        }
        /** An award with no known cause. */
        public Award(
                int interval,
                int unit,
                Direction direction,
                double awardMw,
                double deliverableMw,
                String limitedBy,
                double rampLeftMw) {
            this(interval, unit, direction, awardMw, deliverableMw, limitedBy, rampLeftMw, Optional.empty());
        }

        /** The kind of cause as result files name it, or empty. */
        public String causeLabel() {
            return cause.map(known -> known.kind().label()).orElse("");
        }

        /** The remedy in words, or empty. */
        public String remedyText() {
            return remedy.map(Remedy::text).orElse("");
        }

        public double percent() {
            return 100 * (deliverableMw / awardMw);
        }

        /** The part of the award that cannot be delivered. */
        public double lackingMw() {
            return awardMw - deliverableMw;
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

    /** What one direction's awards come to over the day; empty if it has none. */
    public Optional<AwardTotals> totals(Direction direction) {
        List<Award> its =
                awards.stream().filter(award -> award.direction() == direction).toList();
        return its.isEmpty() ? Optional.empty() : Optional.of(AwardTotals.of(its));
    }

    /**
     * What each unit can be relied on for in each hour in which it has an award, in the order of hour, unit and direction.
     *
     * @param horizon that of the case that was tested
     */
    public List<FirmAward> firmAwards(Horizon horizon) {
        return FirmAward.of(awards, horizon);
    }

    /** The least deliverable award, and the earliest of equals; empty if nothing was awarded. */
    public Optional<Award> worst() {
        return awards.stream().min(Comparator.comparingDouble(Award::percent));
    }

    /** The share of the worst award that can be delivered, or 100 if nothing was awarded. */
    public double worstPercent() {
        return worst().map(Award::percent).orElse(100.0);
    }

    /**
     * One cause of each kind that makes awards short, the kind that holds back the most first. Each names the controls
     * that are to blame for the most of its kind.
     */
    public List<ShortfallCause> mainCauses() {
        Map<ShortfallCause, Double> lackingMw = new LinkedHashMap<>();
        Map<ShortfallCause.Kind, Double> byKindMw = new EnumMap<>(ShortfallCause.Kind.class);
        for (Award award : awards) {
            award.cause().filter(any -> award.isShort()).ifPresent(cause -> {
                lackingMw.merge(cause, award.lackingMw(), Double::sum);
                byKindMw.merge(cause.kind(), award.lackingMw(), Double::sum);
            });
        }
        Comparator<Map.Entry<ShortfallCause, Double>> namedAndLargest =
                Comparator.<Map.Entry<ShortfallCause, Double>, Boolean>comparing(
                                entry -> !entry.getKey().controls().isEmpty())
                        .thenComparing(Map.Entry::getValue);
        return byKindMw.entrySet().stream()
                .sorted(Map.Entry.<ShortfallCause.Kind, Double>comparingByValue()
                        .reversed())
                .map(kind -> lackingMw.entrySet().stream()
                        .filter(entry -> entry.getKey().kind() == kind.getKey())
                        .max(namedAndLargest)
                        .orElseThrow()
                        .getKey())
                .toList();
    }

    /** The {@link #mainCauses} as a sentence; empty if no award is short. */
    public Optional<String> describeCauses() {
        List<String> causes =
                mainCauses().stream().map(ShortfallCause::describe).toList();
        if (causes.size() < 2) {
            return causes.stream().findFirst().map(cause -> "What holds the awards back is " + cause + ".");
        }
        return Optional.of("What holds the awards back most is " + causes.get(0) + "; then "
                + String.join(", and ", causes.subList(1, causes.size())) + ".");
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
