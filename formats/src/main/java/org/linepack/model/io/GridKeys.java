package org.linepack.model.io;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.power.Bus;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

/** Builds the grid from the {@code power} keys. */
final class GridKeys {
    /** Published costs are rounded, which can make a straight line bend the wrong way by about 1e-4 $/MWh. */
    private static final double CONVEXITY_USD_PER_MWH = 1e-3;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final CaseSection power;
    private final ElementIds buses;

    private GridKeys(CaseSection power) {
        this.power = power;
        buses = new ElementIds("bus", busIds(power));
    }

    static PowerNetwork read(CaseSection power) {
        return new GridKeys(power).network();
    }

    /** The farms' keys, in the order of the grid's renewables. */
    static List<CaseSection> farms(CaseSection power) {
        return farmKinds(power).flatMap(kind -> power.each(kind).stream()).toList();
    }

    private static Stream<String> farmKinds(CaseSection power) {
        return power.entries().keySet().stream().filter(key -> key.equals("wind") || key.equals("solar"));
    }

    private PowerNetwork network() {
        CaseSection loads = power.at("loads");
        power.each("loads").forEach(load -> buses.find(load.id(), load));
        List<Renewable> farms = farmKinds(power)
                .flatMap(kind -> power.each(kind).stream().map(farm -> farm(farm, kind)))
                .toList();
        Set<String> farmIds = new HashSet<>();
        for (CaseSection farm : farms(power)) {
            if (!farmIds.add(farm.id())) {
                farm.error("has the id of another farm");
            }
        }
        return new PowerNetwork(
                buses.all().stream().map(id -> new Bus(id, loads.number(id, 0))).toList(),
                power.each("lines").stream().map(this::line).toList(),
                power.each("units").stream().map(this::unit).toList(),
                farms,
                power.number("baseMva", PowerNetwork.EMPTY.baseMva()),
                power.number("shedCost", PowerNetwork.EMPTY.shedCostUsdPerMwh()));
    }

    /**
     * The listed buses, then those that lines join. Any other must have both a load and a source to be an island,
     * because a name that stands alone is more likely a slip.
     */
    private static List<String> busIds(CaseSection power) {
        Set<String> named = new HashSet<>();
        for (CaseSection line : power.each("lines")) {
            named.add(line.text("from", ""));
            named.add(line.text("to", ""));
        }
        Set<String> loaded = power.at("loads").entries().keySet();
        List<String> sourced = Stream.concat(power.each("units").stream(), farms(power).stream())
                .map(source -> source.text("bus", ""))
                .toList();
        if (named.isEmpty() && !power.has("buses")) {
            named.addAll(loaded);
            named.addAll(sourced);
        }
        sourced.stream().filter(loaded::contains).forEach(named::add);
        named.remove("");
        Comparator<String> natural = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        return Stream.concat(power.at("buses").texts().stream(), named.stream().sorted(natural))
                .toList();
    }

    private Line line(CaseSection line) {
        int from = line.index("from", buses);
        int to = line.index("to", buses);
        if (from == to && from >= 0) {
            line.error("has the same bus at both ends");
        }
        double reactance = line.number("reactance") * line.number("tap", 1);
        if (Math.abs(reactance) < 1 / InputLimits.MAGNITUDE) {
            line.at("reactance").error("must not be zero: the branch " + line.id() + " would carry any flow");
        }
        Line.Angles angles = new Line.Angles(
                line.number("shiftDegrees", 0),
                line.number("minAngleDegrees", -NONE),
                line.number("maxAngleDegrees", NONE));
        line.requireOrder("minAngleDegrees", angles.minDegrees(), "maxAngleDegrees", angles.maxDegrees());
        return new Line(line.id(), from, to, reactance, line.number("limitMw", NONE), angles, line.flag("on", true));
    }

    private Unit unit(CaseSection unit) {
        int bus = unit.index("bus", buses);
        double minMw = unit.number("minMw", 0);
        double maxMw = unit.number("maxMw");
        unit.requireOrder("minMw", minMw, "maxMw", maxMw);
        Optional<FuelCurve> fuel = PipelineKeys.burnsGas(unit) ? Optional.of(PipelineKeys.fuel(unit)) : Optional.empty();
        if (fuel.isPresent() && minMw < 0) {
            unit.error("burns gas, so its minMw cannot be negative");
        }
        return new Unit(
                unit.id(),
                bus,
                minMw,
                maxMw,
                unit.number("rampMwPerHour", NONE),
                cost(unit.at("cost")),
                unit.flag("on", true),
                fuel,
                unit.number("restartMinutes", 0));
    }

    private static CostCurve cost(CaseSection cost) {
        if (!cost.has("points")) {
            return new CostCurve.Polynomial(
                    cost.number("constant", 0), cost.number("linear", 0), cost.number("quadratic", 0));
        }
        if (cost.entries().size() > 1) {
            cost.error("takes either points or constant, linear and quadratic, not both");
        }
        CaseSection listed = cost.at("points");
        List<CostCurve.Point> points =
                listed.items().stream().map(GridKeys::point).toList();
        if (!listed.isAtFault()) {
            fault(points).ifPresent(listed::error);
        }
        return new CostCurve.Piecewise(points);
    }

    private static CostCurve.Point point(CaseSection point) {
        if (!(point.node() instanceof KeyTree.Items)) {
            return new CostCurve.Point(point.number("mw"), point.number("cost"));
        }
        List<CaseSection> pair = point.items();
        if (pair.size() != 2) {
            point.error("must be pairs of [MW, $/h]");
            return new CostCurve.Point(Double.NaN, Double.NaN);
        }
        return new CostCurve.Point(pair.get(0).number(), pair.get(1).number());
    }

    /** Why some points are not a convex cost, if they are not. */
    static Optional<String> fault(List<CostCurve.Point> points) {
        if (points.size() < 2) {
            return Optional.of("must be two or more");
        }
        double steepest = -NONE;
        for (int i = 1; i < points.size(); i++) {
            CostCurve.Point left = points.get(i - 1);
            CostCurve.Point right = points.get(i);
            if (right.mw() <= left.mw()) {
                return Optional.of(
                        "must rise in MW, but " + Messages.number(right.mw()) + " follows " + Messages.number(left.mw()));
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

    private Renewable farm(CaseSection farm, String kind) {
        return new Renewable(
                farm.id(),
                kind.equals("wind") ? Renewable.Kind.WIND : Renewable.Kind.SOLAR,
                farm.index("bus", buses),
                farm.number("capacityMw"));
    }
}
