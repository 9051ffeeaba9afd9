package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.LIMIT;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;

import java.util.List;
import java.util.Optional;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.power.BackupFuel;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.CostCurve.Polynomial;
import org.linepack.model.power.Unit;

/** The keys of a dispatchable unit and of its cost. Those of its fuel are in {@link BurnerKeys}. */
public final class UnitKeys {
    /** Published costs are rounded, which can make a straight line bend the wrong way by about 1e-4 $/MWh. */
    private static final double CONVEXITY_USD_PER_MWH = 1e-3;

    /** A straight line through the origin, drawn through rounded points, misses it by less than this. */
    private static final double NO_LOAD_USD_PER_H = 0.01;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private static final KeySet<Polynomial> TERMS = new KeySet<>();
    public static final Key<Number> CONSTANT =
            TERMS.key("constant", ANY, 0, Polynomial::constant).means("$/h while it is on (%s).");
    public static final Key<Number> LINEAR =
            TERMS.key("linear", ANY, 0, Polynomial::linear).means("$/MWh (%s).");
    public static final Key<Number> QUADRATIC =
            TERMS.key("quadratic", NOT_NEGATIVE, 0, Polynomial::quadratic).means("$/h for each MW squared (%s).");

    private static final KeySet<CostCurve.Point> POINT = new KeySet<>();
    public static final Key<Number> POINT_MW = POINT.input("mw", ANY).means("The output.");
    public static final Key<Number> POINT_COST = POINT.input("cost", ANY).means("Its cost in $/h.");

    private static final KeySet<CostCurve> CURVE = new KeySet<CostCurve>()
            .including(TERMS, cost -> cost instanceof Polynomial terms ? Optional.of(terms) : Optional.empty());
    public static final Key<?> POINTS = CURVE.optional(
                    "points", new ListOf<>(new ListOf<>(ANY).or(POINT)), UnitKeys::corners)
            .means("Instead, the corners [MW, $/h] of a convex piecewise-linear cost.");

    /** Where a unit takes its gas is written among the pipeline's offtakes. */
    static final KeySet<Unit> UNIT = new KeySet<Unit>()
            .including(BurnerKeys.BURNER, unit -> Optional.empty())
            .including(BurnerKeys.FUEL, Unit::fuel)
            .naming(ElementKeys.BUS, Unit::bus, ElementKeys::busId);

    public static final Key<Number> MIN_MW =
            UNIT.key("minMw", ANY, 0, Unit::minMw).means("The least output while it is on (%s).");
    public static final Key<Number> MAX_MW = UNIT.key("maxMw", ANY, Unit::maxMw).means("The greatest output.");
    public static final Key<Number> RAMP =
            UNIT.sparse("rampMwPerHour", LIMIT, NONE, Unit::rampMwPerHour).means("How fast it can move (no limit).");
    public static final Key<?> COST = UNIT.key("cost", CURVE, Unit::cost).means("Its cost, fuel included.");

    static {
        ElementKeys.switchable(UNIT, Unit::on);
    }

    private static final Key<Number> RESTART = UNIT.sparse("restartMinutes", NOT_NEGATIVE, 0, Unit::restartMinutes)
            .means("How long a fuel cut to below minMw trips it for (%s).");
    public static final Key<?> COMMIT = UNIT.optional(
                    "commit", CommitKeys.COMMIT.or(ValueType.Switch.SWITCH), Unit::commit)
            .means("Lets the planner choose when it runs: true, false, or the terms.");
    static final Key<?> BACKUP_FUEL = UNIT.optional("backupFuel", BackupFuelKeys.BACKUP, Unit::backupFuel)
            .means("A second fuel that it switches to when its gas is cut.");

    static {
        UNIT.writeTogether(unit -> List.of(ElementKeys.BUS, MIN_MW, MAX_MW, COST, RAMP, RESTART, BurnerKeys.PER_MWH));
    }

    private UnitKeys() {}

    static Unit read(CaseSection unit, ElementIds buses) {
        int bus = unit.index(ElementKeys.BUS, buses);
        double minMw = unit.number(MIN_MW);
        double maxMw = unit.number(MAX_MW);
        unit.requireOrder(MIN_MW, minMw, MAX_MW, maxMw);
        Optional<FuelCurve> fuel =
                Optional.of(unit).filter(BurnerKeys::burnsGas).map(BurnerKeys::fuel);
        if (fuel.isPresent() && minMw < 0) {
            unit.error("burns gas, so its minMw cannot be negative");
        }
        CostCurve cost = cost(unit.at(COST));
        boolean on = unit.flag(ElementKeys.ON);
        return new Unit(
                unit.id(),
                bus,
                minMw,
                maxMw,
                unit.number(RAMP),
                cost,
                on,
                fuel,
                unit.number(RESTART),
                commit(unit, minMw),
                backupFuel(unit, maxMw));
    }

