package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.engine.replay.Replays.plan;
import static org.linepack.engine.replay.Replays.raised;
import static org.linepack.engine.replay.Replays.replay;
import static org.linepack.engine.replay.Replays.sixBus;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmChanged;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.AlarmKind;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.linepack.realtime.alarm.WarningScore;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay;

/** The paper's Cases 2 and 3 on the six-bus example. The expected values come from an independent prototype. */
class SixBusReplayTest {
    private static final Case DAY = sixBus();
    static final Plan PLAN = plan(DAY);
    private static final Replay CASE_2 = replay(DAY, PLAN);

    @Test
    void case2ShedsInTheEveningAllForLackOfFuel() {
        Replay.Totals totals = CASE_2.totals();
        List<String> atTheLimit = CASE_2.intervals().stream()
                .filter(result -> result.getPipeline().getJunctionBar().get(0) < 30.001)
                .map(result -> DAY.horizon().clock(result.getInterval()))
                .toList();

        assertThat(totals.shedPercent()).isCloseTo(1.86, within(0.15));
        assertThat(totals.shedForFuelMwh()).isCloseTo(totals.shedMwh(), within(1e-6));
        assertThat(atTheLimit).startsWith("17:45").endsWith("20:25");
        assertBalanced(CASE_2);
    }

    @Test
    void holdingFlowsInsteadOfPressuresShedsMore() {
        Replay replay = replay(sixBus("replay.gasControl=flow"), PLAN);

        assertThat(replay.totals().shedMwh()).isCloseTo(147.6, within(5.0));
        assertBalanced(replay);
    }

    @Test
    void widerPipesShedNothingAndWarnOfNothing() {
        Replay replay = replay(sixBus("gas.diameterScale=1.2"));

        assertThat(replay.totals().shedMwh()).isCloseTo(0, within(1e-6));
        assertThat(replay.totals().minPressureBar()).isCloseTo(34.3, within(0.15));
        assertThat(replay.alarms()).isEmpty();
        assertBalanced(replay);
    }

    @Test
    void aDayThatGoesAsForecastRepeatsItsPlanAndPredictsNoCut() {
        Replay replay = replay(DAY.withSeries(DAY.forecast(), DAY.forecast()), PLAN);

        for (IntervalResult result : replay.intervals()) {
            int t = result.getInterval();
            assertThat(Doubles.values(result.getPower().getUnitMw()).toArray())
                    .containsExactly(PLAN.schedule().unitMw().row(t).toArray(), within(1e-3));
            assertThat(Doubles.values(result.getPipeline().getJunctionBar()).toArray())
                    .containsExactly(PLAN.gas().junctionBar().row(t).toArray(), within(0.002));
        }
        assertThat(replay.totals().shedMwh()).isZero();
        // The plan does hold awards that cannot be delivered, as the deliverability test finds.
        assertThat(replay.alarms()).map(AlarmChanged::getId).containsOnly("award-undeliverable:G1");
    }

    @Test
    void theWarningComesOnceFortyMinutesBeforeTheCut() {
        assertThat(raised(CASE_2, AlarmKind.FUEL_CUT_EXPECTED))
                .map(AlarmChanged::getTime)
                .containsExactly("2024-04-10T17:05:00-07:00");
        assertThat(WarningScore.of(CASE_2.alarms())).isEqualTo(new WarningScore(1, 0, 0, 40, 40));
        assertThat(raised(CASE_2))
                .hasSizeLessThanOrEqualTo(12)
                .map(AlarmChanged::getId)
                .containsSubsequence("fuel-cut-expected:G1", "fuel-cut:G1", "load-shed");
    }

    @Test
    void theWarningUsesNoLaterMeasurement() {
        AlarmChanged warning = raised(CASE_2, AlarmKind.FUEL_CUT_EXPECTED).get(0);
        Signal wind = Signals.of(DAY.power(), DAY.gas()).find("W1").orElseThrow();
        Horizon horizon = DAY.horizon();
        Values windMw = Values.of(
                horizon.intervals(), t -> (t <= warning.getInterval() ? DAY.actualAt(t) : DAY.forecastAt(t)).get(wind));
        Series recovers = Series.perInterval(horizon, windMw, true);

        Replay replay = replay(DAY.withSeries(DAY.forecast(), DAY.actual().with(Map.of(wind, recovers))), PLAN);

        assertThat(raised(replay, AlarmKind.FUEL_CUT_EXPECTED)).containsExactly(warning);
        assertThat(WarningScore.of(replay.alarms())).isEqualTo(new WarningScore(0, 0, 1, 0, 0));
    }

    /** Adds up the units and farms itself, and takes the load from the case. */
    private static void assertBalanced(Replay replay) {
        assertThat(replay.intervals()).hasSize(288).allSatisfy(result -> {
            PowerResult power = result.getPower();
            double servedMw = Doubles.values(power.getUnitMw()).sum()
                    + Doubles.values(power.getRenewableMw()).sum();
            assertThat(servedMw + power.getShedMw())
                    .isCloseTo(DAY.actualAt(result.getInterval()).loadMw(), within(1e-6));
            assertThat(power.getFuelDeliveredKgPerS().get(0))
                    .isCloseTo(power.getUnitMw().get(0) * 180 / 3600, within(1e-6));
        });
    }
}
