package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.testing.TestCase;

/** How a plan uses its suppliers, and what it says when they cannot serve. */
class SupplyPlanTest {
    private static final double TOWN_KG_PER_S = 40;

    /** Either supplier could serve the town. West is the cheaper for four hours, and East for the next four. */
    private static TestCase pricesThatCross(double maxChangeKgPerSPerHour) {
        return TestCase.intervals(96)
                .supplier("West", "w", 60, 0.2)
                .maxChange(maxChangeKgPerSPerHour)
                .supplier("East", "e", 60, 0.2)
                .pipe("wt", "w", "t", 20, 0.4)
                .pipe("et", "e", "t", 20, 0.4)
                .demand("H", "t", TOWN_KG_PER_S)
                .forecast("West.price", t -> t < 48 ? 0.18 : 0.22);
    }

    private static double largestChange(Values kgPerS) {
        return Values.of(kgPerS.size() - 1, t -> Math.abs(kgPerS.get(t + 1) - kgPerS.get(t)))
                .max();
    }

    @Test
    void aSupplierChangesAsFastAsItMayAndNoFaster() {
        Plan plan = Plans.of(pricesThatCross(6));

        assertThat(largestChange(plan.gas().supplyKgPerS().column(0))).isCloseTo(6.0 / 12, within(1e-3));
        assertThat(plan.summary().notes()).map(PlanNote::kind).doesNotContain("flow-change-exceeded");
    }

    @Test
    void supplyMovesToTheCheaperGasWithoutAJump() {
        Plan plan = Plans.of(pricesThatCross(Double.POSITIVE_INFINITY));
        Values west = plan.gas().supplyKgPerS().column(0);
        Values east = plan.gas().supplyKgPerS().column(1);

        assertThat(west.get(12) - east.get(12)).isGreaterThan(0.9 * TOWN_KG_PER_S);
        assertThat(east.get(84) - west.get(84)).isGreaterThan(0.9 * TOWN_KG_PER_S);
        assertThat(largestChange(west)).isLessThan(0.1 * TOWN_KG_PER_S);
        assertThat(largestChange(east)).isLessThan(0.1 * TOWN_KG_PER_S);
    }

    /** The supplier's 15 kg/s, less 5 of heat, fuel 200 MW of the 400. */
    private static Case shortOfSupply() {
        return TestCase.intervals(72)
                .load("x", 400)
                .unit("Oil", "x", 400, 200)
                .unit("Gas", "x", 400, 40)
                .gasFired("t", 180)
                .supplier("S", "s", 15, 0.2)
                .pipe("st", "s", "t", 40, 0.5)
                .demand("H", "t", 5)
                .build();
    }

    @ParameterizedTest
    @EnumSource(names = {"IV_ADMM", "CENTRAL"})
    void aSteadyDayBurnsWhatIsSuppliedFromItsFirstIntervalToItsLast(Method method) {
        Plan plan = Plans.of(shortOfSupply(), method);
        Values gasMw = plan.schedule().unitMw().column(1);
        double hourlyUsd = 200 * 200 + 200 * 40 + 5 * 3600 * 0.2;

        assertThat(gasMw.get(0)).as("the first interval").isCloseTo(200, withinPercentage(1));
        assertThat(gasMw.min()).isCloseTo(200, withinPercentage(1));
        assertThat(gasMw.max()).isCloseTo(200, withinPercentage(1));
        assertThat(plan.summary().totalCostUsd()).isCloseTo(6 * hourlyUsd, withinPercentage(0.1));
        assertThat(plan.summary().notes()).map(PlanNote::kind).containsExactly("linepack-kept");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aPlanThatRunsOutOfTimeIsCertifiedAndSaysSo(Method method) {
        Plan plan = Planner.plan(shortOfSupply(), method, PlanListener.SILENT, Duration.ofMillis(1));

        assertThat(plan.summary().faults()).isEmpty();
        assertThat(plan.summary().certified()).isTrue();
        assertThat(plan.summary().converged()).isFalse();
        assertThat(plan.summary().notes()).map(PlanNote::kind).contains("time-limit");
    }

    /** A short pipe, which holds too little gas to bridge an interval of the demand that sets in at 01:00. */
    private static TestCase townBehind(TestCase supplied, double diameterM) {
        return supplied.pipe("st", "s", "t", 1, diameterM)
                .demand("Town", "t", 0)
                .forecast("Town", t -> t < 12 ? 1 : 30);
    }

    private static void assertNoPlan(TestCase day, String cause) {
        assertThatThrownBy(() -> Plans.of(day))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("demand Town (30.00 kg/s)", "junction t at 01:00")
                .hasMessageFindingMatch(cause);
    }

    @Test
    void aSupplierThatIsTooSmallIsNamed() {
        assertNoPlan(
                townBehind(TestCase.intervals(24).supplier("S", "s", 10, 0.2), 0.3),
                "burnt: supplier S is at its maxKgPerS of 10\\.00\\. ");
    }

    @Test
    void aSupplierThatIsOffIsNamed() {
        assertNoPlan(
                townBehind(TestCase.intervals(24).supplier("S", "s", 100, 0.2), 0.3)
                        .forecast("S.on", t -> t < 12 ? 1 : 0),
                "burnt: supplier S is off\\. ");
    }

    @Test
    void aPipeThatIsTooNarrowIsNamed() {
        assertNoPlan(
                townBehind(
                        TestCase.intervals(24)
                                .supplier("S", "far", 100, 0.2)
                                .pipe("wide", "far", "s", 10, 0.6)
                                .valve("Stub", "far", "nowhere", false),
                        0.1),
                "burnt: supplier S is at its junction's maxBar of 70\\.00, and pipe st loses \\d+\\.\\d\\d bar\\. ");
    }

    @Test
    void aClosedValveIsNamedAndNotThePipeBehindIt() {
        assertNoPlan(
                townBehind(
                                TestCase.intervals(24)
                                        .supplier("S", "far", 100, 0.2)
                                        .pipe("wide", "far", "v", 10, 0.6)
                                        .valve("V", "v", "s", true),
                                0.3)
                        .forecast("V.open", t -> t < 12 ? 1 : 0),
                "burnt: valve V is closed\\. ");
    }

    private static TestCase longPipe() {
        return TestCase.intervals(24)
                .junction("s", 30, 60)
                .junction("t", 30, 60)
                .pipe("st", "s", "t", 50, 0.5)
                .demand("Town", "t", 20)
                .supplier("S", "s", 100, 0.2);
    }

    @Test
    void tooMuchGasIsNotReportedAsTooLittle() {
        assertThatThrownBy(() -> Plans.of(longPipe().minKgPerS(80)))
                .hasMessageContainingAll("under its maxBar", "supplier S must inject its minKgPerS of 80.00");
    }

    @Test
    void firmDemandThatNeedsALittleOverpressureGetsItWithANote() {
        Plan plan = Plans.of(longPipe().forecast("t.minBar", t -> 59.2));

        assertThat(plan.summary().notes()).map(PlanNote::kind).contains("over-pressure");
    }
}
