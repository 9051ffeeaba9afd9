package org.linepack.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasSettings;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Offtake;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Resistor;
import org.linepack.model.gas.Supplier;
import org.linepack.model.gas.Valve;

/** The calls of {@link TestCase} that build the pipeline, and join units to it. */
public abstract class PipelineBuilder extends GridBuilder {
    public static final double MIN_BAR = 30;
    public static final double MAX_BAR = 70;
    public static final double FRICTION = 0.01;

    private final List<Junction> junctions = new ArrayList<>();
    private final List<Pipe> pipes = new ArrayList<>();
    private final List<Compressor> compressors = new ArrayList<>();
    private final List<Regulator> regulators = new ArrayList<>();
    private final List<Valve> valves = new ArrayList<>();
    private final List<Resistor> resistors = new ArrayList<>();
    private final List<Supplier> suppliers = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private GasSettings gas = GasSettings.DEFAULTS;
    private OptionalDouble contractUsdPerKg = OptionalDouble.empty();

    /** Sets a junction's limits, which are otherwise {@link #MIN_BAR} and {@link #MAX_BAR}. */
    public TestCase junction(String id, double minBar, double maxBar) {
        return junction(id, minBar, maxBar, 0);
    }

    public TestCase junction(String id, double minBar, double maxBar, double heightM) {
        junctions.set(junctionIndex(id), new Junction(id, minBar, maxBar, heightM));
        return self();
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

    public TestCase gasFired(String junction, double kgPerMwh) {
        last(units).junction = junctionIndex(junction);
        return fuel(new FuelCurve(0, kgPerMwh, 0));
    }

    public TestCase priority(int priority) {
        last(units).priority = priority;
        return self();
    }

    public TestCase minInletBar(double bar) {
        last(units).minInletBar = bar;
        return self();
    }

    /** Switches off a unit, a line, a compressor or a supplier. */
    @Override
    public TestCase off() {
        if (latestIs(compressors)) {
            return change(compressors, c -> new Compressor(c.id(), c.from(), c.to(), c.maxRatio(), c.ratio(), false));
        }
        return latestIs(suppliers)
                ? change(suppliers, s -> supplier(s, s.minKgPerS(), s.pressureBar(), false))
                : super.off();
    }

    public TestCase soundSpeed(double mPerS) {
        gas = new GasSettings(mPerS, gas.segmentKm(), gas.substeps(), gas.marginBar(), 0);
        return self();
    }

    public TestCase segmentKm(double km) {
        gas = gas.withGrid(km, gas.substeps());
        return self();
    }

    public TestCase substeps(int substeps) {
        gas = gas.withGrid(gas.segmentKm(), substeps);
        return self();
    }

    public TestCase marginBar(double bar) {
        gas = new GasSettings(gas.soundSpeedMPerS(), gas.segmentKm(), gas.substeps(), bar, 0);
        return self();
    }

    /** The default is the highest supplier price. */
    public TestCase contractPrice(double usdPerKg) {
        contractUsdPerKg = OptionalDouble.of(usdPerKg);
        return self();
    }

    GasNetwork pipeline() {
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

    int junctionIndex(String id) {
        int index = junctions.stream().map(Junction::id).toList().indexOf(id);
        if (index >= 0) {
            return index;
        }
        junctions.add(new Junction(id, MIN_BAR, MAX_BAR, 0));
        return junctions.size() - 1;
    }

    private static Supplier supplier(Supplier s, double minKgPerS, OptionalDouble bar, boolean on) {
        return new Supplier(
                s.id(), s.junction(), minKgPerS, s.maxKgPerS(), s.priceUsdPerKg(), bar, on, s.maxChangeKgPerSPerHour());
    }
}
