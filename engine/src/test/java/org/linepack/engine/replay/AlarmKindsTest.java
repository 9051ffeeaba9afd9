package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.engine.replay.Replays.raised;
import static org.linepack.engine.replay.Replays.replay;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmChanged;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmSettings;
import org.linepack.model.testing.TestCase;
import org.linepack.schemas.Replay;

/** Each kind of alarm, from a day small enough to check by hand. Trouble begins at 00:30. */
class AlarmKindsTest {
    private static final int TROUBLE = 6;

    /** A cheap unit sends power over a line to the load, beside a dear one. */
    private static TestCase twoBuses(double loadMw) {
        return TestCase.intervals(24)
                .unit("cheap", "1", 200, 10)
                .unit("dear", "2", 50, 50)
                .line("L", "1", "2", 0.1, 100)
                .load("2", loadMw);
    }

    /** A 100 MW load on a unit that burns 5 kg/s for it, at the end of a pipe that it shares with 2 kg/s of heat. */
    private static TestCase onePipe() {
        return TestCase.intervals(48)
                .load("1", 100)
                .supplier("S", "s", 20, 0.2)
                .junction("s", 30, 40)
                .pipe("P", "s", "a", 20, 0.3)
                .demand("H", "a", 2)
                .unit("G", "1", 150, 40)
                .gasFired("a", 180);
    }

    private static TestCase from(TestCase day, String signal, double before, double after) {
        return day.actual(signal, t -> t < TROUBLE ? before : after);
    }

    private static List<String> messages(TestCase day, AlarmKind kind) {
        return raised(replay(day.build()), kind).stream()
                .map(AlarmChanged::getMessage)
                .toList();
    }

    @Test
    void aLineIsNewsOnlyIfThePlanDidNotFillIt() {
        assertThat(messages(from(twoBuses(80), "load", 80, 120), AlarmKind.LINE_AT_LIMIT))
                .containsExactly("Line L has been at its limit since 00:30: 100 MW from bus 1 to bus 2, 100% of the"
                        + " limit, where the plan had 80 MW. More output near bus 2, and less near bus 1, would help.");
        assertThat(replay(twoBuses(120).build()).alarms()).isEmpty();
        assertThat(messages(
                        twoBuses(120).settings(all -> all.withAlarms(new AlarmSettings(Map.of(), true, 60))),
                        AlarmKind.LINE_AT_LIMIT))
                .hasSize(1);
    }

    @Test
    void anOutageIsATripAndShedsWhatTheOtherUnitCannotCarry() {
        assertThat(raised(replay(from(twoBuses(80), "cheap.on", 1, 0).build())))
                .map(AlarmChanged::getMessage)
                .containsExactly(
                        "cheap at bus 1 tripped at 00:30 in an unplanned outage. It was planned at 80 MW, of 200 MW;"
                                + " reserve to replace it would help.",
                        "Load has been shed since 00:30: 30 MW of 80 MW at bus 2. Unforeseen: cheap is out. The units are at"
                                + " their limits; starting another or importing 30 MW would help.");
    }

    @Test
    void aDeratedUnitCannotDeliverItsAward() {
        TestCase day =
                TestCase.intervals(24).load("1", 120).unit("U", "1", 200, 10).frpPercent(100);

        assertThat(messages(from(day, "U.maxMw", 200, 124), AlarmKind.AWARD_UNDELIVERABLE))
                .containsExactly("U could not deliver 6 MW of its 10 MW up award for 00:40: it is limited to 124 MW."
                        + " Holding that much ramp on another unit would help.");
    }

    @Test
    void aLostSupplierIsWarnedOfThenCutsFuelThenHeat() {
        Replay replay = replay(from(onePipe(), "S.maxKgPerS", 20, 0).build());

        assertThat(raised(replay))
                .map(AlarmChanged::getId)
                .containsExactlyInAnyOrder("fuel-cut-expected:G", "fuel-cut:G", "load-shed", "heat-cut:H");
        AlarmChanged cut = raised(replay, AlarmKind.FUEL_CUT).get(0);
        AlarmChanged warning = raised(replay).get(0);
        assertThat(warning.getInterval()).isEqualTo(TROUBLE);
        assertThat(warning.getMessage())
                .startsWith("G will be short of fuel from about "
                        + cut.getTime().substring(11, 16) + "; junction a reaches 30 bar. It will lack up to 100 MW")
                .contains("supplier S is out", "5 kg/s");
    }

    @Test
    void aUnitThatGivesWayToHeatNamesTheHeatsJunction() {
        TestCase day = onePipe().pipe("Q", "a", "town", 10, 0.3).demand("Town", "town", 3);

        Replay replay = replay(from(day, "town.minBar", 30, 38.5).build());

        assertThat(raised(replay, AlarmKind.FUEL_CUT).get(0).getMessage()).contains("junction town is at");
        assertThat(replay.intervals().get(47).getPower().getFuelLimits())
                .singleElement()
                .satisfies(limit -> assertThat(limit.getCause()).isEqualTo("firm heat"));
    }

    @Test
    void aFuelCutTripsAUnitThatCannotRunBelowItsMinimum() {
        assertThat(messages(from(onePipe().minMw(80).restartMinutes(240), "S.maxKgPerS", 20, 3), AlarmKind.UNIT_TRIP))
                .singleElement()
                .asString()
                .contains("for lack of fuel, and needs 240 minutes to restart");
    }

    @Test
    void pressureThatSagsWithoutACutIsReportedAlone() {

        double plannedBar = Replays.plan(onePipe().build()).gas().junctionBar().get(0, 1);

        Replay replay = replay(from(onePipe(), "a.minBar", 30, plannedBar - 0.3).build());

        assertThat(raised(replay)).singleElement().satisfies(alarm -> {
            assertThat(alarm.getId()).isEqualTo("pressure-near-limit:a");
            assertThat(alarm.getValue()).isCloseTo(0.3, within(0.02));
            assertThat(alarm.getMessage()).startsWith("Junction a has been near its lowest pressure since 00:30");
        });
    }
}
