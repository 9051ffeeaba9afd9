package org.linepack.report.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.events.AlarmChanged;
import org.linepack.events.IntervalResult;
import org.linepack.events.PipelineResult;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;
import org.linepack.schemas.Doubles;

/** Results of the right shape for any case, in round numbers that obey no physics, for tests of what shows them. */
public final class MadeUpDay {
    public static final double UNIT_MW = 40;
    public static final double AWARD_MW = 5;
    public static final double LOAD_MW = 120;

    private MadeUpDay() {}

    /** Two buses and two junctions for one hour, with a gas-fired unit of the given name. */
    public static TestCase coupled(String unit) {
        return TestCase.intervals(12)
                .load("1", LOAD_MW)
                .line("L1", "1", "2", 0.1, 100)
                .unit(unit, "2", 150, 40)
                .gasFired("b", 180)
                .unit("Coal", "1", 150, 20)
                .wind("W1", "1", 50)
                .forecast("W1", t -> 40)
                .actual("W1", t -> 40 - t)
                .supplier("S1", "a")
                .pipe("ab", "a", "b", 30, 0.3);
    }

    public static Plan plan(Case day) {
        return plan(day, List.of());
    }

    /** A plan, which is certified unless it has faults. */
    public static Plan plan(Case day, List<String> faults) {
        int intervals = day.horizon().intervals();
        int units = day.power().units().size();
        int offtakes = day.gas().offtakes().size();
        Values none = Values.of(intervals, t -> 0);
        FrpAwards awards = new FrpAwards(
                Table.of(intervals, units, (t, u) -> AWARD_MW),
                Values.of(intervals, t -> AWARD_MW * units),
                none,
                none);
        Schedule schedule = new Schedule(
                Values.of(units, u -> UNIT_MW),
                Table.of(intervals, units, (t, u) -> UNIT_MW),
                Table.of(intervals, day.power().renewables().size(), (t, r) -> 40),
                Table.zeros(intervals, day.power().buses().size()),
                Table.of(intervals, day.power().lines().size(), (t, l) -> -50),
                Table.of(intervals, day.power().buses().size(), (t, b) -> 20 + b),
                awards,
                awards);
        GasPlan gas = new GasPlan(
                GasState.EMPTY,
                Table.of(intervals, day.gas().junctions().size(), (t, j) -> 50 - 0.01 * j),
                Table.of(intervals, day.gas().suppliers().size(), (t, s) -> 2),
                Table.of(intervals, offtakes, (t, o) -> 2),
                Table.of(intervals, day.gas().junctions().size(), (t, j) -> 0.2),
                Values.of(intervals, t -> 80_000));
        PlanSummary summary = new PlanSummary(
                "iv-admm",
                true,
                faults.isEmpty(),
                2,
                12_345.6,
                new PlanSummary.Energy(80, 0, 0, 0),
                Optional.empty(),
                OptionalDouble.empty(),
                faults,
                1);
        List<AdmmIteration> iterations = IntStream.rangeClosed(1, 2)
                .mapToObj(i -> new AdmmIteration(
                        i, 0.25, 0.1, 2 - i, 1e-7, i, Values.of(offtakes, o -> 40), Values.of(offtakes, o -> 20 * i)))
                .toList();
        return new Plan(schedule, gas, summary, iterations);
    }

    /** An interval that sheds load, half of it for lack of fuel, with the last junction at 30 bar if it sheds any. */
    public static IntervalResult interval(String run, Case day, int interval, double shedMw) {
        int units = day.power().units().size();
        int junctions = day.gas().junctions().size();
        PowerResult power = PowerResult.newBuilder()
                .setUnitMw(each(units, UNIT_MW))
                .setFrpDeployedMw(each(units, 1))
                .setFuelRequestedKgPerS(Doubles.list(Values.of(units, u -> u == 0 ? 2 : 0)))
                .setFuelDeliveredKgPerS(Doubles.list(Values.of(units, u -> u > 0 ? 0 : shedMw > 0 ? 1.5 : 2)))
                .setFuelCutKgPerS(Doubles.list(Values.of(units, u -> u == 0 && shedMw > 0 ? 0.5 : 0)))
                .setAvailableMw(each(day.power().renewables().size(), 40))
                .setRenewableMw(each(day.power().renewables().size(), 40))
                .setLineMw(each(day.power().lines().size(), -75))
                .setLineLimitMw(each(day.power().lines().size(), 100))
                .setDemandMw(LOAD_MW)
                .setShedMw(shedMw)
                .setShedForFuelMw(shedMw / 2)
                .setCurtailedMw(0)
                .setSurplusMw(0)
                .setOverloadMw(0)
                .setTrippedUnits(List.of())
                .build();
        PipelineResult pipeline = PipelineResult.newBuilder()
                .setJunctionBar(Doubles.list(Values.of(junctions, j -> j == junctions - 1 && shedMw > 0 ? 30 : 50)))
                .setSupplyKgPerS(each(day.gas().suppliers().size(), 2))
                .setFuelKgPerS(each(day.gas().offtakes().size(), 2))
                .setHeatKgPerS(0)
                .setHeatCutKgPerS(each(day.gas().demands().size(), 0))
                .setLinepackKg(79_000)
                .setMassErrorKg(0)
                .build();
        return IntervalResult.newBuilder()
                .setRun(run)
                .setInterval(interval)
                .setTime(day.horizon().iso(interval))
                .setMeasured(Map.of())
                .setEstimated(false)
                .setRounds(1)
                .setPower(power)
                .setPipeline(pipeline)
                .build();
    }

    /** A replay that sheds 24 MW in intervals 3 to 5. */
    public static List<IntervalResult> replay(Case day) {
        return IntStream.range(0, day.horizon().intervals())
                .mapToObj(t -> interval("run", day, t, t >= 3 && t <= 5 ? 24 : 0))
                .toList();
    }

    /** A fuel cut that has just been raised. */
    public static AlarmChanged alarm(String run, String id, int revision, String time) {
        return AlarmChanged.newBuilder()
                .setRun(run)
                .setId(id)
                .setRevision(revision)
                .setInterval(1)
                .setTime(time)
                .setKind("fuel-cut")
                .setElementType("unit")
                .setElement("G1")
                .setPriority("high")
                .setState("active")
                .setMessage("G1 is short of fuel")
                .setValue(10)
                .setUnit("MW")
                .setActive(true)
                .setAcknowledged(false)
                .setShelved(false)
                .setShelvedUntil("")
                .setSuppressedBy("")
                .setRaisedTime(time)
                .setUser("")
                .setUserTime("")
                .setComment("")
                .build();
    }

    private static List<Double> each(int count, double value) {
        return Doubles.list(Values.of(count, e -> value));
    }
}
