package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.linepack.gas.GasGrid;
import org.linepack.gas.GasInputs;
import org.linepack.gas.GasStepper;
import org.linepack.gas.SetPoints;
import org.linepack.gas.StepResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.testing.TestCase;

/** A plan written by hand: steady outputs, the same awards all day, and the pipeline in its steady state. */
final class HandPlan {
    final Case day;
    private final int intervals;
    private Table unitMw;
    private Table upMw;
    private Table downMw;
    private Optional<Commitment> commitment = Optional.empty();

    HandPlan(TestCase draft, double... mw) {
        this(draft.build(), mw);
    }

    /** Outputs and awards are for the units, and then for the batteries. */
    HandPlan(Case day, double... mw) {
        this.day = day;
        intervals = day.horizon().intervals();
        unitMw = allDay(Values.of(mw));
        upMw = Table.zeros(intervals, mw.length);
        downMw = upMw;
    }

    HandPlan outputs(Table.Entry mw) {
        unitMw = Table.of(intervals, unitMw.elements(), mw);
        return this;
    }

    HandPlan up(double... mw) {
        return up((t, u) -> mw[u]);
    }

    HandPlan up(Table.Entry mw) {
        upMw = Table.of(intervals, unitMw.elements(), mw);
        return this;
    }

    HandPlan down(double... mw) {
        return down((t, u) -> mw[u]);
    }

    HandPlan down(Table.Entry mw) {
        downMw = Table.of(intervals, unitMw.elements(), mw);
        return this;
    }

    HandPlan running(Table.Entry on) {
        commitment = Optional.of(Commitment.of(day, on, Double.NaN, Double.NaN));
        return this;
    }

    Deliverability test() {
        return AwardTester.test(day, plan());
    }

    /** The tests of the first interval's awards. */
    List<Deliverability.Award> first() {
        return test().awards().stream().filter(award -> award.interval() == 0).toList();
    }

    Plan plan() {
        PlanSummary summary = new PlanSummary(
                "central",
                true,
                true,
                0,
                0,
                new PlanSummary.Energy(0, 0, 0, 0),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of(),
                0);
        return new Plan(schedule(), day.gas().isEmpty() ? GasPlan.empty(intervals) : gasPlan(), summary, List.of());
    }

    Schedule schedule() {
        PowerNetwork power = day.power();
        Table byBus = Table.zeros(intervals, power.buses().size());
        Table farmMw = Table.of(
                intervals,
                power.renewables().size(),
                (t, r) -> day.forecastAt(t).availableMw(r));
        Table lineMw = Table.zeros(intervals, power.lines().size());
        Values none = Values.of(intervals, t -> 0);
        int units = power.units().size();
        Table batteryMw = Table.of(intervals, power.batteries().size(), (t, b) -> unitMw.get(t, units + b));
        List<BatteryDay> batteries = BatteryDay.all(day, batteryMw);
        return new Schedule(
                Values.of(units, unitMw.row(0)::get),
                Table.of(intervals, units, unitMw::get),
                farmMw,
                byBus,
                lineMw,
                byBus,
                FrpAwards.ofHolders(upMw, units, none, none, none),
                FrpAwards.ofHolders(downMw, units, none, none, none),
                batteryMw,
                Table.of(intervals, batteries.size(), (t, b) -> batteries.get(b).storedMwh(t)),
                commitment);
    }

    private GasPlan gasPlan() {
        int[] units = day.unitsOfOfftakes();
        Values fuel =
                Values.of(units.length, o -> day.gas().offtakes().get(o).fuel().kgPerS(unitMw.get(0, units[o])));
        Conditions now = day.forecastAt(0);
        StepResult.Stepped steady = (StepResult.Stepped)
                new GasStepper(GasGrid.of(day.gas())).steady(new GasInputs(now, now, SetPoints.NONE, fuel));
        Table bar =
                allDay(Values.of(day.gas().junctions().size(), steady.state().nodeBar()::get));
        return new GasPlan(
                steady.state(),
                bar,
                allDay(steady.supplyKgPerS()),
                allDay(steady.fuelKgPerS()),
                Table.zeros(intervals, bar.elements()),
                Values.of(intervals, t -> steady.linepackKg()));
    }

    private Table allDay(Values row) {
        return new Table(Collections.nCopies(intervals, row));
    }

    static void assertDelivers(Deliverability.Award award, double mw, String limitedBy) {
        assertThat(award.deliverableMw()).isCloseTo(mw, within(award.awardMw() * 2e-4));
        assertThat(award.limitedBy()).isEqualTo(limitedBy);
    }
}
