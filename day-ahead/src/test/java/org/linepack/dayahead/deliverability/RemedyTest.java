package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Remedy;
import org.linepack.model.plan.ShortfallCause.Kind;
import org.linepack.model.testing.TestCase;

/** Remedies whose size can be worked by hand. A gas-fired unit burns 5 kg/s at 100 MW, and junctions allow 30 to 70 bar. */
class RemedyTest {

    private static TestCase gasUnit() {
        return TestCase.intervals(24).load("1", 100).unit("G", "1", 400, 40).gasFired("a", 180);
    }

    /** By Weymouth, 10 kg/s need 36.15 bar to arrive at 30. */
    private static TestCase behindAPipe() {
        return gasUnit().supplier("S", "s").pressureBar(35).pipe("sa", "s", "a", 20, 0.25);
    }

    private static String remedy(HandPlan hand) {
        return remedy(hand.day, hand.plan());
    }

    /** That of the first short award, which the whole test must then find whole. */
    private static String remedy(Case day, Plan plan) {
        Deliverability tested = AwardTester.test(day, plan);
        Award first =
                tested.awards().stream().filter(Award::isShort).findFirst().orElseThrow();
        Remedies.assertEachMends(day, plan, tested);
        Remedy remedy = first.remedy().orElseThrow();
        assertThat(AwardTester.test(remedy.applyTo(day), remedy.applyTo(plan)).awards())
                .filteredOn(award -> award.interval() == first.interval())
                .isNotEmpty()
                .allMatch(award -> award.percent() == 100);
        return remedy.text();
    }

    @Test
    void aWholeAwardHasNone() {
        assertThat(new HandPlan(behindAPipe(), 100).up(1).first().get(0).remedy())
                .isEmpty();
    }

    @Test
    void oneSetPointServesTheWholeStretch() {
        HandPlan hand = new HandPlan(behindAPipe(), 100).up(100);

        assertThat(remedy(hand)).isEqualTo("Raise the set point of supplier S by 1.5 bar from 00:00 to 01:55");
    }

    @Test
    void aSetPointThatThePlanChoseMovesAsOneThatTheCaseFixes() {
        Plan plan = new HandPlan(behindAPipe(), 100).up(100).plan();
        Case free = behindAPipe().forecast("S.pressureBar", 0).build();

        assertThat(remedy(free, plan)).isEqualTo("Raise the set point of supplier S by 1.5 bar from 00:00 to 01:55");
    }

    /** The supplier has 1 kg/s to spare and the award takes 3, so 7.2 t must be in the pipe beforehand. */
    @Test
    void gasThatCannotComeInTimeIsPackedAhead() {
        TestCase draft = TestCase.intervals(72)
                .load("1", 100)
                .unit("G", "1", 400, 40)
                .gasFired("a", 180)
                .supplier("S", "s", 6, 0)
                .pressureBar(30.5)
                .pipe("sa", "s", "a", 10, 0.6);

        assertThat(remedy(new HandPlan(draft, 100).up((t, u) -> t == 48 ? 60 : 0)))
                .isEqualTo("Pack the line from 02:00: raise the set point of supplier S by 3 bar until 04:55");
    }

    @Test
    void aSupplierAtItsGreatestFlowNeedsWhatTheAwardBurns() {
        TestCase draft = gasUnit().supplier("S", "a", 6, 0).pressureBar(50);

        assertThat(remedy(new HandPlan(draft, 100).up(38)))
                .isEqualTo("Raise the maxKgPerS of supplier S by 1 kg/s from 00:00 to 01:55");
    }

    @Test
    void aSupplierThatIsOffIsRun() {
        TestCase draft = gasUnit()
                .supplier("S", "a", 6, 0)
                .pressureBar(50)
                .supplier("Spare", "a", 6, 0)
                .pressureBar(49)
                .forecast("Spare.on", 0)
                .forecast("S.maxKgPerS", 5.5);

        assertThat(remedy(new HandPlan(draft, 100).up(38))).isEqualTo("Run supplier Spare from 00:00 to 01:55");
    }

    @Test
    void aCompressorAtItsRatioNeedsAHigherOne() {
        TestCase draft = gasUnit()
                .junction("s", 30, 35)
                .supplier("S", "s")
                .pressureBar(35)
                .compressor("C", "s", "c", 1.01)
                .pipe("ca", "c", "a", 20, 0.25);

        assertThat(remedy(new HandPlan(draft, 100).up(100)))
                .isEqualTo("Raise the maxRatio of compressor C by 0.05 from 00:00 to 01:55; and raise the set point of"
                        + " compressor C by 1.5 bar from 00:00 to 01:55");
    }

