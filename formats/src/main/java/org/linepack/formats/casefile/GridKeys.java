package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.LIMIT;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;
import static org.linepack.formats.keys.ValueType.Switch.SWITCH;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType.ById;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.formats.keys.ValueType.Range;
import org.linepack.formats.text.InputLimits;
import org.linepack.model.power.Area;
import org.linepack.model.power.Battery;
import org.linepack.model.power.Bus;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

/** The {@code power} keys, with those of lines and farms, and the grid that they describe. */
public final class GridKeys {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Range DEGREES = ANY.from(-360).upTo(360);

    private static final KeySet<Line> LINE = ElementKeys.betweenBuses(Line::from, Line::to);
    public static final Key<Number> REACTANCE =
            LINE.key("reactance", ANY, Line::reactance).means("Per unit of baseMva; not zero.");
    public static final Key<Number> LIMIT_MW =
            LINE.sparse("limitMw", LIMIT, NONE, Line::limitMw).means("The limit in either direction (%s).");
    public static final Key<Number> TAP =
            LINE.input("tap", POSITIVE, 1).means("A transformer's ratio, which multiplies the reactance (%s).");
    public static final Key<Number> SHIFT = LINE.sparse(
                    "shiftDegrees", DEGREES, 0, l -> l.angles().shiftDegrees())
            .means("A phase shifter's angle (%s).");
    public static final Key<Number> MIN_ANGLE = LINE.sparse(
                    "minAngleDegrees", DEGREES, -NONE, l -> l.angles().minDegrees())
            .means("The least angle from end to end (%s).");
    public static final Key<Number> MAX_ANGLE = LINE.sparse(
                    "maxAngleDegrees", DEGREES, NONE, l -> l.angles().maxDegrees())
            .means("The greatest angle from end to end (%s).");

    private static final KeySet<Renewable> FARM = ElementKeys.atBus(Renewable::bus);
    public static final Key<Number> CAPACITY_MW =
            FARM.key("capacityMw", NOT_NEGATIVE, Renewable::capacityMw).means("The most that it can give.");

    static final KeySet<PowerNetwork> GRID = KeySet.withDefaults(PowerNetwork.EMPTY);
    public static final Key<String> FILE =
            GRID.input("file", TEXT).means("A MATPOWER file. The other keys add to it or override it.");
    public static final Key<Boolean> DC_LINES =
            GRID.input("dcLines", SWITCH, false).means("Whether the file's DC lines carry their scheduled power (%s).");
    public static final Key<String> UNIT_FILE = GRID.input("unitFile", TEXT)
            .means("A table like RTS-GMLC's gen.csv, which commits the thermal units and gives their terms.");
    public static final Key<Boolean> COMMIT = GRID.input("commit", SWITCH)
            .means("Whether to commit all units with a minimum output, or a start or no-load cost.");
    public static final Key<Number> BASE_MVA =
            GRID.key("baseMva", POSITIVE, PowerNetwork::baseMva).means("The base of the reactances (%s).");
    public static final Key<Number> SHED_COST = GRID.key("shedCost", POSITIVE, PowerNetwork::shedCostUsdPerMwh)
            .means("The value of lost load in $/MWh (%s).");
    public static final Key<?> BUSES = GRID.key("buses", new ListOf<>(TEXT), GridKeys::ids)
            .means("Buses in the order of the results (those that lines join).");
    public static final Key<?> LOADS = GRID.key("loads", new ById<>(ANY), GridKeys::loadsMw)
            .means("MW by bus. The series 'load' is shared out in these proportions.");
    public static final Key<?> LINES =
            GRID.elements("lines", LINE, PowerNetwork::lines, Line::id).means("Lines and transformers by id.");
    public static final Key<?> UNITS =
            GRID.elements("units", UnitKeys.UNIT, PowerNetwork::units, Unit::id).means("Dispatchable units by id.");
    public static final Key<?> WIND = GRID.elements("wind", FARM, farmsOf(Renewable.Kind.WIND), Renewable::id)
            .means("Wind farms by id.");
    public static final Key<?> SOLAR = GRID.elements("solar", FARM, farmsOf(Renewable.Kind.SOLAR), Renewable::id)
            .means("Solar farms by id.");
    public static final Key<?> BATTERIES = GRID.optional(
                    "batteries",
                    new ById<>(BatteryKeys.BATTERY),
                    grid -> Optional.of(KeySet.byId(grid.batteries(), Battery::id, battery -> battery))
                            .filter(all -> !all.isEmpty()))
            .means("Batteries by id.");
    public static final Key<?> AREAS = GRID.optional(
                    "areas",
                    new ById<>(AreaKeys.AREA),
                    grid -> Optional.of(KeySet.byId(grid.areas(), Area::id, area -> area))
                            .filter(all -> !all.isEmpty()))
            .means("Groups of buses with a load series of their own. The series 'load' is then that of the rest.");

    static {
        ElementKeys.switchable(LINE, Line::on);
        ElementKeys.readsSeries(FARM);
        GRID.writeTogether(GridKeys::farmKeysInOrder);
    }

    private GridKeys() {}

