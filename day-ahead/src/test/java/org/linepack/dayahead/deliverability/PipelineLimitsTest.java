package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.linepack.dayahead.deliverability.HandPlan.assertDelivers;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.gas.PlanStepper;
import org.linepack.gas.StepResult;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestCase;

/** Pipelines whose deliverable share can be worked by hand. Every gas-fired unit burns 0.05 kg/s for each MW. */
class PipelineLimitsTest {
    private static final double KG_PER_S_PER_MW = 0.05;

    /** The gas in 1 km of 1 m pipe for each bar. It is so short and wide that it is a tank. */
    private static final double TANK_KG_PER_BAR = Math.PI / 4 * 1000 * 1e5 / (350 * 350);

    private static TestCase gasUnit(int intervals) {
        return TestCase.intervals(intervals)
                .load("1", 100)
                .unit("G", "1", 400, 40)
                .gasFired("a", 180);
    }

    /** The supplier can give no more than the plan's 5 kg/s, and no less. */
    private static TestCase tank(TestCase draft) {
        return draft.supplier("S", "s", 5, 0)
                .minKgPerS(5)
                .pressureBar(35)
                .pipe("sa", "s", "a", 1, 1)
                .friction(1e-6);
    }

    private static double mwFromTank(double bar, double seconds) {
        return TANK_KG_PER_BAR * bar / seconds / KG_PER_S_PER_MW;
    }

    @Test
    void aSuppliersLimitTakesNothingFromACoalUnit() {
        TestCase draft =
                gasUnit(12).unit("Coal", "1", 100, 20).supplier("S", "a", 6, 0).pressureBar(50);
        List<Award> awards = new HandPlan(draft, 100, 0).up(40, 40).first();
        assertDelivers(awards.get(0), 20, "junction a");
        assertDelivers(awards.get(1), 40, "");
    }

    @Test
    void linepackMustLastAsLongAsTheAwardIsHeld() {
        List<Award> awards = new HandPlan(tank(gasUnit(24)), 100).up(40).test().awards();
        assertDelivers(awards.get(0), mwFromTank(5, 3600), "junction a");
        assertDelivers(awards.get(12), mwFromTank(5, 3600), "junction a");
        assertDelivers(awards.get(16), mwFromTank(5, 2400), "junction a");
        assertDelivers(awards.get(23), 40, "");
    }

    @Test
    void aUnitsOwnInletPressureLimitsIt() {
        assertDelivers(
                new HandPlan(tank(gasUnit(12).minInletBar(33)), 100)
                        .up(40)
                        .first()
                        .get(0),
                mwFromTank(2, 3600),
                "junction a");
    }

    @Test
    void aPressureThatDipsWithinAnIntervalLimitsAnAwardAsItCutsTheReplay() {
        // Heat falls from 4 kg/s to none in the last interval, so the tank drains and then refills.
        TestCase draft = tank(gasUnit(3).minInletBar(34))
                .demand("H", "a", 2)
                .forecast("H", 2, 4, 0)
                .substeps(10);
        HandPlan hand = new HandPlan(draft, 60).up(40);
        double deliverableMw = hand.first().get(0).deliverableMw();

        assertThat(intervalsCut(hand, 60 + deliverableMw)).isEmpty();
        assertThat(intervalsCut(hand, 60 + deliverableMw + 0.05)).containsExactly(2);
    }

    private static List<Integer> intervalsCut(HandPlan hand, double mw) {
        GasPlan gas = hand.plan().gas();
        PlanStepper stepper = new PlanStepper(hand.day, gas);
        List<Integer> cut = new ArrayList<>();
        GasState state = gas.initial();
        for (int t = 0; t < hand.day.horizon().intervals(); t++) {
            StepResult.Stepped next = (StepResult.Stepped) stepper.step(t, state, Values.of(mw * KG_PER_S_PER_MW));
            if (!next.cuts().isEmpty()) {
                cut.add(t);
            }
            state = next.state();
        }
        return cut;
    }

    @Test
    void firmHeatElsewhereLimitsAUnit() {
        TestCase draft = tank(gasUnit(12))
                .junction("h", 34, 70)
                .valve("V", "a", "h", true)
                .demand("H", "h", 1);
        assertDelivers(new HandPlan(draft, 80).up(40).first().get(0), mwFromTank(1, 3600), "junction h");
    }

