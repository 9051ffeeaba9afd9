package org.linepack.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.linepack.model.Case;
import org.linepack.model.InitialState;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.Battery;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;

/** Gives a test case batteries, rules of commitment and tanks. */
public final class Equipment {
    private Equipment() {}

    /** A battery B at the first bus, with no least energy and no cost. */
    public static Battery battery(double maxMw, double capacityMwh, double roundTripPercent, double initialMwh) {
        return new Battery("B", 0, maxMw, capacityMwh, roundTripPercent, initialMwh, 0, 0);
    }

    public static Case with(Case day, Battery... batteries) {
        return with(day, day.power().units(), List.of(batteries));
    }

    public static Case committing(Case day, int unit, CommitRules rules) {
        return with(day, unit, Optional.of(rules), day.power().units().get(unit).backupFuel());
    }

    public static Case uncommitting(Case day, int unit) {
        return with(day, unit, Optional.empty(), day.power().units().get(unit).backupFuel());
    }

    public static Case withTank(Case day, int unit, BackupFuel fuel) {
        return with(day, unit, day.power().units().get(unit).commit(), Optional.of(fuel));
    }

    public static Case withHoursOn(Case day, int unit, double hours) {
        InitialState old = day.initial();
        return day.withStart(
                day.horizon(),
                new InitialState(
                        old.pressureBar(),
                        old.unitMw(),
                        old.pipeline(),
                        old.supplyKgPerS(),
                        Map.of(unit, hours),
                        old.storedMwh(),
                        old.tankMwh()));
    }

    private static Case with(Case day, int index, Optional<CommitRules> rules, Optional<BackupFuel> tank) {
        List<Unit> units = new ArrayList<>(day.power().units());
        Unit u = units.get(index);
        units.set(
                index,
                new Unit(
                        u.id(),
                        u.bus(),
                        u.minMw(),
                        u.maxMw(),
                        u.rampMwPerHour(),
                        u.cost(),
                        u.on(),
                        u.fuel(),
                        u.restartMinutes(),
                        rules,
                        tank));
        return with(day, units, day.power().batteries());
    }

    private static Case with(Case day, List<Unit> units, List<Battery> batteries) {
        PowerNetwork old = day.power();
        PowerNetwork power = new PowerNetwork(
                old.buses(), old.lines(), units, old.renewables(), old.baseMva(), old.shedCostUsdPerMwh(), batteries);
        return new Case(
                day.name(),
                day.horizon(),
                power,
                day.gas(),
                day.forecast(),
                day.actual(),
                day.initial(),
                day.settings());
    }
}
