package org.linepack.kafka.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.testing.SmallDays.Day;
import org.linepack.engine.transport.RecordedFeed;
import org.linepack.engine.transport.RunOptions;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.PipelineResult;
import org.linepack.events.Pressures;
import org.linepack.events.RunEnded;
import org.linepack.gas.GasGrid;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.CommitRules;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay;
import org.linepack.schemas.Topic;

/** Duplicates, delays and restarts change nothing. */
class SeededFaultsTest {
    private static final int SEEDS = 1000;

    @Test
    void aThousandDisturbedDaysKeepEveryInvariant() {
        int cutDays = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Day day = SmallDays.WINDY.withWind(seed);
            Simulation simulation = disturbed(day, seed);
            Replay replay = simulation.replay("r");

            assertEachIntervalCommittedOnce(simulation, seed);
            assertFuelAndMassAreKept(day, replay, seed);
            assertThat(SmallDays.comparable(replay)).as("seed %d", seed).isEqualTo(SmallDays.comparable(day.replay()));
            assertThat(simulation.journals()).as("seed %d", seed).containsOnly("r#ended");
            cutDays += replay.series(IntervalResult::getRounds).max() > 1 ? 1 : 0;
        }
        assertThat(cutDays).as("days that needed more than one round").isGreaterThan(SEEDS / 4);
    }

    @Test
    void startOrdersStoresAndTanksSurviveThemToo() {
        Day planned = Day.of(SmallDays.pipeline(12)
                .load("1", 200)
                .unit("C", "1", 30, 20)
                .unit("G", "1", 130, 40)
                .gasFired("b", 180)
                .backupFuel(new BackupFuel(60, 50, 10, 90, 125))
                .unit("P", "1", 40, 200)
                .minMw(10)
                .commit(new CommitRules(List.of(new CommitRules.StartCost(0, 300)), 0, 1, 1, 10))
                .battery("B", "1", 5, 4, 81, 2)
                .wind("W", "1", 100)
                .forecast("W", t -> 80)
                .build());
        List<Replay.Totals> totals = new ArrayList<>();
        for (int seed = 0; seed < 15; seed++) {
            Day day = planned.withWind(seed);
            Replay replay = disturbed(day, seed).replay("r");

            assertThat(SmallDays.comparable(replay)).as("seed %d", seed).isEqualTo(SmallDays.comparable(day.replay()));
            totals.add(replay.totals());
        }
        assertThat(totals).anyMatch(day -> day.extraStarts() > 0 && day.backupMwh() > 0);
    }

    /** Measurements come in any order, some twice, and some before the plan. */
    private static Simulation disturbed(Day day, int seed) {
        Random random = new Random(seed);
        RecordedFeed recorded = RecordedFeed.of("r", day.source());
        List<SpecificRecord> events = RunOptions.named("r").opening(day.source(), day.plan());
        IntStream.range(0, 12).forEach(t -> events.add(recorded.measurement(t, List.of(), List.of())));
        IntStream.range(0, 4)
                .forEach(again -> events.add(recorded.measurement(random.nextInt(12), List.of(), List.of())));
        Collections.shuffle(events, random);
        Simulation simulation = new Simulation(seed);
        int pause = random.nextInt(events.size());
        for (List<SpecificRecord> some : List.of(events.subList(0, pause), events.subList(pause, events.size()))) {
            simulation.publish(some);
            simulation.settle(0.02, 0.1);
        }
        return simulation;
    }

    private static void assertEachIntervalCommittedOnce(Simulation simulation, int seed) {
        List<Integer> each = IntStream.range(0, 12).boxed().toList();
        assertThat(simulation.events(Topic.INTERVALS, IntervalResult.class))
                .as("seed %d", seed)
                .map(IntervalResult::getInterval)
                .isEqualTo(each);
        assertThat(simulation.events(Topic.PRESSURES, Pressures.class))
                .map(Pressures::getInterval)
                .isEqualTo(each);
        assertThat(simulation.events(Topic.RUNS, RunEnded.class))
                .map(RunEnded::getOutcome)
                .containsExactly(Outcome.FINISHED);
        assertThat(simulation.events(Topic.DEAD_LETTERS, Object.class)).isEmpty();
    }

    private static void assertFuelAndMassAreKept(Day day, Replay replay, int seed) {
        double linepackKg =
                GasGrid.of(day.source().gas()).linepackKg(day.plan().gas().initial());
        for (IntervalResult result : replay.intervals()) {
            PipelineResult pipeline = result.getPipeline();
            for (int offtake = 0; offtake < 2; offtake++) {
                double burnedKgPerS = result.getPower().getUnitMw().get(offtake + 1) * 180 / 3600;
                assertThat(pipeline.getFuelKgPerS().get(offtake))
                        .as("seed %d", seed)
                        .isCloseTo(burnedKgPerS, within(1e-9));
            }
            linepackKg += 300
                    * (pipeline.getSupplyKgPerS().get(0)
                            - Doubles.values(pipeline.getFuelKgPerS()).sum());
            assertThat(pipeline.getLinepackKg()).as("seed %d", seed).isCloseTo(linepackKg, within(1e-5));
        }
    }
}
