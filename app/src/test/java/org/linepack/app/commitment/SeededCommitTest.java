package org.linepack.app.commitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.api.Linepack;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanningException;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.Unit;
import org.linepack.model.testing.Equipment;
import org.linepack.model.testing.RandomCase;
import org.linepack.model.testing.Seeds;

/** Seeded whole cases in which every unit is committed. */
@Tag("large")
class SeededCommitTest {
    /** {@code -Dseeds=FIRST-LAST} chooses others. */
    static IntStream seeds() {
        return Seeds.between(15000, 15011);
    }

    /** Running every unit all day is one of the commitments, and has no starts. */
    @ParameterizedTest
    @MethodSource("seeds")
    void thePlanIsCertifiedNoDearerThanRunningEverythingAndReplaysAsPlanned(int seed) {
        Case given = RandomCase.of(seed);
        Plan allOn;
        try {
            allOn = Linepack.plan(given, Method.IV_ADMM);
        } catch (PlanningException e) {
            allOn = abort("no plan even with every unit on: " + e.getMessage());
        }
        Random random = new Random(seed);
        Case day = given;
        for (int u = 0; u < given.power().units().size(); u++) {
            Unit unit = given.power().units().get(u);
            List<CommitRules.StartCost> start =
                    List.of(new CommitRules.StartCost(0, random.nextInt(1, 30) * unit.maxMw()));
            double fuelKg = unit.isGasFired() ? random.nextInt(20) * unit.maxMw() : 0;
            day = Equipment.committing(
                    day, u, new CommitRules(start, fuelKg, random.nextInt(1, 4), random.nextInt(1, 3), 30));
        }
        Plan plan = Linepack.plan(day, Method.IV_ADMM);
        System.out.printf(
                "%d: $%.0f against $%.0f, %.0f s, %s%n",
                seed,
                plan.summary().totalCostUsd(),
                allOn.summary().totalCostUsd(),
                plan.summary().seconds(),
                plan.summary().notes().stream().map(PlanNote::kind).distinct().toList());

        assertThat(plan.summary().faults()).isEmpty();
        assertThat(plan.summary().totalCostUsd())
                .isLessThan(allOn.summary().totalCostUsd()
                        * (1 + day.settings().commitment().gapPercent() / 100));
        assertThat(Linepack.replay(day, plan).totals().shedMwh())
                .isLessThan(plan.summary().energy().shedMwh() + 0.01);
    }
}
