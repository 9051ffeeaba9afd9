package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.DeadLetter;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestCase;
import org.linepack.realtime.alarm.AlarmService;
import org.linepack.schemas.Alarms;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.Replay;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.RunState;

/** The alarm service by itself, given the events of a day that sheds load from 00:10 to 00:20. */
class AlarmServiceTest {
    private static final Case DAY = TestCase.intervals(12)
            .unit("U", "1", 100, 10)
            .load("1", 80)
            .actual("load", 80, 80, 110, 110, 110, 80)
            .build();
    private static final Plan PLAN = Replays.plan(DAY);
    private static final Replay REPLAY = Replays.replay(DAY, PLAN);
    private static final List<SpecificRecord> OPENING = RunSetup.events("test", DAY, PLAN, Optional.empty());

    private final RunState service = new AlarmService().start("test");

    private List<SpecificRecord> accept(List<? extends SpecificRecord> events) {
        return events.stream().flatMap(event -> service.accept(event).stream()).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void eventsInAnyOrderAndTwiceGiveTheSameAlarms(int seed) {
        List<SpecificRecord> events = new ArrayList<>(OPENING);
        events.addAll(REPLAY.intervals());
        events.add(new RunEnded("test", Outcome.FINISHED, ""));
        events.addAll(List.copyOf(events));
        Collections.shuffle(events, new Random(seed));

        List<SpecificRecord> published = accept(events);

        assertThat(published).hasSize(4).endsWith(new AlarmsClosed("test"));
        assertThat(published.subList(0, 3)).isEqualTo(REPLAY.alarms());
        assertThat(service.isDone()).isTrue();
    }

    @Test
    void aRunThatIsCutShortLeavesNoAlarmActive() {
        accept(OPENING);
        accept(REPLAY.intervals().subList(0, 4));

        List<SpecificRecord> published = service.accept(new RunEnded("test", Outcome.CANCELLED, "stopped"));

        assertThat(published).hasSize(2).endsWith(new AlarmsClosed("test"));
        assertThat(((AlarmChanged) published.get(0)).getState()).isEqualTo("ended");
    }

    @Test
    void aCommandThatIsRefusedBecomesADeadLetterAndTheRunGoesOn() {
        accept(OPENING);

        assertThat(service.accept(Alarms.acknowledge("test", "load-shed", "desk", Instant.EPOCH)))
                .singleElement()
                .isInstanceOfSatisfying(
                        DeadLetter.class,
                        letter -> assertThat(letter.getTopic()).isEqualTo("alarm-commands"));
        assertThat(accept(REPLAY.intervals())).containsAll(REPLAY.alarms());
    }

    @Test
    void anEstimatedMeasurementMeansASilentFeed() throws MalformedEventException {
        IntervalResult estimated = (IntervalResult)
                EventCodec.decode(EventCodec.encode(REPLAY.intervals().get(1)));
        estimated.put("estimated", true);
        accept(OPENING);
        accept(REPLAY.intervals().subList(0, 1));

        AlarmChanged alarm = (AlarmChanged) service.accept(estimated).get(0);

        assertThat(alarm.getId()).isEqualTo("feed-silent");
        assertThat(alarm.getMessage()).startsWith("No measurement arrived for 00:05.");
    }
}
