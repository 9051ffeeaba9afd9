package org.linepack.formats.casefile;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.text.Messages;
import org.linepack.model.Horizon;
import org.linepack.model.device.UnitStart;
import org.linepack.model.power.Battery;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;

/**
 * Holds what a user says of starts, stores and tanks against the devices. A stored case is not held to this: a replay
 * may leave a unit running with no fuel, or a store a rounding past its end.
 */
public final class DeviceChecks {
    private static final int LONGEST_BURN_HOURS = 7 * 24;

    private final CaseSection initial;
    private final Map<String, Unit> units;
    private final Map<String, Battery> batteries;

    private DeviceChecks(CaseSection root, PowerNetwork power) {
        initial = root.at(CaseKeys.INITIAL);
        units = KeySet.byId(power.units(), Unit::id, unit -> unit);
        batteries = KeySet.byId(power.batteries(), Battery::id, battery -> battery);
    }

    public static void check(CaseSection root, PowerNetwork power) {
        DeviceChecks checks = new DeviceChecks(root, power);
        checks.hoursOn();
        checks.initial.each(InitialKeys.STORED).forEach(checks::stored);
        checks.initial.each(InitialKeys.TANK).forEach(checks::tank);
        if (!root.problems().hasErrors()) {
            power.units().stream()
                    .filter(unit -> unit.commit().isPresent())
                    .forEach(unit -> startFuel(
                            unit, root.at(CaseKeys.POWER).at(GridKeys.UNITS).at(unit.id())));
        }
    }

    private void hoursOn() {
        List<CaseSection> entries = initial.each(InitialKeys.HOURS_ON);
        for (CaseSection hours : entries) {
            double mw = initial.at(InitialKeys.MW).at(hours.id()).number();
            Unit unit = units.get(hours.id());
            if (hours.number() == 0) {
                hours.error("must not be 0: it is positive for a unit that runs, and negative for one that is off");
            } else if (hours.number() < 0 && mw > 0) {
                hours.error("says that the unit is off, but initial.mw has it at " + Messages.number(mw) + " MW");
            } else if (hours.number() > 0 && mw == 0 && unit != null && unit.minMw() > 0) {
                hours.error("says that the unit runs, but initial.mw has it at 0 MW, below its minMw of "
                        + Messages.number(unit.minMw()));
            }
        }
        PlausibilityWarnings.flag(
                entries,
                hours -> Stream.ofNullable(units.get(hours.id()))
                        .anyMatch(unit -> unit.commit().isEmpty()),
                "is not used, because the unit is not committed; give it a commit key, or 'on: false' to keep it off");
    }

    private void stored(CaseSection mwh) {
        Battery battery = batteries.get(mwh.id());
        if (battery != null && (mwh.number() < battery.minMwh() || mwh.number() > battery.capacityMwh())) {
            mwh.error("is " + Messages.number(mwh.number()) + ", but the battery stores from "
                    + Messages.number(battery.minMwh()) + " to " + Messages.number(battery.capacityMwh()) + " MWh");
        }
    }

    private void tank(CaseSection mwh) {
        Unit unit = units.get(mwh.id());
        if (unit == null) {
            return;
        }
        if (unit.backupFuel().isEmpty()) {
            mwh.error("names a unit that has no backupFuel");
        } else if (mwh.number() > unit.backupFuel().get().tankMwh()) {
            mwh.error("is " + Messages.number(mwh.number()) + ", but the tank holds "
                    + Messages.number(unit.backupFuel().get().tankMwh()) + " MWh");
        }
    }

    private static void startFuel(Unit unit, CaseSection keys) {
        CommitRules rules = unit.commit().orElseThrow();
        int noticeIntervals = UnitStart.of(unit).noticeIntervals();
        CaseSection fuel = keys.at(UnitKeys.COMMIT).at(CommitKeys.START_FUEL);
        if (noticeIntervals <= UnitStart.intervalsIn(rules.startMinutes() / 60)) {
            return;
        }
        if (noticeIntervals > UnitStart.intervalsIn(LONGEST_BURN_HOURS)) {
            fuel.error("is more than the unit burns in a week at full load; it is in kg");
        } else {
            fuel.warn("takes " + noticeIntervals * Horizon.INTERVAL_SECONDS / 60
                    + " minutes to burn at full load, so that is the notice, and not the startMinutes of "
                    + Messages.number(rules.startMinutes()));
        }
    }
}
