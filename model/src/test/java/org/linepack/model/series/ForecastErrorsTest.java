package org.linepack.model.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.Values;
import org.linepack.model.series.ForecastErrors.Requirement;
import org.linepack.model.testing.TestCase;

class ForecastErrorsTest {
    private static final int DAY = 288;
    private static final Signal WIND = new Signal(Quantity.RENEWABLE_MW, 0);
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
    private static final Instant START = Instant.parse("2024-02-01T05:00:00Z");

    @Test
    void windThatFallsAtSixEachEveningNeedsUpwardRampInThatLocalHourAlone() {
        // It falls by 2 MW in each interval from 18:00, and comes back by 1 MW in each from 19:00.
        IntToDoubleFunction wind = t -> {
            int since = Math.floorMod(t, DAY) - 18 * 12 + 1;
            return 500 - (since <= 12 ? 2 * Math.max(0, since) : Math.max(0, 36 - since));
        };
        Requirement sized = ForecastErrors.of(withHistory(10, 10, wind)).requirement();

        assertThat(sized.upMw()).isEqualTo(Values.of(DAY, t -> t / 12 == 18 ? 2 : 0));
        assertThat(sized.downMw()).isEqualTo(Values.of(DAY, t -> t / 12 == 19 || t / 12 == 20 ? 1 : 0));
    }

    @Test
    void normalChangesGiveTheNormalQuantileAndAreCoveredThatOften() {
        Random random = new Random(1);
        Values noise = Values.of(61 * DAY + 1, t -> 500 + 10 * random.nextGaussian());
        ForecastErrors errors = ForecastErrors.of(withHistory(60, 60, t -> noise.get(t + 60 * DAY)));
        Requirement sized = errors.requirement();

        double expectedMw = 1.645 * 10 * Math.sqrt(2);
        assertThat(sized.upMw().sum() / DAY).isCloseTo(expectedMw, within(0.5));
        assertThat(sized.downMw().sum() / DAY).isCloseTo(expectedMw, within(0.5));
        assertThat(errors.coverage(sized).upPercent()).isCloseTo(95, within(3.0));
        assertThat(errors.coverage(sized).bothPercent()).isCloseTo(90, within(4.0));
    }

    @Test
    void nothingFromTheStartOnOrBeforeTheHistoryIsRead() {
        IntToDoubleFunction wildOutside = t -> t >= 0 || t < -5 * DAY - 1 ? 500 + 400 * Math.sin(t) : 500;
        Requirement sized = ForecastErrors.of(withHistory(10, 5, wildOutside)).requirement();

        assertThat(sized.upMw().max()).isZero();
        assertThat(sized.downMw().max()).isZero();
    }

    @Test
    void tooLittleHistoryIsRefusedWithWhatWouldHelp() {
        assertThatThrownBy(() -> ForecastErrors.of(withHistory(3, 30, t -> 500)).requirement())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("frp.percentile", "30 days before 2024-02-01", "on 3;", "frp.historyDays");
    }

    @Test
    void aHoleInTheRecordIsNoHistory() {
        Case day = withHistory(10, 10, t -> 500);
        long[] ends = {START.minusSeconds(10 * 86_400).getEpochSecond(), START.getEpochSecond()};
        Timeline holed = day.actual().with(Map.of(WIND, new Series(ends, new double[] {0, 900}, true)));

        assertThatThrownBy(() ->
                        ForecastErrors.of(day.withSeries(day.forecast(), holed)).requirement())
                .hasMessageContaining("on 0;");
    }

    @Test
    void aSizedRequirementSurvivesHindsight() {
        Case sized = ForecastErrors.withSizedRequirement(withHistory(10, 10, t -> 500 + 3 * Math.floorMod(t, 2)));

        assertThat(sized.withHindsight().forecastAt(7).get(Signal.FRP_UP)).isEqualTo(3);
    }

    /** A day whose wind is forecast at 500 MW throughout, with the actual wind by interval from the start. */
    private static Case withHistory(int days, int historyDays, IntToDoubleFunction actualMw) {
        Case day = TestCase.intervals(DAY)
                .start(START, NEW_YORK)
                .load("1", 1000)
                .wind("W1", "1", 1000)
                .frpPercentile(95, historyDays)
                .build();
        Horizon all = new Horizon(day.horizon().instant(-days * DAY), NEW_YORK, (days + 1) * DAY);
        Series forecast = Series.perInterval(all, Values.of(all.intervals(), t -> 500), true);
        Series actual =
                Series.perInterval(all, Values.of(all.intervals(), t -> actualMw.applyAsDouble(t - days * DAY)), true);
        return day.withSeries(
                day.forecast().with(Map.of(WIND, forecast)), day.actual().with(Map.of(WIND, actual)));
    }
}
