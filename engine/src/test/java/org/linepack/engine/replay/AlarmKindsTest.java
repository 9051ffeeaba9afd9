package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.engine.replay.Replays.raised;
import static org.linepack.engine.replay.Replays.replay;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.events.AlarmChanged;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmSettings;
import org.linepack.model.testing.TestCase;
import org.linepack.schemas.Alarms;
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
                        "cheap at bus 1 tripped at 00:30 in an unplanned outage. It is planned at 80 MW, of 200 MW;"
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
                .containsExactlyInAnyOrder(
                        "supplier-lost:S", "fuel-cut-expected:G", "fuel-cut:G", "load-shed", "heat-cut:H");
        assertThat(raised(replay).subList(1, 5)).map(AlarmChanged::getCausedBy).containsOnly("supplier-lost:S");
        assertThat(replay.alarms())
                .filteredOn(change -> change.getId().equals("supplier-lost:S")
                        && !change.getState().equals("refreshed"))
                .map(change -> change.getState() + " " + change.getPriority())
                .containsExactly("active medium", "escalated high", "ended high");
        AlarmChanged cut = raised(replay, AlarmKind.FUEL_CUT).get(0);
        AlarmChanged warning = raised(replay).get(1);
        assertThat(warning.getInterval()).isEqualTo(TROUBLE);
        assertThat(warning.getMessage())
                .startsWith("G may be short of fuel from about " + cut.getTime().substring(11, 16)
                        + "; junction a reaches 30 bar. The chance of a cut by ")
                .contains("is over 95%, and it would lack up to 100 MW", "supplier S is out", "no remedy helps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S.maxKgPerS  | 20  | 10  | supplier-lost:S   | low    | Supplier S is limited, in an unforeseen loss since 00:30. It can give 10 kg/s
            C.on         | 1   | 0   | compressor-lost:C | medium | Compressor C is out
            C.maxRatio   | 1.5 | 1.2 | compressor-lost:C | medium | It can raise the pressure by 20%.
            Q.on         | 1   | 0   | pipe-lost:Q       | medium | Its ends, junctions s and a, are at
            V.open       | 1   | 0   | valve-closed:V    | medium | Valve V is shut
            """)
    void equipmentThatIsLostRaisesAnAlarmUntilItIsBack(
            String signal, double whole, double left, String id, String priority, String words) {
        TestCase day = onePipe()
                .pipe("Q", "s", "a", 20, 0.3)
                .compressor("C", "a", "b", 1.5)
                .pipe("R", "b", "c", 5, 0.3)
                .valve("V", "c", "d", true)
                .pipe("T", "d", "e", 5, 0.3)
                .actual(signal, t -> t >= TROUBLE && t < TROUBLE + 2 ? left : whole);

        List<AlarmChanged> changes = replay(day.build()).alarms().stream()
                .filter(change -> change.getId().equals(id))
                .toList();

        assertThat(changes)
                .map(change -> change.getState() + " " + change.getInterval())
                .containsExactly("active 6", "cleared 8");
        assertThat(changes.get(0).getPriority()).isEqualTo(priority);
        assertThat(changes.get(0).getMessage()).contains(words);
    }

    @Test
    void aLossThatIsSlightOrForecastIsNoNews() {
        assertThat(replay(from(onePipe(), "S.maxKgPerS", 20, 17).build()).alarms())
                .isEmpty();
        assertThat(replay(twoBuses(40)
                                .forecast("L.on", t -> t < TROUBLE ? 1 : 0)
                                .build())
                        .alarms())
                .isEmpty();
    }

    @Test
    void theLoadThatALostLineShedsIsGroupedUnderItAndStillAnnounced() {
        assertThat(raised(replay(from(twoBuses(80), "L.on", 1, 0).build())))
                .allMatch(Alarms::isAnnounced)
                .map(alarm -> alarm.getId() + " " + alarm.getPriority() + " " + alarm.getCausedBy())
                .containsExactly("line-lost:L high ", "load-shed high line-lost:L");
    }

    @Test
    void theOutageOfAnIdleUnitIsOfLowPriority() {
        assertThat(raised(replay(from(twoBuses(80), "dear.on", 1, 0).build())))
                .map(alarm -> alarm.getId() + " " + alarm.getPriority())
                .containsExactly("unit-trip:dear low");
    }

    @Test
    void aFuelCutIsUrgentOnlyIfItCostsLoadAndTheUnitWasMeantToRun() {
        TestCase covered = from(onePipe().unit("spare", "1", 150, 90), "S.maxKgPerS", 20, 3);
        TestCase idle = from(from(onePipe().unit("base", "1", 100, 10), "S.maxKgPerS", 20, 0), "load", 100, 160);

        assertThat(raised(replay(covered.build()), AlarmKind.FUEL_CUT))
                .map(AlarmChanged::getPriority)
                .containsExactly("medium");
        assertThat(replay(idle.build()).alarms())
                .filteredOn(change -> change.getId().equals("fuel-cut:G"))
                .last()
                .extracting(AlarmChanged::getPriority)
                .isEqualTo("medium");
    }

    @Test
    void aJunctionFarUnderItsLimitIsUrgentUnlessTheCaseSaysOtherwise() {
        TestCase day = from(onePipe().pipe("Q", "s", "far", 5, 0.3), "far.minBar", 30, 49);
        AlarmRule fixed = new AlarmRule(true, AlarmRule.Priority.LOW, 0.5, 0.2, 5, 30);

        assertThat(raised(replay(day.build()), AlarmKind.PRESSURE_NEAR_LIMIT))
                .map(AlarmChanged::getPriority)
                .containsExactly("high");
        day.settings(all -> all.withAlarms(all.alarms().with(AlarmKind.PRESSURE_NEAR_LIMIT, fixed)));
        assertThat(replay(day.build()).alarms())
                .filteredOn(change -> change.getId().equals("pressure-near-limit:far"))
                .map(AlarmChanged::getPriority)
                .containsOnly("low");
    }

    @Test
    void aUnitWhoseMinimumRisesCannotDeliverItsDownAward() {
        TestCase day =
                TestCase.intervals(24).load("1", 120).unit("U", "1", 200, 10).frpPercent(100);

        assertThat(messages(from(day, "U.minMw", 0, 117), AlarmKind.AWARD_UNDELIVERABLE))
                .containsExactly(
                        "U could not deliver 7 MW of its 10 MW down award for 00:40: it cannot go below 117 MW."
                                + " Holding that much ramp on another unit would help.");
    }

    @Test
    void aLineThatFillsHoldsBackTheAwardBehindItUnlessThePlanFilledIt() {
        Supplier<TestCase> day = () ->
                TestCase.intervals(24).unit("U", "1", 200, 10).load("2", 120).frpPercent(100);

        assertThat(messages(
                        from(day.get().line("L", "1", "2", 0.1, 150), "L.limitMw", 150, 124),
                        AlarmKind.AWARD_UNDELIVERABLE))
                .containsExactly(
                        "U could not deliver 6 MW of its 10 MW up award for 00:40: line L would pass its limit."
                                + " Holding that much ramp on another unit would help.");
        assertThat(replay(day.get().line("L", "1", "2", 0.1, 124).build()).alarms())
                .isEmpty();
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
