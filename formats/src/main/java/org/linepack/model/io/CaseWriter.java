package org.linepack.model.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.linepack.model.AdmmSettings;
import org.linepack.model.AlarmSettings;
import org.linepack.model.Case;
import org.linepack.model.FrpSettings;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;
import org.linepack.model.ReplaySettings;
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
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

/** Writes all of a case but its series as the keys of {@code case.yaml}, leaving nothing to a file. */
final class CaseWriter {
    private final Case day;

    private CaseWriter(Case day) {
        this.day = day;
    }

    static String yaml(Case day) {
        return YamlWriter.write(new CaseWriter(day).root());
    }

    private KeyTree.Keys root() {
        Horizon horizon = day.horizon();
        KeyTree.Keys root = keys().put("format", CaseKeys.FORMAT);
        if (!day.name().isEmpty()) {
            root.put("name", day.name());
        }
        return root.put("start", horizon.start().toString())
                .put("timeZone", horizon.zone().getId())
                .put("intervals", horizon.intervals())
                .put("initial", initial(day.initial()))
                .put("frp", frp(day.settings().frp()))
                .put("admm", admm(day.settings().admm()))
                .put("replay", replay(day.settings().replay()))
                .put("alarms", alarms(day.settings().alarms()))
                .put("power", power(day.power()))
                .put("gas", gas(day.gas()));
    }

    private KeyTree.Keys initial(InitialState initial) {
        KeyTree.Keys bar = keys();
        initial.pressureBar().forEach((index, value) -> bar.put(junction(index), value));
        KeyTree.Keys mw = keys();
        initial.unitMw()
                .forEach((index, value) -> mw.put(day.power().units().get(index).id(), value));
        KeyTree.Keys keys = keys().put("pressureBar", bar).put("mw", mw);
        initial.pipeline()
                .ifPresent(state -> keys.put(
                        "pipeline",
                        keys().put("nodeBar", numbers(state.nodeBar().toArray()))
                                .put("cellKgPerS", numbers(state.cellKgPerS().toArray()))));
        return keys;
    }

    private static KeyTree.Keys frp(FrpSettings frp) {
        return optional(keys(), "percentile", frp.percentile())
                .put("percentOfPeakPerHour", frp.percentOfPeakPerHour())
                .put("historyDays", frp.historyDays())
                .put(
                        "shortfallCost",
                        list(
                                frp.shortfallCost(),
                                step -> keys().put("mw", step.mw()).put("cost", step.usdPerMwh())))
                .put("sharesRamp", String.valueOf(frp.sharesRamp()))
                .put("deployMinutes", frp.deployMinutes())
                .put("holdMinutes", frp.holdMinutes())
                .put("deliverable", String.valueOf(frp.deliverable()));
    }

    private static KeyTree.Keys admm(AdmmSettings admm) {
        return keys().put("rho", admm.rho())
                .put("alpha", admm.alpha())
                .put("beta", admm.beta())
                .put("delta", admm.delta())
                .put("omega", admm.omega())
                .put("epsilon", admm.epsilon())
                .put("maxIterations", admm.maxIterations());
    }

    private static KeyTree.Keys replay(ReplaySettings replay) {
        return keys().put("gasControl", replay.gasControl().name().toLowerCase(Locale.ROOT))
                .put("lookAhead", replay.lookAhead());
    }

    private static KeyTree.Keys alarms(AlarmSettings alarms) {
        KeyTree.Keys all = keys().put("evenIfPlanned", String.valueOf(alarms.evenIfPlanned()))
                .put("maxShelveMinutes", alarms.maxShelveMinutes());
        alarms.rules().forEach((kind, rule) -> {
            KeyTree.Keys keys = keys().put("enabled", String.valueOf(rule.enabled()))
                    .put("priority", rule.priority().label())
                    .put("raiseAfterMinutes", rule.raiseAfterMinutes())
                    .put("clearAfterMinutes", rule.clearAfterMinutes());
            if (!kind.unitSuffix().isEmpty()) {
                keys.put("threshold" + kind.unitSuffix(), rule.threshold())
                        .put("deadband" + kind.unitSuffix(), rule.deadband());
            }
            all.put(kind.label(), keys);
        });
        return all;
    }

