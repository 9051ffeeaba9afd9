package org.linepack.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.Values;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;
import org.linepack.model.testing.TestCase;

class ScenariosTest {
    private static final int DAY = 288;
    private static final Scenarios.Draws SEED_1 = new Scenarios.Draws(1, Optional.empty());
    private static final double FORECAST_MW = 500;

    @Test
    void aScenarioDependsOnItsSeedAndNumberAlone() {
        Case day = twoFarms(1).build();
        Scenarios scenarios = new Scenarios(day, SEED_1, false);
        Values seventh = errorMw(scenarios.draw(7), 0);

        assertThat(errorMw(scenarios.draw(8), 0)).isNotEqualTo(seventh);
        assertThat(errorMw(new Scenarios(day, SEED_1, false).draw(7), 0)).isEqualTo(seventh);
        assertThat(errorMw(new Scenarios(day, new Scenarios.Draws(2, Optional.empty()), false).draw(6), 0))
                .isNotEqualTo(seventh);
    }

    @Test
    void withNoHistoryErrorsHaveTheStatedSizeMemoryAndCorrelation() {
        Scenarios scenarios = new Scenarios(twoFarms(1).build(), SEED_1, false);
        int draws = 4000;
        double variance = 0;
        double betweenFarms = 0;
        double acrossSixHours = 0;
        for (int s = 1; s <= draws; s++) {
            Case drawn = scenarios.draw(s);
            double mw = errorMw(drawn, 0, 100);
            variance += mw * mw / draws;
            betweenFarms += mw * errorMw(drawn, 1, 100) / draws;
            acrossSixHours += mw * errorMw(drawn, 0, 172) / draws;
        }

        // Each tolerance is about three standard errors.
        assertThat(scenarios.description().orElseThrow()).contains("15% of capacity", "6 h", "0.5 between farms");
        assertThat(Math.sqrt(variance)).isCloseTo(150, within(5.0));
        assertThat(betweenFarms / variance).isCloseTo(0.5, within(0.045));
        assertThat(acrossSixHours / variance).isCloseTo(1 / Math.E, within(0.045));
    }

    @Test
    void historyIsDrawnForAllFarmsTogetherAndNeverFromTheDayItself() {
        // On day d the first farm is 10·d MW above its forecast and the second as far below it. Day 5 is studied.
        Scenarios scenarios = new Scenarios(lastOf(5, t -> 10 * (1 + t / DAY)), SEED_1, false);
        Set<Double> unblended = new TreeSet<>();
        for (int s = 1; s <= 50; s++) {
            Case drawn = scenarios.draw(s);
            Values first = errorMw(drawn, 0);
            for (int t = 13; t < DAY; t++) {
                assertThat(errorMw(drawn, 1, t)).isCloseTo(-first.get(t), within(1e-9));
                assertThat(first.get(t)).isBetween(10 - 1e-9, 40 + 1e-9);
                assertThat(first.get(t)).as("no step at a join").isCloseTo(first.get(t - 1), within(30.0 / 12 + 1e-9));
                if (first.get(t) == first.get(t - 1)) {
                    unblended.add(Math.rint(first.get(t)));
                }
            }
        }
        assertThat(scenarios.description().orElseThrow()).contains("from 4 earlier days");
        assertThat(unblended).containsExactly(10.0, 20.0, 30.0, 40.0);
    }

    @Test
    void aBlockKeepsItsTimeOfDay() {
        Values errorMw = errorMw(new Scenarios(lastOf(4, t -> t % DAY == 200 ? 80 : 0), SEED_1, false).draw(1), 0);

        assertThat(errorMw.get(200)).isCloseTo(80, within(1e-9));
        assertThat(errorMw.sum()).isCloseTo(80, within(1e-9));
    }

    @Test
    void tooShortAHistoryOrAGivenModelMeansAutoregression() {
        Scenarios.Draws given = new Scenarios.Draws(1, Optional.of(new Autoregression(7.5, 2)));

        assertThat(new Scenarios(lastOf(3, t -> 10), SEED_1, false)
                        .description()
                        .orElseThrow())
                .startsWith("autoregressive");
        assertThat(new Scenarios(lastOf(5, t -> 10), given, false).description().orElseThrow())
                .contains("7.5% of capacity", "2 h");
    }

    @Test
    void aScenarioStartsFromTheErrorThatTheUnitsStartFrom() {
        Case day = lastOf(5, t -> 10 * (1 + t / DAY));

        assertThat(errorMw(new Scenarios(day, SEED_1, false).draw(1), 0, 0)).isZero();
        assertThat(errorMw(new Scenarios(day, SEED_1, true).draw(1), 0, 0)).isEqualTo(50);
    }

    @Test
    void windStaysWithinCapacityAndOutagesStay() {
        Scenarios.Draws wild = new Scenarios.Draws(1, Optional.of(new Autoregression(100, 1)));
        Case drawn = new Scenarios(twoFarms(1).actual("G.maxMw", t -> 7).build(), wild, false).draw(1);

        assertThat(errorMw(drawn, 0).min()).isEqualTo(-500);
        assertThat(errorMw(drawn, 0).max()).isEqualTo(500);
        assertThat(drawn.actualAt(100).unitMaxMw(0)).isEqualTo(7);
    }

    @Test
    void aCaseWithNoWindIsRefused() {
        Case calm = TestCase.intervals(3).load("1", 1).unit("G", "1", 2, 1).build();

        assertThatThrownBy(() -> new Scenarios(calm, SEED_1, false)).hasMessageContaining("no wind farm");
    }

    @Test
    void chainedDaysFollowTheClockChange() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        Horizon saturday = Horizon.localDay(Instant.parse("2024-03-29T23:00:00Z"), berlin);

        assertThat(DayChain.horizon(saturday, 2).intervals()).isEqualTo(276);
        assertThat(DayChain.horizon(saturday, 3).iso(0)).isEqualTo("2024-04-01T00:00:00+02:00");
        assertThat(DayChain.horizon(new Horizon(saturday.start(), berlin, 12), 3)
                        .clock(0))
                .isEqualTo("02:00");
    }

    private static TestCase twoFarms(int days) {
        return TestCase.intervals(days * DAY)
                .load("1", 2000)
                .unit("G", "1", 2000, 10)
                .wind("W1", "1", 1000)
                .wind("W2", "1", 1000)
                .forecast("W1", t -> FORECAST_MW)
                .forecast("W2", t -> FORECAST_MW);
    }

    private static Case lastOf(int days, IntToDoubleFunction errorMw) {
        Case all = twoFarms(days)
                .actual("W1", t -> FORECAST_MW + errorMw.applyAsDouble(t))
                .actual("W2", t -> FORECAST_MW - errorMw.applyAsDouble(t))
                .build();
        Horizon last = new Horizon(
                all.horizon().instant((days - 1) * DAY), all.horizon().zone(), DAY);
        return all.withStart(last, InitialState.UNKNOWN);
    }

    private static Values errorMw(Case drawn, int farm) {
        return Values.of(DAY, t -> errorMw(drawn, farm, t));
    }

    private static double errorMw(Case drawn, int farm, int t) {
        return drawn.actual()
                        .value(
                                new Signal(Quantity.RENEWABLE_MW, farm),
                                drawn.horizon().instant(t))
                - FORECAST_MW;
    }
}
