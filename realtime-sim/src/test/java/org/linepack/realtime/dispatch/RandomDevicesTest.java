package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.Battery;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CommitRules.StartCost;
import org.linepack.model.power.Unit;
import org.linepack.model.testing.TestCase;

/** Seeded days with wandering errors and fuel cuts, judged from their results by the case's rules alone. */
class RandomDevicesTest {
    private static final int INTERVALS = 72;
    private static final int SEEDS = Integer.getInteger("seeds", 10);
    private static final int PEAKERS = 3;
    private static final double MW = 1e-3;

    @Test
    void minimumTimesNoticeRampsStoresAndTanksHold() {
        int starts = 0;
        double backupMw = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Replay replay = randomDay(new Random(seed));
            List<Dispatch> run = replay.run();
            List<RunningUnits> running = replay.running(run);
            String name = "seed " + seed;
            for (int u = 1; u <= PEAKERS; u++) {
                assertCommitRules(name, replay.day.power().units().get(u), u, run, running);
            }
            assertBalanceAndStore(name, replay.day, run);
            assertTank(name, replay, run);
            starts += running.stream()
                    .mapToInt(units -> units.extraStarts().size())
                    .sum();
            backupMw += run.stream().mapToDouble(Dispatch::backupMw).sum();
        }
        assertThat(starts).isGreaterThan(SEEDS / 2);
        assertThat(backupMw).isPositive();
    }

    private static void assertCommitRules(
            String name, Unit unit, int u, List<Dispatch> run, List<RunningUnits> running) {
        CommitRules rules = unit.commit().orElseThrow();
        double stepMw = Math.max(unit.minMw(), unit.rampMwPerHour() / 12);
        double hours = Double.POSITIVE_INFINITY;
        for (int t = 1; t < INTERVALS; t++) {
            String at = name + ", " + unit.id() + " in " + t;
            boolean on = running.get(t).on().get(u);
            boolean was = running.get(t - 1).on().get(u);
            double mw = run.get(t).unitMw().get(u);
            double beforeMw = run.get(t - 1).unitMw().get(u);
            if (on != was) {
                assertThat(hours + 1e-9).as(at).isGreaterThan(was ? rules.minUpHours() : rules.minDownHours());
                assertThat(Math.max(mw, beforeMw)).as(at).isLessThan(stepMw + MW);
            }
            if (on && !was) {
                for (int k = t - (int) Math.ceil(rules.startMinutes() / 5); k < t; k++) {
                    assertThat(k >= 0
                                    && (running.get(k).starting().get(u)
                                            || running.get(k).on().get(u)))
                            .as(at)
                            .isTrue();
                }
            }
            double usd = hours + 1e-9 < 2
                    ? rules.startCosts().get(0).usd()
                    : rules.startCosts().get(1).usd();
            assertThat(running.get(t).startCostUsd().get(u)).as(at).isEqualTo(on && !was ? usd : 0);
            if (run.get(t).balance().surplusMw()
                            + run.get(t).state().belowMinimumMw().get(u)
                    == 0) {
                assertThat(mw).as(at).isBetween(on ? unit.minMw() - MW : 0, on ? unit.maxMw() + MW : 0);
                assertThat(on && was ? Math.abs(mw - beforeMw) : 0).as(at).isLessThan(unit.rampMwPerHour() / 12 + MW);
            }
            hours = (on == was ? hours : 0) + 1.0 / 12;
        }
    }

    private static void assertBalanceAndStore(String name, Case day, List<Dispatch> run) {
        Battery battery = day.power().batteries().get(0);
        double oneWay = Math.sqrt(battery.roundTripPercent() / 100);
        double storedMwh = battery.initialMwh();
        for (int t = 0; t < INTERVALS; t++) {
            Dispatch dispatch = run.get(t);
            double mw = dispatch.batteryMw().get(0);
            storedMwh += (Math.max(0, -mw) * oneWay - Math.max(0, mw) / oneWay) / 12;

            assertThat(Math.abs(mw)).as(name).isLessThan(battery.maxMw() + MW);
            assertThat(storedMwh)
                    .as(name)
                    .isBetween(-1e-6, battery.capacityMwh() + 1e-6)
                    .isCloseTo(dispatch.state().storedMwh().get(0), within(1e-6));
            assertThat(dispatch.unitMw().sum() + mw + dispatch.busShedMw().sum())
                    .as(name)
                    .isCloseTo(day.actualAt(t).loadMw(), within(1e-6));
        }
    }

    private static void assertTank(String name, Replay replay, List<Dispatch> run) {
        BackupFuel fuel = replay.day.power().units().get(0).backupFuel().orElseThrow();
        double leftMwh = fuel.tankMwh();
        int minutesOffGas = 0;
        for (int t = 0; t < INTERVALS; t++) {
            Tank tank = run.get(t).state().tanks().get(0);
            double mw = run.get(t).unitMw().get(0);
            boolean onGas = tank.fuelIn(t).equals("gas");
            if (!onGas) {
                boolean switching = minutesOffGas < fuel.switchMinutes();
                assertThat(tank.fuelIn(t)).as(name).isEqualTo(switching ? "switching" : "backup");
                assertThat(mw).as(name).isLessThan((switching ? fuel.switchMw() : fuel.maxMw()) + MW);
                leftMwh -= mw / 12;
            }
            minutesOffGas = onGas ? 0 : minutesOffGas + 5;

            assertThat(run.get(t).fuelKgPerS().get(0))
                    .as(name)
                    .isCloseTo(onGas ? mw / 20 : 0, within(1e-9))
                    .isLessThan(replay.capsKgPerS(t).get(0) + 1e-9);
            assertThat(tank.leftMwh()).as(name).isCloseTo(leftMwh, within(1e-5)).isNotNegative();
        }
    }

    private static Replay randomDay(Random random) {
        TestCase day = TestCase.intervals(INTERVALS)
                .load("A", 60)
                .load("B", 60)
                .line("L", "A", "B", 0.1, random.nextDouble(65, 120))
                .unit("G", "A", 140, 20)
                .ramp(random.nextDouble(200, 600))
                .fuel(new FuelCurve(0, 180, 0))
                .backupFuel(new BackupFuel(
                        random.nextDouble(20, 300),
                        60,
                        random.nextInt(25),
                        random.nextDouble(80),
                        random.nextDouble(90, 140)))
                .battery("S", "B", random.nextDouble(5, 30), 20, random.nextDouble(70, 100), random.nextDouble(20));
        for (int p = 1; p <= PEAKERS; p++) {
            List<StartCost> costs = List.of(new StartCost(0, 100 * p), new StartCost(2, 300 * p));
            day.unit("P" + p, random.nextBoolean() ? "A" : "B", random.nextDouble(20, 60), random.nextDouble(50, 150))
                    .minMw(10)
                    .ramp(random.nextDouble(40, 400))
                    .commit(new CommitRules(
                            costs, 0, random.nextDouble(1.5), random.nextDouble(1.5), random.nextInt(70)));
        }
        double[] errorMw = {0};
        day.actual("load", t -> 120 + (errorMw[0] = Math.max(-40, 0.95 * errorMw[0] + 12 * random.nextGaussian())));
        int from = 15 + random.nextInt(30);
        int stop = random.nextInt(40);
        int cut = random.nextInt(2 * INTERVALS);
        double cutMw = random.nextDouble(100);
        IntToDoubleFunction first = t -> t >= from && t < from + 18 ? 10 : 0;
        IntToDoubleFunction second = t -> t <= stop || t > stop + 20 ? 10 : 0;
        return Replay.of(day)
                .plan("P1", first)
                .plan("P2", second)
                .plan("G", t -> 120 - first.applyAsDouble(t) - second.applyAsDouble(t))
                .up("G", random.nextDouble(10))
                .up("S", random.nextDouble(5))
                .down("S", random.nextDouble(5))
                .fuelFor("G", t -> t >= cut && t < cut + 30 ? cutMw : Double.POSITIVE_INFINITY);
    }
}