    private KeyTree.Keys power(PowerNetwork power) {
        KeyTree.Keys loads = keys();
        power.buses().forEach(bus -> unless(0, loads, bus.id(), bus.loadMw()));
        KeyTree.Keys keys = keys().put("baseMva", power.baseMva())
                .put("shedCost", power.shedCostUsdPerMwh())
                .put("buses", list(power.buses(), bus -> new KeyTree.Text(bus.id(), "")))
                .put("loads", loads)
                .put("lines", byId(power.lines(), Line::id, this::line))
                .put("units", byId(power.units(), Unit::id, this::unit));
        String latest = "";
        for (Renewable farm : power.renewables()) {
            String kind = farm.kind().name().toLowerCase(Locale.ROOT);
            if (keys.has(kind) && !kind.equals(latest)) {
                throw new IllegalArgumentException(
                        "a case lists its wind farms together, and its solar farms together");
            }
            latest = kind;
            keys.put(
                    kind,
                    keys.under(kind)
                            .put(farm.id(), keys().put("bus", bus(farm.bus())).put("capacityMw", farm.capacityMw())));
        }
        return keys;
    }

    private KeyTree.Keys line(Line line) {
        KeyTree.Keys keys =
                keys().put("from", bus(line.from())).put("to", bus(line.to())).put("reactance", line.reactance());
        unless(Double.POSITIVE_INFINITY, keys, "limitMw", line.limitMw());
        unless(0, keys, "shiftDegrees", line.angles().shiftDegrees());
        unless(Double.NEGATIVE_INFINITY, keys, "minAngleDegrees", line.angles().minDegrees());
        unless(Double.POSITIVE_INFINITY, keys, "maxAngleDegrees", line.angles().maxDegrees());
        return unless(1, keys, "on", line.on() ? 1 : 0);
    }

    private KeyTree.Keys unit(Unit unit) {
        KeyTree.Keys keys = keys().put("bus", bus(unit.bus()))
                .put("minMw", unit.minMw())
                .put("maxMw", unit.maxMw())
                .put("cost", cost(unit.cost()));
        unless(Double.POSITIVE_INFINITY, keys, "rampMwPerHour", unit.rampMwPerHour());
        unless(0, keys, "restartMinutes", unit.restartMinutes());
        unit.fuel().ifPresent(curve -> fuel(keys, curve));
        return unless(1, keys, "on", unit.on() ? 1 : 0);
    }

    private static KeyTree.Keys cost(CostCurve cost) {
        if (cost instanceof CostCurve.Polynomial terms) {
            return keys().put("constant", terms.constant())
                    .put("linear", terms.linear())
                    .put("quadratic", terms.quadratic());
        }
        return keys().put(
                        "points",
                        list(((CostCurve.Piecewise) cost).points(), point -> numbers(point.mw(), point.usdPerHour())));
    }

    private static KeyTree.Keys fuel(KeyTree.Keys keys, FuelCurve curve) {
        unless(0, keys.put("fuelKgPerMwh", curve.kgPerMwh()), "fuelNoLoadKgPerH", curve.noLoadKgPerH());
        return unless(0, keys, "fuelQuadraticKgPerMw2h", curve.quadraticKgPerMw2h());
    }

