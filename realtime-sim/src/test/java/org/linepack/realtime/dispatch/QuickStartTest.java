package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.realtime.dispatch.Mw.EXACTLY;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CommitRules.StartCost;
import org.linepack.model.testing.TestCase;

/** A base unit of 100 MW is planned for a load of 90 MW, beside committed units. */
class QuickStartTest {
    private static final int INTERVALS = 60;

    private static CommitRules rules(double startUsd, double upHours, double downHours, double noticeMinutes) {
        return new CommitRules(List.of(new StartCost(0, startUsd)), 0, upHours, downHours, noticeMinutes);
    }

    private static TestCase grid() {
        return TestCase.intervals(INTERVALS).load("1", 90).unit("base", "1", 100, 20);
    }

    private static TestCase withPeaker(CommitRules rules) {
        return grid().unit("P", "1", 50, 80).minMw(10).commit(rules);
    }

    private static IntToDoubleFunction between(int from, int until, double mw, double otherwiseMw) {
        return t -> t >= from && t < until ? mw : otherwiseMw;
    }

    private static double[] series(IntToDoubleFunction mw) {
        return Values.of(INTERVALS, mw).toArray();
    }

    private static double startCostUsd(Replay replay) {
        return replay.running(replay.run()).stream()
                .mapToDouble(units -> units.startCostUsd().sum())
                .sum();
    }

    /** The peaker is planned at its minimum for some time. */
    private static Replay planned(TestCase day, int from, int until) {
        return Replay.of(day).plan("base", between(from, until, 80, 90)).plan("P", between(from, until, 10, 0));
    }

    @Test
    void aDayAsForecastRepeatsItsPlanAndBurnsItsStartFuel() {
        Replay replay = planned(
                withPeaker(new CommitRules(List.of(new StartCost(0, 700)), 900, 1, 1, 30))
                        .fuel(new FuelCurve(0, 180, 0)),
                12,
                36);
        Table burnMw = replay.schedule().commitment().orElseThrow().startBurnMw(replay.day);
        List<Dispatch> run = replay.run();

        assertMw(replay.unitMw(1), series(between(12, 36, 10, 0)));
        assertMw(
                series(t -> run.get(t).fuelKgPerS().get(1)),
                series(t -> (run.get(t).unitMw().get(1) + burnMw.get(t, 1)) / 20));
        assertThat(300 * Values.of(12, t -> run.get(t).fuelKgPerS().get(1)).sum())
                .isCloseTo(900, EXACTLY);
        assertThat(startCostUsd(replay)).isEqualTo(700);
        assertThat(replay.running(run)).allMatch(units -> units.extraStarts().isEmpty());
    }

    @Test
    void aUnitArrivesAfterItsNoticeAndRunsItsMinimumTime() {
        Replay replay = Replay.of(withPeaker(rules(500, 2, 1, 15)).actual("load", between(6, 12, 130, 90)))
                .plan("base", 90);

        assertMw(replay.shedMw(), series(between(6, 9, 30, 0)));
        assertMw(replay.unitMw(1), series(t -> t < 9 || t >= 33 ? 0 : t < 12 ? 30 : 10));
        assertThat(startCostUsd(replay)).isEqualTo(500);
        assertThat(replay.running(replay.run()).get(9).extraStarts()).containsExactly(1);
    }

    @Test
    void aShortageThatTheErrorWillCauseIsMetInTimeAndNoSooner() {
        TestCase day = withPeaker(rules(500, 1, 1, 60))
                .forecast("load", between(0, 30, 60, 90))
                .actual("load", between(0, 30, 80, 110));
        Replay replay = Replay.of(day).plan("base", between(0, 30, 60, 90));

        assertMw(replay.shedMw(), series(t -> 0));
        assertMw(replay.unitMw(1), series(between(0, 30, 0, 10)));
    }

    @Test
    void anErrorThatTheAwardsCanTakeTwiceStartsNothing() {
        assertThat(startCostUsd(Replay.of(withPeaker(rules(500, 1, 1, 15)).actual("load", 94))
                        .plan("base", 90)
                        .up("base", 10)))
                .isZero();
        assertThat(startCostUsd(Replay.of(withPeaker(rules(500, 1, 1, 15)).actual("load", 98))
                        .plan("base", 90)
                        .up("base", 10)))
                .isEqualTo(500);
    }

    @Test
    void shedThatThePlanHasStartsAUnitOnlyOffForecastAndIfThatPays() {
        assertThat(startCostUsd(shedding(500, 0))).isZero();
        assertThat(startCostUsd(shedding(500, -1))).isEqualTo(500);
        assertThat(startCostUsd(shedding(5000, -1))).isZero();
    }

    /** The plan sheds 5 MWh, which is worth $5,000. */
    private static Replay shedding(double startUsd, double errorMw) {
        IntToDoubleFunction loadMw = between(20, 22, 130, 90);
        TestCase day = withPeaker(rules(startUsd, 1, 1, 15))
                .forecast("load", loadMw)
                .actual("load", t -> loadMw.applyAsDouble(t) + errorMw);
        return Replay.of(day).plan("base", between(20, 22, 100, 90)).shed("1", series(between(20, 22, 30, 0)));
    }

