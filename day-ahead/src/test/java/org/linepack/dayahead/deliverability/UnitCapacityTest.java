package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.dayahead.deliverability.HandPlan.assertDelivers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.testing.TestCase;

class UnitCapacityTest {
    private static final String CAPACITY = "capacity of unit A";

    private static TestCase unit(double maxMw) {
        return TestCase.intervals(6).load("1", 100).unit("A", "1", maxMw, 20);
    }

    @Test
    void anAwardMustFitBetweenTheScheduleAndTheUnitsLimits() {
        List<Award> awards =
                new HandPlan(unit(104).minMw(97), 100).up(10).down(10).first();
        assertDelivers(awards.get(0), 4, CAPACITY);
        assertDelivers(awards.get(1), 3, CAPACITY);
    }

    @Test
    void aUnitThatIsOffDeliversNothingEitherWay() {
        List<Award> awards = new HandPlan(unit(200).off(), 100).up(10).down(10).first();
        assertDelivers(awards.get(0), 0, CAPACITY);
        assertDelivers(awards.get(1), 0, CAPACITY);
    }

    @Test
    void anOutageDuringTheHoldEndsAnEarlierAward() {
        TestCase draft = unit(200).forecast("A.on", 1, 1, 1, 0).deployment(5, 15);
        List<Award> awards =
                new HandPlan(draft, 100).up((t, u) -> t < 2 ? 10 : 0).test().awards();
        assertDelivers(awards.get(0), 10, "");
        assertDelivers(awards.get(1), 0, CAPACITY);
    }

    @Test
    void aScheduleThatRisesToCapacityOrALongDeploymentTakesNothingFromAnAward() {
        Deliverability tested = new HandPlan(unit(110).deployment(30, 30), 100)
                .outputs((t, u) -> 100 + 2 * t)
                .up((t, u) -> 10 - 2 * t)
                .test();
        assertThat(tested.awards()).hasSize(5).allMatch(award -> award.percent() == 100);
    }

    @Test
    void theTighterOfTheUnitAndTheLineIsNamed() {
        for (double limitMw : new double[] {102, 106}) {
            TestCase draft =
                    TestCase.intervals(1).unit("A", "1", 104, 20).load("2", 100).line("L", "1", "2", 0.1, limitMw);
            Award award = new HandPlan(draft, 100).up(10).first().get(0);
            assertDelivers(award, limitMw < 104 ? 2 : 4, limitMw < 104 ? "line L" : CAPACITY);
        }
    }

    @Test
    void aStartAndTheApproachToAStopUseUpRamp() {
        TestCase draft = unit(200).minMw(80).ramp(24).forecast("A.on", 0, 1, 1, 1, 0);
        Deliverability tested = new HandPlan(draft, 0)
                .outputs((t, u) -> t >= 1 && t <= 3 ? 80 : 0)
                .up((t, u) -> t >= 1 && t <= 3 ? 1 : 0)
                .test();
        assertThat(tested.awards()).extracting(Award::rampLeftMw).containsExactly(0.0, 2.0, 0.0);
    }
}
