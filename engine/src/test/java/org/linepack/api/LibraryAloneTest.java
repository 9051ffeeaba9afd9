package org.linepack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.dayahead.Method;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.transport.QueueTransport;
import org.linepack.engine.transport.RunOptions;
import org.linepack.model.Case;
import org.linepack.model.Problem;
import org.linepack.model.plan.Plan;
import org.linepack.model.testing.TestFiles;
import org.linepack.schemas.Replay;

/** The library with this module's dependencies alone. */
class LibraryAloneTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.apache.kafka.clients.producer.KafkaProducer",
                "org.apache.kafka.streams.KafkaStreams",
                "kafka.server.KafkaRaftServer",
                "io.vertx.core.Vertx"
            })
    void neitherKafkaNorVertxCanBeLoaded(String name) {
        assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void aDayIsReadPlannedReplayedAndWritten(@TempDir Path out) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        Case day = Linepack.read(TestFiles.project("examples/six-bus"), List.of("intervals=12"), warning -> {});
        Plan plan = Linepack.plan(day, Method.IV_ADMM);

        Linepack.write(out, day, plan, Linepack.testAwards(day, plan), Linepack.replay(day, plan));

        assertThat(out.resolve("balance.csv")).content().hasLineCount(13);
        assertThat(out.resolve("report.html")).content().contains("uPlot", "Dispatch in the replay");
        assertThat(Linepack.readPlan(out, day, warnings::add)).isEqualTo(plan);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPacedFeedKeepsItsPaceAndGivesTheSameResults() {
        Case day = SmallDays.WINDY.source();
        RunOptions tenIntervalsASecond = RunOptions.of(day).withSpeed(3000);

        Replay paced = new QueueTransport().replay(day, SmallDays.WINDY.plan(), tenIntervalsASecond, result -> {});

        assertThat(paced.seconds()).isGreaterThanOrEqualTo(0.1 * (day.horizon().intervals() - 1));
        assertThat(paced.totals()).isEqualTo(SmallDays.WINDY.replay().totals());
    }
}
