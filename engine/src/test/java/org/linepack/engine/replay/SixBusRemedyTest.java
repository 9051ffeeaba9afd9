package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.engine.replay.Replays.raised;
import static org.linepack.engine.replay.Replays.replay;
import static org.linepack.engine.replay.Replays.sixBus;
import static org.linepack.engine.replay.SixBusReplayTest.PLAN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.transport.ReplayServices;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.AlarmKind;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.schemas.Action;
import org.linepack.schemas.ActionLog;
import org.linepack.schemas.RemedyTrials.Tried;
import org.linepack.schemas.Replay;

/** Six-bus with a backup fuel on G1. An independent prototype sheds 2.6 MWh if the switch starts at 17:10, and 28 if it waits for the cut. */
class SixBusRemedyTest {
    private static final String TANK =
            "power.units.G1.backupFuel={tankMwh: 2000, extraCostPerMwh: 180, switchMinutes: 20, switchMw: 50}";
    private static final int AT_1705 = 205;
    private static final Case ACTING = sixBus(TANK, "replay.onWarning=act");
    private static final Replay ACTED = replay(ACTING, PLAN);
    private static final Replay ADVISED = replay(sixBus(TANK), PLAN);

    @Test
    void actingSwitchesInTimeAndSaysWhy() {
        List<Action> actions = ActionLog.of(ACTING, PLAN.schedule(), ACTED.intervals());

        assertThat(ACTED.totals().shedMwh()).isCloseTo(2.6, within(0.2));
        assertThat(actions).extracting(Action::action).containsExactly("switch fuel", "return to gas");
        assertThat(ACTING.horizon().clock(actions.get(0).interval())).isEqualTo("17:10");
        assertThat(actions.get(0).because())
                .contains("about 90%", "first at G1", "last moment to switch G1 to backup fuel");
    }

    @Test
    void advisingNamesTheRemedyAndChangesNothing() {
        Replay unadvised = replay(sixBus(TANK, "alarms.fuel-cut-expected.enabled=false"), PLAN);

        assertThat(raised(ADVISED, AlarmKind.FUEL_CUT_EXPECTED).get(0).getMessage())
                .contains("is about 90%", "Remedy, at once: switch G1 to backup fuel", "that costs $");
        assertThat(ADVISED.intervals())
                .map(IntervalResult::getPower)
                .isEqualTo(unadvised.intervals().stream()
                        .map(IntervalResult::getPower)
                        .toList());
        assertThat(ADVISED.totals().shedMwh()).isGreaterThan(20);
    }

    @Test
    void aCalmDayHasNoWarningAndNoAction() {
        Replay calm = replay(ACTING.withSeries(ACTING.forecast(), ACTING.forecast()), PLAN);

        assertThat(calm.intervals()).allMatch(result -> result.getWarning() == null);
        assertThat(ActionLog.of(ACTING, PLAN.schedule(), calm.intervals())).isEmpty();
    }

    /** The wind comes back just after the warning, which nobody could know. */
    @Test
    void anOrderUsesOnlyWhatWasKnown() {
        Signal wind = new Signal(Quantity.RENEWABLE_MW, 0);
        Values mw = Values.of(288, t -> (t <= AT_1705 ? ACTING.actualAt(t) : ACTING.forecastAt(t)).get(wind));
        Replay lucky = replay(
                ACTING.withSeries(
                        ACTING.forecast(),
                        ACTING.actual().with(Map.of(wind, Series.perInterval(ACTING.horizon(), mw, true)))),
                PLAN);

        assertThat(SmallDays.comparable(lucky).subList(0, AT_1705 + 1))
                .isEqualTo(SmallDays.comparable(ACTED).subList(0, AT_1705 + 1));
        assertThat(lucky.intervals().get(AT_1705 + 1).getOrders())
                .isNotEmpty()
                .isEqualTo(ACTED.intervals().get(AT_1705 + 1).getOrders());
        assertThat(lucky.totals().backupMwh()).isLessThan(ACTED.totals().backupMwh() / 2);
    }

    @Test
    void anOperatorWhoTriesTheRemedySeesItsFigures() {
        TestedRemedy advised = ADVISED.intervals().get(AT_1705).getWarning().getRemedy();
        List<Order> orders = advised.getOrders();

        Tried tried = ReplayServices.TRIALS.tryOut(
                sixBus(TANK), PLAN, ADVISED.intervals().subList(0, AT_1705 + 1), orders);

        assertThat(tried.figures()).isEqualTo(advised);
        assertThat(tried.with().shedMw().sum() / 12).isCloseTo(advised.getRemainingShedMwh(), within(1e-9));
        assertThat(tried.safe()).isTrue();
    }
}
