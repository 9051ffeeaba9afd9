package org.linepack.realtime.alarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.model.AlarmKind.FUEL_CUT_EXPECTED;
import static org.linepack.model.AlarmKind.LOAD_SHED;

import org.junit.jupiter.api.Test;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.AlarmSettings;

class RaiseAndClearTest {
    private static Shift shed(double threshold, double deadband, int raiseAfter, int clearAfter) {
        return new Shift(AlarmSettings.DEFAULTS.with(
                LOAD_SHED, new AlarmRule(true, Priority.LOW, threshold, deadband, raiseAfter, clearAfter)));
    }

    @Test
    void aValueInTheDeadbandNeitherRaisesNorClears() {
        Shift shift = shed(10, 4, 0, 0).values(LOAD_SHED, "", 9, 10, 11, 7, 11, 6.1, 6, 9);

        assertThat(shift.history("load-shed")).containsExactly("00:10 active", "00:30 cleared");
        assertThat(shift.last("load-shed").getPriority()).isEqualTo("low");
    }

    @Test
    void aDeadbandWiderThanTheThresholdStillClearsAtZero() {
        assertThat(shed(1, 5, 0, 0).values(LOAD_SHED, "", 1.5, 0.1, 0).history("load-shed"))
                .containsExactly("00:00 active", "00:10 cleared");
    }

    @Test
    void eachDelayStartsAgainWhenItIsInterrupted() {
        Shift shift = shed(1, 0, 10, 5).values(LOAD_SHED, "", 2, 2, 0, 2, 2, 2, 0, 2, 0, 0);

        assertThat(shift.history("load-shed")).containsExactly("00:25 active", "00:45 cleared");
        assertThat(shift.events.get(0).getMessage()).isEqualTo("Since 3: 2.0.");
        assertThat(shift.last("load-shed").getMessage()).isEqualTo("All load has been served since 00:40.");
    }

    @Test
    void theWarningClearsAfterThirtyQuietMinutes() {
        Shift shift = new Shift().values(FUEL_CUT_EXPECTED, "G1", 5).hold(6).values(FUEL_CUT_EXPECTED, "G1", 5);

        assertThat(shift.hold(7).history("fuel-cut-expected:G1")).containsExactly("00:00 active", "01:10 cleared");
    }

    @Test
    void itIsToldAgainOnlyWhenTwiceAsBadOrAQuarterOfAnHourOff() {
        Shift shift = new Shift().values(LOAD_SHED, "", 3, 5, 6, 11, 2, 12);
        for (int onset : new int[] {30, 28, 32, 27}) {
            shift.hold(1, shift.finding(FUEL_CUT_EXPECTED, "G1", 5, 0, onset));
        }

        assertThat(shift.history("load-shed")).startsWith("00:00 active", "00:10 updated", "00:25 updated");
        assertThat(shift.history("fuel-cut-expected:G1")).containsExactly("00:30 active", "00:45 updated");
    }

    @Test
    void aDisabledKindSaysNothing() {
        AlarmRule off = new AlarmRule(false, Priority.HIGH, 0, 0, 0, 0);

        assertThat(new Shift(AlarmSettings.DEFAULTS.with(LOAD_SHED, off)).values(LOAD_SHED, "", 50).events)
                .isEmpty();
    }

    @Test
    void theEndOfTheRunLeavesNothingActiveAndAcknowledgesNothing() {
        Shift shift = new Shift().values(LOAD_SHED, "", 5, 5).end();

        assertThat(shift.history("load-shed")).containsExactly("00:00 active", "00:05 ended");
        assertThat(shift.last("load-shed").getActive()).isFalse();
        assertThat(shift.last("load-shed").getAcknowledged()).isFalse();
    }
}
