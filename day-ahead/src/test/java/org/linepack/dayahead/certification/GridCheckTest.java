package org.linepack.dayahead.certification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;

/** A sound schedule written by hand, and broken in one way at a time. */
class GridCheckTest {
    private static final int INTERVALS = 3;

    private final TestCase day = TestCase.intervals(INTERVALS)
            .unit("A", "a", 100, 10)
            .minMw(40)
            .ramp(120)
            .unit("B", "b", 100, 50)
            .wind("W", "b", 50)
            .forecast("W", 20)
            .load("b", 100)
            .line("ab", "a", "b", 0.1, 70)
            .forecast("frpUp", 5);

    /** By name, the values in each interval. */
    private final Map<String, Values> columns = new HashMap<>();

    GridCheckTest() {
        set("A", 60, 60, 60);
        set("B", 20, 20, 20);
        set("W", 20, 20, 20);
        set("ab", 60, 60, 60);
        set("A up", 5, 5, 5);
        set("required up", 5, 5, 5);
    }

    private void set(String column, double... mw) {
        columns.put(column, Values.of(mw));
    }

    /** B makes up the difference, so that only A's own limits are in question. */
    private void runA(double... mw) {
        set("A", mw);
        set("ab", mw);
        columns.put("B", Values.of(INTERVALS, t -> 80 - mw[t]));
        set("A up", 0, 0, 0);
        set("B up", 5, 5, 5);
    }

    private Table table(String... names) {
        return Table.of(
                INTERVALS,
                names.length,
                (t, e) -> columns.containsKey(names[e]) ? columns.get(names[e]).get(t) : 0);
    }

    private FrpAwards awards(String direction) {
        return new FrpAwards(
                table("A " + direction, "B " + direction),
                table("required " + direction).column(0),
                table("short " + direction).column(0),
                table("price").column(0));
    }

    private List<String> faults() {
        Schedule schedule = new Schedule(
                table("A", "B").row(0),
                table("A", "B"),
                table("W"),
                table("shed a", "shed b"),
                table("ab"),
                table("price", "price"),
                awards("up"),
                awards("down"));
        return GridCheck.of(new GridDay(day.build()), schedule).faults();
    }

    @Test
    void aSoundScheduleHasNoFault() {
        assertThat(faults()).isEmpty();
    }

    @Test
    void eachIslandMustBalance() {
        day.forecast("ab.on", 1, 1, 0);
        set("ab", 60, 60, 0);

        assertThat(faults())
                .containsExactly(
                        "at 00:10 the island of bus a is out of balance by 60.0 MW",
                        "at 00:10 the island of bus b is out of balance by 60.0 MW");
    }

    @Test
    void flowsAreRecomputedSoAnOverloadCannotBeHidden() {
        runA(66, 72, 75);
        set("ab", 66, 70, 70);

        assertThat(faults())
                .containsExactly(
                        "from 00:05 to 00:10 line ab is over its limit by up to 5.0 MW",
                        "from 00:05 to 00:10 line ab's flow is misstated by up to 5.0 MW");
    }

    @Test
    void unitsKeepTheirRanges() {
        day.forecast("A.maxMw", 100, 100, 42);
        runA(38, 44, 44);

        assertThat(faults())
                .containsExactly(
                        "at 00:00 unit A is below its minimum by 2.0 MW",
                        "at 00:10 unit A is above its capacity by 2.0 MW");
    }

    @Test
    void farmsAndShedKeepTheirs() {
        set("W", 23, 20, 20);
        set("shed b", 0, 0, -4);
        set("B", 17, 20, 24);

        assertThat(faults())
                .containsExactly(
                        "at 00:00 farm W is outside its range by 3.0 MW",
                        "at 00:10 the shed at bus b is outside its range by 4.0 MW");
    }

    @Test
    void aBusWithoutLoadShedsNone() {
        runA(60, 58, 60);
        set("shed a", 0, 2, 0);
        set("ab", 60, 60, 60);
        set("B", 20, 20, 20);

        assertThat(faults()).containsExactly("at 00:05 the shed at bus a is outside its range by 2.0 MW");
    }

    @Test
    void rampsHoldFromTheMeasuredOutputOn() {
        day.initialMw("A", 45);
        runA(60, 60, 47);

        assertThat(faults())
                .containsExactly(
                        "at 00:00 unit A moves 5.0 MW more than its ramp allows",
                        "at 00:10 unit A moves 3.0 MW more than its ramp allows");
    }

    @Test
    void aStartAndAStopAreNoExcuse() {
        day.forecast("A.on", 0, 1, 0);
        runA(0, 60, 0);

        assertThat(faults())
                .containsExactly(
                        "at 00:05 unit A moves 50.0 MW more than its ramp allows",
                        "at 00:10 unit A stops from 20.0 MW beyond what its ramp allows");
    }

    @Test
    void awardsFitTheRangeAndTheRamp() {
        day.forecast("A.maxMw", 100, 62, 100).sharesRamp();
        runA(60, 60, 68);
        set("A up", 5, 5, 5);
        set("B up", 0, 0, 0);

        assertThat(faults())
                .containsExactly(
                        "at 00:05 unit A's up award is beyond its range by 3.0 MW",
                        "at 00:10 unit A's up award is beyond its ramp by 3.0 MW");
    }

    @Test
    void awardsAndShortfallMeetTheCasesRequirement() {
        set("A up", 3, 3, 5);
        set("short up", 2, 0, 0);

        assertThat(faults()).containsExactly("at 00:05 the up awards and shortfall miss the requirement by 2.0 MW");
    }

    @Test
    void anOutputThatIsNoNumberIsAFault() {
        set("B", 20, Double.NaN, 20);

        assertThat(faults()).anyMatch(fault -> fault.startsWith("at 00:05 unit B"));
    }
}
