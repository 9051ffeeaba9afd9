package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.dayahead.PlanningException;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.testing.RandomCase;
import org.linepack.model.testing.TestCase;

/** On seeded cases, each remedy that is reported makes its awards whole, and no other award of their interval short. */
class RandomRemedyTest {
    private static final int INTERVALS = 18;
    private static final int PLACES = 5;
    private static final int UNITS = 5;
    private static final double PLANNED_MW = 50;

    @Test
    void underPlansWrittenByHand() {
        List<String> remedies = new ArrayList<>();
        for (int seed = 0; seed < Integer.getInteger("seeds", 30); seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            TestCase draft = networks(random);
            double[] mw = random.doubles(UNITS, -40, 120).toArray();
            Plan plan = new HandPlan(draft, Values.of(UNITS, u -> PLANNED_MW).toArray())
                    .up((t, u) -> t % 6 < 2 ? Math.max(0, mw[u] * (1 + t / 30.0)) : 0)
                    .down(random.doubles(UNITS, -30, 20)
                            .map(one -> Math.max(0, one))
                            .toArray())
                    .plan();
            Case day = (random.nextBoolean()
                            ? draft
                            : draft.forecast("S.pressureBar", 0).forecast("C.ratio", 0))
                    .build();

            remedies.addAll(Remedies.assertEachMends(day, plan, AwardTester.test(day, plan)));
        }
        assertThat(String.join("\n", remedies))
                .contains("Raise the set point", "Pack the line", "Move ", "summed over", "limit of line", "maxKgPerS");
    }

    static LongStream seeds() {
        long first = Long.getLong("firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("plannedSeeds", 30));
    }

    @Tag("large")
    @ParameterizedTest
    @MethodSource("seeds")
    void underThePlannersOwnPlans(long seed) {
        Case day = RandomCase.of(seed);
        Plan plan;
        try {
            plan = Planner.plan(day, Method.IV_ADMM, PlanListener.SILENT);
        } catch (PlanningException none) {
            assertThat(none).hasMessageContaining("even with no fuel burnt");
            return;
        }

        Deliverability tested = AwardTester.test(day, plan);

        assertThat(tested.awards()).allMatch(award -> award.cause().isPresent() == award.percent() < 100);
        Remedies.assertEachMends(day, plan, tested);
    }

    private static TestCase networks(Random random) {
        TestCase draft = TestCase.intervals(INTERVALS)
                .deployment(random.nextInt(4) == 0 ? 10 : 5, 30)
                .substeps(random.nextInt(6) == 0 ? 2 : 1)
                .gasControl(List.of(GasControl.FLOW, GasControl.RESPONSIVE, GasControl.PRESSURE, GasControl.PRESSURE)
                        .get(random.nextInt(4)))
                .junction("well", 30, 36 + 20 * random.nextDouble())
                .supplier("S", "well", 8.5 + 12 * Math.pow(random.nextDouble(), 2), 0.2)
                .pressureBar(36)
                .pipe("feed", "well", "inlet", 3, 0.3)
                .compressor("C", "inlet", "j0", 1.06 + 0.3 * random.nextDouble())
                .ratio(1.05);
        double[] busMw = Values.of(PLACES, b -> -UNITS * PLANNED_MW / PLACES).toArray();
        for (int i = 0; i < PLACES; i++) {
            draft.line("L" + i, "b" + i, "b" + (i + 1) % PLACES, 0.05 + random.nextDouble() / 5);
            draft.load("b" + i, UNITS * PLANNED_MW / PLACES);
            draft.pipe("P" + i, "j" + random.nextInt(i + 1), "j" + (i + 1), 4 + random.nextInt(10), 0.21);
            draft.demand("H" + i, "j" + (i + 1), random.nextDouble() / 2);
        }
        for (int u = 0; u < UNITS; u++) {
            int bus = random.nextInt(PLACES);
            busMw[bus] += PLANNED_MW;
            draft.unit("G" + u, "b" + bus, 100 + 200 * random.nextDouble(), 40).ramp(2000 * random.nextDouble());
            if (u < 3) {
                draft.gasFired("j" + (1 + random.nextInt(PLACES)), 140);
            }
        }
        Case unlimited = draft.build();
        Values flowsMw =
                DcNetwork.of(unlimited.power(), unlimited.forecastAt(0)).flowsMw(Values.of(busMw));
        for (int l = 0; l < PLACES; l++) {
            draft.forecast("L" + l + ".limitMw", Math.abs(flowsMw.get(l)) + 5 + 250 * random.nextDouble());
        }
        return draft;
    }
}
