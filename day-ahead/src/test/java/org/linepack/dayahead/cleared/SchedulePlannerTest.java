package org.linepack.dayahead.cleared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.testing.TestCase;

class SchedulePlannerTest {
    /** A slow unit and a free one, for a load of 100 MW. */
    private static TestCase twoUnits(int intervals) {
        return TestCase.intervals(intervals)
                .load("1", 100)
                .unit("Slow", "1", 100, 20)
                .minMw(10)
                .ramp(36)
                .unit("Fast", "1", 90, 50);
    }

    /** Takes a column for each unit. */
    private static ClearedSchedule schedule(Case day, int minutes, Values... unitMw) {
        return new ClearedSchedule(
                day.horizon().start(),
                Duration.ofMinutes(minutes),
                table(unitMw),
                Optional.empty(),
                Optional.empty(),
                Map.of());
    }

    private static ClearedSchedule withUp(ClearedSchedule units, Table upMw) {
        return new ClearedSchedule(
                units.start(), units.period(), units.unitMw(), Optional.of(upMw), Optional.empty(), Map.of());
    }

    private static Table table(Values... columns) {
        return Table.of(columns[0].size(), columns.length, (row, unit) -> columns[unit].get(row));
    }

    private static Plan plan(Case day, ClearedSchedule cleared) {
        return SchedulePlanner.plan(day, cleared, PlanListener.SILENT, PlanningClock.NO_LIMIT);
    }

