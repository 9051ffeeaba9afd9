package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Remedy;

/** Applies remedies as a user would, and tests the whole changed day afresh. */
public final class Remedies {
    private Remedies() {}

    /** Checks every remedy of a tested plan, and gives their words. */
    public static List<String> assertEachMends(Case day, Plan plan, Deliverability tested) {
        Map<Remedy, List<Award>> byRemedy = tested.awards().stream()
                .filter(award -> award.remedy().isPresent())
                .collect(Collectors.groupingBy(
                        award -> award.remedy().orElseThrow(), LinkedHashMap::new, Collectors.toList()));
        byRemedy.forEach((remedy, awards) -> assertMends(day, plan, tested, remedy, awards));
        return byRemedy.keySet().stream().map(Remedy::text).toList();
    }

    private static void assertMends(Case day, Plan plan, Deliverability before, Remedy remedy, List<Award> awards) {
        Plan changed = remedy.applyTo(plan);
        PlannedNetworks networks = PlannedNetworks.of(remedy.applyTo(day), changed);
        assertThat(changed.schedule().unitMw()).isEqualTo(plan.schedule().unitMw());
        assertThat(changed.schedule().batteryMw()).isEqualTo(plan.schedule().batteryMw());
        assertThat(changed.schedule().commitment()).isEqualTo(plan.schedule().commitment());
        for (Award award : awards) {
            Direction direction = award.direction();
            int t = award.interval();
            WindowResult after = networks.test(networks.window(direction, networks.awardMw(direction), t));
            assertThat(after.isWhole(award.unit()))
                    .as("%s after: %s", award, remedy.text())
                    .isTrue();
            assertThat(after.units().filter(after::isShort))
                    .as("short after: %s", remedy.text())
                    .allMatch(u -> before.awards().stream()
                            .anyMatch(old -> old.interval() == t
                                    && old.direction() == direction
                                    && old.unit() == u
                                    && old.isShort()));
            assertThat(direction.awards(changed.schedule()).awardedMw(t))
                    .as("all that is awarded after: %s", remedy.text())
                    .isCloseTo(
                            direction.awards(plan.schedule()).awardedMw(t),
                            within(Deliverability.LEAST_MW * day.power().units().size()));
        }
    }
}
