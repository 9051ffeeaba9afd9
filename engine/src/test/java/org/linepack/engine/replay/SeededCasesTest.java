package org.linepack.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.dayahead.PlanningException;
import org.linepack.gas.PipelineAlone;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.testing.RandomCase;
import org.linepack.model.testing.Seeds;
import org.linepack.schemas.Replay;

/** Whole seeded cases, from the plan to the replay. {@code -Dseeds=FIRST-LAST} runs others in place of the large set. */
class SeededCasesTest {
    private static final int QUICK_SEEDS = 12;
    private static final int MOST_ITERATIONS = 60;

    /** These miss that target, and must meet every other. Strike one out when it no longer does. */
    private static final Set<Integer> KNOWN_TO_BE_SLOW = Set.of(86, 190);

    static IntStream quickSeeds() {
        return IntStream.range(0, QUICK_SEEDS);
    }

    static IntStream seeds() {
        return Seeds.between(0, 199);
    }

    @ParameterizedTest
    @MethodSource("quickSeeds")
    void aFewCasesHaveTruePlans(int seed) {
        check(seed);
    }

    @Tag("large")
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void manyCasesHaveTruePlans(int seed) {
        check(seed);
    }

    private static void check(int seed) {
        Case day = RandomCase.of(seed);
        if (!carriesFirmDemand(day)) {
            assertCertifiedOrRefused(day);
            return;
        }
        Plan plan = Replays.plan(day);
        PlanSummary summary = plan.summary();
        assertThat(summary.certified()).isTrue();
        assertReplaysAsPlanned(day, plan);
        assertThat(summary.converged()).isTrue();
        assertThat(summary.iterations() > MOST_ITERATIONS)
                .as("slow, at %d iterations", summary.iterations())
                .isEqualTo(KNOWN_TO_BE_SLOW.contains(seed));

        PlanSummary central =
                Planner.plan(day, Method.CENTRAL, PlanListener.SILENT).summary();
        assertThat(central.certified()).isTrue();
        assertThat(summary.totalCostUsd()).isCloseTo(central.totalCostUsd(), withinPercentage(0.2));
        // A kilogram is the solver's rounding on a day that burns nothing.
        assertThat(fuelKg(summary)).isCloseTo(fuelKg(central), within(Math.max(1, 0.02 * fuelKg(central))));
    }

    /** With no plan and no fuel burnt. A plan may carry more, by running the compressors or packing the line. */
    private static boolean carriesFirmDemand(Case day) {
        return PipelineAlone.run(day).stream()
                .allMatch(step -> step.heatCutKgPerS().sum() == 0);
    }

    private static void assertCertifiedOrRefused(Case day) {
        try {
            assertReplaysAsPlanned(day, Replays.plan(day));
        } catch (PlanningException refusal) {
            assertThat(refusal).hasMessageMatching(".*demand H\\d.* junction \\w+ at \\d\\d:\\d\\d.*");
        }
    }

    private static void assertReplaysAsPlanned(Case day, Plan plan) {
        Replay replay = Replays.replay(day, plan);
        assertThat(replay.intervals()).allSatisfy(interval -> {
            assertThat(interval.getPower().getFuelCutKgPerS())
                    .allSatisfy(cut -> assertThat(cut).isZero());
            assertThat(interval.getPipeline().getHeatCutKgPerS())
                    .allSatisfy(cut -> assertThat(cut).isZero());
        });
        assertThat(replay.totals().shedMwh())
                .isLessThanOrEqualTo(plan.summary().energy().shedMwh() + 0.01);
    }

    private static double fuelKg(PlanSummary summary) {
        return summary.pipeline().orElseThrow().fuelKg();
    }
}
