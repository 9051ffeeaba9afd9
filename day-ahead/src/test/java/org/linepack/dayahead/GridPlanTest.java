package org.linepack.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.dayahead.Plans.assertValues;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.CostCurve;
import org.linepack.model.testing.TestCase;

class GridPlanTest {
    /** Equal reactances, so two thirds of what A sends to C takes the direct line, and one third of what B sends. */
    private static TestCase triangle(double loadMw) {
        return TestCase.intervals(1)
                .unit("A", "a", 500, 10)
                .unit("B", "b", 500, 30)
                .load("c", loadMw)
                .line("ac", "a", "c", 0.1, 80)
                .line("ab", "a", "b", 0.1)
                .line("bc", "b", "c", 0.1);
    }

    @Test
    void aFullLineSplitsThePrices() {
        Schedule schedule = Plans.of(triangle(150)).schedule();

        assertValues(schedule.unitMw().row(0), 90, 60);
        assertValues(schedule.lineMw().row(0), 80, 10, 70);
        assertValues(schedule.priceUsdPerMwh().row(0), 10, 30, 50);
    }

    @Test
    void loadIsShedWhereItRelievesTheLine() {
        Schedule schedule = Plans.of(TestCase.intervals(1)
                        .unit("G", "a", 500, 10)
                        .load("a", 100)
                        .load("b", 100)
                        .line("ab", "a", "b", 0.1, 60))
                .schedule();

        assertValues(schedule.shedMw().row(0), 0, 40);
        assertValues(schedule.priceUsdPerMwh().row(0), 10, TestCase.SHED_USD_PER_MWH);
    }

    @Test
    void eachIslandBalancesOnItsOwn() {
        Schedule schedule = Plans.of(TestCase.intervals(2)
                        .unit("Cheap", "a", 200, 10)
                        .unit("Dear", "b", 30, 40)
                        .load("b", 50)
                        .line("ab", "a", "b", 0.1)
                        .forecast("ab.on", 1, 0))
                .schedule();

        assertValues(schedule.unitMw().row(0), 50, 0);
        assertValues(schedule.unitMw().row(1), 0, 30);
        assertValues(schedule.shedMw().row(1), 0, 20);
    }

    @Test
    void aSlowUnitClimbsFromItsMeasuredOutput() {
        Schedule schedule = Plans.of(TestCase.intervals(3)
                        .unit("Slow", "a", 200, 10)
                        .ramp(120)
                        .unit("Fast", "a", 200, 50)
                        .load("a", 100)
                        .initialMw("Slow", 50))
                .schedule();

        assertValues(schedule.unitMw().column(0), 60, 70, 80);
    }

    @Test
    void aDeratingFasterThanTheRampStillHasAPlan() {
        Schedule schedule = Plans.of(TestCase.intervals(2)
                        .unit("Slow", "a", 200, 10)
                        .ramp(12)
                        .unit("Fast", "a", 200, 50)
                        .load("a", 100)
                        .initialMw("Slow", 100)
                        .forecast("Slow.maxMw", 200, 40))
                .schedule();

        assertValues(schedule.unitMw().column(0), 100, 40);
    }

    @Test
    void aPiecewiseCostStopsAtTheCornerWhereItBecomesDearer() {
        CostCurve cost = new CostCurve.Piecewise(
                List.of(new CostCurve.Point(10, 500), new CostCurve.Point(60, 1000), new CostCurve.Point(200, 6600)));
        Plan plan = Plans.of(TestCase.intervals(1)
                .unit("Bent", "a", 200, 0)
                .minMw(20)
                .cost(cost)
                .unit("Flat", "a", 200, 25)
                .load("a", 100));

        assertValues(plan.schedule().unitMw().row(0), 60, 40);
        assertThat(plan.summary().totalCostUsd()).isCloseTo((1000 + 40 * 25) / 12.0, within(1e-4));
    }

    @Test
    void pricesAreTheChangeInCostOnRandomMeshes() {
        for (int seed = 0; seed < 5; seed++) {
            Plan plan = Plans.of(mesh(seed, -1, 0));
            for (int bus = 0; bus < 5; bus++) {
                double moreUsd = Plans.of(mesh(seed, bus, 0.01)).summary().totalCostUsd();
                double lessUsd = Plans.of(mesh(seed, bus, -0.01)).summary().totalCostUsd();
                assertThat(plan.schedule().priceUsdPerMwh().get(0, bus))
                        .as("seed %d, bus %d", seed, bus)
                        .isCloseTo((moreUsd - lessUsd) / 0.02 * 12, within(0.01));
            }
        }
    }

    @Test
    void minimumsAboveTheLoadAreNamedWithTheirTime() {
        TestCase day = TestCase.intervals(2)
                .unit("G", "a", 200, 10)
                .minMw(80)
                .load("a", 100)
                .forecast("load", 100, 60);

        assertThatThrownBy(() -> Plans.of(day))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("00:05", "80.0 MW", "60.0 MW");
    }

    @Test
    void aMinimumThatOverloadsALineNamesTheLine() {
        TestCase day = TestCase.intervals(1)
                .unit("G", "a", 200, 10)
                .minMw(80)
                .load("b", 100)
                .line("ab", "a", "b", 0.1, 50);

        assertThatThrownBy(() -> Plans.of(day))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("00:00", "line ab");
    }

    private static TestCase mesh(int seed, int changedBus, double changeMw) {
        Random random = new Random(seed);
        TestCase day = TestCase.intervals(1);
        for (int bus = 0; bus < 5; bus++) {
            day.load("b" + bus, 20 + 80 * random.nextDouble() + (bus == changedBus ? changeMw : 0));
            day.unit("G" + bus, "b" + bus, 300, 0)
                    .cost(new CostCurve.Polynomial(0, 10 + 50 * random.nextDouble(), 0.02));
        }
        for (int line = 0; line < 8; line++) {
            day.line(
                    "L" + line,
                    "b" + line % 5,
                    "b" + (line + 1 + line / 5) % 5,
                    0.05 + random.nextDouble(),
                    20 + 30 * random.nextDouble());
        }
        return day;
    }
}
