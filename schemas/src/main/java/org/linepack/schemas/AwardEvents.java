package org.linepack.schemas;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linepack.events.AwardsTested;
import org.linepack.events.TestedAward;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;

/** The test of a plan's awards as events. */
public final class AwardEvents {
    private AwardEvents() {}

    /** One for every interval, even if it has no award. */
    public static List<AwardsTested> of(String run, Case day, Deliverability tested) {
        Map<Integer, List<TestedAward>> byInterval = tested.awards().stream()
                .collect(Collectors.groupingBy(
                        Deliverability.Award::interval,
                        Collectors.mapping(award -> event(day, award), Collectors.toList())));
        return IntStream.range(0, day.horizon().intervals())
                .mapToObj(t -> new AwardsTested(run, t, day.horizon().iso(t), byInterval.getOrDefault(t, List.of())))
                .toList();
    }

    private static TestedAward event(Case day, Deliverability.Award award) {
        return new TestedAward(
                day.power().awardHolders().get(award.unit()),
                award.direction().label(),
                award.awardMw(),
                award.deliverableMw(),
                award.limitedBy(),
                award.rampLeftMw(),
                award.causeLabel(),
                award.remedyText());
    }
}
