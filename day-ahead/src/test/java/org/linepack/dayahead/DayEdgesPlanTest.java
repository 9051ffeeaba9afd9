package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.testing.TestCase;

/** A day gains nothing from the state before it or from the gas that it leaves. */
class DayEdgesPlanTest {
    private static final double HELD_BAR = 38;

    /** A peak of 300 MW from 01:30 to 04:00, which the pipe cannot fuel, between hours in which nothing flows. */
    private static TestCase peaker() {
        return TestCase.intervals(72)
                .shedCost(3000)
                .load("x", 200)
                .forecast("load", t -> 180 + 320 * Math.max(0, Math.min(1, Math.min(t - 12, 54 - t) / 6.0)))
                .unit("Base", "x", 200, 20)
                .unit("Gas", "x", 300, 50)
                .gasFired("b", 200)
                .pipe("p", "a", "b", 60, 0.3)
                .supplier("S", "a", 1000, 0.2)
                .pressureBar(HELD_BAR);
    }

    @Test
    void neitherAnOutageNorAGivenStartChangesWhatAPeakCosts() {
        double costUsd = Plans.of(peaker().build(), Method.CENTRAL).summary().totalCostUsd();
        Plan afterOutage = Plans.of(peaker().forecast("S.on", t -> t < 6 ? 0 : 1));
        Plan fromRest = Plans.of(peaker().initialBar("a", HELD_BAR).initialBar("b", HELD_BAR));

        assertThat(afterOutage.gas().initial().nodeBar().max()).isLessThan(HELD_BAR + 0.02);
        assertThat(afterOutage.summary().totalCostUsd()).isCloseTo(costUsd, withinPercentage(0.1));
        assertThat(fromRest.summary().totalCostUsd()).isCloseTo(costUsd, withinPercentage(0.1));
    }

    @Test
    void aTrickleOfFreeSupplyPacksTheStartByADayOfItsFlow() {
        double kgPerBar = 60e3 * Math.PI * 0.15 * 0.15 * 1e5 / (350 * 350);
        Plan plan =
                Plans.of(peaker().soundSpeed(350).supplier("T", "b", 0.1, 0.2).build(), Method.CENTRAL);

        assertThat(plan.gas().initial().nodeBar().max()).isLessThan(HELD_BAR + 0.1 * 86_400 / kgPerBar + 0.02);
    }

    @Test
    void aSupplierBelowEveryLimitCannotLiveOffTheStart() {
        TestCase day = TestCase.intervals(24)
                .pipe("p", "a", "b", 50, 0.5)
                .supplier("S", "a", 1000, 0.2)
                .pressureBar(25)
                .demand("H", "b", 10);

        assertThatThrownBy(() -> Plans.of(day)).hasMessageContaining("supplier S holds a pressureBar of 25.00");
    }

    @Test
    void aSupplierLeavesAGivenStartNoFasterThanItMay() {
        TestCase day = TestCase.intervals(36)
                .pipe("p", "a", "b", 50, 0.4)
                .supplier("S", "a", 1000, 0.2)
                .maxChange(2)
                .demand("H", "b", 10)
                .forecast("H", t -> t == 0 ? 10 : 16)
                .initialBar("a", 45);

        assertThat(Plans.of(day).gas().supplyKgPerS().get(0, 0)).isCloseTo(10, within(2.0 / 12 + 1e-3));
    }

    /** A full pipe, a unit that burns 13.9 kg/s for two hours, and 5 kg/s to spare at the supplier. */
    private static TestCase offTheLinepack() {
        return TestCase.intervals(24)
                .load("x", 200)
                .unit("Gas", "x", 300, 60)
                .gasFired("b", 250)
                .pipe("p", "a", "b", 50, 0.4)
                .supplier("S", "a", 15, 0.2)
                .demand("H", "b", 10)
                .initialBar("a", 60)
                .initialBar("b", 59);
    }

    @Test
    void noLoadIsShedForTheNextDaysLinepackHoweverCheapThatIs() {
        Plan plan = Plans.of(offTheLinepack().shedCost(400));

        assertThat(plan.summary().energy().shedMwh()).isZero();
        assertThat(plan.summary().notes())
                .map(PlanNote::text)
                .anyMatch(text -> text.contains("mean burn is more than the pipeline can carry"));
    }

    @Test
    void linepackHasItsPriceOnADayWithNoSupplier() {
        Plan plan = Plans.of(TestCase.intervals(12)
                .pipe("p", "a", "b", 50, 0.4)
                .supplier("S", "a", 15, 0.2)
                .off()
                .demand("H", "b", 10)
                .initialBar("a", 60)
                .initialBar("b", 60));

        assertThat(plan.summary().totalCostUsd()).isCloseTo(10 * 3600 * 0.2, withinPercentage(0.01));
    }
}
