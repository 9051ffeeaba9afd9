package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.testing.SmallDays.Day;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.kafka.client.KafkaSettings;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.InputException;
import org.linepack.model.plan.Deliverability;
import org.linepack.schemas.RunControl;
import org.linepack.schemas.Topic;

class SteeredRunsTest {
    private static final Day DAY = SmallDays.WINDY;

    @TempDir
    Path data;

    @Test
    void aRunIsSteppedChangedAndTakenUpAgainAfterARestart() {
        KafkaSettings settings = KafkaSettings.EMBEDDED.withData(data).withPartitions(1);
        String run;
        String cancelled;
        try (KafkaTransport first = KafkaTransport.open(settings)) {
            assertThatThrownBy(() -> KafkaTransport.open(settings))
                    .hasMessageContaining("another Linepack is using this folder");
            RunControl control = first.control();
            run = control.start(DAY.source(), DAY.plan(), new Deliverability(List.of()), OptionalDouble.empty(), true)
                    .join();
            cancelled = control.start(
                            DAY.source(), DAY.plan(), new Deliverability(List.of()), OptionalDouble.of(1), false)
                    .join();
            List<SpecificRecord> heard = follow(first, run);

            control.step(run).join();
            control.step(run).join();
            await().atMost(Launched.PATIENCE).until(() -> windMw(heard).size() == 2);
            control.inject(run, "W", 2, 1).join();
            control.cancel(cancelled).join();

            assertThatThrownBy(control.inject(run, "W9", 0, 0)::join)
                    .hasRootCauseMessage("the case has no signal named W9");
            assertThatThrownBy(control.speed(run, OptionalDouble.of(-1))::join)
                    .hasCauseInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(control.pause(cancelled)::join).hasCauseInstanceOf(NoSuchElementException.class);
        }
        try (KafkaTransport second = KafkaTransport.open(settings)) {
            List<SpecificRecord> heard = follow(second, run);
            assertThat(windMw(heard)).as("still paused").hasSize(2);

            second.control().resume(run).join();

            await().atMost(Launched.PATIENCE)
                    .until(() -> windMw(heard).size() == 12 && !second.control().feeds(run));
            assertThat(windMw(heard))
                    .startsWith(80.0, 80.0)
                    .endsWith(11.0, Collections.nCopies(9, 11.0).toArray(Double[]::new));
            assertThat(second.control().feeds(cancelled)).isFalse();
            assertThat(follow(second, cancelled))
                    .anyMatch(event -> event instanceof RunEnded end && end.getOutcome() == Outcome.CANCELLED);
        }
    }

    @Test
    void dataOfALaterFormatIsRefused() throws IOException {
        Files.writeString(data.resolve("linepack-data.txt"), "Linepack's data, format 2\n");

        assertThatThrownBy(() -> KafkaTransport.open(KafkaSettings.EMBEDDED.withData(data)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a format that this release does not know");
    }

    private static List<SpecificRecord> follow(KafkaTransport transport, String run) {
        List<SpecificRecord> heard = new CopyOnWriteArrayList<>();
        transport
                .log()
                .follow(run, Set.of(Topic.RUNS, Topic.INTERVALS), heard::add)
                .caughtUp()
                .join();
        return heard;
    }

    private static List<Double> windMw(List<SpecificRecord> heard) {
        return heard.stream()
                .filter(IntervalResult.class::isInstance)
                .map(result ->
                        ((IntervalResult) result).getPower().getAvailableMw().get(0))
                .toList();
    }
}