    /** Each as its kind, its element, its first and last interval, and its size. */
    private static Stream<String> findings(Plan plan) {
        return plan.summary().notes().stream()
                .filter(note ->
                        note.kind().startsWith("schedule-") && note.unit().equals("MW"))
                .map(note -> String.format(
                        Locale.ROOT,
                        "%s %s %d-%d %.1f",
                        note.kind().substring("schedule-".length()),
                        note.element(),
                        note.firstInterval(),
                        note.lastInterval(),
                        note.size()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 7, 15, 60})
    void energyIsKeptAtAnySpacing(int minutes) {
        Case day = twoUnits(84).build();
        Values slowMw = Values.of(420 / minutes, row -> 10 + row * row % 17);

        Plan plan = plan(day, schedule(day, minutes, slowMw, Values.of(slowMw.size(), row -> 100 - slowMw.get(row))));

        assertThat(5 * plan.schedule().unitMw().column(0).sum()).isCloseTo(minutes * slowMw.sum(), within(1e-9));
        assertThat(plan.summary().energy().thermalMwh()).isCloseTo(700, within(1e-9));
    }

    @Test
    void anHourlyStepHasAnHourOfRamp() {
        Case day = twoUnits(36).build();

        Plan plan = plan(day, schedule(day, 60, Values.of(20, 56, 96), Values.of(80, 44, 4)));

        assertThat(findings(plan)).containsExactly("ramp Slow 24-35 4.0");
        assertThat(plan.schedule().unitMw().column(0))
                .isEqualTo(Values.of(36, t -> List.of(20, 56, 96).get(t / 12)));
        assertThat(plan.summary().certified()).isTrue();
    }

    @Test
    void aUnitStartsAtItsMinimumAndMustRampToItsStop() {
        Case day = twoUnits(12)
                .forecast("Slow.on", t -> t >= 3 && t < 9 ? 1 : 0)
                .forecast("load", t -> 60)
                .build();

        Plan plan = plan(day, schedule(day, 15, Values.of(0, 16, 21, 0), Values.of(60, 44, 39, 60)));

        // It can give 10, 13 and 16 MW in its first quarter of an hour, and the reverse in its last.
        assertThat(findings(plan)).containsExactly("ramp Slow 6-8 5.0");
    }

    @Test
    void rangesAndTheBalanceAreFindingsAndUnservedLoadCountsAsShed() {
        Case day = twoUnits(36).build();

        Plan plan = plan(day, schedule(day, 60, Values.of(5, 10, 30), Values.of(95, 78, 77)));

        assertThat(findings(plan))
                .containsExactlyInAnyOrder(
                        "range Slow 0-11 5.0", "range Fast 0-11 5.0", "balance  12-23 12.0", "balance  24-35 7.0");
        assertThat(plan.summary().energy().shedMwh()).isCloseTo(12, within(1e-9));
        assertThat(plan.summary().totalCostUsd())
                .isCloseTo(45 * 20 + 250 * 50 + 12 * TestCase.SHED_USD_PER_MWH, within(1e-6));
    }

    @Test
    void anHourlyScheduleOwesOnlyTheHoursMeanLoadAndWind() {
        Case day = twoUnits(12)
                .wind("W", "1", 50)
                .forecast("W", t -> 2 * t)
                .forecast("load", t -> 111 - 2 * t)
                .build();
        ClearedSchedule units = schedule(day, 60, Values.of(50), Values.of(39));

        Plan plan = plan(
                day,
                new ClearedSchedule(
                        units.start(),
                        units.period(),
                        units.unitMw(),
                        units.upMw(),
                        units.downMw(),
                        Map.of(0, Values.of(11))));

        assertThat(findings(plan)).isEmpty();
        assertThat(plan.schedule().renewableMw().get(11, 0)).isCloseTo(22, within(1e-9));
    }

    @Test
    void aLimitThatIsBrokenAgainAndAgainHasOneNote() {
        Case day = twoUnits(24).build();

        Plan plan = plan(day, schedule(day, 5, Values.of(24, t -> 50), Values.of(24, t -> t % 2 == 0 ? 50 : 50 + t)));

        assertThat(findings(plan)).containsExactly("balance  1-23 23.0");
        assertThat(plan.summary().notes().get(0).text()).startsWith("In 12 episodes from 00:05 to 01:55");
    }

    @Test
    void farmsThatAreLeftOutAreCurtailedWhereTheLinesNeedIt() {
        Case day = TestCase.intervals(2)
                .load("town", 100)
                .line("L", "hill", "town", 0.1, 20)
                .unit("G", "town", 100, 20)
                .unit("H", "hill", 100, 20)
                .wind("Far", "hill", 50)
                .wind("Near", "town", 50)
                .forecast("Far", t -> 50)
                .forecast("Near", t -> 50)
                .build();

        Plan plan = plan(day, schedule(day, 5, Values.of(30, 30), Values.of(0, 30)));

        // Pro rata, the line would carry 35 and 50 MW. No split keeps H's own 30 MW off it.
        assertThat(plan.schedule().renewableMw().get(0, 1)).isCloseTo(50, within(1e-3));
        assertThat(findings(plan)).containsExactly("line L 1-1 10.0");
        assertThat(plan.summary().notes()).extracting(PlanNote::kind).contains("farms-assumed");
    }

    @Test
    void awardsAreKeptAndJudgedAndHaveNoPrice() {
        Case day = twoUnits(24).frpPercent(120).build();
        ClearedSchedule units = schedule(day, 60, Values.of(15, 15), Values.of(85, 85));
        Table upMw = table(Values.of(4, 3), Values.of(5, 9));

        Plan plan = plan(day, withUp(units, upMw));

        assertThat(plan.schedule().up().awardMw().row(23)).isEqualTo(Values.of(3, 9));
        assertThat(findings(plan)).containsExactly("award Slow 0-11 1.0", "award Fast 12-23 4.0");
        assertThat(plan.summary().energy().frpShortfallMwh()).isCloseTo(1, within(1e-9));
        assertThat(plan.summary().notes()).extracting(PlanNote::kind).contains("ramp-shortfall", "no-awards");
        assertThat(plan.schedule().up().priceUsdPerMwh().get(0)).isNaN();
        assertThat(plan.schedule().priceUsdPerMwh().get(0, 0)).isNaN();
    }

    @Test
    void anHourlyStepTakesATwelfthOfItselfFromTheRampOfEachAward() {
        Case day = twoUnits(24).build();
        ClearedSchedule units = schedule(day, 60, Values.of(20, 44), Values.of(80, 56));

        Plan plan = plan(day, withUp(units, table(Values.of(1, 1), Values.of(0, 0))));

        assertThat(AwardTester.test(day, plan).awards())
                .hasSize(24)
                .allSatisfy(award -> assertThat(award.rampLeftMw()).isEqualTo(award.interval() < 12 ? 3 : 1));
    }

    @Test
    void fuelThatThePipelineLacksIsAFindingAndTheScheduleStays() {
        Case day = TestCase.intervals(12)
                .junction("a", 30, 31)
                .junction("b", 30, 31)
                .pipe("ab", "a", "b", 0.1, 0.3)
                .supplier("S", "a", 4, 0.2)
                .load("1", 100)
                .unit("G", "1", 150, 40)
                .gasFired("b", 180)
                .build();

        Plan plan = plan(day, schedule(day, 60, Values.of(100)));

        // The pipe stores 6 kg between its limits, and 4 kg/s fuels 80 MW.
        assertThat(findings(plan)).singleElement().asString().startsWith("fuel G 0-11 20.");
        assertThat(plan.gas().fuelKgPerS().sum() / 12).isCloseTo(4, within(0.005));
        assertThat(plan.schedule().unitMw().min()).isEqualTo(100);
        assertThat(plan.summary().certified()).isTrue();
    }

    @Test
    void aScheduleForAnotherDayOrGridIsRefused() {
        Case day = twoUnits(24).build();

        assertThatThrownBy(() -> plan(day, schedule(day, 60, Values.of(50), Values.of(50))))
                .hasMessageContaining("do not cover 24 intervals");
        assertThatThrownBy(() -> plan(day, schedule(day, 60, Values.of(50, 50))))
                .hasMessageContaining("the case has 2 units");
    }

    /** The supplier fuels 40 of the 100 MW, which leaves 30 above the unit's minimum. */
    @Test
    void outputWithNoFuelServesNoLoadAndCannotComeDown() {
        Case day = TestCase.intervals(12)
                .load("1", 100)
                .unit("G", "1", 200, 40)
                .minMw(10)
                .gasFired("a", 180)
                .supplier("S", "a", 2, 0.2)
                .build();
        ClearedSchedule cleared = new ClearedSchedule(
                day.horizon().start(),
                Duration.ofHours(1),
                table(Values.of(100)),
                Optional.of(table(Values.of(10))),
                Optional.of(table(Values.of(50))),
                Map.of());

        Plan plan = plan(day, cleared);

        assertThat(plan.summary().energy().shedMwh()).isCloseTo(60, within(0.1));
        assertThat(AwardTester.test(day, plan).awards())
                .hasSize(24)
                .allSatisfy(award -> assertThat(award.deliverableMw())
                        .isCloseTo(award.direction() == Direction.UP ? 0 : 30, within(0.1)));
    }

    @Test
    void anOutputThatIsRoundedPastItsCapacityCostsNoAward() {
        Case day = TestCase.intervals(24).load("1", 100).unit("A", "1", 120, 20).build();
        ClearedSchedule cleared = withUp(schedule(day, 60, Values.of(100, 120.004)), table(Values.of(5, 0)));

        assertThat(AwardTester.test(day, plan(day, cleared)).awards())
                .hasSize(12)
                .allMatch(award -> award.percent() == 100);
    }
}
