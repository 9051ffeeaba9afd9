package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.dayahead.deliverability.HandPlan.assertDelivers;
import static org.linepack.model.testing.Equipment.battery;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.FirmAward;
import org.linepack.model.plan.ShortfallEpisode;
import org.linepack.model.power.CommitRules;
import org.linepack.model.testing.Equipment;
import org.linepack.model.testing.TestCase;

/** The award test with batteries, and with units that a commitment has off. */
class BatteryAwardTest {
    private static TestCase oneUnit() {
        return TestCase.intervals(12).load("1", 100).unit("G", "1", 150, 20);
    }

    @Test
    void anAwardThatWouldEmptyABatteryIsShortAndMovesToAUnit() {
        HandPlan plan = new HandPlan(Equipment.with(oneUnit().build(), battery(20, 80, 81, 10)), 96, 4)
                .up((t, u) -> u == 1 && t == 0 ? 8 : 0);

        Deliverability tested = plan.test();

        // It can give 9 MWh, of which its schedule takes 4.
        Award award = tested.awards().get(0);
        assertDelivers(award, 5, "stored energy of battery B");
        assertThat(award.unit()).isEqualTo(1);
        assertThat(award.causeLabel()).isEqualTo("stored energy");
        assertThat(ShortfallEpisode.of(tested))
                .singleElement()
                .extracting(ShortfallEpisode::describeCauses)
                .isEqualTo("the energy that the batteries store");
        assertThat(Remedies.assertEachMends(plan.day, plan.plan(), tested))
                .containsExactly("Move 3 MW of up award at 00:00 from B to G");
    }

    @Test
    void aDownAwardFirstStopsTheDischargeAndThenNeedsRoom() {
        HandPlan plan = new HandPlan(Equipment.with(oneUnit().build(), battery(20, 80, 81, 71)), 96, 4).down(0, 24);

        assertDelivers(plan.first().get(0), 4 + 9 / 0.9, "stored energy of battery B");
        assertThat(plan.test().firmAwards(plan.day.horizon()))
                .singleElement()
                .extracting(FirmAward::firmMw)
                .satisfies(mw -> assertThat(mw).isCloseTo(14, within(1e-3)));
    }

    @Test
    void itsPowerLimitsItToo() {
        Award award = new HandPlan(Equipment.with(oneUnit().build(), battery(20, 80, 81, 60)), 85, 15)
                .up(0, 8)
                .first()
                .get(0);

        assertDelivers(award, 5, "capacity of battery B");
        assertThat(award.causeLabel()).isEqualTo("unit capacity");
    }

    @Test
    void itSharesALineWithAUnit() {
        TestCase grid = TestCase.intervals(3)
                .bus("far")
                .load("town", 100)
                .line("L", "far", "town", 0.1, 106)
                .unit("G", "far", 150, 20);

        List<Award> awards = new HandPlan(Equipment.with(grid.build(), battery(20, 80, 81, 40)), 100, 0)
                .up(4, 8)
                .first();

        assertDelivers(awards.get(0), 2, "line L");
        assertDelivers(awards.get(1), 4, "line L");
    }

    @Test
    void aRemedyGivesABatteryOnlyWhatItHoldsAndNothingToAUnitThatIsOff() {
        Case grid =
                oneUnit().unit("idle", "1", 100, 30).unit("spare", "1", 4, 40).build();
        Case day = Equipment.committing(Equipment.with(grid, battery(20, 80, 81, 10)), 1, CommitRules.DEFAULTS);
        HandPlan fits = new HandPlan(day, 150, 0, 0, 0).running((t, u) -> 0).up((t, u) -> t == 0 && u == 0 ? 13 : 0);
        HandPlan tooMuch = new HandPlan(day, 150, 0, 0, 0).running((t, u) -> 0).up((t, u) -> t == 0 && u == 0 ? 14 : 0);

        assertThat(Remedies.assertEachMends(day, fits.plan(), fits.test()))
                .containsExactly("Move 13 MW of up award at 00:00 from G to B (9) and spare (4)");
        assertThat(tooMuch.first().get(0).remedy()).isEmpty();
    }

    @Test
    void aUnitThatTheCommitmentHasOffDeliversNothing() {
        Case day = Equipment.committing(oneUnit().unit("idle", "1", 100, 30).build(), 1, CommitRules.DEFAULTS);

        assertDelivers(
                new HandPlan(day, 100, 0).running((t, u) -> 0).up(0, 5).first().get(0), 0, "capacity of unit idle");
        assertDelivers(
                new HandPlan(day, 100, 0).running((t, u) -> 1).up(0, 5).first().get(0), 5, "");
    }
}
