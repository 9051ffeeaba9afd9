package org.linepack.kafka.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.testing.SmallDays.Day;
import org.linepack.engine.transport.RecordedFeed;
import org.linepack.engine.transport.RunOptions;
import org.linepack.events.CasePart;
import org.linepack.events.FuelRequest;
import org.linepack.events.Measurement;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.schemas.RunState;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/** One run's failure stops no other, and nothing is kept for ever. */
class RunHostTest {
    private static final Day DAY = SmallDays.WINDY;

    private final Simulation simulation = new Simulation(1);

    @Test
    void aRunWithADamagedCaseFailsAlone() {
        List<SpecificRecord> damaged = whole("bad");
        damaged.replaceAll(event -> event instanceof CasePart ? new CasePart("bad", 0, 1, "power: [", "") : event);
        simulation.publish(damaged);
        simulation.publish(whole("good"));
        simulation.settle();

        assertThat(ends("bad"))
                .isNotEmpty()
                .allMatch(end ->
                        end.getOutcome() == Outcome.FAILED && end.getMessage().contains("case.yaml"));
        assertThat(SmallDays.comparable(simulation.replay("good"))).isEqualTo(SmallDays.comparable(DAY.replay()));
        assertThat(simulation.journals()).containsOnly("bad#ended", "good#ended");
    }

    @Test
    void aRecordTooLargeForTheBrokerFailsItsRun() {
        Simulation verbose = new Simulation(1, List.of(new Service() {
            @Override
            public String name() {
                return "verbose";
            }

            @Override
            public Set<Topic> inputs() {
                return Set.of(Topic.MEASUREMENTS);
            }

            @Override
            public RunState start(String run) {
                return new RunState() {
                    @Override
                    public List<SpecificRecord> accept(SpecificRecord event) {
                        return List.of(
                                new FuelRequest(run, 0, "", 0, Collections.nCopies(130_000, 1.0), Map.of(), List.of()));
                    }

                    @Override
                    public boolean isDone() {
                        return false;
                    }
                };
            }
        }));

        verbose.publish(List.of(new Measurement("r", 0, "", Map.of())));
        verbose.settle();

        assertThat(verbose.events(Topic.FUEL_REQUESTS, FuelRequest.class)).isEmpty();
        assertThat(verbose.events(Topic.RUNS, RunEnded.class))
                .singleElement()
                .asString()
                .contains("more than a broker takes");
    }

    @Test
    void aFinishedRunIgnoresStragglersAndIsForgottenAfterAWeek() {
        simulation.publish(whole("r"));
        simulation.settle();
        simulation.restartAll();
        simulation.publish(whole("r"));
        simulation.settle();
        assertThat(simulation.replay("r").intervals()).hasSize(12);

        simulation.pass(RunHost.MEMORY);
        assertThat(simulation.journals()).isEmpty();
    }

    @Test
    void anAbandonedRunIsCancelledAfterAWeek() {
        simulation.publish(RunOptions.named("r").opening(DAY.source(), DAY.plan()));
        simulation.settle();
        simulation.pass(RunHost.MEMORY.minusSeconds(1));
        assertThat(ends("r")).isEmpty();

        simulation.pass(Duration.ofSeconds(1));
        assertThat(ends("r")).isNotEmpty().allMatch(end -> end.getOutcome() == Outcome.CANCELLED);
        assertThat(simulation.journals()).containsOnly("r#ended");
    }

    private static List<SpecificRecord> whole(String run) {
        List<SpecificRecord> events = RunOptions.named(run).opening(DAY.source(), DAY.plan());
        RecordedFeed recorded = RecordedFeed.of(run, DAY.source());
        IntStream.range(0, 12).forEach(t -> events.add(recorded.measurement(t, List.of(), List.of())));
        return events;
    }

    private List<RunEnded> ends(String run) {
        return simulation.events(Topic.RUNS, RunEnded.class).stream()
                .filter(end -> end.getRun().equals(run))
                .toList();
    }
}
