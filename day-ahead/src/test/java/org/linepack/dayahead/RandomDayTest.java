package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings;
import org.linepack.model.power.Battery;
import org.linepack.model.power.CostCurve;
import org.linepack.model.testing.Equipment;
import org.linepack.model.testing.TestCase;

/** Small coupled days on seeded random meshes, whose pipes are too narrow for all that the grid would like. */
class RandomDayTest {
    private static final int INTERVALS = 18;
    private static final int JUNCTIONS = 6;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void negotiationFindsACertifiedPlanAtTheCentralCost(int seed) {
        Case day = day(seed).build();

        assertThat(Plans.of(day, Method.IV_ADMM).summary().totalCostUsd())
                .isCloseTo(Plans.of(day, Method.CENTRAL).summary().totalCostUsd(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void guaranteedAwardsPassTheTestAndLeaveNoRoom(int seed) {
        Case day = day(seed).deliverable().build();

        Plans.assertAwardsFit(day, Plans.of(day, Method.IV_ADMM));
    }

    /** A battery that begins full has the least freedom, and power at a negative price makes it want to burn energy. */
    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("large")
    void batteriesDoNotKeepTheSidesApart(int seed) {
        TestCase grid =
                day(seed).unit("Paid", "b", 1200, -20).forecast("Paid.maxMw", t -> seed % 2 == 0 && t < 6 ? 1200 : 0);
        Battery[] batteries = {new Battery("B", 1, 60, 30, 81, 30, 0, 0), new Battery("C", 2, 40, 20, 90, 8, 2, 3)};
        Case day = Equipment.with(grid.build(), batteries);
        Case guaranteed = Equipment.with(grid.deliverable().build(), batteries);

        assertThat(Plans.of(day, Method.IV_ADMM).summary().totalCostUsd())
                .isCloseTo(Plans.of(day, Method.CENTRAL).summary().totalCostUsd(), withinPercentage(0.2));
        Plans.assertAwardsFit(guaranteed, Plans.of(guaranteed, Method.IV_ADMM));
    }

    private static TestCase day(int seed) {
        Random random = new Random(1000L * seed + 7);
        random.nextInt();
        TestCase day =
                TestCase.intervals(INTERVALS).segmentKm(20).frpPercent(30).deployment(5 + 5 * random.nextInt(3), 30);
        pipeline(day, random);
        day.load("a", 200).load("b", 300).load("c", 400);
        day.line("ab", "a", "b", 0.1, 250).line("bc", "b", "c", 0.2, 250).line("ca", "c", "a", 0.15, 250);
        day.unit("Coal", "a", 400, 25)
                .ramp(120)
                .unit("Oil", "c", 300, 150)
                .ramp(200)
                .wind("W", "b", 200);
        for (int u = 0; u < 3; u++) {
            day.unit("G" + u, List.of("a", "b", "c").get(u), 300, 0)
                    .cost(new CostCurve.Polynomial(0, 35 + 20 * random.nextDouble(), random.nextBoolean() ? 0 : 0.02))
                    .ramp(600)
                    .gasFired("j" + (1 + random.nextInt(JUNCTIONS - 1)), 180);
        }
        double phase = 6 * random.nextDouble();
        return day.forecast("load", t -> 900 + 150 * Math.sin(phase + t / 5.0))
                .forecast("W", t -> 100 + 80 * Math.cos(phase + t / 3.0));
    }

    private static void pipeline(TestCase day, Random random) {
        day.supplier("S1", "well", 40, 0.15).junction("well", 30, 50).pipe("feed", "well", "inlet", 20, 0.4);
        day.compressor("C", "inlet", "j0", 1.2 + 0.4 * random.nextDouble());
        for (int p = 1; p < JUNCTIONS + 2; p++) {
            int to = p < JUNCTIONS ? p : 2 + random.nextInt(JUNCTIONS - 2);
            String[] ends = {"j" + random.nextInt(to), "j" + to};
            int flip = random.nextInt(2);
            day.pipe(
                    "P" + p,
                    ends[flip],
                    ends[1 - flip],
                    20 + 40 * random.nextDouble(),
                    0.2 + 0.1 * random.nextDouble());
        }
        day.supplier("S2", "j" + (1 + random.nextInt(JUNCTIONS - 1)), 4 + 8 * random.nextDouble(), 0.2);
        double phase = 6 * random.nextDouble();
        day.demand("H", "j" + random.nextInt(JUNCTIONS), 0).forecast("H", t -> 2 + 1.5 * Math.sin(phase + t / 4.0));
        day.gasControl(random.nextInt(4) == 0 ? ReplaySettings.GasControl.FLOW : ReplaySettings.GasControl.PRESSURE);
    }
}
