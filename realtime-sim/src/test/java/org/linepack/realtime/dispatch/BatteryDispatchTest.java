package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.realtime.dispatch.Mw.EXACTLY;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.linepack.model.Values;
import org.linepack.model.testing.TestCase;

/** A unit of 100 MW is planned for a load of 90 MW, beside a battery of 20 MW that keeps 90% each way. */
class BatteryDispatchTest {
    private static TestCase grid(int intervals, double storedMwh) {
        return TestCase.intervals(intervals)
                .load("1", 90)
                .unit("G", "1", 100, 20)
                .battery("B", "1", 20, 40, 81, storedMwh);
    }

    private static double[] batteryMw(Replay replay) {
        return replay.run().stream().mapToDouble(d -> d.batteryMw().get(0)).toArray();
    }

    @Test
    void aDayAsForecastRepeatsThePlanEvenWhereItSheds() {
        Replay replay = Replay.of(grid(4, 20).forecast("load", 90, 90, 130, 90))
                .plan("G", 100, 90, 100, 85)
                .plan("B", -10, 0, 12, 5)
                .shed("1", 0, 0, 18, 0)
                .up("B", 5);

        assertMw(batteryMw(replay), -10, 0, 12, 5);
    }

    @Test
    void itsAwardComesBeforeAUnitGoesBeyondItsOwnAndTheRestOfItBeforeShed() {
        Replay replay = Replay.of(grid(1, 20).actual("load", 97))
                .plan("G", 90)
                .up("G", 2)
                .up("B", 4);
        Replay more = Replay.of(grid(1, 20).actual("load", 125))
                .plan("G", 90)
                .up("G", 2)
                .up("B", 4);

        assertMw(batteryMw(replay), 4);
        assertMw(replay.unitMw(0), 93);
        assertMw(batteryMw(more), 20);
        assertMw(more.shedMw(), 5);
        assertMw(more.last().batteryDeployedMw().toArray(), 4);
    }

    @Test
    void itGivesWhatItStoresAndThenRefillsWithoutShed() {
        Replay replay =
                Replay.of(grid(10, 4).actual("load", 120, 120, 120, 120, 90)).plan("G", 90);

        // 4 MWh give 43.2 MW for one interval, and take 53.3 to put back.
        assertMw(batteryMw(replay), 20, 20, 3.2, 0, -10, -10, -10, -10, -10, -10 / 3.0);
        assertMw(replay.shedMw(), 0, 0, 16.8, 20, 0, 0, 0, 0, 0, 0);
        assertThat(replay.last().state().storedMwh().get(0)).isCloseTo(4, EXACTLY);
    }

    @Test
    void itChargesBeforeWindIsCurtailedUntilItIsFull() {
        Replay replay =
                Replay.of(grid(3, 38).wind("W", "1", 200).forecast("W", 90).actual("W", 120));

        assertMw(batteryMw(replay), -20, -20 / 3.0, 0);
        assertThat(replay.last().balance().curtailedMw()).isCloseTo(30, EXACTLY);
    }

    @Test
    void aLastingErrorDrawsNoMoreThanBacksTheAward() {
        Replay replay = Replay.of(grid(36, 20).actual("load", 96)).plan("G", 90).up("B", 6);

        assertMw(batteryMw(replay), Values.of(36, t -> t < 12 ? 6 : 0).toArray());
    }

    @Test
    void aSlowUnitRisesInTimeForTheStoreToRunOut() {
        TestCase day = TestCase.intervals(8)
                .load("1", 50)
                .unit("G", "1", 100, 20)
                .ramp(60)
                .battery("B", "1", 20, 40, 100, 2.5)
                .actual("load", 70);
        Replay replay = Replay.of(day).plan("G", 50).up("B", 20);

        assertMw(Arrays.copyOf(batteryMw(replay), 3), 15, 10, 5);
        assertMw(replay.shedMw(), new double[8]);
    }
}
