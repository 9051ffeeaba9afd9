package org.linepack.model.plan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Deliverability.Award;

/** A stretch of time in which one limit makes awards of one direction short. */
public final class ShortfallEpisode {
    /** A limit that lets go for no longer than this, half an hour, is to an operator still the same trouble. */
    private static final int LONGEST_PAUSE_INTERVALS = Horizon.INTERVALS_PER_HOUR / 2;

    private record Limit(Direction direction, String name) {}

    private final List<Award> awards;
    private final AwardTotals totals;

    private ShortfallEpisode(List<Award> awards) {
        this.awards = List.copyOf(awards);
        totals = AwardTotals.of(awards);
    }

    /** Every short award is in exactly one episode. The one that lacks the most MWh comes first. */
    public static List<ShortfallEpisode> of(Deliverability tested) {
        return tested.awards().stream()
                .filter(Award::isShort)
                .collect(groupingBy(
                        award -> new Limit(award.direction(), award.limitedBy()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .flatMap(limited -> splitAtPauses(limited).stream())
                .sorted(Comparator.comparingDouble(ShortfallEpisode::lackingMwh).reversed())
                .toList();
    }

    private static List<ShortfallEpisode> splitAtPauses(List<Award> awards) {
        List<ShortfallEpisode> episodes = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= awards.size(); next++) {
            if (next == awards.size()
                    || awards.get(next).interval() - awards.get(next - 1).interval() - 1 > LONGEST_PAUSE_INTERVALS) {
                episodes.add(new ShortfallEpisode(awards.subList(first, next)));
                first = next;
            }
        }
        return episodes;
    }

    /** Its short awards, in the order of interval and unit. */
    public List<Award> awards() {
        return awards;
    }

    public Direction direction() {
        return awards.get(0).direction();
    }

    public String limitedBy() {
        return awards.get(0).limitedBy();
    }

    /** Those with a short award, in order. */
    public List<Integer> intervals() {
        return awards.stream().map(Award::interval).distinct().toList();
    }

    public double lackingMwh() {
        return totals.awardedMwh() - totals.deliverableMwh();
    }

    /** The most that its units lack together in one interval. */
    public double mostLackingMw() {
        return totals.worstLackingMw();
    }

    /** The units with a short award; the one that lacks the most MWh comes first. */
    public List<Integer> units() {
        return awards.stream()
                .collect(groupingBy(Award::unit, TreeMap::new, summingDouble(Award::lackingMw)))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The award that lacks the most MW, and the earliest of equals. By share, a sliver of an award would often win. */
    public Award worst() {
        return Collections.max(awards, Comparator.comparingDouble(Award::lackingMw));
    }

    /** See {@link Deliverability#mainCauses}. */
    public List<ShortfallCause> causes() {
        return new Deliverability(awards).mainCauses();
    }

    /** Such as {@code the capacity of the pipes; then the set point of supplier S2}. */
    public String describeCauses() {
        List<ShortfallCause> causes = causes();
        return causes.isEmpty()
                ? "not known"
                : causes.stream().map(ShortfallCause::describe).collect(joining("; then "));
    }

    /** The remedy for the {@link #worst} award, or that it has none, as a sentence without its full stop. */
    public String describeRemedy() {
        long mended =
                awards.stream().filter(award -> award.remedy().isPresent()).count();
        String others = mended == 0 ? "" : "; deliverability.csv has one for " + mended + " of the other awards";
        return worst().remedy().map(Remedy::text).orElse("None was found" + others);
    }
}
