package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.linepack.dayahead.Plans.assertValues;
import static org.linepack.model.testing.Equipment.battery;

import org.junit.jupiter.api.Test;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.Battery;
import org.linepack.model.testing.Equipment;
import org.linepack.model.testing.TestCase;

class BatteryPlanTest {
    private static Plan plan(TestCase day, Battery... batteries) {
        return Plans.of(Equipment.with(day.build(), batteries), Method.IV_ADMM);
    }

    private static TestCase cheapThenDear(int intervals) {
        return TestCase.intervals(intervals)
                .load("1", 50)
                .unit("cheap", "1", 100, 20)
                .unit("dear", "1", 100, 80)
                .forecast("load", t -> t < intervals / 2 ? 50 : 130);
    }

    /** No unit can move, so the battery is all that can hold an award. */
    private static TestCase rigid(int intervals) {
        return TestCase.intervals(intervals)
                .load("1", 100)
                .unit("G", "1", 100, 20)
                .minMw(100);
    }

    @Test
    void itFillsOnCheapPowerAndDisplacesDear() {
        Plan plan = plan(cheapThenDear(288), battery(20, 80, 81, 0));

        // It buys 80/0.9 MWh at $20 and gives back 80·0.9 at $80.
        assertThat(plan.summary().totalCostUsd()).isCloseTo(64_800 + 20 * 80 / 0.9 - 80 * 72, within(0.01));
        assertThat(Math.round(plan.summary().totalCostUsd())).isEqualTo(60_818);
        assertThat(plan.schedule().storedMwh().get(143, 0)).isCloseTo(80, within(1e-4));
        assertThat(plan.schedule().storedMwh().get(287, 0)).isCloseTo(0, within(1e-4));
    }

    @Test
    void itsOwnCostCountsOnDischargeAndCanKeepItIdle() {
        Plan used = plan(cheapThenDear(24), new Battery("B", 0, 20, 9, 81, 0, 0, 10));
        Plan idle = plan(cheapThenDear(24), new Battery("B", 0, 20, 9, 81, 0, 0, 56));

        assertThat(used.summary().totalCostUsd()).isCloseTo(5400 + 20 * 10 - 70 * 8.1, within(0.01));
        assertThat(idle.schedule().batteryMw().column(0).toArray()).containsOnly(0);
    }

    @Test
    void tiesLeaveItStill() {
        TestCase spilledWind = TestCase.intervals(24)
                .load("1", 50)
                .unit("G", "1", 100, 20)
                .wind("W", "1", 200)
                .forecast("W", 150);
        TestCase flatPrice = TestCase.intervals(24).load("1", 50).unit("G", "1", 100, 20);

        assertValues(
                plan(spilledWind, battery(20, 40, 81, 20))
                        .schedule()
                        .batteryMw()
                        .column(0),
                new double[24]);
        assertValues(
                plan(flatPrice, battery(20, 40, 100, 20)).schedule().batteryMw().column(0), new double[24]);
    }

    @Test
    void atANegativePriceItBurnsEnergyOnlyByTakingTurns() {
        TestCase day = TestCase.intervals(2).load("1", 50).unit("paid", "1", 200, -30);

        Schedule schedule = plan(day, battery(20, 10, 81, 10)).schedule();

        assertValues(schedule.batteryMw().column(0), 16.2, -20);
        assertValues(schedule.storedMwh().column(0), 8.5, 10);
    }

    @Test
    void itTakesASurplusThatNoUnitCanAvoidUntilItIsFull() {
        TestCase day = rigid(12).forecast("load", 98);

        assertThat(plan(day, battery(40, 1.8, 81, 0)).schedule().storedMwh().get(11, 0))
                .isCloseTo(1.8, within(1e-4));
        // Charging at 10.5 MW while discharging at 8.5 would take the 2 MW for ever.
        assertThatThrownBy(() -> plan(day, battery(40, 0.9, 81, 0)))
                .isInstanceOf(PlanningException.class)
                .hasMessageContaining(
                        "at 00:30 the units that are on must make at least 100.0 MW, but the load is 98.0 MW"
                                + " and the batteries can take only 0.0 MW");
    }

    @Test
    void itSparesAStartItsTrajectory() {
        TestCase day = TestCase.intervals(8)
                .load("1", 100)
                .unit("slow", "1", 100, 20)
                .ramp(120)
                .unit("new", "1", 100, 30)
                .minMw(40)
                .forecast("new.on", 0, 0, 0, 0, 1)
                .initialMw("slow", 100);

        assertThat(Plans.of(day).summary().notes()).extracting(PlanNote::kind).containsExactly("start-trajectory");
        assertThat(plan(day, battery(30, 20, 81, 10)).summary().notes()).isEmpty();
    }

