package org.linepack.dayahead.cleared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.model.testing.Equipment.battery;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CommitRules.StartCost;
import org.linepack.model.testing.Equipment;
import org.linepack.model.testing.TestCase;

/** A market's hourly schedule for batteries and committed units. */
class ClearedEquipmentTest {
    private static TestCase grid(int hours) {
        return TestCase.intervals(12 * hours).load("1", 100).unit("G", "1", 150, 20);
    }

    /** Each row has the units' outputs, and then the batteries'. */
    private static Plan plan(Case day, Optional<Table> upMw, Values... rows) {
        int units = day.power().units().size();
        ClearedSchedule cleared = new ClearedSchedule(
                day.horizon().start(),
                Duration.ofHours(1),
                Table.of(rows.length, units, (row, u) -> rows[row].get(u)),
                upMw,
                Optional.empty(),
                Map.of(),
                Table.of(rows.length, rows[0].size() - units, (row, b) -> rows[row].get(units + b)));
        return SchedulePlanner.plan(day, cleared, PlanListener.SILENT, PlanningClock.NO_LIMIT);
    }

    private static Stream<String> findings(Plan plan) {
        return plan.summary().notes().stream()
                .filter(note -> !note.kind().equals("schedule-held"))
                .map(PlanNote::text);
    }

    @Test
    void aBatteryCountsInTheBalanceAndItsRoundingIsNoFinding() {
        Case day = Equipment.with(grid(2).build(), battery(20, 10, 81, 0));

        Plan plan = plan(day, Optional.empty(), Values.of(111.11, -11.11), Values.of(91, 9.004));

        assertThat(findings(plan)).isEmpty();
        assertThat(plan.schedule().storedMwh().get(11, 0)).isCloseTo(9.999, within(1e-9));
    }

    @Test
    void anOverdrawnBatteryLeavesLoadUnserved() {
        Case day = Equipment.with(grid(2).build(), battery(20, 80, 81, 10));
        Table upMw = Table.of(2, 2, (row, holder) -> row == 1 && holder == 1 ? 3 : 0);

        Plan plan = plan(day, Optional.of(upMw), Values.of(82, 18), Values.of(100, 0));

        assertThat(findings(plan))
                .containsExactly(
                        "From 00:30 to 00:55 battery B is scheduled to give up to 18.0 MW more than it has the energy for.",
                        "At 01:55 battery B ends the day with 10.0 MWh less than it began with.",
                        "From 01:00 to 01:55 battery B's up award is up to 3.0 MW more than it has the energy to hold.");
        assertThat(plan.summary().energy().shedMwh()).isCloseTo(9, within(1e-9));
        assertThat(AwardTester.test(day, plan).worstPercent()).isCloseTo(0, within(1e-4));
    }

    @Test
    void batteriesThatAreLeftOutAreIdle() {
        Plan plan = plan(
                Equipment.with(grid(1).build(), battery(20, 80, 81, 10)),
                Optional.of(Table.zeros(1, 1)),
                Values.of(100));

        assertThat(findings(plan)).containsExactly("The schedule leaves out the batteries, so they are idle.");
        assertThat(plan.schedule().storedMwh().column(0).toArray()).containsOnly(10);
    }

    @Test
    void aCommittedUnitRunsWhereItProducesAndPaysForItsStarts() {
        CommitRules rules = new CommitRules(List.of(new StartCost(0, 100), new StartCost(3, 700)), 0, 2, 1, 60);
        Case day = Equipment.committing(grid(4).unit("P", "1", 50, 40).minMw(10).build(), 1, rules);

        Plan plan =
                plan(day, Optional.empty(), Values.of(100, 0), Values.of(80, 20), Values.of(100, 0), Values.of(80, 20));

        Commitment commitment = plan.schedule().commitment().orElseThrow();
        assertThat(commitment.on().column(1)).isEqualTo(Values.of(48, t -> t / 12 % 2));
        assertThat(plan.summary().totalCostUsd()).isCloseTo(360 * 20 + 40 * 40 + 700 + 100, within(1e-6));
        assertThat(findings(plan))
                .containsExactly("At 02:00 unit P stops 60 minutes before its minimum up time is over.");
    }

    @Test
    void startFuelIsPlannedAndStaysWhileAwardsAreDeployed() {
        // The supplier's 6 kg/s are 120 MW. Of those G burns 100, and P's start 12.
        TestCase grid = grid(2).gasFired("b", 180)
                .unit("P", "1", 50, 40)
                .minMw(10)
                .gasFired("b", 180)
                .junction("a", 49, 50)
                .junction("b", 49, 50)
                .supplier("S", "a", 6, 0.1)
                .pipe("ab", "a", "b", 0.2, 0.3)
                .deployment(5, 30);
        Case day = Equipment.committing(grid.build(), 1, new CommitRules(List.of(new StartCost(0, 0)), 2160, 1, 1, 60));
        Table upMw = Table.of(2, 2, (row, unit) -> row == 0 && unit == 0 ? 15 : 0);

        Plan plan = plan(day, Optional.of(upMw), Values.of(100, 0), Values.of(80, 20));

        assertThat(plan.summary().certified()).isTrue();
        assertThat(plan.gas().fuelKgPerS().get(5, 1)).isCloseTo(0.6, within(1e-6));
        assertThat(AwardTester.test(day, plan).awards().get(0).deliverableMw()).isCloseTo(8, within(0.2));
    }
}
