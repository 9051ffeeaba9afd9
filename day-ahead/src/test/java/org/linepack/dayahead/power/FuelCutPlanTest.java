package org.linepack.dayahead.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.dayahead.Plans.assertValues;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.dayahead.certification.GridCheck;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Linear;

/** The grid's problem under hard ceilings on a unit that may be cut. */
class FuelCutPlanTest {
    private static TestCase gasUnit(double minMw) {
        return TestCase.intervals(6)
                .load("a", 100)
                .unit("Gas", "a", 100, 10)
                .minMw(minMw)
                .ramp(180)
                .gasFired("j", 180)
                .initialMw("Gas", 100)
                .unit("Dear", "a", 100, 50)
                .ramp(1200);
    }

    private static GridDay cuttable(TestCase draft) {
        GridDay day = new GridDay(draft.build());
        day.letFuelCut(0);
        return day;
    }

    private static Schedule under(GridDay day, double... ceilingMw) {
        ConicProgram program = new ConicProgram();
        PowerProblem problem =
                new PowerProblem(program, day, new int[] {0}, new WatchedLines(day), List.of(), Optional.empty());
        for (int t = 0; t < ceilingMw.length; t++) {
            program.atMost(Linear.of(problem.shared()[t][0]), ceilingMw[t]);
        }
        Schedule schedule = problem.read(SolveTolerances.ofGrid(new ConicSolver().solve(program, 1e-10)), 1e-10);
        assertThat(GridCheck.of(day, schedule).faults()).isEmpty();
        return schedule;
    }

    @Test
    void theUnitDropsAtOnceAndClimbsBackAtItsRamp() {
        GridDay day = cuttable(gasUnit(40));
        Schedule schedule = under(day, 0);

        assertValues(schedule.unitMw().column(0), 0, 15, 30, 45, 60, 75);
        assertThat(GridTotals.costUsd(day, schedule)).isCloseTo((225 * 10 + 375 * 50) / 12.0, within(1e-3));
        assertThat(GridCheck.of(day, schedule).notes())
                .extracting(PlanNote::kind, PlanNote::firstInterval, PlanNote::lastInterval)
                .containsExactly(tuple("fuel-cut", 0, 2), tuple("fuel-cut", 0, 0));
    }

    @Test
    void aCeilingThatTheRampCanMeetTakesNoCut() {
        GridDay day = cuttable(gasUnit(40));
        Schedule schedule = under(day, 100, 100, 100, 50);

        assertValues(schedule.unitMw().column(0), 95, 80, 65, 50, 65, 80);
        assertThat(GridCheck.of(day, schedule).notes()).isEmpty();
    }

    @Test
    void aUnitWithOneOutputOnlyCanBeCutToo() {
        assertValues(under(cuttable(gasUnit(100)), 70).unitMw().column(0), 70, 85, 100, 100, 100, 100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCutUnitHoldsNoAwardAndTheShortfallSaysSo(boolean sharesRamp) {
        TestCase draft = gasUnit(40).forecast("frpUp", 30).forecast("frpDown", 30);
        Schedule schedule = under(cuttable(sharesRamp ? draft.sharesRamp() : draft), 20, 20);

        assertValues(schedule.up().awardMw().row(1), 0, 20);
        assertThat(schedule.up().shortfallMw().get(1)).isCloseTo(10, within(1e-4));
        assertValues(schedule.down().awardMw().row(1), 0, 30);
    }
}
