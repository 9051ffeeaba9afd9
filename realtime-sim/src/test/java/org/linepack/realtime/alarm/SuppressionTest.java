package org.linepack.realtime.alarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.model.AlarmKind.AWARD_UNDELIVERABLE;
import static org.linepack.model.AlarmKind.FUEL_CUT;
import static org.linepack.model.AlarmKind.FUEL_CUT_EXPECTED;
import static org.linepack.model.AlarmKind.LOAD_SHED;
import static org.linepack.model.AlarmKind.PRESSURE_NEAR_LIMIT;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.schemas.Alarms;

class SuppressionTest {
    private final Shift shift = new Shift();
    private final AlarmCondition warning = shift.finding(FUEL_CUT_EXPECTED, "G1", 20);
    private final AlarmCondition cut = shift.finding(FUEL_CUT, "G1", 10);
    private final AlarmCondition award = shift.finding(AWARD_UNDELIVERABLE, "G1", 5);
    private final AlarmCondition pressure = shift.finding(PRESSURE_NEAR_LIMIT, "a", 0);

    @Test
    void anEveningsShortageRaisesTheWarningTheCutAndTheShedAlone() {
        shift.hold(6, warning, award)
                .hold(6, warning, award, pressure, cut, shift.finding(LOAD_SHED, "", 10))
                .hold(12);

        assertThat(shift.raised()).containsExactly("fuel-cut-expected:G1", "fuel-cut:G1", "load-shed");
        assertThat(shift.history("fuel-cut-expected:G1"))
                .containsExactly("00:00 active", "00:30 suppressed", "01:30 cleared");
        assertThat(shift.history("pressure-near-limit:a")).containsExactly("00:35 suppressed", "01:30 cleared");
        assertThat(Alarms.needsAttention(shift.last("pressure-near-limit:a"))).isFalse();
    }

    @Test
    void aConsequenceThatOutlastsItsCauseIsRaisedOnce() {
        shift.hold(1, warning).hold(2, warning, cut).hold(4, warning).hold(8, pressure);

        assertThat(shift.history("fuel-cut-expected:G1"))
                .containsExactly("00:00 active", "00:05 suppressed", "00:30 unsuppressed", "01:05 cleared");
        assertThat(shift.history("pressure-near-limit:a")).containsExactly("00:40 suppressed", "01:05 active");
    }

    @Test
    void otherUnitsAndOtherZonesAreNotConsequences() {
        shift.hold(
                2,
                cut,
                shift.finding(FUEL_CUT_EXPECTED, "G2", 20),
                shift.finding(PRESSURE_NEAR_LIMIT, "z", 0, 7, AlarmCondition.PRESENT));

        assertThat(shift.raised()).containsExactly("fuel-cut:G1", "fuel-cut-expected:G2", "pressure-near-limit:z");
    }

    @Test
    void aBurstAnnouncesItsWorstThreeAndNamesTheRest() {
        AlarmCondition[] cuts = IntStream.rangeClosed(1, 10)
                .mapToObj(u -> shift.finding(FUEL_CUT, "G" + u, u))
                .toArray(AlarmCondition[]::new);

        shift.hold(12, cuts);

        assertThat(shift.raised()).containsExactly("fuel-cut:G10", "fuel-cut:G9", "fuel-cut:G8");
        assertThat(shift.last("fuel-cut:G10").getMessage())
                .endsWith("The same goes for G7, G6, G5, G4, G3 and 2 more.");
        assertThat(shift.last("fuel-cut:G1").getSuppressedBy()).isEqualTo("fuel-cut:G10");

        shift.hold(4, cuts[0]);

        assertThat(shift.raised()).hasSize(4).endsWith("fuel-cut:G1");
    }
}
