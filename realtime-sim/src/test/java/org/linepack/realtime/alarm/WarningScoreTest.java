package org.linepack.realtime.alarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.model.AlarmKind.FUEL_CUT;
import static org.linepack.model.AlarmKind.FUEL_CUT_EXPECTED;

import org.junit.jupiter.api.Test;

class WarningScoreTest {
    private final Shift shift = new Shift();
    private final AlarmCondition warning = shift.finding(FUEL_CUT_EXPECTED, "G1", 20);
    private final AlarmCondition cut = shift.finding(FUEL_CUT, "G1", 10);

    private WarningScore score() {
        return WarningScore.of(shift.end().events);
    }

    @Test
    void aQuietDayScoresNothing() {
        shift.hold(12);

        assertThat(score()).isEqualTo(WarningScore.NONE);
        assertThat(score().meanLeadMinutes()).isEmpty();
    }

    @Test
    void cutsUnderOneWarningCountOnceFromItsStart() {
        shift.hold(12, warning).hold(2, warning, cut).hold(8, warning).hold(2, warning, cut);

        assertThat(score()).isEqualTo(new WarningScore(1, 0, 0, 60, 60));
    }

    @Test
    void aWarningThatComesWithTheCutIsAMissAndNoFalseAlarm() {
        shift.hold(3).hold(2, warning, cut).hold(12);

        assertThat(score()).isEqualTo(new WarningScore(0, 1, 0, 0, 0));
    }

    @Test
    void aWarningThatHasClearedDoesNotCoverALaterCut() {
        shift.hold(2, warning).hold(8).hold(1, cut);

        assertThat(score()).isEqualTo(new WarningScore(0, 1, 1, 0, 0));
    }

    @Test
    void daysAddUp() {
        WarningScore sum = new WarningScore(1, 0, 0, 60, 60)
                .plus(new WarningScore(0, 1, 2, 0, 0))
                .plus(new WarningScore(2, 0, 0, 90, 20));

        assertThat(sum).isEqualTo(new WarningScore(3, 1, 2, 150, 20));
        assertThat(sum.cuts()).isEqualTo(4);
        assertThat(sum.meanLeadMinutes()).hasValue(50);
    }
}
