package org.linepack.realtime.alarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.model.AlarmKind.FUEL_CUT;
import static org.linepack.model.AlarmKind.HEAT_CUT;
import static org.linepack.model.AlarmKind.LOAD_SHED;
import static org.linepack.model.AlarmKind.PIPE_LOST;
import static org.linepack.model.AlarmKind.PRESSURE_NEAR_LIMIT;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmChanged;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.Carryover.StandingAlarm;
import org.linepack.schemas.Alarms;

/** The figures, the priority and the cause of an alarm while it stands. */
class StandingAlarmTest {
    private static final String PRESSURE = "pressure-near-limit:a";

    private final Shift shift = new Shift();
    private final AlarmCondition near = shift.finding(PRESSURE_NEAR_LIMIT, "a", 0.1);
    private final AlarmCondition past =
            shift.finding(PRESSURE_NEAR_LIMIT, "a", -9).at(Priority.HIGH);

    @Test
    void aFigureThatMovesIsToldAtOnceAndNeedsNoAcknowledging() {
        AlarmChanged shed = shift.values(LOAD_SHED, "", 34)
                .acknowledge("load-shed")
                .values(LOAD_SHED, "", 64.8)
                .last("load-shed");

        assertThat(shed.getValue()).isEqualTo(64.8);
        assertThat(shed.getMessage()).isEqualTo("Since 0: 64.8.");
        assertThat(shed.getState()).isEqualTo("refreshed");
        assertThat(shed.getAcknowledged()).isTrue();
    }

    @Test
    void aFigureThatCreepsIsToldEachQuarterOfAnHourAndOneThatStandsNever() {
        shift.values(LOAD_SHED, "", 100, 101, 102, 103, 102, 101, 100, 100, 100, 100, 100, 100);

        assertThat(shift.events).map(AlarmChanged::getInterval).containsExactly(0, 3, 6);
    }

    @Test
    void shelvedAndSuppressedAlarmsKeepTheirFiguresCurrent() {
        shift.hold(2, shift.finding(FUEL_CUT, "G1", 10), near).shelve("fuel-cut:G1", 60);

        shift.hold(1, shift.finding(FUEL_CUT, "G1", 15), shift.finding(PRESSURE_NEAR_LIMIT, "a", 0.4));

        assertThat(List.of(shift.last("fuel-cut:G1"), shift.last(PRESSURE)))
                .noneMatch(Alarms::needsAttention)
                .map(AlarmChanged::getValue)
                .containsExactly(15.0, 0.4);
    }

    @Test
    void oneThatWaitsToClearSaysSo() {
        AlarmChanged shed = shift.values(LOAD_SHED, "", 34, 0).last("load-shed");

        assertThat(shed.getActive()).isTrue();
        assertThat(shed.getValue()).isZero();
        assertThat(shed.getMessage())
                .isEqualTo("All load has been served since 00:05. The alarm clears after 15 minutes of that.");
    }

    @Test
    void aPriorityThatWaversAsksForAttentionOnceAndFallsAfterHalfAnHour() {
        shift.hold(2, near).acknowledge(PRESSURE).hold(1, past);
        assertThat(shift.last(PRESSURE).getAcknowledged()).isFalse();

        shift.acknowledge(PRESSURE).hold(3, near).hold(1, past).hold(7, near);

        assertThat(shift.history(PRESSURE))
                .containsExactly(
                        "00:05 active", "00:05 acknowledged", "00:10 escalated", "00:10 acknowledged", "01:05 updated");
        assertThat(shift.last(PRESSURE).getPriority()).isEqualTo("low");
        assertThat(shift.last(PRESSURE).getAcknowledged()).isTrue();
    }

    @Test
    void aRiseEndsShelvingAndSuppressionByALesserAlarm() {
        AlarmCondition cut = shift.finding(FUEL_CUT, "G1", 10).at(Priority.MEDIUM);

        shift.hold(2, near).shelve(PRESSURE, 240).hold(1, near, cut).hold(1, past, cut);

        assertThat(shift.history(PRESSURE)).endsWith("00:10 suppressed", "00:15 escalated");
        assertThat(Alarms.isAnnounced(shift.last(PRESSURE))).isTrue();
    }

    @Test
    void aCarriedAlarmEscalatesOnlyAboveTheLastDaysPriority() {
        for (Priority before : List.of(Priority.LOW, Priority.HIGH)) {
            Shift next = new Shift();
            next.board.resuming(List.of(new StandingAlarm(
                    PRESSURE_NEAR_LIMIT,
                    "a",
                    "Low.",
                    -9,
                    Instant.EPOCH.minusSeconds(3600),
                    true,
                    false,
                    Optional.empty(),
                    before)));

            assertThat(next.hold(1, past).history(PRESSURE))
                    .containsExactly(before == Priority.LOW ? "00:00 escalated" : "00:00 updated");
        }
    }

    @Test
    void onlyWhatBeginsAfterALossIsItsEffect() {
        Disturbance pipeline = new Disturbance(Disturbance.Of.PIPELINE, 0);
        AlarmCondition before = shift.finding(HEAT_CUT, "H1", 1).dueTo(List.of(pipeline));
        AlarmCondition after = shift.finding(HEAT_CUT, "H2", 1).dueTo(List.of(pipeline));

        shift.hold(1, before)
                .hold(1, before, after, shift.finding(PIPE_LOST, "P", 1).bringing(pipeline));

        assertThat(shift.last("heat-cut:H1").getCausedBy()).isEmpty();
        assertThat(shift.last("heat-cut:H2").getCausedBy()).isEqualTo("pipe-lost:P");
        assertThat(shift.hold(1, before, after).last("heat-cut:H2").getCausedBy())
                .isEmpty();
    }

    @Test
    void lostHeatIsNotHiddenInABurst() {
        shift.hold(
                1,
                IntStream.range(0, 10)
                        .mapToObj(d -> shift.finding(HEAT_CUT, "H" + d, 1))
                        .toArray(AlarmCondition[]::new));

        assertThat(shift.events).hasSize(10).allMatch(Alarms::isAnnounced);
    }
}
