package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.linepack.events.PowerResult;
import org.linepack.model.Values;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.testing.TestCase;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay;

/** A unit of 100 MW serves a flat 100 MW. Its tank holds 1,000 MWh, and it gives nothing for the 20 minutes of a switch. */
class BackupFuelTest {
    private static TestCase day(int intervals) {
        return TestCase.intervals(intervals)
                .load("1", 100)
                .unit("G", "1", 100, 40)
                .gasFired("b", 180)
                .backupFuel(new BackupFuel(1000, 60, 20, 0, 100))
                .supplier("S", "a", 100, 0.2)
                .pressureBar(50)
                .pipe("p", "a", "m", 10, 0.4)
                .valve("V", "m", "b", true);
    }

    private static List<String> fuels(Replay replay) {
        return replay.intervals().stream()
                .map(result -> result.getPower().getUnitFuel().get(0))
                .toList();
    }

    @Test
    void theTankCoversTenHoursOfADayWithoutGas() {
        assertTenHours(Replays.replay(day(288).actual("V.open", 0).build()));
    }

    @Test
    void soItDoesWhenThePlanForesawTheLoss() {
        assertTenHours(Replays.replay(day(288).forecast("V.open", 0).build()));
    }

    private static void assertTenHours(Replay replay) {
        Values shedMw = replay.series(result -> result.getPower().getShedMw());

        assertThat(Values.of(124, shedMw::get).sum() / 12).isCloseTo(100 / 3.0, within(1e-3));
        assertThat(replay.series(result -> result.getPower().getTankMwh().get(0))
                        .toArray()[122])
                .isCloseTo(100 / 12.0, within(1e-3));
        assertThat(fuels(replay).subList(0, 4)).containsOnly("switching");
        assertThat(fuels(replay).subList(4, 124)).containsOnly("backup");
        assertThat(fuels(replay).subList(125, 288)).containsOnly("gas");
        assertThat(replay.totals().shedMwh()).isCloseTo(1400, within(1e-2));
        assertThat(replay.totals().shedForFuelMwh()).isCloseTo(1400, within(1e-2));
        assertThat(replay.totals().backupMwh()).isCloseTo(1000, within(1e-5));
        assertThat(replay.totals().backupCostUsd()).isCloseTo(60_000, within(1e-2));
        assertThat(replay.end().tankMwh()).isEqualTo(Map.of(0, 0.0));
    }

    @Test
    void theUnitGoesBackOnceWhenItsGasIsThereAgain() {
        Replay replay = Replays.replay(
                day(48).actual("V.open", t -> t >= 2 && t < 30 ? 0 : 1).build());

        assertThat(fuels(replay).subList(6, 31)).containsOnly("backup");
        assertThat(fuels(replay).subList(31, 48)).containsOnly("gas");
        assertThat(replay.totals().shedMwh()).isCloseTo(100 / 3.0, within(1e-3));
    }

    @Test
    void aCutThatOtherUnitsCoverLeavesTheTankFull() {
        Replay replay = Replays.replay(
                day(12).unit("other", "1", 100, 70).actual("V.open", 0).build());

        assertThat(fuels(replay)).containsOnly("gas");
        assertThat(replay.totals().shedMwh()).isZero();
    }

    @Test
    void oneMoreMwOnTheBackupFuelCostsItsExtra() {
        Replay replay = Replays.replay(day(6).load("1", 80).actual("V.open", 0).build());

        assertThat(replay.series(result -> result.getPower().getPriceUsdPerMwh().get(0))
                        .toArray())
                .containsExactly(new double[] {1000, 1000, 1000, 1000, 100, 100}, within(1e-6));
    }

    /** G2 is at its 225 MW. From the cut, G1 is held to 50 MW for 20 minutes, and then climbs at its ramp rate. */
    @Test
    @Tag("large")
    void sixBusShedsOnlyWhileItSwitches() {
        Replay replay = Replays.replay(Replays.sixBus(
                "frp.percentOfPeakPerHour=35",
                "power.units.G1.backupFuel={tankMwh: 5000, extraCostPerMwh: 60, switchMinutes: 20, switchMw: 50}"));

        int cut = fuels(replay).indexOf("switching");
        Values lackingMw = Values.of(24, k -> {
            PowerResult power = replay.intervals().get(cut + k).getPower();
            double g1Mw = Math.min(150, 50 + Math.max(0, k - 3) * 125 / 12.0);
            return Math.max(
                    0,
                    power.getDemandMw() - Doubles.values(power.getAvailableMw()).sum() - 225 - g1Mw);
        });
        assertThat(replay.totals().shedMwh()).isBetween(20.0, 30.0).isCloseTo(lackingMw.sum() / 12, within(1e-3));
        assertThat(fuels(replay).stream().filter("switching"::equals)).hasSize(4);
    }
}