    @Test
    void anAwardNeedsTheEnergyOrTheRoomToHoldIt() {
        TestCase day = rigid(24).forecast("frpUp", 15).forecast("frpDown", 15);

        Schedule hour = plan(day, battery(20, 12, 81, 5)).schedule();
        Schedule quarter = plan(day.deployment(5, 15), battery(12, 12, 81, 5)).schedule();

        assertThat(hour.up().batteryAwardMw().get(0, 0)).isCloseTo(5 * 0.9, within(1e-4));
        assertThat(hour.down().batteryAwardMw().get(0, 0)).isCloseTo(7 / 0.9, within(1e-4));
        assertThat(hour.up().shortfallMw().get(0)).isCloseTo(15 - 4.5, within(1e-4));
        // Only half an hour of the day is left.
        assertThat(hour.up().batteryAwardMw().get(18, 0)).isCloseTo(9, within(1e-4));
        assertThat(quarter.up().batteryAwardMw().get(0, 0)).isCloseTo(12, within(1e-4));
    }

    @Test
    void awardsThatAreDeployedTogetherShareTheEnergy() {
        TestCase day = rigid(2).deployment(10, 10).forecast("frpUp", 15);

        Values awardMw = plan(day, battery(100, 12, 81, 2))
                .schedule()
                .up()
                .batteryAwardMw()
                .column(0);

        // 1.8 MWh is 21.6 MW for one interval. The first award is held for two of them.
        assertValues(awardMw, 3.3, 15);
    }

    @Test
    void itChargesAheadToHoldAnAward() {
        TestCase day = TestCase.intervals(36)
                .load("1", 100)
                .unit("G", "1", 100, 20)
                .forecast("load", t -> t < 12 ? 50 : 100)
                .shedCost(10_000)
                .forecast("G.minMw", t -> t < 12 ? 0 : 100)
                .forecast("frpUp", t -> t == 12 ? 9 : 0);

        Plan plan = plan(day, battery(20, 40, 81, 0));

        assertThat(plan.summary().energy().frpShortfallMwh()).isZero();
        assertThat(plan.schedule().storedMwh().get(11, 0)).isCloseTo(9 / 0.9, within(1e-4));
        assertThat(AwardTester.test(Equipment.with(day.build(), battery(20, 40, 81, 0)), plan)
                        .worstPercent())
                .isEqualTo(100);
    }

    @Test
    void aGuaranteeKeepsRoomOnTheLineForItsAward() {
        TestCase grid = TestCase.intervals(6)
                .bus("far")
                .load("town", 100)
                .line("L", "far", "town", 0.1, 6)
                .unit("G", "town", 100, 20)
                .minMw(100)
                .forecast("frpUp", 10);
        Case plain = Equipment.with(grid.build(), battery(20, 80, 81, 40));
        Case guaranteed = Equipment.with(grid.deliverable().build(), battery(20, 80, 81, 40));

        assertThat(AwardTester.test(plain, Plans.of(plain, Method.IV_ADMM)).worstPercent())
                .isCloseTo(60, within(0.1));
        Plan plan = Plans.of(guaranteed, Method.IV_ADMM);
        assertThat(AwardTester.test(guaranteed, plan).worstPercent()).isEqualTo(100);
        assertThat(plan.schedule().up().batteryAwardMw().get(0, 0)).isCloseTo(6, within(0.01));
    }

    private static TestCase shortOfGas() {
        return TestCase.intervals(24)
                .load("1", 100)
                .unit("G", "1", 150, 10)
                .gasFired("b", 180)
                .supplier("S", "a", 4, 0.1)
                .pipe("ab", "a", "b", 2, 0.2)
                .segmentKm(2);
    }

    @Test
    void theTwoSidesAgreeWhereBurningEnergyPays() {
        TestCase day = shortOfGas()
                .unit("paid", "1", 200, -30)
                .unit("oil", "1", 200, 200)
                .forecast("paid.maxMw", t -> t < 12 ? 200 : 0);
        Case stored = Equipment.with(day.build(), battery(20, 6, 81, 3));

        Plan agreed = Plans.of(stored, Method.IV_ADMM);

        assertThat(agreed.summary().totalCostUsd())
                .isCloseTo(Plans.of(stored, Method.CENTRAL).summary().totalCostUsd(), withinPercentage(0.5));
        assertThat(agreed.schedule().storedMwh().get(11, 0)).isCloseTo(6, within(1e-3));
    }

    @Test
    void shedForLackOfGasSaysThatTheTankIsNotCounted() {
        BackupFuel oil = new BackupFuel(500, 50, 0, 150, 150);
        Case starved = Equipment.withTank(shortOfGas().build(), 0, oil);
        Case tooSmall = Equipment.withTank(shortOfGas().forecast("G.maxMw", 40).build(), 0, oil);

        assertThat(Plans.of(starved, Method.IV_ADMM).summary().notes())
                .filteredOn(note -> note.kind().equals("backup-fuel-unused"))
                .singleElement()
                .extracting(PlanNote::text)
                .asString()
                .contains("unit G lacks the gas for", "does not count on its backup fuel, and the replay will");
        assertThat(Plans.of(tooSmall, Method.IV_ADMM).summary().notes())
                .extracting(PlanNote::kind)
                .contains("load-shed")
                .doesNotContain("backup-fuel-unused");
    }
}
