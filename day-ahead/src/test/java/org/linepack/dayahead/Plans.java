package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.gas.GasGrid;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.MwRange;
import org.linepack.model.testing.TestCase;

/** Plans test cases, and checks what must hold of every plan. */
public final class Plans {
    private static final double MORE_MW = 0.1;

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
                    + schedule.batteryMw().row(t).sum()
                    + schedule.renewableMw().row(t).sum()
                    + schedule.shedMw().row(t).sum();
            assertThat(suppliedMw)
                    .as("balance in interval %d", t)
                    .isCloseTo(day.forecastAt(t).loadMw(), within(1e-4));
            for (FrpAwards awards : List.of(schedule.up(), schedule.down())) {
                assertThat(awards.awardedMw(t) + awards.shortfallMw().get(t))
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

    /** Every award is whole, and where the requirement is unmet, a little more for any unit with room would not be. */
    static void assertAwardsFit(Case day, Plan plan) {
        assertThat(AwardTester.test(day, plan).worstPercent()).isEqualTo(100);
        Schedule schedule = plan.schedule();
        for (Direction direction : Direction.values()) {
            FrpAwards awards = direction.awards(schedule);
            for (int t = 0; t < day.horizon().intervals(); t += 3) {
                for (int u = 0; u < day.power().units().size(); u++) {
                    double roomMw = Math.min(
                            day.forecastAt(t).unitRampMw(u),
                            MwRange.ofUnit(day.forecastAt(t), u)
                                    .roomMw(direction, schedule.unitMw().get(t, u)));
                    if (Math.min(
                                    awards.shortfallMw().get(t),
                                    roomMw - awards.awardMw().get(t, u))
                            > MORE_MW) {
                        assertThat(AwardTester.test(day, withMore(plan, direction, t, u))
                                        .worstPercent())
                                .as("more %s for unit %d in interval %d", direction, u, t)
                                .isLessThan(100);
                    }
                }
            }
        }
    }

    private static Plan withMore(Plan plan, Direction direction, int interval, int unit) {
        FrpAwards awards = direction.awards(plan.schedule());
        Table mw = awards.awardMw();
        FrpAwards more = new FrpAwards(
                Table.of(
                        mw.intervals(),
                        mw.elements(),
                        (t, u) -> mw.get(t, u) + (t == interval && u == unit ? MORE_MW : 0)),
                awards.requiredMw(),
                awards.shortfallMw(),
                awards.priceUsdPerMwh(),
                awards.batteryAwardMw());
        return new Plan(direction.with(plan.schedule(), more), plan.gas(), plan.summary(), List.of());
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
