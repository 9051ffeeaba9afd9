package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Battery;
import org.linepack.model.power.Unit;
import org.linepack.model.testing.Equipment;
import org.linepack.model.testing.TestCase;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Seeded grids of two buses with batteries, against ojAlgo's optimum and a replay of each award. */
class RandomBatteryTest {
    private static final double HOURS = 1.0 / 12;

    private static TestCase grid(Random random, int intervals, double lowestUsdPerMwh) {
        return TestCase.intervals(intervals)
                .load("1", 20)
                .load("2", 80)
                .line("L", "1", "2", 0.1, random.nextDouble(30, 120))
                .unit("A", "1", 150, random.nextDouble(lowestUsdPerMwh, lowestUsdPerMwh + 30))
                .unit("C", "2", 60, random.nextDouble(30, 50))
                .unit("D", "2", 40, random.nextDouble(60, 200))
                .forecast("load", t -> random.nextDouble(50, 200))
                .forecast("A.maxMw", t -> random.nextDouble(40, 200));
    }

    private static Case withBatteries(Random random, TestCase grid, int count, double mostMwh) {
        Battery[] batteries = new Battery[count];
        for (int b = 0; b < count; b++) {
            double capacityMwh = random.nextDouble(1, mostMwh);
            double minMwh = random.nextBoolean() ? 0 : 0.2 * capacityMwh;
            double initialMwh = List.of(minMwh, capacityMwh / 2, capacityMwh).get(random.nextInt(3));
            batteries[b] = new Battery(
                    "B" + b,
                    random.nextInt(2),
                    random.nextDouble(5, 40),
                    capacityMwh,
                    random.nextInt(5) == 0 ? 100 : random.nextDouble(60, 95),
                    initialMwh,
                    minMwh,
                    random.nextInt(3) == 0 ? 2 : 0);
        }
        return Equipment.with(grid.build(), batteries);
    }

    @Test
    void theCostIsTheOptimumWherePricesArePositive() {
        IntStream.range(0, 6).forEach(RandomBatteryTest::assertOptimal);
    }

    @Test
    void whereBurningEnergyPaysItIsNearTheOptimum() {
        IntStream.range(0, 4).forEach(RandomBatteryTest::assertNearOptimal);
    }

    @Test
    void everyAwardCanBeHeld() {
        IntStream.range(0, 8).forEach(RandomBatteryTest::assertAwardsHold);
    }

    @Test
    @Tag("large")
    void manyMoreSeeds() {
        for (int seed = 100; seed < 250; seed++) {
            assertOptimal(seed);
            assertNearOptimal(seed);
            assertAwardsHold(seed);
        }
    }

    private static void assertOptimal(int seed) {
        Random random = new Random(7919L * seed);
        Case day = withBatteries(random, grid(random, 12, 1), 1 + seed % 2, 8);

        assertThat(costUsd(day)).as("seed %d", seed).isCloseTo(optimumUsd(day, OptionalInt.empty()), within(0.01));
    }

    /** Directions are found by a local search, which may miss what one interval of charging earns at -$60/MWh. */
    private static void assertNearOptimal(int seed) {
        Random random = new Random(7919L * seed);
        Case day = withBatteries(random, grid(random, 6, -60), 1, 4);
        double optimumUsd = IntStream.range(0, 1 << 6)
                .mapToDouble(ways -> optimumUsd(day, OptionalInt.of(ways)))
                .min()
                .orElseThrow();
        double oneTurnUsd = day.power().batteries().get(0).maxMw() * HOURS * 60;

        assertThat(costUsd(day)).as("seed %d", seed).isBetween(optimumUsd - 0.01, optimumUsd + oneTurnUsd);
    }

    private static void assertAwardsHold(int seed) {
        Random random = new Random(7919L * seed);
        int deploy = 1 + random.nextInt(3);
        int hold = 1 + random.nextInt(12);
        TestCase grid = grid(random, 24, seed % 2 == 0 ? 1 : -60)
                .deployment(5 * deploy, 5 * hold)
                .forecast("frpUp", t -> random.nextDouble(0, 120))
                .forecast("frpDown", t -> random.nextDouble(0, 120));
        boolean guaranteed = seed % 4 == 3;
        Case day = withBatteries(random, guaranteed ? grid.deliverable() : grid, 2, 30);

        Plan plan = Plans.of(day, Method.IV_ADMM);

        for (int b = 0; b < 2; b++) {
            for (Direction direction : Direction.values()) {
                for (int start = 0; start < 24; start++) {
                    assertHolds(day, plan.schedule(), b, direction, start, deploy, hold);
                }
            }
        }
        List<Deliverability.Award> awards = AwardTester.test(day, plan).awards();
        assertThat(awards)
                .as("seed %d", seed)
                .anyMatch(award -> award.unit() >= 3)
                .allMatch(award -> award.limitedBy().isEmpty()
                        || (!guaranteed && award.limitedBy().equals("line L")));
    }

