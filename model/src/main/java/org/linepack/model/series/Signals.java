package org.linepack.model.series;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.model.contract.Contract;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Supplier;
import org.linepack.model.gas.Valve;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

/** Every signal of two networks: its name in files and events, and its value when no series gives it. */
public final class Signals {
    private final Map<Signal, String> names = new LinkedHashMap<>();
    private final Map<String, Signal> byName = new HashMap<>();
    private final Map<Signal, String> qualified = new HashMap<>();
    private final Map<Quantity, Values> defaults = new EnumMap<>(Quantity.class);

    private Signals() {}

    public static Signals of(PowerNetwork power, GasNetwork gas) {
        Signals signals = new Signals();
        signals.addPower(power);
        signals.addGas(gas);
        signals.qualifySharedNames();
        return signals;
    }

    public List<Signal> all() {
        return List.copyOf(names.keySet());
    }

    /** The signal's name, such as {@code load}, {@code W1} or {@code G2.maxMw}. */
    public String name(Signal signal) {
        return Objects.requireNonNull(names.get(signal), "not a signal of these networks");
    }

    /** For a signal that shares its name with another kind's, that name after its kind, such as {@code pipe P1.on}. */
    public Optional<String> qualifiedName(Signal signal) {
        return Optional.ofNullable(qualified.get(signal));
    }

    /** A name by which {@link #find} gives this signal. */
    public String uniqueName(Signal signal) {
        String name = name(signal);
        return signal.equals(byName.get(name)) ? name : qualifiedName(signal).orElse(name);
    }

    public Optional<Signal> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public Conditions defaults() {
        return new Conditions(defaults);
    }

    private void addPower(PowerNetwork power) {
        List<PowerNetwork> system = power.isEmpty() ? List.of() : List.of(power);
        addLoads(power);
        add(Quantity.FRP_UP_MW, system, p -> "", p -> 0);
        add(Quantity.FRP_DOWN_MW, system, p -> "", p -> 0);
        add(Quantity.RENEWABLE_MW, power.renewables(), Renewable::id, r -> 0);
        add(Quantity.RENEWABLE_CAPACITY_MW, power.renewables(), Renewable::id, Renewable::capacityMw);
        add(Quantity.UNIT_ON, power.units(), Unit::id, u -> u.on() ? 1 : 0);
        add(Quantity.UNIT_MIN_MW, power.units(), Unit::id, Unit::minMw);
        add(Quantity.UNIT_MAX_MW, power.units(), Unit::id, Unit::maxMw);
        add(Quantity.UNIT_RAMP_MW_PER_HOUR, power.units(), Unit::id, Unit::rampMwPerHour);
        add(Quantity.LINE_ON, power.lines(), Line::id, l -> l.on() ? 1 : 0);
        add(Quantity.LINE_LIMIT_MW, power.lines(), Line::id, Line::limitMw);
    }

    /** Where the areas hold all the load, {@code load} has no buses to go to, so nothing may name it. */
    private void addLoads(PowerNetwork power) {
        Values baseMw = power.baseLoadsMw();
        List<Integer> loads =
                IntStream.range(0, power.isEmpty() ? 0 : baseMw.size()).boxed().toList();
        add(Quantity.LOAD_MW, loads, l -> l == 0 ? "" : power.areas().get(l - 1).id(), baseMw::get);
        if (!power.areas().isEmpty() && baseMw.get(0) == 0) {
            byName.remove(names.remove(Signal.LOAD));
        }
    }

    private void addGas(GasNetwork gas) {
        add(Quantity.JUNCTION_MIN_BAR, gas.junctions(), Junction::id, Junction::minBar);
        add(Quantity.JUNCTION_MAX_BAR, gas.junctions(), Junction::id, Junction::maxBar);
        add(Quantity.DEMAND_KG_PER_S, gas.demands(), Demand::id, Demand::kgPerS);
        add(Quantity.SUPPLIER_ON, gas.suppliers(), Supplier::id, s -> s.on() ? 1 : 0);
        add(Quantity.SUPPLIER_MIN_KG_PER_S, gas.suppliers(), Supplier::id, Supplier::minKgPerS);
        add(Quantity.SUPPLIER_MAX_KG_PER_S, gas.suppliers(), Supplier::id, Supplier::maxKgPerS);
        add(Quantity.SUPPLIER_PRICE, gas.suppliers(), Supplier::id, Supplier::priceUsdPerKg);
        add(
                Quantity.SUPPLIER_PRESSURE_BAR,
                gas.suppliers(),
                Supplier::id,
                s -> s.pressureBar().orElse(0));
        add(Quantity.COMPRESSOR_ON, gas.compressors(), Compressor::id, c -> c.on() ? 1 : 0);
        add(Quantity.COMPRESSOR_MAX_RATIO, gas.compressors(), Compressor::id, Compressor::maxRatio);
        add(
                Quantity.COMPRESSOR_RATIO,
                gas.compressors(),
                Compressor::id,
                c -> c.ratio().orElse(0));
        add(
                Quantity.REGULATOR_PRESSURE_BAR,
                gas.regulators(),
                Regulator::id,
                r -> r.pressureBar().orElse(0));
        add(Quantity.VALVE_OPEN, gas.valves(), Valve::id, v -> v.open() ? 1 : 0);
        add(Quantity.PIPE_ON, gas.pipes(), Pipe::id, p -> p.on() ? 1 : 0);
        add(Quantity.CONTRACT_SHARE_PERCENT, gas.contracts(), Contract::id, c -> 100);
    }

    private void qualifySharedNames() {
        names.forEach((signal, name) -> {
            Signal owner = byName.get(name);
            if (owner != null && !owner.equals(signal)) {
                qualified.put(signal, signal.quantity().kind() + " " + name);
                qualified.put(owner, owner.quantity().kind() + " " + name);
            }
        });
        qualified.forEach((signal, name) -> byName.putIfAbsent(name, signal));
    }

    private <T> void add(Quantity quantity, List<T> elements, Function<T, String> idOf, ToDoubleFunction<T> valueOf) {
        defaults.put(quantity, Values.of(elements.size(), e -> valueOf.applyAsDouble(elements.get(e))));
        String field = quantity.field();
        for (int e = 0; e < elements.size(); e++) {
            String id = idOf.apply(elements.get(e));
            String name = id.isEmpty() || field.isEmpty() ? id + field : id + "." + field;
            Signal signal = new Signal(quantity, e);
            names.put(signal, name);
            // A whole id wins over ID.field.
            if (field.isEmpty() || !byName.containsKey(name)) {
                byName.put(name, signal);
            }
        }
    }
}
