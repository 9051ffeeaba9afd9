package org.linepack.formats.pglib;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Switch.SWITCH;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.util.List;
import org.linepack.formats.casefile.UnitKeys;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.formats.text.Messages;
import org.linepack.model.fleet.FleetUnit;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CommitRules.StartCost;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.MwRange;

/** The keys of one of a pglib-uc file's thermal generators. All but its name and {@code must_run} are required. */
final class FleetUnitKeys {
    /** The library's corners are computed, so its ends may miss the limits by a rounding. */
    private static final double SAME_MW = 1e-4;

    private static final ValueType<Number> HOURS = ValueType.Range.whole(0, 1_000_000);

    private static final KeySet<StartCost> STEP = new KeySet<>();
    private static final Key<Number> LAG = STEP.input("lag", HOURS).means("Hours off.");
    private static final Key<Number> STEP_COST =
            STEP.input("cost", NOT_NEGATIVE).means("$ for a start.");

    private static final KeySet<CostCurve.Point> CORNER = new KeySet<>();
    private static final Key<Number> CORNER_MW = CORNER.input("mw", ANY).means("An output.");
    private static final Key<Number> CORNER_COST = CORNER.input("cost", ANY).means("$/h there.");

    static final KeySet<FleetUnit> UNIT = new KeySet<>();
    private static final Key<Number> MIN_MW = mw("power_output_minimum");
    private static final Key<Number> MAX_MW = mw("power_output_maximum");
    private static final Key<Number> RAMP_UP = mw("ramp_up_limit");
    private static final Key<Number> RAMP_DOWN = mw("ramp_down_limit");
    private static final Key<Number> START_MW = mw("ramp_startup_limit");
    private static final Key<Number> STOP_MW = mw("ramp_shutdown_limit");
    private static final Key<Number> INITIAL_MW = mw("power_output_t0");
    private static final Key<Number> MIN_UP = hours("time_up_minimum");
    private static final Key<Number> MIN_DOWN = hours("time_down_minimum");
    private static final Key<Number> WAS_UP = hours("time_up_t0");
    private static final Key<Number> WAS_DOWN = hours("time_down_t0");
    private static final Key<Boolean> WAS_ON =
            UNIT.input("unit_on_t0", SWITCH, false).means("Before hour 1.");
    private static final Key<Boolean> MUST_RUN =
            UNIT.input("must_run", SWITCH, false).means("In every hour.");
    private static final Key<?> STARTS =
            UNIT.input("startup", new ListOf<>(STEP)).means("From hot to cold.");
    private static final Key<?> CORNERS =
            UNIT.input("piecewise_production", new ListOf<>(CORNER)).means("From its minimum to its maximum.");

    static {
        UNIT.input("name", TEXT).means("Its key again.");
    }

    private FleetUnitKeys() {}

    static FleetUnit read(CaseSection unit) {
        MwRange limits = new MwRange(unit.number(MIN_MW), unit.number(MAX_MW));
        unit.requireOrder(MIN_MW, limits.lowMw(), MAX_MW, limits.highMw());
        unit.required(WAS_ON);
        boolean wasOn = unit.flag(WAS_ON);
        double initialMw = unit.number(INITIAL_MW);
        if (wasOn && Math.abs(limits.excessMw(initialMw)) > SAME_MW) {
            unit.at(INITIAL_MW).error("is " + Messages.number(initialMw) + ", outside the limits of a unit that is on");
        }
        if (!wasOn && initialMw > 0) {
            unit.at(INITIAL_MW).warn("is left out, since unit_on_t0 is 0");
        }
        double upHours = unit.number(WAS_UP);
        double downHours = unit.number(WAS_DOWN);
        if ((wasOn ? downHours : upHours) > 0) {
            unit.at(wasOn ? WAS_DOWN : WAS_UP).error("must be 0, since unit_on_t0 is " + (wasOn ? 1 : 0));
        }
        // Its sign says whether the unit was on, even if it has only just changed.
        double hours = Math.max(Double.MIN_NORMAL, wasOn ? upHours : downHours);
        return new FleetUnit(
                unit.id(),
                limits,
                new FleetUnit.Ramps(
                        unit.number(RAMP_UP), unit.number(RAMP_DOWN), unit.number(START_MW), unit.number(STOP_MW)),
                cost(unit.required(CORNERS), limits),
                new CommitRules(startCosts(unit.required(STARTS)), 0, unit.number(MIN_UP), unit.number(MIN_DOWN), 0),
                unit.flag(MUST_RUN),
                wasOn ? hours : -hours,
                wasOn ? limits.nearestMw(initialMw) : 0);
    }

    private static List<StartCost> startCosts(CaseSection listed) {
        List<StartCost> steps = listed.items().stream()
                .map(step -> new StartCost(step.number(LAG), step.number(STEP_COST)))
                .toList();
        for (int s = 1; s < steps.size(); s++) {
            StartCost hotter = steps.get(s - 1);
            if (steps.get(s).afterHoursOff() <= hotter.afterHoursOff()
                    || steps.get(s).usd() < hotter.usd()) {
                listed.items().get(s).error("must go from hot to cold, with a rising lag and no falling cost");
            }
        }
        return steps.isEmpty() ? CommitRules.DEFAULTS.startCosts() : steps;
    }

    private static CostCurve cost(CaseSection listed, MwRange limits) {
        List<CostCurve.Point> points = listed.items().stream()
                .map(corner -> new CostCurve.Point(corner.number(CORNER_MW), corner.number(CORNER_COST)))
                .distinct()
                .toList();
        if (points.isEmpty()) {
            if (listed.node() instanceof KeyTree.Items) {
                listed.error("must have a point");
            }
            return CostCurve.FREE;
        }
        if (Math.abs(points.get(0).mw() - limits.lowMw()) > SAME_MW
                || Math.abs(points.get(points.size() - 1).mw() - limits.highMw()) > SAME_MW) {
            listed.error("must run from power_output_minimum to power_output_maximum");
        }
        if (points.size() == 1) {
            return new CostCurve.Polynomial(points.get(0).usdPerHour(), 0, 0);
        }
        UnitKeys.fault(points).ifPresent(listed::error);
        return new CostCurve.Piecewise(points);
    }

    private static Key<Number> mw(String name) {
        return UNIT.input(name, NOT_NEGATIVE).means("In MW.");
    }

    private static Key<Number> hours(String name) {
        return UNIT.input(name, HOURS).means("In hours.");
    }
}