    private KeyTree.Keys gas(GasNetwork gas) {
        GasSettings settings = gas.settings();
        return keys().put("soundSpeed", settings.soundSpeedMPerS())
                .put("segmentKm", settings.segmentKm())
                .put("substeps", settings.substeps())
                .put("marginBar", settings.marginBar())
                .put("contractPrice", settings.contractUsdPerKg())
                .put(
                        "junctions",
                        byId(
                                gas.junctions(),
                                Junction::id,
                                j -> keys().put("minBar", j.minBar())
                                        .put("maxBar", j.maxBar())
                                        .put("heightM", j.heightM())))
                .put("pipes", byId(gas.pipes(), Pipe::id, this::pipe))
                .put("compressors", byId(gas.compressors(), Compressor::id, this::compressor))
                .put(
                        "regulators",
                        byId(
                                gas.regulators(),
                                Regulator::id,
                                r -> optional(link(r.from(), r.to()), "pressureBar", r.pressureBar())))
                .put(
                        "valves",
                        byId(
                                gas.valves(),
                                Valve::id,
                                v -> link(v.from(), v.to()).put("open", String.valueOf(v.open()))))
                .put("resistors", byId(gas.resistors(), Resistor::id, this::resistor))
                .put("suppliers", byId(gas.suppliers(), Supplier::id, this::supplier))
                .put(
                        "demands",
                        byId(gas.demands(), Demand::id, d -> at(d.junction()).put("kgPerS", d.kgPerS())))
                .put("offtakes", byId(gas.offtakes(), Offtake::id, this::offtake));
    }

    private KeyTree.Keys pipe(Pipe pipe) {
        return link(pipe.from(), pipe.to())
                .put("lengthKm", pipe.lengthKm())
                .put("diameterM", pipe.diameterM())
                .put("friction", pipe.friction());
    }

    private KeyTree.Keys compressor(Compressor compressor) {
        KeyTree.Keys keys = link(compressor.from(), compressor.to()).put("maxRatio", compressor.maxRatio());
        return unless(1, optional(keys, "ratio", compressor.ratio()), "on", compressor.on() ? 1 : 0);
    }

    private KeyTree.Keys resistor(Resistor resistor) {
        return link(resistor.from(), resistor.to())
                .put("dragFactor", resistor.dragFactor())
                .put("diameterM", resistor.diameterM())
                .put("lossBar", resistor.lossBar());
    }

    private KeyTree.Keys supplier(Supplier supplier) {
        KeyTree.Keys keys = at(supplier.junction())
                .put("minKgPerS", supplier.minKgPerS())
                .put("maxKgPerS", supplier.maxKgPerS())
                .put("price", supplier.priceUsdPerKg());
        unless(Double.POSITIVE_INFINITY, keys, "maxChangeKgPerSPerHour", supplier.maxChangeKgPerSPerHour());
        return unless(1, optional(keys, "pressureBar", supplier.pressureBar()), "on", supplier.on() ? 1 : 0);
    }

    private KeyTree.Keys offtake(Offtake offtake) {
        return fuel(at(offtake.junction()).put("capacityMw", offtake.capacityMw()), offtake.fuel())
                .put("priority", offtake.priority())
                .put("minInletBar", offtake.minInletBar());
    }

    private KeyTree.Keys link(int from, int to) {
        return keys().put("from", junction(from)).put("to", junction(to));
    }

    private KeyTree.Keys at(int junction) {
        return keys().put("junction", junction(junction));
    }

    private String junction(int index) {
        return day.gas().junctions().get(index).id();
    }

    private String bus(int index) {
        return day.power().buses().get(index).id();
    }

    private static KeyTree.Keys keys() {
        return new KeyTree.Keys("");
    }

    private static KeyTree.Keys unless(double usual, KeyTree.Keys keys, String key, double value) {
        return Double.compare(value, usual) == 0 ? keys : keys.put(key, value);
    }

    private static KeyTree.Keys optional(KeyTree.Keys keys, String key, OptionalDouble value) {
        return value.isPresent() ? keys.put(key, value.getAsDouble()) : keys;
    }

    private static <T> KeyTree.Keys byId(List<T> elements, Function<T, String> id, Function<T, KeyTree> writer) {
        KeyTree.Keys keys = keys();
        elements.forEach(element -> keys.put(id.apply(element), writer.apply(element)));
        return keys;
    }

    private static <T> KeyTree list(List<T> items, Function<T, KeyTree> writer) {
        return new KeyTree.Items(items.stream().map(writer).toList(), "");
    }

    private static KeyTree numbers(double... values) {
        return list(Arrays.stream(values).boxed().toList(), value -> new KeyTree.Num(value, ""));
    }
}