    private static void assertHolds(
            Case day, Schedule schedule, int b, Direction direction, int start, int deploy, int hold) {
        Battery battery = day.power().batteries().get(b);
        double mwh = start == 0 ? battery.initialMwh() : schedule.storedMwh().get(start - 1, b);
        double calledMw = 0;
        for (int t = start; t < Math.min(24, start + hold); t++) {
            calledMw += t < start + deploy
                    ? direction.awards(schedule).batteryAwardMw().get(t, b)
                    : 0;
            double mw = schedule.batteryMw().get(t, b) + direction.sign() * calledMw;
            mwh -= drawnMwh(battery, Math.max(-battery.maxMw(), Math.min(battery.maxMw(), mw)));
            assertThat(mwh).isBetween(battery.minMwh() - 2e-4, battery.capacityMwh() + 2e-4);
        }
    }

    private static double drawnMwh(Battery battery, double mw) {
        return HOURS * mw * Math.pow(battery.roundTripPercent() / 100, mw > 0 ? -0.5 : 0.5);
    }

    private static double costUsd(Case day) {
        Plan plan = Plans.of(day, Method.IV_ADMM);
        for (int b = 0; b < day.power().batteries().size(); b++) {
            Battery battery = day.power().batteries().get(b);
            double mwh = battery.initialMwh();
            for (int t = 0; t < day.horizon().intervals(); t++) {
                mwh -= drawnMwh(battery, plan.schedule().batteryMw().get(t, b));
                assertThat(plan.schedule().storedMwh().get(t, b))
                        .isCloseTo(mwh, within(1e-9))
                        .isBetween(battery.minMwh(), battery.capacityMwh());
            }
            assertThat(mwh).isGreaterThan(battery.initialMwh() - 1e-5);
        }
        return plan.summary().totalCostUsd();
    }

    /** The directions are a bit for each interval. Where no price is negative, burning earns nothing, and none are needed. */
    private static double optimumUsd(Case day, OptionalInt directions) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        int intervals = day.horizon().intervals();
        List<Expression[]> balances = new ArrayList<>();
        for (int t = 0; t < intervals; t++) {
            Expression[] balance = new Expression[2];
            double limitMw = day.forecastAt(t).lineLimitMw(0);
            Variable flow = model.addVariable().lower(-limitMw).upper(limitMw);
            for (int bus = 0; bus < 2; bus++) {
                double loadMw = day.forecastAt(t).loadMw() * (bus == 0 ? 0.2 : 0.8);
                Variable shed = model.addVariable().lower(0).upper(loadMw).weight(HOURS * TestCase.SHED_USD_PER_MWH);
                balance[bus] = model.addExpression().level(loadMw).set(shed, 1).set(flow, bus == 0 ? -1 : 1);
            }
            for (int u = 0; u < day.power().units().size(); u++) {
                Unit unit = day.power().units().get(u);
                balance[unit.bus()].set(
                        model.addVariable()
                                .lower(0)
                                .upper(day.forecastAt(t).unitMaxMw(u))
                                .weight(HOURS * unit.cost().usdPerHour(1)),
                        1);
            }
            balances.add(balance);
        }
        day.power().batteries().forEach(battery -> addBattery(model, battery, balances, directions));
        Optimisation.Result result = model.minimise();
        assertThat(result.getState().isOptimal()).isTrue();
        return result.getValue();
    }

    private static void addBattery(
            ExpressionsBasedModel model, Battery battery, List<Expression[]> balances, OptionalInt directions) {
        Variable before = model.addVariable().level(battery.initialMwh());
        for (int t = 0; t < balances.size(); t++) {
            Expression[] balance = balances.get(t);
            Variable gives = model.addVariable().lower(0).upper(1);
            if (directions.isPresent()) {
                gives.level((directions.getAsInt() >> t) & 1);
            }
            Variable out = model.addVariable().lower(0).weight(HOURS * battery.costUsdPerMwh());
            Variable in = model.addVariable().lower(0);
            Variable stored = model.addVariable().lower(battery.minMwh()).upper(battery.capacityMwh());
            model.addExpression().upper(0).set(out, 1).set(gives, -battery.maxMw());
            model.addExpression().upper(battery.maxMw()).set(in, 1).set(gives, battery.maxMw());
            model.addExpression()
                    .level(0)
                    .set(stored, 1)
                    .set(before, -1)
                    .set(out, drawnMwh(battery, 1))
                    .set(in, drawnMwh(battery, -1));
            balance[battery.bus()].set(out, 1).set(in, -1);
            before = stored;
        }
        before.lower(battery.initialMwh());
    }
}
