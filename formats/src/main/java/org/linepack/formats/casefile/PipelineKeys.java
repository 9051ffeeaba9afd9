package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.LIMIT;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;
import static org.linepack.formats.keys.ValueType.Range.whole;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.Messages;
import org.linepack.model.contract.Contract;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasSettings;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Offtake;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Resistor;
import org.linepack.model.gas.Supplier;
import org.linepack.model.gas.Valve;

/** The {@code gas} keys, with those of junctions, suppliers and demands, and the pipeline that they describe. */
public final class PipelineKeys {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static final KeySet<Junction> JUNCTION = new KeySet<>();
    public static final Key<Number> MIN_BAR =
            JUNCTION.key("minBar", NOT_NEGATIVE, Junction::minBar).means("The lowest pressure, in absolute bar.");
    public static final Key<Number> MAX_BAR =
            JUNCTION.key("maxBar", POSITIVE, Junction::maxBar).means("The highest pressure, in absolute bar.");
    public static final Key<Number> HEIGHT_M = JUNCTION.key(
                    "heightM", ANY.from(-100_000).upTo(100_000), 0, Junction::heightM)
            .means("Its elevation (%s).");

    private static final KeySet<Supplier> SUPPLIER = ElementKeys.atJunction(Supplier::junction);
    public static final Key<Number> MIN_FLOW =
            SUPPLIER.key("minKgPerS", ANY, 0, Supplier::minKgPerS).means("The least flow (%s).");
    public static final Key<Number> MAX_FLOW =
            SUPPLIER.key("maxKgPerS", LIMIT, NONE, Supplier::maxKgPerS).means("The greatest flow (%s).");
    private static final Key<Number> MAX_CHANGE = SUPPLIER.sparse(
                    "maxChangeKgPerSPerHour", LIMIT, NONE, Supplier::maxChangeKgPerSPerHour)
            .means("How fast its planned flow may change (%s).");
    public static final Key<Number> PRICE =
            SUPPLIER.key("price", ANY, 0, Supplier::priceUsdPerKg).means("$/kg (%s).");
    public static final Key<Number> SUPPLY_BAR = SUPPLIER.optionalNumber("pressureBar", POSITIVE, Supplier::pressureBar)
            .means("Fixes its pressure.");

    private static final KeySet<Demand> DEMAND = ElementKeys.atJunction(Demand::junction);
    public static final Key<Number> DEMAND_FLOW =
            DEMAND.key("kgPerS", ANY, 0, Demand::kgPerS).means("The flow when no series gives it.");

