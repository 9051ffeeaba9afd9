package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.dayahead.deliverability.HandPlan.assertDelivers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.testing.TestCase;

/** Grids whose deliverable share can be worked by hand. */
class GridLimitsTest {
    /** Unit A reaches the load over one line, and unit B stands beside the load. */
    private static TestCase radial(double limitMw) {
        return TestCase.intervals(12)
                .line("L", "1", "2", 0.1, limitMw)
                .load("2", 200)
                .unit("A", "1", 300, 20)
                .unit("B", "2", 300, 40);
    }

    @Test
    void aLineLimitsOnlyTheAwardsBehindIt() {
        List<Award> awards = new HandPlan(radial(110), 100, 100).up(40, 40).first();
        assertDelivers(awards.get(0), 10, "line L");
        assertDelivers(awards.get(1), 40, "");
    }

    @Test
    void aLaterIntervalOfTheWindowLimitsAnEarlierAward() {
        TestCase draft = radial(200).forecast("L.limitMw", t -> t == 8 ? 105 : 200);
        Deliverability tested = new HandPlan(draft, 100, 100).up(40, 0).test();
        assertDelivers(tested.awards().get(0), 5, "line L");
        assertDelivers(tested.awards().get(9), 40, "");
        assertThat(tested.intervalsShort()).isEqualTo(9);
        assertThat(tested.worstPercent()).isCloseTo(12.5, within(0.02));
    }

    @Test
    void aMeshCarriesTwoThirdsOnTheDirectLine() {
        TestCase draft = TestCase.intervals(1)
                .line("Direct", "1", "3", 0.1, 70)
                .line("L12", "1", "2", 0.1)
                .line("L23", "2", "3", 0.1)
                .load("3", 90)
                .unit("A", "1", 300, 20);
        assertDelivers(new HandPlan(draft, 90).up(40).first().get(0), 15, "line Direct");
    }

    @Test
    void powerThatReplacesWindBehindTheLineDoesNotLoadIt() {
        // The farm covers the first 25 MW, and the line has room for 10 more.
        TestCase draft = radial(110).wind("W", "1", 50).forecast("W", 25);
        assertDelivers(new HandPlan(draft, 75, 100).up(40, 0).first().get(0), 35, "line L");
    }

    @Test
    void aDownAwardMakesRoomForWindOnlyAsFarAsTheLineCarriesIt() {
        TestCase draft = radial(110).wind("W", "1", 100).forecast("W", 25);
        assertDelivers(new HandPlan(draft, 75, 100).down(0, 40).first().get(0), 10, "line L");
    }

    @Test
    void aUnitLosesTheCounterflowOfOneThatLacksFuel() {
        // Each bus takes half of the extra power, so the line gains half of what A adds beyond B.
        TestCase draft = radial(5)
                .gasFired("a", 180)
                .load("1", 200)
                .supplier("S", "a", 10.5, 0)
                .pressureBar(50);
        List<Award> awards = new HandPlan(draft, 200, 200).up(40, 40).first();
        assertDelivers(awards.get(0), 20, "line L");
        assertDelivers(awards.get(1), 10, "junction a");
    }

    @Test
    void counterflowMakesRoomOnAFullLine() {
        // Each bus takes half of the extra power, so A can add as much as B does.
        TestCase draft = radial(50).load("1", 200);
        List<Award> awards = new HandPlan(draft, 250, 150).up(40, 36).first();
        assertDelivers(awards.get(0), 36, "line L");
        assertDelivers(awards.get(1), 36, "");
    }

    @Test
    void whatOneLineTakesFromAUnitIsLeftForItsNeighbour() {
        TestCase draft = radial(130).line("Spur", "0", "1", 0.1, 5).unit("C", "0", 300, 20);
        List<Award> awards = new HandPlan(draft, 100, 100, 0).up(40, 0, 40).first();
        assertDelivers(awards.get(0), 25, "line L");
        assertDelivers(awards.get(1), 5, "line Spur");
    }

    @Test
    void aUnitCutOffFromAllLoadDeliversNothing() {
        List<Award> awards =
                new HandPlan(radial(110).forecast("L.on", 0), 0, 200).up(40, 40).first();
        assertDelivers(awards.get(0), 0, "island of bus 1");
        assertDelivers(awards.get(1), 40, "");
    }

    @Test
    void rampIsReportedApart() {
        TestCase draft = radial(500).ramp(120);
        Deliverability tested = new HandPlan(draft, 100, 100)
                .outputs((t, u) -> 100 + (u == 1 ? 8 : -8) * Math.min(t, 2))
                .up(5, 5)
                .down(0, 5)
                .test();
        assertThat(tested.awards().stream().filter(a -> a.interval() == 1).map(Award::rampLeftMw))
                .containsExactly(Double.POSITIVE_INFINITY, 2.0, 18.0);
        assertThat(tested.intervalsShortOfRamp()).isEqualTo(2);
        assertThat(tested.intervalsShort()).isZero();
    }

    @Test
    void aSolversRoundingIsNoAward() {
        Deliverability tested = new HandPlan(radial(100), 100, 100).up(1e-4, 0).test();
        assertThat(tested.awards()).isEmpty();
        assertThat(tested.worstPercent()).isEqualTo(100);
    }
}
