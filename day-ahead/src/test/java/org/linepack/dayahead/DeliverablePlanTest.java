package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.dayahead.Plans.weymouthKgPerS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.model.Case;
import org.linepack.model.FrpSettings;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestCase;

class DeliverablePlanTest {
    /** A gas unit that the pipe can just fuel, beside a dear unit that cannot ramp. */
    private static TestCase bottleneck() {
        return TestCase.intervals(30)
                .load("x", 900)
                .unit("Dear", "x", 1000, 80)
                .ramp(0)
                .unit("Gas", "x", 1000, 40)
                .gasFired("t", 180)
                .supplier("S", "s", 500, 0.2)
                .pipe("st", "s", "t", 40, 0.3)
                .forecast("frpUp", 20);
    }

    private static double worstPercent(Case day, Plan plan) {
        return AwardTester.test(day, plan).worstPercent();
    }

    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            names = {"IV_ADMM", "CENTRAL"})
    void aUnitAtThePipesLimitBacksOffToMakeRoomForItsAward(Method method) {
        Case plain = bottleneck().build();
        Case guaranteed = bottleneck().deliverable().build();
        Plan before = Plans.of(plain, method);
        Plan after = Plans.of(guaranteed, method);

        assertThat(worstPercent(plain, before)).isLessThan(10);
        assertThat(worstPercent(guaranteed, after)).isGreaterThan(99.9);
        assertThat(after.summary().energy().frpShortfallMwh()).isLessThan(0.1);
        double limitMw = 20 * weymouthKgPerS(70, 30, 40, 0.3);
        assertThat(after.schedule().unitMw().get(15, 1)).isBetween(limitMw - 21, limitMw - 10);
        assertThat(after.summary().guaranteeCostUsd().orElseThrow())
                .isCloseTo(after.summary().totalCostUsd() - before.summary().totalCostUsd(), within(1e-6));
    }

    @Test
    void aShortfallIsDeclaredWhereThatIsCheaper() {
        Case day = bottleneck()
                .shortfallCost(List.of(new FrpSettings.ShortfallStep(Double.POSITIVE_INFINITY, 5)))
                .deliverable()
                .build();
        Plan plan = Plans.of(day, Method.IV_ADMM);

        assertThat(plan.schedule().up().shortfallMw().get(15)).isGreaterThan(19);
        assertThat(plan.schedule().up().priceUsdPerMwh().get(15)).isCloseTo(5, within(1e-4));
        Plans.assertAwardsFit(day, plan);
    }

    /** The far unit takes the wind's place on a full line, so the plain plan only needs its awards moved there. */
    @Test
    void awardsThatOnlyNeedMovingCostNothing() {
        Case day = TestCase.intervals(3)
                .unit("Far", "a", 105, 10)
                .unit("Near", "b", 500, 30)
                .ramp(120)
                .wind("W", "a", 50)
                .forecast("W", 20)
                .load("b", 200)
                .line("ab", "a", "b", 0.1, 100)
                .forecast("frpDown", 15)
                .forecast("frpUp", 15)
                .deliverable()
                .build();

        Plan plan = Plans.of(day, Method.IV_ADMM);

        assertThat(plan.summary().guaranteeCostUsd().orElseThrow()).isCloseTo(0, within(0.01));
        Plans.assertAwardsFit(day, plan);
    }

    @Test
    void aFullLineMakesRoomForTheAwardBehindIt() {
        Case day = TestCase.intervals(3)
                .unit("Far", "a", 500, 10)
                .unit("Near", "b", 500, 30)
                .ramp(0)
                .load("b", 200)
                .line("ab", "a", "b", 0.1, 100)
                .forecast("frpUp", 15)
                .deliverable()
                .build();
        Plan plan = Plans.of(day, Method.IV_ADMM);

        Plans.assertValues(plan.schedule().unitMw().column(0), 85, 85, 85);
        assertThat(worstPercent(day, plan)).isGreaterThan(99.9);
        assertThat(plan.summary().guaranteeCostUsd().orElseThrow()).isCloseTo(15 * 20 * 3 / 12.0, within(1e-3));
    }

    @Test
    void downAwardsThatWouldOverpackThePipeAreWithheld() {
        TestCase day = TestCase.intervals(24)
                .load("x", 400)
                .unit("Gas", "x", 1000, 40)
                .gasFired("t", 180)
                .junction("t", 30, 60)
                .supplier("S", "s", 500, 0.2)
                .pressureBar(68)
                .pipe("st", "s", "t", 40, 0.3)
                .forecast("frpDown", 200);
        Case plain = day.build();
        Case guaranteed = day.deliverable().build();
        Plan plan = Plans.of(guaranteed, Method.IV_ADMM);

        assertThat(worstPercent(plain, Plans.of(plain, Method.IV_ADMM))).isLessThan(90);
        Plans.assertAwardsFit(guaranteed, plan);
        assertThat(plan.schedule().down().awardMw().min()).isPositive();
    }
}
