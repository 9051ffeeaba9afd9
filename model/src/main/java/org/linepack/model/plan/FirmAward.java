package org.linepack.model.plan;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Deliverability.Award;

/**
 * A unit's awards in one direction over one hour of the local clock. An interval of the hour in which it has no award
 * counts as 0 MW, since no more than that was tested there.
 *
 * @param hour its start; see {@link Horizon#clockHour}
 * @param awardMw the mean award
 * @param deliverableMw the mean of what the networks deliver
 * @param firmMw the least, in any interval, of what the networks deliver and the unit's ramp leaves
 */
public record FirmAward(
        OffsetDateTime hour, int unit, Direction direction, double awardMw, double deliverableMw, double firmMw) {

    private record Holding(OffsetDateTime hour, int unit, Direction direction) {}

    static List<FirmAward> of(List<Award> awards, Horizon horizon) {
        List<OffsetDateTime> hours = IntStream.range(0, horizon.intervals())
                .mapToObj(horizon::clockHour)
                .toList();
        Map<OffsetDateTime, Long> intervalsIn = hours.stream().collect(groupingBy(hour -> hour, counting()));
        return awards.stream()
                .collect(groupingBy(award -> new Holding(hours.get(award.interval()), award.unit(), award.direction())))
                .entrySet()
                .stream()
                .map(held -> of(
                        held.getKey(),
                        held.getValue(),
                        intervalsIn.getOrDefault(held.getKey().hour(), 0L)))
                .sorted(Comparator.comparing(FirmAward::hour)
                        .thenComparingInt(FirmAward::unit)
                        .thenComparing(FirmAward::direction))
                .toList();
    }

    private static FirmAward of(Holding holding, List<Award> awards, long intervals) {
        double leastMw = awards.stream()
                .mapToDouble(award -> Math.min(award.deliverableMw(), award.rampLeftMw()))
                .min()
                .orElseThrow();
        return new FirmAward(
                holding.hour(),
                holding.unit(),
                holding.direction(),
                AwardTotals.sum(awards, Award::awardMw) / intervals,
                AwardTotals.sum(awards, Award::deliverableMw) / intervals,
                awards.size() < intervals ? 0 : Math.max(0, leastMw));
    }
}
