package org.linepack.app.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.io.CaseText;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Schedule;

class DeviceTextTest {
    private final Case day = new CaseText("""
            intervals: 6
            power:
              loads: {1: 100}
              units:
                G1: {bus: 1, maxMw: 90, fuelKgPerMwh: 180, backupFuel: {tankMwh: 6, extraCostPerMwh: 100}}
                P1: {bus: 1, maxMw: 40, commit: {startCost: 700}}
              batteries: {B1: {bus: 1, maxMw: 12, capacityMwh: 20, roundTripPercent: 100}}
            """, "", "").read();

    private List<String> planned(double boundUsd) {
        Schedule s = Schedule.empty(6);
        return new DeviceText(day)
                .planned(new Schedule(
                        s.initialMw(),
                        s.unitMw(),
                        s.renewableMw(),
                        s.shedMw(),
                        s.lineMw(),
                        s.priceUsdPerMwh(),
                        s.up(),
                        s.down(),
                        Table.of(6, 1, (t, b) -> t < 4 ? -12 : 6),
                        Table.of(6, 1, (t, b) -> t < 4 ? 11 + t : 15.5 - t / 2.0),
                        Optional.of(Commitment.of(day, (t, u) -> t >= 2 ? 1 : 0, 1000, boundUsd))));
    }

    @Test
    void aPlanGivesItsStartsItsGapAndItsBatteries() {
        assertThat(planned(998))
                .containsExactly(
                        "Its commitment of 1 unit has 1 start, for $700; the gap is 0.20%.",
                        "In the plan, B1 took 4.0 MWh and gave 1.0 MWh, from 10.0 to 13.0 MWh stored.");
        assertThat(planned(980).get(0)).endsWith("the gap is 2.00%, above the 0.5% asked for.");
        assertThat(planned(Double.NaN).get(0)).endsWith("for $700.");
    }

    @Test
    void aReplayGivesItsOwnStartsAndItsBackupFuel() {
        assertThat(new DeviceText(day)
                        .replayed(IntStream.range(0, 6)
                                .mapToObj(DeviceTextTest::interval)
                                .toList()))
                .containsExactly(
                        "Beyond the plan, the replay started P1 at 00:20, for $700.",
                        "In the replay, B1 neither charged nor discharged.",
                        "G1 gave 6.0 MWh on backup fuel from 00:15 to 00:25, for $600 more than gas; G1 ran out.");
    }

    @Test
    void aScheduleWithoutThemGetsNoSentence() {
        assertThat(new DeviceText(day).planned(Schedule.empty(6))).isEmpty();
    }

    private static PowerResult interval(int t) {
        List<Double> none = List.of();
        return PowerResult.newBuilder()
                .setUnitMw(none)
                .setFrpDeployedMw(none)
                .setFuelRequestedKgPerS(none)
                .setFuelDeliveredKgPerS(none)
                .setFuelCutKgPerS(none)
                .setAvailableMw(none)
                .setRenewableMw(none)
                .setLineMw(none)
                .setLineLimitMw(none)
                .setDemandMw(100)
                .setShedMw(0)
                .setShedForFuelMw(0)
                .setCurtailedMw(0)
                .setSurplusMw(0)
                .setOverloadMw(0)
                .setTrippedUnits(List.of())
                .setBatteryMw(List.of(0.0))
                .setStoredMwh(List.of(10.0))
                .setStartCostUsd(List.of(0.0, t == 4 ? 700.0 : 0.0))
                .setExtraStarts(t == 4 ? List.of(1) : List.of())
                .setTankMwh(List.of(Math.min(6.0, 10 - 2 * t), 0.0))
                .setBackupMw(t >= 3 ? 24 : 0)
                .setBackupCostUsd(t >= 3 ? 200 : 0)
                .build();
    }
}
