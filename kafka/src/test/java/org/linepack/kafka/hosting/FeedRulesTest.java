package org.linepack.kafka.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.testing.SmallDays.Day;
import org.linepack.engine.transport.RunOptions;
import org.linepack.events.DeadLetter;
import org.linepack.events.IntervalResult;
import org.linepack.events.Measurement;
import org.linepack.model.Horizon;
import org.linepack.schemas.Topic;

/** What becomes of early, late, missing, repeated and wrong measurements. The forecast is 80 MW of wind. */
class FeedRulesTest {
    private static final Day DAY = SmallDays.WINDY;
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final Simulation simulation = new Simulation(1);

    @BeforeEach
    void start() {
        simulation.publish(RunOptions.named("r").withLiveFeed(TIMEOUT).opening(DAY.source(), DAY.plan()));
        simulation.settle();
    }

    @Test
    void anEarlyOneWaitsForItsTurn() {
        feed(wind(1, 71));
        assertThat(results()).isEmpty();

        feed(wind(0, 70));
        assertThat(windMw()).containsExactly(70.0, 71.0);
    }

    @Test
    void aRepeatChangesNothingAndAContradictionIsRefusedOnce() {
        feed(wind(0, 70), wind(0, 70), wind(0, 10), wind(0, 10), wind(1, 71));

        assertThat(windMw()).containsExactly(70.0, 71.0);
        assertThat(causes()).containsExactly("interval 0 already has a measurement with other values");
    }

    @Test
    void aMissingOneKeepsTheLastErrorOnceItsTimeIsUp() {
        feed(wind(0, 70));
        simulation.pass(TIMEOUT.minusSeconds(1));
        assertThat(results()).hasSize(1);

        simulation.pass(Duration.ofSeconds(1));
        feed(wind(1, 75));

        assertThat(windMw()).containsExactly(70.0, 70.0);
        assertThat(results()).map(IntervalResult::getEstimated).containsExactly(false, true);
        assertThat(causes()).containsExactly("it is late: interval 1 was already estimated");
    }

    @Test
    void aWholeGapIsEstimatedAtOnceWhenALaterOneWaits() {
        feed(wind(0, 70), wind(4, 74));
        simulation.pass(TIMEOUT);

        assertThat(windMw()).containsExactly(70.0, 70.0, 70.0, 70.0, 74.0);
    }

    @Test
    void neitherJunkNorRestartsStopTheClockForEver() {
        for (int t = 0; t < 12; t++) {
            simulation.restartAll();
            simulation.pass(TIMEOUT.dividedBy(2));
            feed(wind(100 + t, 1));
            simulation.pass(TIMEOUT.dividedBy(2));
        }

        assertThat(windMw()).hasSize(12).containsOnly(80.0);
        assertThat(simulation.replay("r").alarms())
                .anyMatch(alarm -> alarm.getKind().contains("feed"));
    }

    @Test
    void aTimeInAnyOffsetNamesItsInterval() {
        String time = DAY.source()
                .horizon()
                .instant(0)
                .atOffset(ZoneOffset.ofHours(-7))
                .toString();

        feed(new Measurement("r", -1, time, Map.of("W", 66.0)));

        assertThat(windMw()).containsExactly(66.0);
    }

    @Test
    void eachWrongOneIsRefusedWithItsCauseAndTheRunGoesOn() {
        Horizon horizon = DAY.source().horizon();
        feed(
                new Measurement("r", 0, "", Map.of("W9", 1.0)),
                new Measurement("r", 0, "", Map.of("W", Double.NaN)),
                new Measurement("r", 0, "", Map.of("load", -5.0)),
                new Measurement("r", 12, "", Map.of()),
                new Measurement("r", -1, "", Map.of()),
                new Measurement("r", 0, horizon.iso(1), Map.of()),
                new Measurement("r", -1, horizon.instant(0).plusSeconds(60).toString(), Map.of()),
                new Measurement("r", -1, "noon", Map.of()),
                wind(0, 70));

        assertThat(causes())
                .zipSatisfy(
                        List.of(
                                "no signal named W9",
                                "finite",
                                "negative",
                                "outside the run",
                                "neither",
                                "is not that of",
                                "five-minute grid",
                                "not ISO 8601"),
                        (cause, words) -> assertThat(cause).contains(words));
        assertThat(windMw()).containsExactly(70.0);
    }

    @Test
    void measurementsOfARunThatNeverStartsAreDroppedAfterAnHour() {
        feed(new Measurement("typo", 0, "", Map.of()));
        simulation.pass(RunHost.WAIT_FOR_START);

        assertThat(causes()).singleElement().asString().contains("no run of this id started");
        assertThat(simulation.journals()).noneMatch(key -> key.startsWith("typo"));
    }

    private static Measurement wind(int interval, double mw) {
        return new Measurement("r", interval, "", Map.of("W", mw));
    }

    private void feed(SpecificRecord... measurements) {
        simulation.publish(List.of(measurements));
        simulation.settle();
    }

    private List<IntervalResult> results() {
        return simulation.replay("r").intervals();
    }

    private List<Double> windMw() {
        return results().stream()
                .map(result -> result.getPower().getAvailableMw().get(0))
                .toList();
    }

    private List<String> causes() {
        return simulation.events(Topic.DEAD_LETTERS, DeadLetter.class).stream()
                .map(DeadLetter::getCause)
                .toList();
    }
}
