package org.linepack.realtime.alarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.model.AlarmKind.LOAD_SHED;

import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.schemas.AlarmChange;
import org.linepack.schemas.Alarms;

class OperatorTest {
    private static final String ID = "load-shed";

    private final Shift shift = new Shift().values(LOAD_SHED, "", 5);
    private final AlarmCondition shed = shift.finding(LOAD_SHED, "", 5);

    @Test
    void anAcknowledgementSaysWhoAndWhenAndLeavesItActive() {
        AlarmChanged alarm = shift.acknowledge(ID).last(ID);

        assertThat(alarm.getUser()).isEqualTo("desk 1");
        assertThat(alarm.getUserTime()).isEqualTo("2026-01-05T09:30:00Z");
        assertThat(alarm.getAcknowledged()).isTrue();
        assertThat(Alarms.isAnnounced(alarm)).isTrue();
    }

    @Test
    void oneThatClearsUnseenNeedsAttentionUntilItIsAcknowledged() {
        assertThat(Alarms.needsAttention(shift.hold(4).last(ID))).isTrue();
        assertThat(Alarms.needsAttention(shift.acknowledge(ID).last(ID))).isFalse();
    }

    @Test
    void anAcknowledgementCanBeTakenBackEvenOnceItHasCleared() {
        shift.hold(4).acknowledge(ID).command(Alarms.unacknowledge("run", ID, "desk 1", Shift.NOW));

        assertThat(shift.history(ID)).endsWith("00:20 cleared", "00:20 acknowledged", "00:20 unacknowledged");
        assertThat(Alarms.needsAttention(shift.last(ID))).isTrue();
    }

    @Test
    void aLateDuplicateDoesNotAcknowledgeTheNextEpisode() {
        AlarmCommand once = Alarms.acknowledge("run", ID, "desk 1", Shift.NOW);

        AlarmChanged again =
                shift.command(once).hold(4).hold(1, shed).command(once).last(ID);

        assertThat(again.getState()).isEqualTo("active");
        assertThat(again.getAcknowledged()).isFalse();
        assertThat(again.getUser()).isEmpty();
        assertThat(again.getRaisedTime()).isEqualTo("1970-01-01T00:25:00Z");
    }

    @Test
    void shelvingRunsOutAndThenAsksForAFreshAcknowledgement() {
        AlarmChanged shelved = shift.shelve(ID, 12).last(ID);
        shift.hold(4, shed);

        assertThat(shelved.getShelvedUntil()).isEqualTo("1970-01-01T00:15:00Z");
        assertThat(shelved.getComment()).isEqualTo("known");
        assertThat(Alarms.needsAttention(shelved)).isFalse();
        assertThat(shift.history(ID)).containsExactly("00:00 active", "00:00 shelved", "00:15 unshelved");
        assertThat(shift.last(ID).getAcknowledged()).isFalse();
    }

    @Test
    void aShelvedAlarmStaysQuietThroughANewEpisode() {
        shift.shelve(ID, 120).hold(4).hold(2, shed).hold(30);

        assertThat(shift.events.subList(1, shift.events.size()))
                .noneMatch(Alarms::needsAttention)
                .filteredOn(event -> !AlarmChange.REFRESHED.describes(event))
                .hasSize(5);
    }

    @Test
    void commandsThatCannotBeCarriedOutSayWhy() {
        assertThat(shift.board.fault(Alarms.shelve("run", ID, 481, "", "desk 1", Shift.NOW)))
                .contains("an alarm can be shelved for 1 to 480 minutes (alarms.maxShelveMinutes), not 481");
        assertThat(shift.board.fault(Alarms.shelve("run", ID, 0, "", "desk 1", Shift.NOW)))
                .isPresent();
        assertThat(shift.board.fault(Alarms.acknowledge("run", ID, " ", Shift.NOW)))
                .contains("it does not say who gave it");
        assertThat(shift.board.fault(Alarms.acknowledge("run", "fuel-cut:G9", "desk 1", Shift.NOW)))
                .contains("the run has raised no alarm with this id");
    }

    @Test
    void afterTheEndAConsoleWritesTheNextRevisionItself() {
        AlarmChanged last = shift.end().last(ID);

        AlarmChanged acknowledged = Alarms.acknowledgedAfterEnd(last, "desk 2", Shift.NOW);

        assertThat(acknowledged.getRevision()).isEqualTo(last.getRevision() + 1);
        assertThat(Alarms.needsAttention(acknowledged)).isFalse();
    }
}