    private static Optional<CommitRules> commit(CaseSection unit, double minMw) {
        CaseSection commit = unit.at(COMMIT);
        if (!unit.has(COMMIT) || commit.node().isSwitch(false)) {
            return Optional.empty();
        }
        CommitRules rules = CommitKeys.read(commit);
        if (minMw < 0) {
            commit.error("is for a generator, but the unit's minMw is negative; storage belongs under power.batteries");
        }
        if (rules.startFuelKg() > 0 && !BurnerKeys.burnsGas(unit)) {
            commit.at(CommitKeys.START_FUEL)
                    .error("is gas, but the unit has no fuelKgPerMwh; the cost of any other fuel belongs in startCost");
        }
        return Optional.of(rules);
    }

    private static Optional<BackupFuel> backupFuel(CaseSection unit, double maxMw) {
        if (!unit.has(BACKUP_FUEL)) {
            return Optional.empty();
        }
        if (!BurnerKeys.burnsGas(unit)) {
            unit.at(BACKUP_FUEL).error("stands in for gas, but the unit burns none: it has no fuelKgPerMwh");
        }
        return Optional.of(BackupFuelKeys.read(unit.at(BACKUP_FUEL), unit.number(MIN_MW), maxMw));
    }

    /** Whether it costs a generator anything to start or to idle. Faults in its keys are reported when they are read. */
    public static boolean isWorthCommitting(KeyTree.Keys keys, FiledCommitTerms filed) {
        CaseSection unit = CaseSection.checked(keys, UNIT, new ProblemLog());
        CostCurve cost = cost(unit.at(COST));
        double minMw = unit.number(MIN_MW);
        if (unit.problems().hasErrors() || minMw < 0 || unit.number(MAX_MW) <= 0) {
            return false;
        }
        return minMw > 0 || filed.keys().has(CommitKeys.START_COST.name()) || cost.usdPerHour(0) > NO_LOAD_USD_PER_H;
    }

    private static CostCurve cost(CaseSection cost) {
        if (!cost.has(POINTS)) {
            return new Polynomial(cost.number(CONSTANT), cost.number(LINEAR), cost.number(QUADRATIC));
        }
        if (cost.entries().size() > 1) {
            cost.error("takes either points or constant, linear and quadratic, not both");
        }
        CaseSection listed = cost.at(POINTS);
        List<CostCurve.Point> points =
                listed.items().stream().map(UnitKeys::point).toList();
        if (!listed.isAtFault()) {
            fault(points).ifPresent(listed::error);
        }
        return new CostCurve.Piecewise(points);
    }

    private static CostCurve.Point point(CaseSection point) {
        if (!(point.node() instanceof KeyTree.Items)) {
            return new CostCurve.Point(point.number(POINT_MW), point.number(POINT_COST));
        }
        List<CaseSection> pair = point.items();
        if (pair.size() != 2) {
            point.error("must be pairs of [MW, $/h]");
            return new CostCurve.Point(Double.NaN, Double.NaN);
        }
        return new CostCurve.Point(pair.get(0).number(), pair.get(1).number());
    }

    /** Why some points are not a convex cost, if they are not. */
    public static Optional<String> fault(List<CostCurve.Point> points) {
        if (points.size() < 2) {
            return Optional.of("must be two or more");
        }
        double steepest = -NONE;
        for (int i = 1; i < points.size(); i++) {
            CostCurve.Point left = points.get(i - 1);
            CostCurve.Point right = points.get(i);
            if (right.mw() <= left.mw()) {
                return Optional.of("must rise in MW, but " + Messages.number(right.mw()) + " follows "
                        + Messages.number(left.mw()));
            }
            double slope = (right.usdPerHour() - left.usdPerHour()) / (right.mw() - left.mw());
            if (slope < steepest - CONVEXITY_USD_PER_MWH) {
                return Optional.of("must be convex, but the slope falls from " + Messages.number(steepest) + " to "
                        + Messages.number(slope) + " $/MWh at " + Messages.number(left.mw()) + " MW");
            }
            steepest = Math.max(steepest, slope);
        }
        return Optional.empty();
    }

    private static Optional<List<List<Number>>> corners(CostCurve cost) {
        return cost instanceof CostCurve.Piecewise curve
                ? Optional.of(curve.points().stream()
                        .map(p -> List.<Number>of(p.mw(), p.usdPerHour()))
                        .toList())
                : Optional.empty();
    }
}
