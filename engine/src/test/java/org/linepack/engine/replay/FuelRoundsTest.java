package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.engine.testing.SmallDays;
import org.linepack.engine.testing.SmallDays.Day;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.model.testing.TestCase;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.Replay;

/** The rounds on a pipeline whose supplier gives 5 kg/s, which is 100 MW, once its linepack is spent. */
class FuelRoundsTest {
    private static final double MW = 0.05;

    /** The load is 150 MW, and the wind drops from 100 MW to nothing. */
    private static TestCase windDrops() {
        return SmallDays.pipeline(18)
                .load("1", 150)
                .wind("W", "1", 100)
                .forecast("W", t -> 100)
                .actual("W", t -> t < 1 ? 100 : 0);
    }

    @Test
    void whatThePipelineCannotFuelIsShedForLackOfFuel() {
        IntervalResult last = last(windDrops().unit("G", "1", 200, 40).gasFired("b", 180));

        PowerResult power = last.getPower();
        assertThat(last.getRounds()).isEqualTo(2);
        assertThat(power.getFuelRequestedKgPerS().get(0)).isCloseTo(7.5, within(1e-6));
        assertThat(power.getFuelCutKgPerS().get(0)).isCloseTo(2.5, within(MW / 20));
        assertThat(power.getUnitMw().get(0)).isCloseTo(100, within(MW));
        assertThat(power.getShedMw()).isCloseTo(50, within(MW)).isCloseTo(power.getShedForFuelMw(), within(1e-9));
    }

    @Test
    void aUnitThatMakesUpForACutIsCutInTurn() {
        IntervalResult last = last(windDrops()
                .unit("first", "1", 200, 40)
                .gasFired("b", 180)
                .priority(1)
                .unit("second", "1", 200, 50)
                .gasFired("b", 180));

        assertThat(last.getRounds()).isEqualTo(3);
        assertThat(last.getPower().getUnitMw().get(0)).isCloseTo(100, within(MW));
        assertThat(last.getPower().getUnitMw().get(1)).isCloseTo(0, within(MW));
    }

    @Test
    void roundsEndEvenIfEachCutProvokesAnother() {
        Replay replay = Day.of(windDrops()
                        .unit("cheap", "1", 200, 40)
                        .gasFired("b", 180)
                        .unit("firm", "1", 200, 50)
                        .gasFired("b", 180)
                        .priority(1)
                        .load("1", 110)
                        .build())
                .replay();

        PowerResult last = replay.intervals().get(17).getPower();
        assertThat(replay.series(IntervalResult::getRounds).max()).isBetween(3.0, 9.0);
        assertThat(Doubles.values(last.getUnitMw()).sum()).isCloseTo(100, within(MW));
    }

    @Test
    void theGasOfAUnitThatTripsGoesToItsNeighbour() {
        Replay replay = Day.of(SmallDays.pipeline(18)
                        .load("1", 190)
                        .wind("W", "1", 100)
                        .forecast("W", t -> 100)
                        .actual("W", t -> t < 1 ? 100 : 0)
                        .unit("fragile", "1", 80, 40)
                        .gasFired("b", 180)
                        .minMw(75)
                        .restartMinutes(120)
                        .unit("sturdy", "1", 200, 50)
                        .gasFired("b", 180)
                        .build())
                .replay();

        PowerResult trip = replay.intervals().stream()
                .map(IntervalResult::getPower)
                .filter(power -> !power.getTrippedUnits().isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(trip.getUnitMw().get(0)).isZero();
        assertThat(trip.getUnitMw().get(1)).isGreaterThan(100 - MW);
    }

    @Test
    void aGridAloneNeedsNoRounds() {
        IntervalResult last = last(
                TestCase.intervals(3).load("1", 100).unit("G", "1", 110, 40).actual("load", 100, 100, 130));

        assertThat(last.getRounds()).isZero();
        assertThat(last.getPower().getShedMw()).isCloseTo(20, within(1e-6));
        assertThat(last.getPower().getShedForFuelMw()).isZero();
    }

    @Test
    void aPipelineAloneFollowsItsMeasuredDemand() {
        IntervalResult last = last(SmallDays.pipeline(18).demand("H", "b", 2).actual("H", t -> 3));

        assertThat(last.getPipeline().getHeatKgPerS()).isEqualTo(3);
        assertThat(last.getPipeline().getSupplyKgPerS().get(0)).isCloseTo(3, within(0.01));
    }

    @Test
    void aProjectionComesTrueWhenTheErrorPersists() {
        Replay replay = Day.of(windDrops()
                        .unit("G", "1", 200, 40)
                        .gasFired("b", 180)
                        .actual("W", t -> 60)
                        .build())
                .replay();

        List<List<Double>> projectedBar =
                replay.intervals().get(0).getProjection().getJunctionBar();
        assertThat(projectedBar).hasSize(17);
        for (int t = 1; t < 18; t++) {
            assertThat(replay.intervals().get(t).getPipeline().getJunctionBar().get(1))
                    .isCloseTo(projectedBar.get(t - 1).get(1), within(1e-9));
        }
    }

    private static IntervalResult last(TestCase day) {
        List<IntervalResult> results = Day.of(day.build()).replay().intervals();
        return results.get(results.size() - 1);
    }
}
