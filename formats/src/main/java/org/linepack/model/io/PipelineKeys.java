package org.linepack.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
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

/** Builds the pipeline from the {@code gas} keys and from those of the gas-fired units. */
final class PipelineKeys {
    private static final List<String> BURNER_KEYS = List.of(
            "junction", "fuelKgPerMwh", "fuelNoLoadKgPerH", "fuelQuadraticKgPerMw2h", "priority", "minInletBar");

    private record Ends(int from, int to) {}

    private final CaseSection gas;
    private final CaseSection power;
    private final ElementIds junctions;
    private final double diameterScale;

    private PipelineKeys(CaseSection gas, CaseSection power) {
        this.gas = gas;
        this.power = power;
        junctions = new ElementIds("junction", gas.at("junctions").entries().keySet());
        diameterScale = gas.number("diameterScale", 1);
    }

    /** @param filedContractPrice the default of {@code contractPrice}, where overrides have changed the suppliers */
    static GasNetwork read(CaseSection gas, CaseSection power, OptionalDouble filedContractPrice) {
        double usualUsdPerKg = filedContractPrice.orElse(highestPrice(gas).orElse(0));
        return new PipelineKeys(gas, power).network(gas.number("contractPrice", usualUsdPerKg));
    }

    /** Empty if no supplier has a price that can be read. */
    static OptionalDouble highestPrice(CaseSection gas) {
        return gas.each("suppliers").stream()
                .mapToDouble(supplier -> supplier.number("price", 0))
                .filter(Double::isFinite)
                .max();
    }

    static boolean burnsGas(CaseSection unit) {
        return BURNER_KEYS.stream().anyMatch(unit::has);
    }

    static FuelCurve fuel(CaseSection unit) {
        return new FuelCurve(
                unit.number("fuelNoLoadKgPerH", 0),
                unit.number("fuelKgPerMwh"),
                unit.number("fuelQuadraticKgPerMw2h", 0));
    }

    private GasNetwork network(double contractUsdPerKg) {
        List<Junction> points = all("junctions", PipelineKeys::junction);
        List<Pipe> pipes = all("pipes", this::pipe);
        List<Supplier> suppliers = all("suppliers", this::supplier);
        GasSettings usual = GasSettings.DEFAULTS;
        GasSettings settings = new GasSettings(
                gas.number("soundSpeed", usual.soundSpeedMPerS()),
                gas.number("segmentKm", usual.segmentKm()),
                gas.whole("substeps", usual.substeps()),
                gas.number("marginBar", usual.marginBar()),
                contractUsdPerKg);
        double cells =
                pipes.stream().mapToDouble(p -> p.cells(settings.segmentKm())).sum();
        if (cells > InputLimits.GRID_CELLS) {
            gas.at("segmentKm")
                    .error("cuts the pipes into " + Messages.number(cells) + " cells, which is past the limit of "
                            + InputLimits.GRID_CELLS + "; raise it, and check that the lengths are in km");
        }
        points.stream()
                .filter(j -> j.minBar() <= j.maxBar() && j.minBar() + settings.marginBar() > j.maxBar())
                .findFirst()
                .ifPresent(j -> gas.at("marginBar").error("leaves no pressure that junction " + j.id() + " may have"));
        return new GasNetwork(
                points,
                pipes,
                all("compressors", this::compressor),
                all("regulators", this::regulator),
                all("valves", this::valve),
                all("resistors", this::resistor),
                suppliers,
                all("demands", this::demand),
                offtakes(),
                settings);
    }

    private <T> List<T> all(String kind, Function<CaseSection, T> element) {
        return gas.each(kind).stream().map(element).toList();
    }

    private static Junction junction(CaseSection keys) {
        Junction junction =
                new Junction(keys.id(), keys.number("minBar"), keys.number("maxBar"), keys.number("heightM", 0));
        keys.requireOrder("minBar", junction.minBar(), "maxBar", junction.maxBar());
        return junction;
    }

