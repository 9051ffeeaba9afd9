package org.linepack.model.testing;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.linepack.model.AdmmSettings;
import org.linepack.model.Case;
import org.linepack.model.FrpSettings;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Settings;
import org.linepack.model.Values;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasSettings;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Offtake;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Resistor;
import org.linepack.model.gas.Supplier;
import org.linepack.model.gas.Valve;
import org.linepack.model.power.Bus;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Series;
import org.linepack.model.series.Signal;
import org.linepack.model.series.Signals;
import org.linepack.model.series.Timeline;

/**
 * Builds a tiny case by ids. Buses and junctions appear when first named, and every element's index is its place in
 * that order. A call such as {@link #minMw} or {@link #off} changes the element added just before it.
 *
 * <pre>
 * TestCase.intervals(3)
 *         .load("1", 100)
 *         .unit("G1", "1", 150, 40).ramp(120).gasFired("b", 180)
 *         .wind("W1", "1", 50).forecast("W1", 50, 40, 30).actual("W1", 50, 10, 0)
 *         .supplier("S1", "a").pressureBar(50)
 *         .pipe("ab", "a", "b", 30, 0.3)
 *         .build();
 * </pre>
 */
public final class TestCase {
    public static final double MIN_BAR = 30;
    public static final double MAX_BAR = 70;
    public static final double FRICTION = 0.01;
    public static final double SHED_USD_PER_MWH = 1000;
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final List<Bus> buses = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<UnitDraft> units = new ArrayList<>();
    private final List<Renewable> renewables = new ArrayList<>();
    private final List<Junction> junctions = new ArrayList<>();
    private final List<Pipe> pipes = new ArrayList<>();
    private final List<Compressor> compressors = new ArrayList<>();
    private final List<Regulator> regulators = new ArrayList<>();
    private final List<Valve> valves = new ArrayList<>();
    private final List<Resistor> resistors = new ArrayList<>();
    private final List<Supplier> suppliers = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private final Map<String, Values> forecast = new LinkedHashMap<>();
    private final Map<String, Values> actual = new LinkedHashMap<>();
    private final Map<Integer, Double> initialBar = new LinkedHashMap<>();
    private final Map<Integer, Double> initialMw = new LinkedHashMap<>();

    private Horizon horizon;
    private Optional<GasState> initialPipeline = Optional.empty();
    private List<?> latest = List.of();
    private Settings settings = Settings.defaults(SHED_USD_PER_MWH);
    private GasSettings gas = GasSettings.DEFAULTS;
    private OptionalDouble contractUsdPerKg = OptionalDouble.empty();
    private double shedUsdPerMwh = SHED_USD_PER_MWH;

    /** A unit, an offtake, or both. An index of -1 means that the network lacks it. */
    private static final class UnitDraft {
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

        Unit unit() {
            return new Unit(id, bus, minMw, maxMw, rampMwPerHour, cost, on, Optional.ofNullable(fuel), restartMinutes);
        }

        Offtake offtake() {
            return new Offtake(id, junction, maxMw, fuel, priority, minInletBar);
        }
    }

    private TestCase(int intervals) {
        horizon = new Horizon(Instant.parse("2024-01-01T00:00:00Z"), ZoneOffset.UTC, intervals);
    }

    /** An empty case that starts at midnight UTC on 1 January 2024. */
    public static TestCase intervals(int intervals) {
        return new TestCase(intervals);
    }

    public TestCase start(Instant start, ZoneId zone) {
        horizon = new Horizon(start, zone, horizon.intervals());
        return this;
    }

    // The grid

    public TestCase bus(String id) {
        busIndex(id);
        return this;
    }

    public TestCase load(String bus, double mw) {
        buses.set(busIndex(bus), new Bus(bus, mw));
        return this;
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
        return this;
    }

    public TestCase ramp(double mwPerHour) {
        last(units).rampMwPerHour = mwPerHour;
        return this;
    }

    public TestCase cost(CostCurve cost) {
        last(units).cost = cost;
        return this;
    }

    public TestCase gasFired(String junction, double kgPerMwh) {
        last(units).junction = junctionIndex(junction);
        return fuel(new FuelCurve(0, kgPerMwh, 0));
    }

    /** Without {@link #gasFired}, the unit burns gas that no pipeline limits. */
    public TestCase fuel(FuelCurve fuel) {
        last(units).fuel = fuel;
        return this;
    }

