package org.linepack.dayahead.certification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.linepack.model.testing.Equipment.battery;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.CommitRules;
import org.linepack.model.testing.Equipment;
import org.linepack.model.testing.TestCase;

/** The certificate refuses schedules that break a battery's limits or a unit's minimum times. */
class EquipmentCheckTest {
    /** On for 30 minutes, and off for 20. */
    private static final CommitRules RULES = new CommitRules(CommitRules.DEFAULTS.startCosts(), 0, 0.5, 1.0 / 3, 5);

    private static TestCase grid(int intervals) {
        return TestCase.intervals(intervals).load("1", 100).unit("G", "1", 200, 20);
    }

    /** The first unit makes up the balance, and the first battery holds any up award. */
    private static List<String> faults(Case source, Table batteryMw, Table storedMwh, Optional<Commitment> commitment) {
        GridDay day = new GridDay(source, commitment);
        int intervals = day.intervals();
        Table unitMw = Table.of(
                intervals,
                day.units(),
                (t, u) -> u == 0 ? 100 - batteryMw.row(t).sum() : 0);
        Values none = Values.of(intervals, t -> 0);
        Values upMw = day.requiredMw(Direction.UP);
        Table heldMw = Table.of(intervals, day.awardHolders(), (t, h) -> h == day.units() ? upMw.get(t) : 0);
        Schedule schedule = new Schedule(
                unitMw.row(0),
                unitMw,
                Table.zeros(intervals, 0),
                Table.zeros(intervals, 1),
                Table.zeros(intervals, 0),
                Table.zeros(intervals, 1),
                FrpAwards.ofHolders(heldMw, day.units(), upMw, none, none),
                FrpAwards.ofHolders(Table.zeros(intervals, day.awardHolders()), day.units(), none, none, none),
                batteryMw,
                storedMwh,
                commitment);
        return GridCheck.of(day, schedule).faults();
    }

    /** A battery of 24 MW and 3 MWh with no losses, which begins with 1. */
    private static List<String> faults(TestCase grid, Values mw, Values storedMwh) {
        return faults(
                Equipment.with(grid.build(), battery(24, 3, 100, 1)),
                Table.of(2, 1, (t, b) -> mw.get(t)),
                Table.of(2, 1, (t, b) -> storedMwh.get(t)),
                Optional.empty());
    }

    private static List<String> faults(Case day, IntPredicate runs) {
        Commitment commitment = Commitment.of(day, (t, u) -> runs.test(t) ? 1 : 0, Double.NaN, Double.NaN);
        return faults(day, Table.zeros(12, 0), Table.zeros(12, 0), Optional.of(commitment));
    }

    private static Case committed(TestCase grid) {
        return Equipment.committing(grid.build(), 1, RULES);
    }

    @Test
    void aBatterysEnergyIsFollowedThroughTheDay() {
        assertThat(faults(grid(2), Values.of(-24, 24), Values.of(3, 1))).isEmpty();
        assertThat(faults(grid(2), Values.of(24, -24), Values.of(-1, 1)))
                .containsExactly("at 00:00 battery B is below its least energy by 1.0 MWh");
        assertThat(faults(grid(2), Values.of(-24, -12), Values.of(3, 4)))
                .containsExactly("at 00:05 battery B is above its capacity by 1.0 MWh");
        assertThat(faults(grid(2), Values.of(0, 12), Values.of(1, 0)))
                .containsExactly("at 00:05 battery B ends the day with 1.0 MWh less than it began with");
        assertThat(faults(grid(2), Values.of(-12, 0), Values.of(2, 1)))
                .containsExactly("at 00:05 battery B's stored energy is misstated by 1.0 MWh");
        assertThat(faults(grid(2), Values.of(12, -36), Values.of(0, 3)))
                .containsExactly("at 00:05 battery B is outside its range by 12.0 MW");
    }

    @Test
    void itsAwardsNeedPowerAndEnergy() {
        assertThat(faults(grid(2).forecast("frpUp", 6, 12), Values.of(0, 0), Values.of(1, 1)))
                .isEmpty();
        assertThat(faults(grid(2).forecast("frpUp", 10, 0), Values.of(0, 0), Values.of(1, 1)))
                .containsExactly("at 00:00 battery B's up award is beyond its stored energy by 4.0 MW");
        assertThat(faults(grid(2).forecast("frpUp", 0, 5), Values.of(-24, 24), Values.of(3, 1)))
                .containsExactly("at 00:05 battery B's up award is beyond its range by 5.0 MW");
    }

    @Test
    void minimumTimesHoldButForAnOutageAndTheDaysEnd() {
        TestCase grid = grid(12).unit("P", "1", 50, 40);
        Case day = committed(grid);

        assertThat(faults(day, t -> (t >= 1 && t < 7) || t == 11)).isEmpty();
        assertThat(faults(day, t -> t >= 1 && t < 5))
                .containsExactly("at 00:25 unit P stops 10 minutes before its minimum up time is over");
        assertThat(faults(day, t -> t < 2 || t >= 5))
                .containsExactly("at 00:25 unit P starts 5 minutes before its minimum down time is over");
        assertThat(faults(committed(grid.forecast("P.on", t -> t < 5 ? 1 : 0)), t -> t >= 1))
                .isEmpty();
    }

    @Test
    void theHoursBeforeTheDayCount() {
        Case day = committed(grid(12).unit("P", "1", 50, 40));

        assertThat(faults(Equipment.withHoursOn(day, 1, 0.25), t -> t < 3)).isEmpty();
        assertThat(faults(Equipment.withHoursOn(day, 1, 0.25), t -> false))
                .containsExactly("at 00:00 unit P stops 15 minutes before its minimum up time is over");
        assertThat(faults(Equipment.withHoursOn(day, 1, -0.25), t -> true))
                .containsExactly("at 00:00 unit P starts 5 minutes before its minimum down time is over");
    }
}