    @Test
    void suppliersThatHoldTheirFlowsHoldPressuresInstead() {
        TestCase draft = gasUnit()
                .supplier("S", "s")
                .pressureBar(35)
                .pipe("sa", "s", "a", 1, 1)
                .gasControl(GasControl.FLOW);

        assertThat(remedy(new HandPlan(draft, 100).up(40)))
                .isEqualTo("Have the suppliers hold their planned pressures instead of their flows");
    }

    @Test
    void aDownAwardThatOverpacksAJunctionNeedsALowerSetPoint() {
        TestCase draft = behindAPipe().junction("a", 30, 34);

        assertThat(remedy(new HandPlan(draft, 100).down((t, u) -> t == 12 ? 90 : 0)))
                .isEqualTo("Draw the line down from 00:00: lower the set point of supplier S by 1 bar until 01:55");
    }

    @Test
    void whatNoPipeCanCarryMovesToAUnitThatBurnsNoGas() {
        TestCase draft = gasUnit().supplier("S", "a", 6, 0).pressureBar(50).unit("Oil", "1", 100, 90);

        assertThat(remedy(new HandPlan(draft, 100, 0).up(50, 0)))
                .isEqualTo("Move 30.01 MW of up award at 00:00 from G to Oil");
    }

    /** From 35 bar, 9.25 kg/s arrive at 29.61, and 12.5 at 24.3. */
    @Test
    void withNoUnitToTakeItOnlyALittleLessPressureCanBeAskedFor() {
        TestCase draft = behindAPipe().junction("s", 30, 35);
        Award large = new HandPlan(draft, 100).up(150).first().get(0);

        assertThat(remedy(new HandPlan(draft, 100).up(85)))
                .isEqualTo("Lower the minBar of junction a by 0.5 bar from 00:00 to 01:55");
        assertThat(large.cause().orElseThrow().kind()).isEqualTo(Kind.PIPE_CAPACITY);
        assertThat(large.remedy()).isEmpty();
    }

    /** From 50 bar the pipe carries 19.8 kg/s, which is 396 MW. */
    @Test
    void anEasingThatIsNotEnoughAloneIsJoinedWithAMove() {
        TestCase draft = TestCase.intervals(24)
                .load("1", 100)
                .unit("G", "1", 600, 40)
                .gasFired("a", 180)
                .unit("Oil", "1", 120, 90)
                .junction("s", 30, 50)
                .supplier("S", "s")
                .pressureBar(35)
                .pipe("sa", "s", "a", 20, 0.25);

        assertThat(remedy(new HandPlan(draft, 100, 0).up((t, u) -> t == 12 && u == 0 ? 400 : 0)))
                .containsSubsequence("the set point of supplier S to maxBar", "; and move ", " from G to Oil")
                .doesNotContain("minBar");
    }

    @Test
    void theMoveThatIsTestedIsTheOneThatIsNamed() {
        TestCase draft = radial().unit("B", "2", 50, 30);
        HandPlan hand = new HandPlan(draft, 100, 0).up(10.004, 0);

        Plan moved = hand.first().get(0).remedy().orElseThrow().applyTo(hand.plan());

        assertThat(remedy(hand)).isEqualTo("Move 8.01 MW of up award at 00:00 from A to B");
        assertThat(moved.schedule().up().awardMw().row(0).toArray())
                .containsExactly(new double[] {10.004 - 8.01, 8.01}, within(1e-9));
    }

    private static TestCase radial() {
        return TestCase.intervals(1).unit("A", "1", 200, 20).load("2", 100).line("L", "1", "2", 0.1, 102);
    }

    @Test
    void anAwardBehindAFullLineMovesToTheLoadsSideWithinEachUnitsRamp() {
        TestCase draft = radial().unit("B", "2", 50, 30).ramp(60).unit("C", "2", 4, 30);

        assertThat(remedy(new HandPlan(draft, 100, 0, 0).up(10, 0, 0)))
                .isEqualTo("Move 8 MW of up award at 00:00 from A to B (5) and C (3)");
    }

    @Test
    void withNoUnitThereTheLineNeedsAHigherLimit() {
        assertThat(remedy(new HandPlan(radial(), 100).up(9.95)))
                .isEqualTo("Raise the limit of line L by 8 MW at 00:00");
    }

    @Test
    void whatAUnitHasNoRoomForMovesToAnother() {
        TestCase draft =
                TestCase.intervals(1).load("1", 100).unit("A", "1", 104, 20).unit("B", "1", 50, 30);

        assertThat(remedy(new HandPlan(draft, 100, 0).up(10, 0)))
                .isEqualTo("Move 6 MW of up award at 00:00 from A to B");
    }
}
