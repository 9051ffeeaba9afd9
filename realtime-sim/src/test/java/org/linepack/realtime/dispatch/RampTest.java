package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.realtime.dispatch.Mw.EXACTLY;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import org.junit.jupiter.api.Test;
import org.linepack.model.testing.TestCase;

class RampTest {
    /** Load rises by 10 MW in each of the last two intervals, and only the slow unit has room for it. */
    private static Replay windDropBeforeARise(int lookAhead) {
        return Replay.of(TestCase.intervals(3)
                        .lookAhead(lookAhead)
                        .load("1", 100)
                        .forecast("load", 100, 110, 120)
                        .unit("fast", "1", 60, 10)
                        .unit("slow", "1", 100, 50)
                        .ramp(60)
                        .wind("W", "1", 20)
                        .forecast("W", 20)
                        .actual("W", 5))
                .plan("fast", 40, 50, 60)
                .plan("slow", 40);
    }

    @Test
    void lookingAheadStartsASlowUnitInTime() {
        assertMw(windDropBeforeARise(0).shedMw(), 0, 0, 5);
        assertMw(windDropBeforeARise(3).shedMw(), 0, 0, 0);
        assertMw(windDropBeforeARise(3).unitMw(1), 45, 50, 55);
    }

    @Test
    void aLaterMeasurementChangesNothingEarlier() {
        Replay replay = Replay.of(TestCase.intervals(3)
                        .load("1", 100)
                        .unit("G", "1", 100, 10)
                        .ramp(60)
                        .wind("W", "1", 50)
                        .forecast("W", 50)
                        .actual("W", 50, 50, 0))
                .plan("G", 50);

        assertMw(replay.unitMw(0), 50, 50, 55);
        assertMw(replay.shedMw(), 0, 0, 45);
    }

    @Test
    void anOutageIsImmediateAndTheUnitReturnsAtItsMinimum() {
        Replay replay = Replay.of(TestCase.intervals(4)
                        .load("1", 80)
                        .unit("G", "1", 100, 10)
                        .minMw(30)
                        .ramp(60)
                        .actual("G.on", 1, 0, 1)
                        .unit("spare", "1", 100, 90))
                .plan("G", 80);

        assertMw(replay.unitMw(0), 80, 0, 30, 35);
    }

    @Test
    void plannedStartsAndStopsAreFollowed() {
        Replay replay = Replay.of(TestCase.intervals(4)
                        .load("1", 80)
                        .unit("G", "1", 100, 10)
                        .minMw(30)
                        .ramp(60)
                        .forecast("G.on", 0, 1, 1, 0)
                        .unit("spare", "1", 100, 90))
                .plan("G", 0, 70, 75, 0)
                .plan("spare", 80, 10, 5, 80);

        assertMw(replay.unitMw(0), 0, 70, 75, 0);
    }

    @Test
    void aPlanThatRunsBelowTheMinimumIsFollowed() {
        Replay replay = Replay.of(TestCase.intervals(6)
                        .load("1", 80)
                        .unit("G", "1", 100, 10)
                        .minMw(30)
                        .ramp(120)
                        .unit("spare", "1", 100, 90))
                .plan("G", 70, 5, 8, 18, 28, 38)
                .plan("spare", 10, 75, 72, 62, 52, 42);

        assertMw(replay.unitMw(0), 70, 5, 8, 18, 28, 38);
        assertThat(replay.run()).allMatch(dispatch -> dispatch.balance().surplusMw() == 0);
    }

    @Test
    void aUnitThatIsAboveItsPlanStillRampsToItsStop() {
        Replay replay = Replay.of(TestCase.intervals(6)
                        .load("1", 30)
                        .actual("load", 80)
                        .unit("G", "1", 100, 10)
                        .minMw(30)
                        .ramp(120)
                        .forecast("G.on", 1, 1, 1, 1, 1, 0)
                        .unit("spare", "1", 100, 90))
                .plan("G", 30, 30, 30, 30, 30, 0)
                .plan("spare", 0, 0, 0, 0, 0, 30);

        assertMw(replay.unitMw(0), 40, 50, 50, 40, 30, 0);
    }

    @Test
    void aSurplusThatCannotBeRampedAwayIsForcedOffAndReported() {
        Replay replay = Replay.of(TestCase.intervals(2)
                        .load("1", 80)
                        .actual("load", 80, 40)
                        .unit("G", "1", 100, 10)
                        .ramp(60))
                .plan("G", 80);

        assertMw(replay.unitMw(0), 80, 40);
        assertThat(replay.last().balance().surplusMw()).isCloseTo(35, EXACTLY);
    }

    @Test
    void aSurplusThatIsOnlyExpectedShedsNothing() {
        Replay replay = Replay.of(TestCase.intervals(4)
                        .load("1", 80)
                        .forecast("load", 80, 80, 20)
                        .unit("slow", "1", 100, 10)
                        .ramp(60)
                        .unit("fast", "1", 100, 20)
                        .actual("fast.on", 0))
                .plan("slow", 20)
                .plan("fast", 60, 60, 0);

        assertMw(replay.unitMw(0), 25, 30, 20, 20);
    }
}
