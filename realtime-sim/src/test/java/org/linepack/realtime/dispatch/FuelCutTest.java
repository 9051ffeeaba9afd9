package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.realtime.dispatch.Mw.ANY;
import static org.linepack.realtime.dispatch.Mw.EXACTLY;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import org.junit.jupiter.api.Test;
import org.linepack.model.testing.TestCase;

class FuelCutTest {
    private static TestCase gasUnit(int intervals) {
        return TestCase.intervals(intervals)
                .load("1", 80)
                .unit("G", "1", 100, 10)
                .minMw(40)
                .ramp(120)
                .gasFired("a", 180);
    }

    @Test
    void aCapOverridesRampAndMinimumAndTheUnitRampsBack() {
        Replay replay = Replay.of(gasUnit(5)).plan("G", 80).down("G", 5).fuelFor("G", ANY, 15, ANY);

        assertMw(replay.unitMw(0), 80, 15, 25, 35, 45);
        assertMw(replay.run().get(1).fuelKgPerS(), 15 * 180 / 3600.0);
        assertMw(replay.run().get(1).frpDeployedMw(), 0);
    }

    @Test
    void aCutToBelowTheMinimumTripsAUnitUntilItsRestart() {
        Replay replay = Replay.of(gasUnit(6).restartMinutes(12)).plan("G", 80).fuelFor("G", 50, 39, ANY);

        assertMw(replay.unitMw(0), 50, 0, 0, 0, 40, 50);
        assertThat(replay.run()).extracting(d -> d.tripped(0)).containsExactly(false, true, true, true, false, false);
    }

    @Test
    void theShadowSeparatesShedForFuelFromOtherShed() {
        Replay replay = Replay.of(gasUnit(1).actual("load", 95)).plan("G", 80).fuelFor("G", 60);
        Dispatcher dispatcher = replay.dispatcher();
        Dispatch shadow = dispatcher.shadow(0, dispatcher.start(), replay.day.actualAt(0));

        assertMw(replay.shedMw(), 35);
        assertThat(replay.last().shedForFuelMw(shadow)).isCloseTo(30, EXACTLY);
    }

    @Test
    void shedThatThePlanHasForLackOfFuelIsKeptAndCountedAsSuch() {
        Replay replay = Replay.of(gasUnit(1)).plan("G", 72).shed("1", 8);
        Dispatcher dispatcher = replay.dispatcher();
        Dispatch real = dispatcher.dispatch(0, dispatcher.start(), replay.day.actualAt(0));
        Dispatch shadow = dispatcher.shadow(0, dispatcher.start(), replay.day.actualAt(0));

        assertMw(real.unitMw(), 72);
        assertThat(real.shedForFuelMw(shadow)).isCloseTo(8, EXACTLY);
    }
}
