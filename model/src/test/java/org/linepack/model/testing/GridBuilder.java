package org.linepack.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.Offtake;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.Battery;
import org.linepack.model.power.Bus;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

/** The calls of {@link TestCase} that build the grid. */
public abstract class GridBuilder extends ElementBuilder {
    private final List<Bus> buses = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Renewable> renewables = new ArrayList<>();
    private final List<Battery> batteries = new ArrayList<>();
    final List<UnitDraft> units = new ArrayList<>();

    /** A unit, an offtake, or both. An index of -1 means that the network lacks it. */
    static final class UnitDraft {
        String id;
        int bus = -1;
        int junction = -1;
        double minMw;
        double maxMw;
        double rampMwPerHour = NONE;
        CostCurve cost = CostCurve.FREE;
        boolean on = true;
        FuelCurve fuel;
        int priority;
        double minInletBar;
        double restartMinutes;
        Optional<CommitRules> commit = Optional.empty();
        Optional<BackupFuel> backupFuel = Optional.empty();

        Unit unit() {
            return new Unit(
                    id,
                    bus,
                    minMw,
                    maxMw,
                    rampMwPerHour,
                    cost,
                    on,
                    Optional.ofNullable(fuel),
                    restartMinutes,
                    commit,
                    backupFuel);
        }

        Offtake offtake() {
            return new Offtake(id, junction, maxMw, fuel, priority, minInletBar);
        }
    }

    public TestCase bus(String id) {
        busIndex(id);
        return self();
    }

    public TestCase load(String bus, double mw) {
        buses.set(busIndex(bus), new Bus(bus, mw));
        return self();
    }

    public TestCase line(String id, String from, String to, double reactance) {
        return line(id, from, to, reactance, NONE);
    }

    public TestCase line(String id, String from, String to, double reactance, double limitMw) {
        return add(lines, new Line(id, busIndex(from), busIndex(to), reactance, limitMw, Line.Angles.FREE, true));
    }

    public TestCase angles(Line.Angles angles) {
        return change(lines, l -> new Line(l.id(), l.from(), l.to(), l.reactance(), l.limitMw(), angles, l.on()));
    }

    /** A unit with a linear cost, no minimum and no ramp limit. */
    public TestCase unit(String id, String bus, double maxMw, double usdPerMwh) {
        UnitDraft unit = new UnitDraft();
        unit.id = id;
        unit.bus = busIndex(bus);
        unit.maxMw = maxMw;
        unit.cost = new CostCurve.Polynomial(0, usdPerMwh, 0);
        return add(units, unit);
    }

    public TestCase minMw(double mw) {
        last(units).minMw = mw;
        return self();
    }

    public TestCase ramp(double mwPerHour) {
        last(units).rampMwPerHour = mwPerHour;
        return self();
    }

    public TestCase cost(CostCurve cost) {
        last(units).cost = cost;
        return self();
    }

    /** Without {@link PipelineBuilder#gasFired}, the unit burns gas that no pipeline limits. */
    public TestCase fuel(FuelCurve fuel) {
        last(units).fuel = fuel;
        return self();
    }

    public TestCase restartMinutes(double minutes) {
        last(units).restartMinutes = minutes;
        return self();
    }

    public TestCase commit(CommitRules rules) {
        last(units).commit = Optional.of(rules);
        return self();
    }

    public TestCase backupFuel(BackupFuel fuel) {
        last(units).backupFuel = Optional.of(fuel);
        return self();
    }

    /** A battery that costs nothing to run, and may be emptied. */
    public TestCase battery(
            String id, String bus, double maxMw, double capacityMwh, double roundTripPercent, double initialMwh) {
        return add(batteries, new Battery(id, busIndex(bus), maxMw, capacityMwh, roundTripPercent, initialMwh, 0, 0));
    }

    /** A farm, which gives nothing until it has a series. */
    public TestCase wind(String id, String bus, double capacityMw) {
        return add(renewables, new Renewable(id, Renewable.Kind.WIND, busIndex(bus), capacityMw));
    }

    public TestCase solar(String id, String bus, double capacityMw) {
        return add(renewables, new Renewable(id, Renewable.Kind.SOLAR, busIndex(bus), capacityMw));
    }

    /** Switches off a unit or a line. */
    public TestCase off() {
        if (latestIs(lines)) {
            return change(
                    lines, l -> new Line(l.id(), l.from(), l.to(), l.reactance(), l.limitMw(), l.angles(), false));
        }
        last(units).on = false;
        return self();
    }

    PowerNetwork grid(double shedUsdPerMwh) {
        return new PowerNetwork(buses, lines, gridUnits(), renewables, 100, shedUsdPerMwh, batteries);
    }

    List<Unit> gridUnits() {
        return units.stream().filter(u -> u.bus >= 0).map(UnitDraft::unit).toList();
    }

    private int busIndex(String id) {
        int index = buses.stream().map(Bus::id).toList().indexOf(id);
        if (index >= 0) {
            return index;
        }
        buses.add(new Bus(id, 0));
        return buses.size() - 1;
    }
}
