package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.linepack.gas.GasGrid;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;

/** Plans test cases, and checks what must hold of every plan. */
public final class Plans {
    private Plans() {}

    public static Plan of(TestCase day) {
        return of(day.build(), Method.IV_ADMM);
    }

    public static Plan of(Case day, Method method) {
        Plan plan = Planner.plan(day, method, PlanListener.SILENT);
        assertThat(plan.summary().faults()).isEmpty();
        assertThat(plan.summary().converged()).isTrue();
        assertThat(plan.summary().certified()).isTrue();
        Schedule schedule = plan.schedule();
        for (int t = 0; t < day.horizon().intervals(); t++) {
            double suppliedMw = schedule.unitMw().row(t).sum()
                    + schedule.renewableMw().row(t).sum()
                    + schedule.shedMw().row(t).sum();
            assertThat(suppliedMw)
                    .as("balance in interval %d", t)
                    .isCloseTo(day.forecastAt(t).loadMw(), within(1e-4));
            for (FrpAwards awards : List.of(schedule.up(), schedule.down())) {
                assertThat(awards.awardMw().row(t).sum() + awards.shortfallMw().get(t))
                        .as("awards in interval %d", t)
                        .isCloseTo(awards.requiredMw().get(t), within(1e-3));
            }
        }
        if (!day.gas().isEmpty()) {
            assertDrawnLinepackIsNoted(day, plan);
        }
        return plan;
    }

    /** A fall of more than a thousandth has a note of its size, and a smaller one has none. */
    private static void assertDrawnLinepackIsNoted(Case day, Plan plan) {
        double startKg = GasGrid.of(day.gas()).linepackKg(plan.gas().initial());
        double drawnKg = startKg - plan.gas().linepackKg().get(day.horizon().intervals() - 1);
        double[] notedKg = plan.summary().notes().stream()
                .filter(note -> note.kind().equals("linepack-drawn-down"))
                .mapToDouble(PlanNote::size)
                .toArray();
        assertThat(notedKg)
                .containsExactly(drawnKg > 1e-3 * startKg ? new double[] {drawnKg} : new double[0], within(1e-3));
    }

    public static void assertValues(Values actual, double... expected) {
        assertThat(actual.toArray()).containsExactly(expected, within(1e-4));
    }

    /** Weymouth's steady flow in a level pipe of the fixture's friction, at 350 m/s. */
    static double weymouthKgPerS(double fromBar, double toBar, double lengthKm, double diameterM) {
        double areaM2 = Math.PI * diameterM * diameterM / 4;
        double squaredPa = (fromBar * fromBar - toBar * toBar) * 1e10;
        return areaM2 / 350 * Math.sqrt(squaredPa * diameterM / (TestCase.FRICTION * lengthKm * 1000));
    }
}