    private Ends ends(CaseSection link) {
        Ends ends = new Ends(link.index("from", junctions), link.index("to", junctions));
        if (ends.from() == ends.to() && ends.from() >= 0) {
            link.error("has the same junction at both ends");
        }
        return ends;
    }

    private Pipe pipe(CaseSection pipe) {
        Ends ends = ends(pipe);
        return new Pipe(
                pipe.id(),
                ends.from(),
                ends.to(),
                pipe.number("lengthKm"),
                pipe.number("diameterM") * diameterScale,
                pipe.number("friction"));
    }

    private Compressor compressor(CaseSection keys) {
        Ends ends = ends(keys);
        OptionalDouble ratio = keys.optional("ratio");
        double maxRatio = ratio.isPresent() ? keys.number("maxRatio", ratio.getAsDouble()) : keys.number("maxRatio");
        keys.requireOrder("ratio", ratio.orElse(1), "maxRatio", maxRatio);
        return new Compressor(keys.id(), ends.from(), ends.to(), maxRatio, ratio, keys.flag("on", true));
    }

    private Regulator regulator(CaseSection keys) {
        Ends ends = ends(keys);
        return new Regulator(keys.id(), ends.from(), ends.to(), keys.optional("pressureBar"));
    }

    private Valve valve(CaseSection keys) {
        Ends ends = ends(keys);
        return new Valve(keys.id(), ends.from(), ends.to(), keys.flag("open", true));
    }

    private Resistor resistor(CaseSection keys) {
        Ends ends = ends(keys);
        double drag = keys.number("dragFactor", 0);
        double diameterM = keys.number("diameterM", 0) * diameterScale;
        if (drag > 0 && diameterM == 0) {
            keys.error("has a dragFactor, so it needs a diameterM above 0");
        }
        return new Resistor(keys.id(), ends.from(), ends.to(), drag, diameterM, keys.number("lossBar", 0));
    }

    private Supplier supplier(CaseSection keys) {
        Supplier supplier = new Supplier(
                keys.id(),
                keys.index("junction", junctions),
                keys.number("minKgPerS", 0),
                keys.number("maxKgPerS", Double.POSITIVE_INFINITY),
                keys.number("price", 0),
                keys.optional("pressureBar"),
                keys.flag("on", true),
                keys.number("maxChangeKgPerSPerHour", Double.POSITIVE_INFINITY));
        keys.requireOrder("minKgPerS", supplier.minKgPerS(), "maxKgPerS", supplier.maxKgPerS());
        return supplier;
    }

    private Demand demand(CaseSection keys) {
        return new Demand(
                keys.id(), keys.index("junction", junctions), keys.number("kgPerS", 0) * keys.number("scale", 1));
    }

    private List<Offtake> offtakes() {
        List<Offtake> offtakes = new ArrayList<>();
        for (CaseSection unit : power.each("units")) {
            boolean listed = gas.at("offtakes").has(unit.id());
            if (listed && (unit.has("junction") || !burnsGas(unit))) {
                unit.error("is also among gas.offtakes, so it takes a fuelKgPerMwh and no junction");
            } else if (gas.at("junctions").entries().isEmpty() && unit.has("junction")) {
                unit.at("junction").warn("has no effect, because the case has no pipeline");
            } else if (!listed && burnsGas(unit) && gas.has("junctions")) {
                offtakes.add(offtake(unit, unit.number("maxMw")));
            }
        }
        for (CaseSection listed : gas.each("offtakes")) {
            if (power.has("units") && !power.at("units").has(listed.id())) {
                listed.error("is not among power.units"
                        + Messages.nearest(listed.id(), power.at("units").entries().keySet()));
            }
            offtakes.add(offtake(listed, listed.number("capacityMw")));
        }
        return offtakes;
    }

    private Offtake offtake(CaseSection keys, double capacityMw) {
        return new Offtake(
                keys.id(),
                keys.index("junction", junctions),
                capacityMw,
                fuel(keys),
                keys.whole("priority", 0),
                keys.number("minInletBar", 0));
    }
}