    static final KeySet<GasNetwork> GAS = KeySet.withDefaults(GasNetwork.EMPTY);
    public static final Key<String> FILE =
            GAS.input("file", TEXT).means("A GasLib .net or a matgas file. The other keys add to it or override it.");
    public static final Key<String> NOMINATION =
            GAS.input("nomination", TEXT).means("A GasLib .scn file with the flows at entries and exits.");
    public static final Key<String> SCENARIO =
            GAS.input("scenario", TEXT).means("The id of the nomination's scenario (its only one).");
    static final Key<Number> SOUND_SPEED = GAS.key(
                    "soundSpeed",
                    ANY.from(10).upTo(10_000),
                    gas -> gas.settings().soundSpeedMPerS())
            .means("The isothermal speed of sound in m/s (%s).");
    private static final Key<Number> SEGMENT_KM =
            GAS.key("segmentKm", POSITIVE, gas -> gas.settings().segmentKm()).means("The longest grid cell (%s).");
    private static final Key<Number> SUBSTEPS = GAS.key(
                    "substeps", whole(1, 300), gas -> gas.settings().substeps())
            .means("The stepper's steps in each interval (%s).");
    private static final Key<Number> DIAMETER_SCALE =
            GAS.input("diameterScale", POSITIVE, 1).means("Multiplies every diameter (%s).");
    private static final Key<Number> MARGIN_BAR = GAS.key(
                    "marginBar", NOT_NEGATIVE, gas -> gas.settings().marginBar())
            .means("How far above every minBar the plan stays (%s).");
    public static final Key<Number> CONTRACT_PRICE = GAS.key(
                    "contractPrice", ANY, gas -> gas.settings().contractUsdPerKg())
            .means("The $/kg already inside units' costs (the files' highest price).");
    static final Key<String> DEMAND_PROFILE = GAS.input("demandProfile", TEXT)
            .means("A column that multiplies the kgPerS of each demand with no series.");
    public static final Key<?> JUNCTIONS = GAS.elements("junctions", JUNCTION, GasNetwork::junctions, Junction::id)
            .means("Junctions by id.");
    public static final Key<?> PIPES = GAS.elements("pipes", ConnectionKeys.PIPE, GasNetwork::pipes, Pipe::id)
            .means("Pipes by id.");
    public static final Key<?> COMPRESSORS = GAS.elements(
                    "compressors", ConnectionKeys.COMPRESSOR, GasNetwork::compressors, Compressor::id)
            .means("Compressors by id.");
    public static final Key<?> REGULATORS = GAS.elements(
                    "regulators", ConnectionKeys.REGULATOR, GasNetwork::regulators, Regulator::id)
            .means("Regulators and control valves by id.");
    public static final Key<?> VALVES = GAS.elements("valves", ConnectionKeys.VALVE, GasNetwork::valves, Valve::id)
            .means("Valves and short pipes by id.");
    public static final Key<?> RESISTORS = GAS.elements(
                    "resistors", ConnectionKeys.RESISTOR, GasNetwork::resistors, Resistor::id)
            .means("Local losses of pressure by id.");
    public static final Key<?> SUPPLIERS = GAS.elements("suppliers", SUPPLIER, GasNetwork::suppliers, Supplier::id)
            .means("Sources of gas by id.");
    public static final Key<?> DEMANDS =
            GAS.elements("demands", DEMAND, GasNetwork::demands, Demand::id).means("Firm heat demands by id.");
    static final Key<?> OFFTAKES = GAS.elements("offtakes", BurnerKeys.OFFTAKE, GasNetwork::offtakes, Offtake::id)
            .means("Gas-fired units by id, for a gas operator's case that has no grid.");

    static final Key<?> CONTRACTS = GAS.optional(
                    "contracts",
                    new ValueType.ById<>(ContractKeys.CONTRACT),
                    gas -> Optional.of(KeySet.byId(gas.contracts(), Contract::id, contract -> contract))
                            .filter(all -> !all.isEmpty()))
            .means("Gas contracts by id.");

    static {
        ElementKeys.switchable(SUPPLIER, Supplier::on);
        ElementKeys.readsSeries(DEMAND);
        SUPPLIER.writeTogether(supplier -> List.of(PRICE, MAX_CHANGE));
    }

    private PipelineKeys() {}

    /** @param filedContractPrice the default of {@code contractPrice}, where overrides have changed the suppliers */
    static GasNetwork read(CaseSection gas, CaseSection power, OptionalDouble filedContractPrice) {
        ElementIds ids = new ElementIds("junction", gas.at(JUNCTIONS).entries().keySet());
        ConnectionKeys connections = new ConnectionKeys(ids, gas.number(DIAMETER_SCALE));
        List<Junction> junctions = gas.each(JUNCTIONS, PipelineKeys::junction);
        List<Pipe> pipes = gas.each(PIPES, connections::pipe);
        List<Supplier> suppliers = gas.each(SUPPLIERS, keys -> supplier(keys, ids));
        GasSettings settings = new GasSettings(
                gas.number(SOUND_SPEED),
                gas.number(SEGMENT_KM),
                gas.whole(SUBSTEPS),
                gas.number(MARGIN_BAR),
                gas.number(
                        CONTRACT_PRICE,
                        filedContractPrice.orElse(highestPrice(gas).orElse(0))));
        double cells =
                pipes.stream().mapToDouble(p -> p.cells(settings.segmentKm())).sum();
        if (cells > InputLimits.GRID_CELLS) {
            gas.at(SEGMENT_KM)
                    .error("cuts the pipes into " + Messages.number(cells) + " cells, which is past the limit of "
                            + InputLimits.GRID_CELLS + "; raise it, and check that the lengths are in km");
        }
        junctions.stream()
                .filter(j -> j.minBar() <= j.maxBar() && j.minBar() + settings.marginBar() > j.maxBar())
                .findFirst()
                .ifPresent(j -> gas.at(MARGIN_BAR).error("leaves no pressure that junction " + j.id() + " may have"));
        return new GasNetwork(
                junctions,
                pipes,
                gas.each(COMPRESSORS, connections::compressor),
                gas.each(REGULATORS, connections::regulator),
                gas.each(VALVES, connections::valve),
                gas.each(RESISTORS, connections::resistor),
                suppliers,
                gas.each(DEMANDS, keys -> demand(keys, ids)),
                offtakes(gas, power, ids),
                settings);
    }

