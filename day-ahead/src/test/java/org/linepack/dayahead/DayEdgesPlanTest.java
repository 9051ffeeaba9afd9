package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.testing.TestCase;

/** A day gains nothing from the state before it or from the gas that it leaves. */
class DayEdgesPlanTest {
    private static final double HELD_BAR = 38;

    /** A peak of 300 MW from 01:30 to 04:00, which the pipe cannot fuel, between hours in which nothing flows. */
    private static TestCase peaker() {
        return peakOn(TestCase.intervals(72).supplier("S", "a", 1000, 0.2).pressureBar(HELD_BAR));
    }

    private static TestCase peakOn(TestCase supplied) {
        return supplied.shedCost(3000)
                .load("x", 200)
                .forecast("load", t -> 180 + 320 * Math.max(0, Math.min(1, Math.min(t - 12, 54 - t) / 6.0)))
                .unit("Base", "x", 200, 20)
                .unit("Gas", "x", 300, 50)
                .gasFired("b", 200)
                .pipe("p", "a", "b", 60, 0.3);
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

    static Stream<Named<TestCase>> cannotFillThePipe() {
        TestCase station = TestCase.intervals(72)
                .supplier("S", "in", 1000, 0.2)
                .pressureBar(HELD_BAR / 1.25)
                .compressor("K", "in", "a", 1.25)
                .valve("Bypass", "in", "a", false);
        return Stream.of(
                named(
                        "a supplier that is off all day",
                        peaker().supplier("T", "b", 100, 0.2).off()),
                named(
                        "a least flow of next to nothing",
                        peaker().supplier("T", "b", 1e-4, 0.2).minKgPerS(1e-4)),
                named(
                        "a set point that rises after the peak",
                        peaker().forecast(
                                        "S.pressureBar",
                                        t -> HELD_BAR + 22 * Math.max(0, Math.min(1, (t - 64) / 4.0)))),
                named("a compressor's closed bypass", peakOn(station)));
    }

    @ParameterizedTest
    @MethodSource("cannotFillThePipe")
    void theStartIsNoHigherThanItsControlsReach(TestCase day) {
        Plan plan = Plans.of(day.forecast("S.on", t -> t < 3 ? 0 : 1));

        assertThat(plan.gas().initial().nodeBar().max()).isLessThan(HELD_BAR + 0.02);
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

        assertThat(Plans.of(day).summary().notes()).map(PlanNote::kind).contains("flow-change-untested");
        assertThat(Plans.of(day.initialSupply(0, 10)).gas().supplyKgPerS().get(0, 0))
                .isCloseTo(10, within(2.0 / 12 + 1e-3));
    }

    @Test
    void aMeasuredPressureForcesNoDearGasOnAPlan() {
        Plan plan = Plans.of(TestCase.intervals(24)
                .pipe("p", "a", "b", 50, 0.4)
                .supplier("S", "a", 100, 0.2)
                .maxChange(2)
                .supplier("T", "a", 100, 0.3)
                .maxChange(2)
                .demand("H", "b", 10)
                .initialBar("a", 60));

        assertThat(plan.summary().totalCostUsd()).isCloseTo(10 * 7200 * 0.2, withinPercentage(0.01));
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
