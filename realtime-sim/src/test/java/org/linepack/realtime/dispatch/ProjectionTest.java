package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import org.junit.jupiter.api.Test;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.model.testing.TestCase;

class ProjectionTest {
    /** A unit that burns 1 kg/s for each MW, beside wind that is 25 MW short at first and recovers unseen. */
    private static Replay day(TestCase start) {
        return Replay.of(start.load("1", 100)
                        .unit("G", "1", 100, 10)
                        .ramp(120)
                        .gasFired("a", 3600)
                        .wind("W", "1", 50)
                        .forecast("W", 50)
                        .actual("W", 25, 50))
                .plan("G", 50);
    }

    private static FuelOutlook project(Replay replay) {
        Dispatcher dispatcher = replay.dispatcher();
        Conditions measured = replay.day.actualAt(0);
        return dispatcher.project(
                0, dispatcher.dispatch(0, dispatcher.start(), measured).state(), measured);
    }

    @Test
    void thePresentErrorPersistsForTwoHours() {
        FuelOutlook outlook = project(day(TestCase.intervals(40)));

        assertMw(
                outlook.expectedKgPerS().column(0),
                Values.of(24, k -> k == 0 ? 70 : 75).toArray());
        assertThat(outlook.deployedKgPerS().intervals()).isZero();
    }

    @Test
    void itStopsAtTheEndOfTheDay() {
        assertMw(project(day(TestCase.intervals(3))).expectedKgPerS().column(0), 70, 75);
        assertThat(project(day(TestCase.intervals(1))).expectedKgPerS().intervals())
                .isZero();
    }

    @Test
    void awardsAddUpWhileTheyAreDeployedAndAreThenHeld() {
        FuelOutlook outlook =
                project(day(TestCase.intervals(40).deployment(15, 25)).up("G", 10));

        assertMw(outlook.deployedKgPerS().column(0), 70, 75, 80, 80, 80);
    }
}