    @Test
    void awardsThatAddUpShareTheLinepack() {
        // Deployed for three intervals and held for four: 1 + 2 + 3 + 3 awards of five minutes each.
        HandPlan plan = new HandPlan(tank(gasUnit(12)).deployment(15, 20), 100).up(40);
        assertDelivers(plan.first().get(0), mwFromTank(5, 9 * 300), "junction a");
    }

    @Test
    void frictionLimitsALongHoldToWeymouthsFlow() {
        TestCase draft = gasUnit(144)
                .deployment(5, 720)
                .supplier("S", "s")
                .pressureBar(40)
                .pipe("sa", "s", "a", 20, 0.25);
        double areaM2 = Math.PI * 0.25 * 0.25 / 4;
        double mostKgPerS = areaM2 * Math.sqrt((40e5 * 40e5 - 30e5 * 30e5) * 0.25 / (0.01 * 20e3 * 350 * 350));
        HandPlan plan = new HandPlan(draft, 100).up((t, u) -> t == 0 ? 250 : 0);
        assertDelivers(plan.first().get(0), mostKgPerS / KG_PER_S_PER_MW - 100, "junction a");
    }

    @Test
    void aDownAwardIsLimitedByTheHighestPressure() {
        HandPlan plan = new HandPlan(tank(gasUnit(12)).junction("a", 30, 38), 100).down(40);
        assertDelivers(plan.first().get(0), mwFromTank(3.001, 3600), "junction a");
    }

    @Test
    void aSupplierThatHoldsItsFlowLeavesOnlyTheLinepack() {
        TestCase draft = gasUnit(12)
                .supplier("S", "s")
                .pressureBar(35)
                .pipe("sa", "s", "a", 1, 1)
                .friction(1e-6);
        assertDelivers(new HandPlan(draft, 100).up(40).first().get(0), 40, "");
        assertDelivers(
                new HandPlan(draft.gasControl(GasControl.FLOW), 100)
                        .up(40)
                        .first()
                        .get(0),
                mwFromTank(5, 3600),
                "junction a");
    }

    @Test
    void unitsShareALimitProRataAndAnotherSupplyIsUntouched() {
        TestCase draft = gasUnit(12)
                .unit("G2", "1", 400, 40)
                .gasFired("a", 180)
                .unit("G3", "1", 400, 40)
                .gasFired("b", 180)
                .unit("G4", "1", 400, 40)
                .gasFired("c", 180)
                .supplier("Sa", "a", 6, 0)
                .pressureBar(50)
                .supplier("Sb", "b", 1.5, 0)
                .pressureBar(50)
                .supplier("Sc", "c")
                .pressureBar(50);
        List<Award> awards =
                new HandPlan(draft, 100, 0, 0, 0).up(60, 20, 40, 40).first();
        assertDelivers(awards.get(0), 15, "junction a");
        assertDelivers(awards.get(1), 5, "junction a");
        assertDelivers(awards.get(2), 30, "junction b");
        assertDelivers(awards.get(3), 40, "");
    }

    @Test
    void aPlanThatThePipelineCannotCarryIsRefused() {
        Plan plan = new HandPlan(gasUnit(12).supplier("S", "a").pressureBar(50), 100)
                .up(40)
                .plan();
        Case throttled = gasUnit(12).supplier("S", "a", 1, 0).pressureBar(50).build();
        assertThatThrownBy(() -> AwardTester.test(throttled, plan))
                .hasMessageContaining("the plan itself fails at 00:00: junction a runs out of gas");
    }

    @Test
    void aUnitTooFarAwayToMatterKeepsItsAward() {
        TestCase draft = tank(gasUnit(12))
                .unit("Far", "1", 400, 40)
                .gasFired("f", 180)
                .supplier("Sf", "m")
                .pressureBar(35)
                .pipe("mf", "m", "f", 1, 1)
                .friction(1e-4)
                .pipe("thread", "f", "s", 400, 0.01);
        List<Award> awards = new HandPlan(draft, 100, 0).up(40, 40).first();
        assertThat(awards.get(0).deliverableMw()).isCloseTo(mwFromTank(5, 3600), withinPercentage(1));
        assertDelivers(awards.get(1), 40, "");
    }
}