    @Test
    void theCheapestSetIsStartedWithItsMinimumRunCounted() {
        TestCase day = grid().unit("large", "1", 60, 50)
                .minMw(10)
                .commit(rules(5000, 1, 1, 10))
                .unit("long", "1", 60, 50)
                .minMw(30)
                .commit(rules(0, 4, 1, 10))
                .unit("small1", "1", 20, 70)
                .minMw(5)
                .commit(rules(100, 1, 1, 10))
                .unit("small2", "1", 20, 70)
                .minMw(5)
                .commit(rules(100, 1, 1, 10))
                .unit("small3", "1", 20, 90)
                .minMw(5)
                .commit(rules(100, 1, 1, 10))
                .actual("load", 135);

        assertMw(Replay.of(day).plan("base", 90).last().unitMw().toArray(), 100, 0, 0, 20, 15, 0);
    }

    @Test
    void aUnitBehindAFullLineOrOnAnotherIslandIsNotStarted() {
        TestCase day = TestCase.intervals(INTERVALS)
                .load("1", 90)
                .line("L", "2", "1", 0.1, 95)
                .unit("base", "2", 200, 20)
                .unit("behind", "2", 50, 30)
                .commit(rules(10, 1, 1, 10))
                .unit("apart", "3", 50, 30)
                .commit(rules(10, 1, 1, 10))
                .unit("near", "1", 50, 90)
                .commit(rules(900, 1, 1, 10))
                .actual("load", 120);
        Replay replay = Replay.of(day).plan("base", 90);

        assertMw(replay.last().unitMw().toArray(), 95, 0, 0, 25);
        assertThat(startCostUsd(replay)).isEqualTo(900);
    }

    @Test
    void aUnitIsKeptPastItsStopForNothingAndThenStopsAlongItsRamp() {
        Replay replay =
                planned(withPeaker(rules(500, 1, 1, 15)).ramp(120).actual("load", between(2, 30, 140, 90)), 0, 12);
        double[] mw = replay.unitMw(1);

        assertMw(Arrays.copyOfRange(replay.shedMw(), 4, INTERVALS), new double[INTERVALS - 4]);
        assertMw(Arrays.copyOfRange(mw, 29, 37), 40, 30, 20, 10, 10, 10, 0, 0);
        assertThat(startCostUsd(replay)).isZero();
    }

    @Test
    void aUnitThatCouldNotRestBeforeItsPlannedStartRunsOnAndPaysOnce() {
        Replay replay = planned(withPeaker(rules(500, 1, 2, 10)).actual("load", between(2, 8, 130, 90)), 30, 48);

        assertMw(replay.unitMw(1), series(t -> t < 4 || t >= 48 ? 0 : t < 8 ? 30 : 10));
        assertThat(startCostUsd(replay)).isEqualTo(500);
    }

    @Test
    void aUnitWaitsOutItsTimeOffAndPaysForThat() {
        List<StartCost> steps = List.of(new StartCost(0, 100), new StartCost(2, 300), new StartCost(3, 900));
        Replay replay = planned(
                withPeaker(new CommitRules(steps, 0, 1, 2, 5)).actual("load", between(8, INTERVALS, 130, 90)), 0, 6);

        assertMw(replay.shedMw(), series(between(8, 30, 30, 0)));
        assertThat(startCostUsd(replay)).isEqualTo(300);
    }

    @Test
    void aPlannedStartIsLateByTheIntervalsWithoutItsFuelOrFails() {
        TestCase day = withPeaker(new CommitRules(List.of(new StartCost(0, 700)), 900, 2, 1, 30))
                .fuel(new FuelCurve(0, 180, 0));
        Replay late = planned(day, 12, 36).fuelFor("P", between(8, 11, 0, Double.POSITIVE_INFINITY));
        Replay failed = planned(day, 12, 36).fuelFor("P", 0);

        assertMw(late.unitMw(1), series(between(15, 39, 10, 0)));
        assertThat(startCostUsd(late)).isEqualTo(700);
        assertThat(late.running(late.run()))
                .allMatch(units -> units.extraStarts().isEmpty());
        assertThat(failed.running(failed.run())).noneMatch(units -> units.on().get(1));
    }

    @Test
    void aUnitWhoseGasIsScarceStartsOnlyOnABackupFuel() {
        TestCase day =
                withPeaker(rules(0, 1, 1, 0)).fuel(new FuelCurve(0, 180, 0)).actual("load", 130);
        Replay gasOnly = Replay.of(day).plan("base", 90);
        Replay dual =
                Replay.of(day.backupFuel(new BackupFuel(100, 50, 0, 50, 50))).plan("base", 90);

        assertThat(withScarceGas(gasOnly).balance().shedMw()).isCloseTo(30, EXACTLY);
        assertThat(withScarceGas(dual).backupMw()).isCloseTo(30, EXACTLY);
        assertThat(withScarceGas(dual).fuelKgPerS().get(1)).isZero();
    }

    private static Dispatch withScarceGas(Replay replay) {
        Dispatcher dispatcher = replay.dispatcher();
        return dispatcher.dispatch(
                0, dispatcher.start().given(new GasSigns(Set.of(), Set.of(1), Set.of())), replay.day.actualAt(0));
    }
}