    static PowerNetwork read(CaseSection power) {
        ElementIds buses = new ElementIds("bus", busIds(power));
        CaseSection loads = power.at(LOADS);
        power.each(LOADS).forEach(load -> buses.find(load.id(), load));
        List<Renewable> farms = farmKinds(power)
                .flatMap(kind -> power.each(kind, farm -> farm(farm, kind, buses)).stream())
                .toList();
        Set<String> farmIds = new HashSet<>();
        for (CaseSection farm : farms(power)) {
            if (!farmIds.add(farm.id())) {
                farm.error("has the id of another farm");
            }
        }
        for (CaseSection battery : power.each(BATTERIES)) {
            if (farmIds.contains(battery.id()) || power.at(UNITS).has(battery.id())) {
                battery.error("has the id of a " + (farmIds.contains(battery.id()) ? "farm" : "unit")
                        + "; rename it, or take the other away with null");
            }
        }
        List<Bus> loaded = buses.all().stream()
                .map(id -> new Bus(id, loads.has(id) ? loads.at(id).number() : 0))
                .toList();
        return new PowerNetwork(
                loaded,
                power.each(LINES, line -> line(line, buses)),
                power.each(UNITS, unit -> UnitKeys.read(unit, buses)),
                farms,
                power.number(BASE_MVA),
                power.number(SHED_COST),
                power.each(BATTERIES, battery -> BatteryKeys.read(battery, buses)),
                AreaKeys.read(power.each(AREAS), buses, loaded));
    }

    /** The farms' keys, in the order of the grid's renewables. */
    static List<CaseSection> farms(CaseSection power) {
        return farmKinds(power).flatMap(kind -> power.each(kind).stream()).toList();
    }

    private static Stream<Key<?>> farmKinds(CaseSection power) {
        return power.entries().keySet().stream()
                .flatMap(name ->
                        Stream.<Key<?>>of(WIND, SOLAR).filter(key -> key.name().equals(name)));
    }

    /**
     * The listed buses, then those that lines join. Any other must have both a load and a source to be an island,
     * because a name that stands alone is more likely a slip.
     */
    private static List<String> busIds(CaseSection power) {
        Set<String> named = new HashSet<>();
        for (CaseSection line : power.each(LINES)) {
            named.add(line.text(ElementKeys.FROM));
            named.add(line.text(ElementKeys.TO));
        }
        Set<String> loaded = power.at(LOADS).entries().keySet();
        List<String> sourced = Stream.of(power.each(UNITS), farms(power), power.each(BATTERIES))
                .flatMap(List::stream)
                .map(source -> source.text(ElementKeys.BUS))
                .toList();
        if (named.isEmpty() && !power.has(BUSES)) {
            named.addAll(loaded);
            named.addAll(sourced);
        }
        sourced.stream().filter(loaded::contains).forEach(named::add);
        named.remove("");
        Comparator<String> natural = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        return Stream.concat(power.at(BUSES).texts().stream(), named.stream().sorted(natural))
                .toList();
    }

    private static Line line(CaseSection line, ElementIds buses) {
        ElementKeys.Ends ends = ElementKeys.ends(line, buses);
        double reactance = line.number(REACTANCE) * line.number(TAP);
        if (Math.abs(reactance) < 1 / InputLimits.MAGNITUDE) {
            line.at(REACTANCE).error("must not be zero: the branch " + line.id() + " would carry any flow");
        }
        Line.Angles angles = new Line.Angles(line.number(SHIFT), line.number(MIN_ANGLE), line.number(MAX_ANGLE));
        line.requireOrder(MIN_ANGLE, angles.minDegrees(), MAX_ANGLE, angles.maxDegrees());
        boolean on = line.flag(ElementKeys.ON);
        return new Line(line.id(), ends.from(), ends.to(), reactance, line.number(LIMIT_MW), angles, on);
    }

    private static Renewable farm(CaseSection farm, Key<?> key, ElementIds buses) {
        Renewable.Kind kind = key.equals(WIND) ? Renewable.Kind.WIND : Renewable.Kind.SOLAR;
        return new Renewable(farm.id(), kind, farm.index(ElementKeys.BUS, buses), farm.number(CAPACITY_MW));
    }

    private static List<String> ids(PowerNetwork grid) {
        return grid.buses().stream().map(Bus::id).toList();
    }

    private static Map<String, Number> loadsMw(PowerNetwork grid) {
        Map<String, Number> loadsMw = KeySet.byId(grid.buses(), Bus::id, Bus::loadMw);
        loadsMw.values().removeAll(Set.of(0.0));
        return loadsMw;
    }

    private static Function<PowerNetwork, List<Renewable>> farmsOf(Renewable.Kind kind) {
        return grid -> grid.renewables().stream().filter(f -> f.kind() == kind).toList();
    }

    /** Series know a farm by its index, so the farms must be read back in their order. */
    private static List<Key<?>> farmKeysInOrder(PowerNetwork grid) {
        List<Key<?>> order = new ArrayList<>();
        for (Renewable farm : grid.renewables()) {
            Key<?> key = farm.kind() == Renewable.Kind.WIND ? WIND : SOLAR;
            if (!order.contains(key)) {
                order.add(key);
            } else if (order.indexOf(key) < order.size() - 1) {
                throw new IllegalArgumentException(
                        "a case lists its wind farms together, and its solar farms together");
            }
        }
        return order;
    }
}