    public TestCase priority(int priority) {
        last(units).priority = priority;
        return this;
    }

    public TestCase minInletBar(double bar) {
        last(units).minInletBar = bar;
        return this;
    }

    public TestCase restartMinutes(double minutes) {
        last(units).restartMinutes = minutes;
        return this;
    }

    /** A farm, which gives nothing until it has a series. */
    public TestCase wind(String id, String bus, double capacityMw) {
        return add(renewables, new Renewable(id, Renewable.Kind.WIND, busIndex(bus), capacityMw));
    }

    public TestCase solar(String id, String bus, double capacityMw) {
        return add(renewables, new Renewable(id, Renewable.Kind.SOLAR, busIndex(bus), capacityMw));
    }

    // The pipeline

    /** Sets a junction's limits, which are otherwise {@link #MIN_BAR} and {@link #MAX_BAR}. */
    public TestCase junction(String id, double minBar, double maxBar) {
        return junction(id, minBar, maxBar, 0);
    }

    public TestCase junction(String id, double minBar, double maxBar, double heightM) {
        junctions.set(junctionIndex(id), new Junction(id, minBar, maxBar, heightM));
        return this;
    }

    public TestCase pipe(String id, String from, String to, double lengthKm, double diameterM) {
        return add(pipes, new Pipe(id, junctionIndex(from), junctionIndex(to), lengthKm, diameterM, FRICTION));
    }

    public TestCase friction(double darcy) {
        return change(pipes, p -> new Pipe(p.id(), p.from(), p.to(), p.lengthKm(), p.diameterM(), darcy));
    }

    public TestCase compressor(String id, String from, String to, double maxRatio) {
        return add(
                compressors,
                new Compressor(id, junctionIndex(from), junctionIndex(to), maxRatio, OptionalDouble.empty(), true));
    }

    public TestCase ratio(double ratio) {
        return change(
                compressors,
                c -> new Compressor(c.id(), c.from(), c.to(), c.maxRatio(), OptionalDouble.of(ratio), c.on()));
    }

    public TestCase regulator(String id, String from, String to) {
        return add(regulators, new Regulator(id, junctionIndex(from), junctionIndex(to), OptionalDouble.empty()));
    }

    public TestCase valve(String id, String from, String to, boolean open) {
        return add(valves, new Valve(id, junctionIndex(from), junctionIndex(to), open));
    }

    public TestCase resistor(String id, String from, String to, double dragFactor, double diameterM) {
        return add(resistors, new Resistor(id, junctionIndex(from), junctionIndex(to), dragFactor, diameterM, 0));
    }

    /** A resistor with a fixed loss of pressure. */
    public TestCase resistor(String id, String from, String to, double lossBar) {
        return add(resistors, new Resistor(id, junctionIndex(from), junctionIndex(to), 0, 0, lossBar));
    }

    /** A supplier of free gas without limit. */
    public TestCase supplier(String id, String junction) {
        return supplier(id, junction, NONE, 0);
    }

    public TestCase supplier(String id, String junction, double maxKgPerS, double usdPerKg) {
        return add(
                suppliers,
                new Supplier(id, junctionIndex(junction), 0, maxKgPerS, usdPerKg, OptionalDouble.empty(), true));
    }

    public TestCase minKgPerS(double kgPerS) {
        return change(suppliers, s -> supplier(s, kgPerS, s.pressureBar(), s.on()));
    }

    /** Limits how fast a supplier's planned flow may change. */
    public TestCase maxChange(double kgPerSPerHour) {
        return change(
                suppliers,
                s -> new Supplier(
                        s.id(),
                        s.junction(),
                        s.minKgPerS(),
                        s.maxKgPerS(),
                        s.priceUsdPerKg(),
                        s.pressureBar(),
                        s.on(),
                        kgPerSPerHour));
    }

    /** Fixes the pressure of a supplier, or the outlet pressure of a regulator. */
    public TestCase pressureBar(double bar) {
        return latestIs(regulators)
                ? change(regulators, r -> new Regulator(r.id(), r.from(), r.to(), OptionalDouble.of(bar)))
                : change(suppliers, s -> supplier(s, s.minKgPerS(), OptionalDouble.of(bar), s.on()));
    }

    public TestCase demand(String id, String junction, double kgPerS) {
        return add(demands, new Demand(id, junctionIndex(junction), kgPerS));
    }

