package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.dayahead.Plans.assertValues;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.model.FrpSettings.ShortfallStep;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;

class AwardsPlanTest {
    @Test
    void holdingHeadroomIsPricedAtTheEnergyGivenUp() {
        Schedule schedule = Plans.of(TestCase.intervals(1)
                        .unit("Cheap", "a", 100, 10)
                        .unit("Dear", "a", 100, 35)
                        .ramp(48)
                        .load("a", 150)
                        .forecast("frpUp", 10))
                .schedule();

        assertValues(schedule.unitMw().row(0), 94, 56);
        assertValues(schedule.up().awardMw().row(0), 6, 4);
        assertValues(schedule.up().priceUsdPerMwh(), 25);
    }

    @Test
    void tiesGoToUnitsThatBurnNoGasAndNothingIsAwardedBeyondTheRequirement() {
        Schedule schedule = Plans.of(TestCase.intervals(2)
                        .unit("Gas", "a", 100, 10)
                        .fuel(new FuelCurve(0, 180, 0))
                        .unit("Coal", "a", 100, 20)
                        .ramp(60)
                        .load("a", 50)
                        .forecast("frpUp", 4, 8))
                .schedule();

        assertValues(schedule.up().awardMw().row(0), 0, 4);
        assertValues(schedule.up().awardMw().row(1), 3, 5);
    }

    @Test
    void aShortfallClimbsItsSteps() {
        Plan plan = Plans.of(TestCase.intervals(1)
                .unit("G", "a", 100, 10)
                .ramp(60)
                .load("a", 50)
                .forecast("frpDown", 12)
                .shortfallCost(List.of(new ShortfallStep(3, 20), new ShortfallStep(1, 90))));

        assertValues(plan.schedule().down().shortfallMw(), 7);
        assertValues(plan.schedule().down().priceUsdPerMwh(), 90);
        assertThat(plan.summary().totalCostUsd()).isCloseTo((500 + 3 * 20 + 4 * 90) / 12.0, within(1e-4));
    }

    @Test
    void scheduledMovementUsesUpTheRampOnlyWhenItIsShared() {
        TestCase day = TestCase.intervals(2)
                .unit("G", "a", 100, 10)
                .ramp(120)
                .load("a", 50)
                .forecast("load", 50, 57)
                .forecast("frpUp", 8);

        assertValues(Plans.of(day).schedule().up().awardMw().column(0), 8, 8);
        assertValues(Plans.of(day.sharesRamp()).schedule().up().awardMw().column(0), 8, 3);
    }

    @Test
    void theRequirementIsAShareOfThePeakEachHour() {
        Schedule schedule = Plans.of(TestCase.intervals(2)
                        .unit("G", "a", 500, 10)
                        .load("a", 1)
                        .forecast("load", 100, 360)
                        .frpPercent(40))
                .schedule();

        assertValues(schedule.up().requiredMw(), 12, 12);
        assertValues(schedule.down().requiredMw(), 12, 12);
    }
}
