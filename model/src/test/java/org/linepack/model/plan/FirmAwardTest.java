package org.linepack.model.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.linepack.model.plan.Direction.DOWN;
import static org.linepack.model.plan.Direction.UP;
import static org.linepack.model.testing.TestAwards.limited;
import static org.linepack.model.testing.TestAwards.whole;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Deliverability.Award;

class FirmAwardTest {
    private static final Horizon DAY = day("2024-04-10T00:00", "UTC");

    private static Horizon day(String start, String zone) {
        return Horizon.localDay(
                LocalDateTime.parse(start).atZone(ZoneId.of(zone)).toInstant(), ZoneId.of(zone));
    }

    private static List<FirmAward> firm(Horizon horizon, int intervals, IntFunction<Award> award) {
        return new Deliverability(IntStream.range(0, intervals).mapToObj(award).toList()).firmAwards(horizon);
    }

    @Test
    void oneShortIntervalLimitsItsOwnHourAlone() {
        assertThat(firm(DAY, 36, t -> t == 12 ? limited(t, 0, UP, 10, 4, "line L1") : whole(t, 0, UP, 10)))
                .extracting(FirmAward::awardMw, FirmAward::deliverableMw, FirmAward::firmMw)
                .containsExactly(tuple(10.0, 10.0, 10.0), tuple(10.0, 9.5, 4.0), tuple(10.0, 10.0, 10.0));
    }

    @ParameterizedTest
    @CsvSource({"20, 8", "3, 3", "0, 0", "-2, 0"})
    void theRampThatIsLeftLimitsItToo(double rampLeftMw, double firmMw) {
        assertThat(firm(DAY, 12, t -> new Award(t, 0, DOWN, 10, 8, "line L1", t == 5 ? rampLeftMw : 20)))
                .extracting(FirmAward::firmMw)
                .containsExactly(firmMw);
    }

    @Test
    void anAwardThatVariesIsFirmAtItsLeast() {
        assertThat(firm(DAY, 12, t -> whole(t, 0, UP, t < 6 ? 10 : 2)))
                .extracting(FirmAward::awardMw, FirmAward::firmMw)
                .containsExactly(tuple(6.0, 2.0));
    }

    @Test
    void anAwardForPartOfTheHourIsNotFirm() {
        assertThat(firm(DAY, 12, t -> t < 9 ? whole(t, 1, UP, 8) : whole(t, 0, DOWN, 8)))
                .extracting(FirmAward::unit, FirmAward::direction, FirmAward::awardMw, FirmAward::firmMw)
                .containsExactly(tuple(0, DOWN, 2.0, 0.0), tuple(1, UP, 6.0, 0.0));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-10T00:00, America/Chicago,     23, 2024-03-10T01:00-06:00, 2024-03-10T03:00-05:00",
        "2024-11-03T00:00, America/Chicago,     25, 2024-11-03T01:00-05:00, 2024-11-03T01:00-06:00",
        "2024-04-10T00:00, Asia/Kolkata,        24, 2024-04-10T01:00+05:30, 2024-04-10T02:00+05:30",
        "2024-04-07T00:00, Australia/Lord_Howe, 25, 2024-04-07T01:00+11:00, 2024-04-07T01:00+10:30",
        "2024-04-10T06:40, UTC,                 25, 2024-04-10T07:00Z,      2024-04-10T08:00Z"
    })
    void hoursAreThoseOfTheLocalClock(String start, String zone, int hours, String second, String third) {
        Horizon horizon = day(start, zone);

        List<FirmAward> firm = firm(horizon, horizon.intervals(), t -> whole(t, 0, UP, 10));

        assertThat(firm).hasSize(hours).allMatch(hour -> hour.awardMw() == 10 && hour.firmMw() == 10);
        assertThat(firm.subList(1, 3)).map(hour -> hour.hour().toString()).containsExactly(second, third);
    }
}