    /** A gas-fired unit that only the pipeline knows. */
    public TestCase offtake(String id, String junction, double capacityMw, double kgPerMwh) {
        UnitDraft unit = new UnitDraft();
        unit.id = id;
        unit.maxMw = capacityMw;
        return add(units, unit).gasFired(junction, kgPerMwh);
    }

    /** Switches off a unit, a line, a compressor or a supplier. */
    public TestCase off() {
        if (latestIs(lines)) {
            return change(
                    lines, l -> new Line(l.id(), l.from(), l.to(), l.reactance(), l.limitMw(), l.angles(), false));
        }
        if (latestIs(compressors)) {
            return change(compressors, c -> new Compressor(c.id(), c.from(), c.to(), c.maxRatio(), c.ratio(), false));
        }
        if (latestIs(suppliers)) {
            return change(suppliers, s -> supplier(s, s.minKgPerS(), s.pressureBar(), false));
        }
        last(units).on = false;
        return this;
    }

    // Series and the first state

    /** One value for each interval of a signal such as {@code load} or {@code G2.maxMw}. The last one holds. */
    public TestCase forecast(String signal, double... values) {
        forecast.put(signal, Values.of(values));
        return this;
    }

    public TestCase forecast(String signal, IntToDoubleFunction valueAt) {
        return forecast(signal, Values.of(horizon.intervals(), valueAt).toArray());
    }

    public TestCase actual(String signal, double... values) {
        actual.put(signal, Values.of(values));
        return this;
    }

    public TestCase actual(String signal, IntToDoubleFunction valueAt) {
        return actual(signal, Values.of(horizon.intervals(), valueAt).toArray());
    }

    public TestCase initialBar(String junction, double bar) {
        initialBar.put(junctionIndex(junction), bar);
        return this;
    }

    public TestCase initialMw(String unit, double mw) {
        int index = gridUnits().stream().map(Unit::id).toList().indexOf(unit);
        if (index < 0) {
            throw new IllegalArgumentException("no unit " + unit);
        }
        initialMw.put(index, mw);
        return this;
    }

    public TestCase initialPipeline(GasState state) {
        initialPipeline = Optional.of(state);
        return this;
    }

    // Settings

    /** Sets the value of lost load, and the cost of an FRP shortfall to a quarter of it. */
    public TestCase shedCost(double usdPerMwh) {
        shedUsdPerMwh = usdPerMwh;
        return shortfallCost(FrpSettings.defaults(usdPerMwh).shortfallCost());
    }

