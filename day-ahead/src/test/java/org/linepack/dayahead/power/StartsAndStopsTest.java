package org.linepack.dayahead.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.linepack.dayahead.Plans.assertValues;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.Plans;
import org.linepack.dayahead.certification.GridCheck;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Case;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;

class StartsAndStopsTest {
    /** A cheap unit that moves 2 MW an interval above its minimum of 80, beside a dear one that moves at will. */
    private static TestCase slowAndFast(int intervals) {
        return TestCase.intervals(intervals)
                .load("a", 150)
                .unit("Slow", "a", 200, 10)
                .minMw(80)
                .ramp(24)
                .unit("Fast", "a", 200, 50);
    }

    /** The slow unit moves 10 MW an interval, and the other cannot run below 40. */
    private static TestCase handOver(double... otherOn) {
        return TestCase.intervals(otherOn.length)
                .load("a", 150)
                .unit("Slow", "a", 200, 10)
                .ramp(120)
                .unit("Other", "a", 200, 50)
                .minMw(40)
                .forecast("Other.on", otherOn);
    }

    private static List<PlanNote> notes(TestCase day, Schedule schedule) {
        GridCheck check = GridCheck.of(new GridDay(day.build()), schedule);
        assertThat(check.faults()).isEmpty();
        return check.notes();
    }

    @Test
    void aUnitStartsAtItsMinimumAndRampsBackToItBeforeItStops() {
        TestCase day = slowAndFast(7).forecast("Slow.on", 0, 1, 1, 1, 1, 1, 0);
        Schedule schedule = Plans.of(day).schedule();

        assertValues(schedule.unitMw().column(0), 0, 80, 82, 84, 82, 80, 0);
        assertThat(notes(day, schedule)).isEmpty();
    }

    @Test
    void aUnitWhoseRampExceedsItsMinimumStartsAndStopsByItsRamp() {
        TestCase day = TestCase.intervals(5)
                .load("a", 150)
                .unit("G", "a", 200, 10)
                .minMw(10)
                .ramp(360)
                .forecast("G.on", 0, 1, 1, 1, 0)
                .unit("Fast", "a", 200, 50);

        assertValues(Plans.of(day).schedule().unitMw().column(0), 0, 30, 60, 30, 0);
    }

    @Test
    void aUnitMeasuredBelowItsMinimumGoesNoFurtherThanThat() {
        for (double measuredMw : new double[] {0, 30}) {
            TestCase day = slowAndFast(3).initialMw("Slow", measuredMw);
            Schedule schedule = Plans.of(day).schedule();

            assertValues(schedule.unitMw().column(0), 80, 82, 84);
            assertThat(notes(day, schedule))
                    .extracting(PlanNote::kind, PlanNote::size)
                    .containsExactly(tuple("ramp-lifted", 78 - measuredMw));
        }
    }

    @Test
    void aUnitMeasuredTooHighToRampToItsStopGetsAsNearAsItCan() {
        TestCase day = slowAndFast(3)
                .initialMw("Slow", 150)
                .forecast("Slow.on", 1, 1, 0)
                .frpPercent(20);
        Schedule schedule = Plans.of(day).schedule();

        assertValues(schedule.unitMw().column(0), 148, 146, 0);
        assertThat(notes(day, schedule))
                .extracting(PlanNote::text)
                .containsExactly("At 00:10 unit Slow stops from 66.0 MW beyond its ramp, for lack of time.");
    }

    @Test
    void aStartTrajectoryIsNoDeeperThanAvoidsShed() {
        TestCase day = handOver(0, 0, 1, 1, 1, 1, 1, 1);
        Schedule schedule = Plans.of(day).schedule();

        assertValues(schedule.unitMw().column(1), 0, 0, 10, 20, 30, 40, 40, 40);
        assertThat(schedule.shedMw().sum()).isLessThan(1e-4);
        assertThat(notes(day, schedule))
                .extracting(PlanNote::kind, PlanNote::element, PlanNote::firstInterval, PlanNote::lastInterval)
                .containsExactly(tuple("start-trajectory", "Other", 2, 4));
    }

    @Test
    void aStopTrajectoryLetsASlowUnitTakeOver() {
        TestCase day = handOver(1, 1, 1, 1, 1, 0).frpPercent(20);
        Schedule schedule = Plans.of(day).schedule();

        assertValues(schedule.unitMw().column(1), 40, 40, 30, 20, 10, 0);
        assertThat(schedule.shedMw().sum()).isLessThan(1e-4);
        assertThat(notes(day, schedule)).extracting(PlanNote::kind).containsExactly("stop-trajectory");
    }

    @Test
    void noTrajectoryIsUsedMerelyToSaveMoney() {
        TestCase day = handOver(0, 1, 1).unit("Dear", "a", 200, 900);

        assertValues(Plans.of(day).schedule().unitMw().column(1), 0, 40, 40);
    }

    @Test
    void aUnitThatCannotRampDownToTheLoadIsNamed() {
        TestCase day = slowAndFast(3).initialMw("Slow", 150).forecast("load", 150, 150, 100);

        assertThatThrownBy(() -> Plans.of(day))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("00:10", "unit Slow cannot ramp down below 144.0 MW", "initial.mw of 150.0");
    }

    @Test
    void aUnitThatMustClimbEarlyToALaterMinimumIsNamed() {
        TestCase day = slowAndFast(3).forecast("Slow.minMw", 80, 80, 140).forecast("load", 100, 150, 150);

        assertThatThrownBy(() -> Plans.of(day))
                .hasMessageContainingAll("00:00", "unit Slow cannot ramp down below 136.0 MW", "at other times");
    }

    @Test
    void seededDaysOfStartsStopsAndDeratingsPassTheIndependentCheck() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            TestCase draft = TestCase.intervals(18).load("a", 400).frpPercent(30);
            for (int u = 0; u < 4; u++) {
                int from = random.nextInt(12) - 4;
                int to = from + 1 + random.nextInt(22);
                int derated = random.nextInt(40);
                draft.unit("G" + u, "a", 100, 10 + 50 * random.nextDouble())
                        .minMw(random.nextInt(3) * 30)
                        .ramp(12 + 300 * random.nextDouble())
                        .forecast("G" + u + ".on", t -> t >= from && t < to ? 1 : 0)
                        .forecast("G" + u + ".maxMw", t -> t < derated ? 100 : 45);
                if (random.nextBoolean()) {
                    draft.initialMw("G" + u, 100 * random.nextDouble());
                }
            }
            draft.unit("Base", "a", 400, 30).ramp(60);
            Case day = (seed % 2 == 0 ? draft : draft.sharesRamp()).build();
            Schedule schedule = Plans.of(day, Method.IV_ADMM).schedule();

            assertThat(GridCheck.of(new GridDay(day), schedule).faults())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }
}
