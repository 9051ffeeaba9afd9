package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.realtime.dispatch.Mw.EXACTLY;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.model.power.CostCurve;
import org.linepack.model.testing.TestCase;

class OrderOfMovesTest {
    /** A cheap unit with no awards and a dear one with 5 MW each way, both planned at 30 MW beside 40 MW of wind. */
    private static Replay withWind(double actualMw) {
        return Replay.of(TestCase.intervals(1)
                        .load("1", 100)
                        .unit("cheap", "1", 40, 10)
                        .minMw(20)
                        .unit("dear", "1", 45, 50)
                        .minMw(10)
                        .wind("W", "1", 200)
                        .forecast("W", 40)
                        .actual("W", actualMw))
                .plan("cheap", 30)
                .plan("dear", 30)
                .up("dear", 5)
                .down("cheap", 5);
    }

    @Test
    void aShortageUsesAwardsThenMeritOrderThenSheds() {
        assertMw(withWind(36).last().unitMw(), 30, 34);
        assertMw(withWind(28).last().unitMw(), 37, 35);
        assertMw(withWind(20).last().unitMw(), 40, 40);
        assertMw(withWind(20).last().frpDeployedMw(), 0, 5);
        assertMw(withWind(5).shedMw(), 10);
    }

    @Test
    void aSurplusUsesAwardsThenTheDearestUnitThenCurtails() {
        assertMw(withWind(44).last().unitMw(), 26, 30);
        assertMw(withWind(55).last().unitMw(), 25, 20);
        assertMw(withWind(55).last().frpDeployedMw(), -5, 0);
        assertMw(withWind(90).last().unitMw(), 20, 10);
        assertThat(withWind(90).last().balance().curtailedMw()).isCloseTo(20, EXACTLY);
    }

    @Test
    void plannedCurtailmentOfAnyFarmIsGivenUpBeforeAUnitMoves() {
        Dispatch dispatch = Replay.of(TestCase.intervals(1)
                        .load("1", 100)
                        .unit("G", "1", 100, 10)
                        .wind("W", "1", 50)
                        .forecast("W", 30)
                        .actual("W", 18)
                        .solar("PV", "1", 50)
                        .forecast("PV", 50))
                .plan("G", 40)
                .up("G", 20)
                .curtail("PV", 20)
                .last();

        assertMw(dispatch.unitMw(), 40);
        assertMw(dispatch.renewableMw(), 18, 42);
    }

    @Test
    void meritFollowsAPiecewiseCostPastItsCorner() {
        CostCurve steepAbove20 = new CostCurve.Piecewise(
                List.of(new CostCurve.Point(0, 0), new CostCurve.Point(20, 200), new CostCurve.Point(100, 7400)));
        Replay replay = Replay.of(TestCase.intervals(1)
                        .load("1", 10)
                        .actual("load", 50)
                        .unit("A", "1", 100, 0)
                        .cost(steepAbove20)
                        .unit("B", "1", 100, 50))
                .plan("A", 10);

        assertMw(replay.last().unitMw(), 20, 30);
    }

    @Test
    void shedIsSharedInProportionToLoad() {
        Replay replay = Replay.of(TestCase.intervals(1)
                        .load("1", 25)
                        .load("2", 75)
                        .line("L", "1", "2", 0.1)
                        .actual("load", 120)
                        .unit("G", "1", 100, 10))
                .plan("G", 100);

        assertMw(replay.last().busShedMw(), 5, 15);
    }

    @Test
    void aPlanThatMissesItsLimitsByRoundingIsReproducedWithoutShed() {
        Replay replay = Replay.of(TestCase.intervals(3)
                        .bus("1")
                        .load("2", 50)
                        .forecast("load", 50, 60.000001, 70.000002)
                        .line("L", "1", "2", 0.1, 70)
                        .unit("G", "1", 100, 10)
                        .ramp(120))
                .plan("G", 50, 60.000001, 70.000002);

        assertMw(replay.unitMw(0), 50, 60.000001, 70.000002);
        assertThat(replay.shedMw()).containsOnly(0);
        assertThat(replay.last().balance().overloadMw()).isZero();
    }

    @Test
    void plannedShedStaysWhileAllGoesAsPlannedAndEndsWhenAUnitIsBack() {
        TestCase dearerThanShed = TestCase.intervals(1).load("1", 100).unit("G", "1", 100, 5000);
        TestCase backEarly = TestCase.intervals(1)
                .load("1", 100)
                .unit("G", "1", 100, 10)
                .forecast("G.maxMw", 60)
                .actual("G.maxMw", 100);

        assertMw(Replay.of(dearerThanShed).plan("G", 60).shed("1", 40).shedMw(), 40);
        assertMw(Replay.of(backEarly).plan("G", 60).shed("1", 40).shedMw(), 0);
    }
}
