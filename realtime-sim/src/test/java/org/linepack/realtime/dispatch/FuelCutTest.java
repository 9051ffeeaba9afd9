package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.realtime.dispatch.Mw.ANY;
import static org.linepack.realtime.dispatch.Mw.EXACTLY;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import java.util.List;
import java.util.Set;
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

    @Test
    void gasToSpareServesLoadThatThePlanSheds() {
        Replay replay = Replay.of(gasUnit(1)).plan("G", 72).shed("1", 8);
        Dispatcher dispatcher = replay.dispatcher();
        Dispatch real = dispatcher.dispatch(
                0, dispatcher.start().given(new GasSigns(Set.of(0), Set.of(), Set.of())), replay.day.actualAt(0));

        assertMw(real.unitMw(), 80);
    }

    @Test
    void shedThatIsCheaperThanAUnitIsNotForLackOfFuel() {
        TestCase day =
                TestCase.intervals(2).load("1", 80).unit("G", "1", 100, 5000).gasFired("a", 180);

        assertMw(shedForFuelMw(Replay.of(day).plan("G", 0).shed("1", 80)), 0, 0);
        assertMw(shedForFuelMw(Replay.of(day.actual("load", 79)).plan("G", 0).shed("1", 80)), 0, 0);
    }

    @Test
    void moreFuelWouldNotHaveRunAUnitThatIsDearerThanShed() {
        TestCase day = gasUnit(2).load("1", 120).ramp(1200).unit("Oil", "1", 100, 5000);

        assertMw(shedForFuelMw(Replay.of(day).plan("G", 70).shed("1", 50)), 30, 30);
    }

    @Test
    void shedThatWalksAUnitDownToTheLoadIsNotForLackOfFuel() {
        Replay replay = Replay.of(gasUnit(4).forecast("load", 80, 80, 80, 40).lookAhead(0))
                .plan("G", 70, 60, 50, 40)
                .shed("1", 10, 20, 30, 0);

        assertMw(replay.shedMw(), 10, 20, 30, 0);
        assertMw(shedForFuelMw(replay), 0, 0, 0, 0);
    }

    private static double[] shedForFuelMw(Replay replay) {
        Dispatcher dispatcher = replay.dispatcher();
        List<Dispatch> real = replay.run();
        double[] mw = new double[real.size()];
        DispatchState state = dispatcher.start();
        for (int t = 0; t < mw.length; t++) {
            Dispatch shadow = dispatcher.shadow(t, state, replay.day.actualAt(t));
            mw[t] = real.get(t).shedForFuelMw(shadow);
            state = shadow.state();
        }
        return mw;
    }
}