    /** Empty if no supplier has a price that can be read. */
    public static OptionalDouble highestPrice(CaseSection gas) {
        return gas.each(SUPPLIERS).stream()
                .mapToDouble(supplier -> supplier.number(PRICE))
                .filter(Double::isFinite)
                .max();
    }

    private static Junction junction(CaseSection keys) {
        Junction junction = new Junction(keys.id(), keys.number(MIN_BAR), keys.number(MAX_BAR), keys.number(HEIGHT_M));
        keys.requireOrder(MIN_BAR, junction.minBar(), MAX_BAR, junction.maxBar());
        return junction;
    }

    private static Supplier supplier(CaseSection keys, ElementIds junctions) {
        Supplier supplier = new Supplier(
                keys.id(),
                keys.index(ElementKeys.JUNCTION, junctions),
                keys.number(MIN_FLOW),
                keys.number(MAX_FLOW),
                keys.number(PRICE),
                keys.optional(SUPPLY_BAR),
                keys.flag(ElementKeys.ON),
                keys.number(MAX_CHANGE));
        keys.requireOrder(MIN_FLOW, supplier.minKgPerS(), MAX_FLOW, supplier.maxKgPerS());
        return supplier;
    }

    private static Demand demand(CaseSection keys, ElementIds junctions) {
        double kgPerS = keys.number(DEMAND_FLOW) * keys.number(ElementKeys.SCALE);
        return new Demand(keys.id(), keys.index(ElementKeys.JUNCTION, junctions), kgPerS);
    }

    private static List<Offtake> offtakes(CaseSection gas, CaseSection power, ElementIds junctions) {
        List<Offtake> offtakes = new ArrayList<>();
        for (CaseSection unit : power.each(GridKeys.UNITS)) {
            boolean listed = gas.at(OFFTAKES).has(unit.id());
            if (listed && (unit.has(BurnerKeys.JUNCTION) || !BurnerKeys.burnsGas(unit))) {
                unit.error("is also among gas.offtakes, so it takes a fuelKgPerMwh and no junction");
            } else if (gas.at(JUNCTIONS).entries().isEmpty() && unit.has(BurnerKeys.JUNCTION)) {
                unit.at(BurnerKeys.JUNCTION).warn("has no effect, because the case has no pipeline");
            } else if (!listed && BurnerKeys.burnsGas(unit) && gas.has(JUNCTIONS)) {
                offtakes.add(BurnerKeys.offtake(unit, unit.number(UnitKeys.MAX_MW), junctions));
            }
        }
        Set<String> units = power.at(GridKeys.UNITS).entries().keySet();
        for (CaseSection listed : gas.each(OFFTAKES)) {
            if (power.has(GridKeys.UNITS) && !units.contains(listed.id())) {
                listed.error("is not among power.units" + Messages.nearest(listed.id(), units));
            }
            offtakes.add(BurnerKeys.offtake(listed, listed.number(BurnerKeys.CAPACITY_MW), junctions));
        }
        return offtakes;
    }
}