    public TestCase shortfallCost(List<FrpSettings.ShortfallStep> steps) {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                f.percentile(),
                f.historyDays(),
                steps,
                f.sharesRamp(),
                f.deployMinutes(),
                f.holdMinutes(),
                f.deliverable()));
    }

    public TestCase frpPercent(double percentOfPeakPerHour) {
        return frp(f -> new FrpSettings(
                percentOfPeakPerHour,
                f.percentile(),
                f.historyDays(),
                f.shortfallCost(),
                f.sharesRamp(),
                f.deployMinutes(),
                f.holdMinutes(),
                f.deliverable()));
    }

    public TestCase frpPercentile(double percentile, int historyDays) {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                OptionalDouble.of(percentile),
                historyDays,
                f.shortfallCost(),
                f.sharesRamp(),
                f.deployMinutes(),
                f.holdMinutes(),
                f.deliverable()));
    }

    public TestCase sharesRamp() {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                f.percentile(),
                f.historyDays(),
                f.shortfallCost(),
                true,
                f.deployMinutes(),
                f.holdMinutes(),
                f.deliverable()));
    }

    public TestCase deployment(int deployMinutes, int holdMinutes) {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                f.percentile(),
                f.historyDays(),
                f.shortfallCost(),
                f.sharesRamp(),
                deployMinutes,
                holdMinutes,
                f.deliverable()));
    }

    public TestCase deliverable() {
        return frp(f -> new FrpSettings(
                f.percentOfPeakPerHour(),
                f.percentile(),
                f.historyDays(),
                f.shortfallCost(),
                f.sharesRamp(),
                f.deployMinutes(),
                f.holdMinutes(),
                true));
    }

    public TestCase admm(AdmmSettings admm) {
        return settings(s -> s.withAdmm(admm));
    }

    public TestCase gasControl(ReplaySettings.GasControl control) {
        return settings(s -> s.withReplay(new ReplaySettings(control, s.replay().lookAhead())));
    }

    public TestCase lookAhead(int intervals) {
        return settings(s -> s.withReplay(new ReplaySettings(s.replay().gasControl(), intervals)));
    }

    public TestCase settings(UnaryOperator<Settings> change) {
        settings = change.apply(settings);
        return this;
    }

    public TestCase soundSpeed(double mPerS) {
        gas = new GasSettings(mPerS, gas.segmentKm(), gas.substeps(), gas.marginBar(), 0);
        return this;
    }

    public TestCase segmentKm(double km) {
        gas = gas.withGrid(km, gas.substeps());
        return this;
    }

    public TestCase substeps(int substeps) {
        gas = gas.withGrid(gas.segmentKm(), substeps);
        return this;
    }

    public TestCase marginBar(double bar) {
        gas = new GasSettings(gas.soundSpeedMPerS(), gas.segmentKm(), gas.substeps(), bar, 0);
        return this;
    }

    /** The default is the highest supplier price. */
    public TestCase contractPrice(double usdPerKg) {
        contractUsdPerKg = OptionalDouble.of(usdPerKg);
        return this;
    }

    public Case build() {
        PowerNetwork power = new PowerNetwork(buses, lines, gridUnits(), renewables, 100, shedUsdPerMwh);
        GasNetwork pipeline = pipeline();
        Signals signals = Signals.of(power, pipeline);
        Timeline expected = new Timeline(signals.defaults(), series(forecast, signals));
        InitialState initial = new InitialState(initialBar, initialMw, initialPipeline);
        return new Case(
                "test", horizon, power, pipeline, expected, expected.with(series(actual, signals)), initial, settings);
    }

    private List<Unit> gridUnits() {
        return units.stream().filter(u -> u.bus >= 0).map(UnitDraft::unit).toList();
    }

    private GasNetwork pipeline() {
        double contract = contractUsdPerKg.orElse(
                suppliers.stream().mapToDouble(Supplier::priceUsdPerKg).max().orElse(0));
        List<Offtake> offtakes = units.stream()
                .filter(u -> u.junction >= 0)
                .map(UnitDraft::offtake)
                .toList();
        return new GasNetwork(
                junctions,
                pipes,
                compressors,
                regulators,
                valves,
                resistors,
                suppliers,
                demands,
                offtakes,
                new GasSettings(gas.soundSpeedMPerS(), gas.segmentKm(), gas.substeps(), gas.marginBar(), contract));
    }

    private Map<Signal, Series> series(Map<String, Values> byName, Signals signals) {
        Map<Signal, Series> series = new LinkedHashMap<>();
        byName.forEach((name, values) -> {
            Signal signal = signals.find(name).orElseThrow(() -> new IllegalArgumentException("no signal " + name));
            series.put(
                    signal,
                    Series.perInterval(horizon, values, signal.quantity().isLinear()));
        });
        return series;
    }

    private TestCase frp(UnaryOperator<FrpSettings> change) {
        return settings(s -> s.withFrp(change.apply(s.frp())));
    }

    private static Supplier supplier(Supplier s, double minKgPerS, OptionalDouble bar, boolean on) {
        return new Supplier(
                s.id(), s.junction(), minKgPerS, s.maxKgPerS(), s.priceUsdPerKg(), bar, on, s.maxChangeKgPerSPerHour());
    }

    private int busIndex(String id) {
        int index = buses.stream().map(Bus::id).toList().indexOf(id);
        if (index >= 0) {
            return index;
        }
        buses.add(new Bus(id, 0));
        return buses.size() - 1;
    }

    private int junctionIndex(String id) {
        int index = junctions.stream().map(Junction::id).toList().indexOf(id);
        if (index >= 0) {
            return index;
        }
        junctions.add(new Junction(id, MIN_BAR, MAX_BAR, 0));
        return junctions.size() - 1;
    }

    private <T> TestCase add(List<T> elements, T element) {
        elements.add(element);
        latest = elements;
        return this;
    }

    @SuppressWarnings("ReferenceEquality") // Two empty lists are equal, but hold different kinds.
    private boolean latestIs(List<?> elements) {
        return latest == elements;
    }

    private <T> T last(List<T> elements) {
        if (!latestIs(elements)) {
            throw new IllegalStateException("this call does not apply to the element added before it");
        }
        return elements.get(elements.size() - 1);
    }

    private <T> TestCase change(List<T> elements, UnaryOperator<T> change) {
        elements.set(elements.size() - 1, change.apply(last(elements)));
        return this;
    }
}
