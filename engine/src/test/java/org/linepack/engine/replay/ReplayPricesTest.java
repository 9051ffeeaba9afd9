package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.linepack.engine.testing.SmallDays;
import org.linepack.events.IntervalResult;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.power.CostCurve;
import org.linepack.model.testing.TestCase;
import org.linepack.schemas.Doubles;

class ReplayPricesTest {
    private static double[] lastPrices(TestCase day) {
        List<IntervalResult> intervals = Replays.replay(day.build()).intervals();
        return Doubles.values(intervals.get(intervals.size() - 1).getPower().getPriceUsdPerMwh())
                .toArray();
    }

    private static void assertPrices(TestCase day, double... usdPerMwh) {
        assertThat(lastPrices(day)).containsExactly(usdPerMwh, within(1e-6));
    }

    private static TestCase twoUnits() {
        return TestCase.intervals(2).load("1", 90).unit("cheap", "1", 100, 20).unit("dear", "1", 50, 80);
    }

    @Test
    void theCheapestUnitWithRoomSetsThePriceOfItsIsland() {
        assertPrices(twoUnits(), 20);
        assertPrices(twoUnits().actual("load", 120), 80);
        assertPrices(twoUnits().actual("load", 170), 1000);
        assertPrices(twoUnits().wind("W", "1", 200).forecast("W", 10).actual("W", 150), 0);
        assertPrices(twoUnits().load("2", 10).unit("apart", "2", 50, 55), 20, 55);
    }

    @Test
    void aBatteryThatFollowsADearUnitIsNoCheaper() {
        assertPrices(twoUnits().battery("B", "1", 20, 40, 81, 20).actual("load", 120), 80);
    }

    /** One more MW at bus 3 takes two from the dear unit and one less from the cheap one, to keep line 1-3 as it is. */
    @Test
    void aLineThatFillsInRealTimeSplitsThePrices() {
        TestCase day = TestCase.intervals(2)
                .bus("1")
                .bus("2")
                .load("3", 60)
                .line("a", "1", "2", 0.1)
                .line("b", "2", "3", 0.1)
                .line("c", "1", "3", 0.1, 50)
                .unit("cheap", "1", 200, 20)
                .unit("dear", "2", 200, 50);

        assertPrices(day, 20, 20, 20);
        assertPrices(day.actual("load", 90), 20, 50, 80);
        assertPrices(day.actual("load", 160), 2 * 50 - 1000, 50, 1000);
    }

    @Test
    void aUnitWhoseFuelIsCutIsNotMarginal() {
        assertPrices(
                SmallDays.pipeline(18)
                        .load("1", 50)
                        .unit("G", "1", 200, 40)
                        .gasFired("b", 180)
                        .unit("dear", "1", 100, 90)
                        .actual("load", 150),
                90);
    }

    @Test
    void aDayAsForecastHasThePlansPricesOnSeededMeshes() {
        int congested = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 15); seed++) {
            Case day = mesh(new Random(seed));
            Plan plan = Replays.plan(day);
            Values planned = plan.schedule().priceUsdPerMwh().row(0);

            assertThat(Doubles.values(Replays.replay(day, plan)
                                    .intervals()
                                    .get(0)
                                    .getPower()
                                    .getPriceUsdPerMwh())
                            .toArray())
                    .as("seed %d", seed)
                    .containsExactly(
                            Values.of(planned.size(), b -> Math.min(1000, planned.get(b)))
                                    .toArray(),
                            within(0.02));
            congested += planned.max() - planned.min() > 1 ? 1 : 0;
        }
        assertThat(congested).isGreaterThan(4);
    }

    private static Case mesh(Random random) {
        int buses = 3 + random.nextInt(5);
        TestCase day = TestCase.intervals(1);
        for (int b = 0; b < buses; b++) {
            day.load("B" + b, random.nextDouble(10, 60));
        }
        for (int l = 1; l < buses + 2; l++) {
            int to = l < buses ? l : 1 + random.nextInt(buses - 1);
            day.line(
                    "L" + l,
                    "B" + random.nextInt(to),
                    "B" + to,
                    random.nextDouble(0.05, 0.3),
                    random.nextDouble(20, 80));
        }
        for (int u = 0; u < 5; u++) {
            day.unit("G" + u, "B" + random.nextInt(buses), random.nextDouble(60, 150), 0)
                    .cost(new CostCurve.Polynomial(0, random.nextDouble(10, 60), random.nextInt(2) * 0.05));
        }
        return day.build();
    }
}
