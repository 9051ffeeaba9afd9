package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.realtime.dispatch.Mw.ANY;
import static org.linepack.realtime.dispatch.Mw.EXACTLY;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import org.junit.jupiter.api.Test;
import org.linepack.model.Values;
import org.linepack.model.power.Line;
import org.linepack.model.testing.TestCase;

class LineLimitTest {
    /** Equal reactances: two thirds of what bus 1 sends to bus 3 takes the direct line, and one third of bus 2's. */
    private static TestCase triangle() {
        return TestCase.intervals(1)
                .line("12", "1", "2", 0.1)
                .line("23", "2", "3", 0.1)
                .line("13", "1", "3", 0.1, 60)
                .load("3", 90)
                .actual("load", 105)
                .unit("cheap", "1", 200, 10)
                .unit("dear", "2", 200, 50);
    }

    @Test
    void aBindingLineTakesUnitsOutOfMeritOrder() {
        Dispatch dispatch = Replay.of(triangle()).plan("cheap", 90).last();

        assertMw(dispatch.unitMw(), 75, 30);
        assertMw(dispatch.lineMw(), 15, 45, 60);
    }

    @Test
    void loadIsShedWhereThatRelievesTheLine() {
        Replay replay = Replay.of(TestCase.intervals(1)
                        .load("1", 50)
                        .load("2", 50)
                        .line("L", "1", "2", 0.1, 50)
                        .actual("L.limitMw", 30)
                        .unit("G", "1", 200, 10))
                .plan("G", 100);

        assertMw(replay.last().busShedMw(), 0, 20);
    }

    @Test
    void eachIslandBalancesAlone() {
        Dispatch dispatch = Replay.of(TestCase.intervals(1)
                        .load("1", 20)
                        .load("2", 80)
                        .line("L", "1", "2", 0.1)
                        .actual("L.on", 0)
                        .unit("A", "1", 200, 10)
                        .minMw(50)
                        .unit("B", "2", 30, 50))
                .plan("A", 100)
                .last();

        assertMw(dispatch.unitMw(), 20, 30);
        assertMw(dispatch.busShedMw(), 0, 50);
        assertThat(dispatch.balance().surplusMw()).isCloseTo(30, EXACTLY);
    }

    @Test
    void aNegativeLoadWithNowhereToGoIsSpilled() {
        PowerBalance balance = Replay.of(TestCase.intervals(1)
                        .load("1", 100)
                        .load("2", -10)
                        .line("L", "1", "2", 0.1)
                        .actual("L.on", 0)
                        .unit("G", "1", 200, 10))
                .plan("G", 90)
                .last()
                .balance();

        assertMw(Values.of(balance.demandMw(), balance.thermalMw(), balance.surplusMw()), 100, 100, 10);
    }

    @Test
    void aLineThatNothingRelievesIsReported() {
        Line.Angles shift = new Line.Angles(Math.toDegrees(0.04), -ANY, ANY);
        Dispatch dispatch = Replay.of(TestCase.intervals(1)
                        .line("shifter", "1", "2", 0.1)
                        .angles(shift)
                        .line("L", "1", "2", 0.1, 5)
                        .load("1", 50)
                        .unit("G", "1", 100, 10))
                .plan("G", 50)
                .last();

        assertMw(dispatch.unitMw(), 50);
        assertThat(dispatch.balance().overloadMw()).isCloseTo(15, EXACTLY);
    }
}
