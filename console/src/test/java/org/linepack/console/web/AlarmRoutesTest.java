package org.linepack.console.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.linepack.events.AlarmAction;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.report.testing.MadeUpDay;

class AlarmRoutesTest extends ServedTest {
    @Test
    void commandsAreEventsWithWhoAndWhen() throws Exception {
        Instant before = Instant.now();
        served.withRun().post(ALARM + "/acknowledge", "{'user':'desk 1'}").is(202);
        served.post(ALARM + "/shelve", "{'user':'desk 2','minutes':30,'comment':'known'}")
                .is(202);
        served.post(ALARM + "/unshelve", "{'user':'desk 3'}").is(202);

        assertThat(served.log.all(AlarmCommand.class))
                .allMatch(command -> command.getId().equals(Served.ALARM)
                        && !Instant.parse(command.getUserTime()).isBefore(before))
                .extracting(
                        AlarmCommand::getAction,
                        AlarmCommand::getUser,
                        AlarmCommand::getMinutes,
                        AlarmCommand::getComment)
                .containsExactly(
                        tuple(AlarmAction.ACKNOWLEDGE, "desk 1", 0, ""),
                        tuple(AlarmAction.SHELVE, "desk 2", 30, "known"),
                        tuple(AlarmAction.UNSHELVE, "desk 3", 0, ""));
    }

    @Test
    void severalAreAnsweredTogetherOrNotAtAll() throws Exception {
        served.withRun()
                .post(RUN + "/alarms/acknowledge", "{'user':'a','alarms':['%s','load-shed']}".formatted(Served.ALARM))
                .is(404);
        served.post(RUN + "/alarms/acknowledge", "{'user':'a','alarms':[]}").is(400);
        assertThat(served.log.all(AlarmCommand.class)).isEmpty();

        String twice = "{'user':'a','alarms':['%1$s','%1$s']}".formatted(Served.ALARM);
        served.post(RUN + "/alarms/acknowledge", twice).is(202);
        served.post(RUN + "/alarms/unacknowledge", twice).is(202);
        served.post(ALARM + "/shelve", "{'user':'a','minutes':5}").is(202);

        assertThat(served.log.all(AlarmCommand.class))
                .map(AlarmCommand::getAction)
                .containsExactly(AlarmAction.ACKNOWLEDGE, AlarmAction.UNACKNOWLEDGE, AlarmAction.SHELVE);
    }

    @Test
    void theHistoryHoldsEachChangeOnceAndSaysHowManyItDropped() {
        AlarmHistory history = new AlarmHistory();
        for (int revision = 1; revision <= AlarmHistory.MOST_CHANGES + 3; revision++) {
            AlarmChanged change = MadeUpDay.alarm("run1", Served.ALARM, revision, "2024-01-01T00:00:00Z");
            change.put("state", revision == 10 ? "refreshed" : "updated");
            history.add(change);
            history.add(change);
        }

        assertThat(history.view().dropped()).isEqualTo(2);
        assertThat(history.view().changes())
                .map(AlarmView::revision)
                .startsWith(2003, 2002)
                .endsWith(3)
                .doesNotContain(10);
    }

    @Test
    void aCommandThatTheServiceWouldDropIsRefusedAtOnce() throws Exception {
        served.withRun()
                .post(RUN + "/alarms/load-shed/acknowledge", "{'user':'a'}")
                .is(404);
        served.post(ALARM + "/acknowledge", "{'user':' '}").is(400);
        served.post(ALARM + "/acknowledge", "{'user':'a\\nb'}").is(400);

        assertThat(served.post(ALARM + "/shelve", "{'user':'a','minutes':481}")
                        .is(400)
                        .body())
                .contains("from 1 to 480");
        assertThat(served.log.all(AlarmCommand.class)).isEmpty();
    }

    @Test
    void afterTheRunAnAlarmIsAcknowledgedOnceAndCannotBeShelved() throws Exception {
        served.withRun().publish(new AlarmsClosed("run1"));
        served.post(ALARM + "/acknowledge", "{'user':'first'}").is(202);
        served.post(ALARM + "/acknowledge", "{'user':'second'}").is(202);
        served.post(ALARM + "/shelve", "{'user':'a','minutes':5}").is(409);

        JsonNode alarm = served.get(RUN + "/alarms").json().get(0);
        assertThat(alarm.get("acknowledged").asBoolean()).isTrue();
        assertThat(alarm.get("user").asText()).isEqualTo("first");
    }

    @Test
    void soIsOneWhoseCommandTheRunsEndOvertook() throws Exception {
        served.withRun().post(ALARM + "/acknowledge", "{'user':'desk 1'}").is(202);
        served.publish(new AlarmsClosed("run1"));

        await().untilAsserted(() -> assertThat(
                        served.get(RUN + "/alarms").json().at("/0/user").asText())
                .isEqualTo("desk 1"));
    }

    @Test
    void soIsOneOfARunThatFailedBeforeItsAlarmsWereClosed() throws Exception {
        served.withRun().publish(new RunEnded("run1", Outcome.FAILED, "why"));
        served.post(ALARM + "/acknowledge", "{'user':'first'}").is(202);

        assertThat(served.get(RUN + "/alarms").json().at("/0/acknowledged").asBoolean())
                .isTrue();
    }
}
