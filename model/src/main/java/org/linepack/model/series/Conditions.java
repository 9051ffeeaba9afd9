package org.linepack.model.series;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.linepack.model.Horizon;
import org.linepack.model.Values;

/** Every operating value at one instant. The named accessors already allow for what is switched off. */
public final class Conditions {
    private final Map<Quantity, Values> values;

    Conditions(Map<Quantity, Values> values) {
        this.values = new EnumMap<>(values);
    }

    public double get(Signal signal) {
        return get(signal.quantity(), signal.element());
    }

    public double get(Quantity quantity, int element) {
        return all(quantity).get(element);
    }

    public Values all(Quantity quantity) {
        return Objects.requireNonNull(values.get(quantity));
    }

    public Conditions with(Map<Signal, Double> changes) {
        Map<Quantity, double[]> changed = new EnumMap<>(Quantity.class);
        changes.forEach((signal, value) ->
                changed.computeIfAbsent(signal.quantity(), q -> all(q).toArray())[signal.element()] = value);
        Conditions result = new Conditions(values);
        changed.forEach((quantity, row) -> result.values.put(quantity, Values.of(row)));
        return result;
    }

    Conditions withAll(Map<Quantity, Values> changes) {
        Conditions result = new Conditions(values);
        result.values.putAll(changes);
        return result;
    }

    /** The system total, over all areas. */
    public double loadMw() {
        return all(Quantity.LOAD_MW).sum();
    }

    /** The power that a farm could give: its series, held between zero and its capacity. */
    public double availableMw(int renewable) {
        return Math.max(
                0, Math.min(get(Quantity.RENEWABLE_MW, renewable), get(Quantity.RENEWABLE_CAPACITY_MW, renewable)));
    }

    public boolean unitOn(int unit) {
        return get(Quantity.UNIT_ON, unit) != 0;
    }

    /** The least output. A unit derated to below its minimum runs at its rating. */
    public double unitMinMw(int unit) {
        return unitOn(unit) ? Math.min(get(Quantity.UNIT_MIN_MW, unit), unitMaxMw(unit)) : 0;
    }

    public double unitMaxMw(int unit) {
        return unitOn(unit) ? get(Quantity.UNIT_MAX_MW, unit) : 0;
    }

    /** How far a unit can move in one interval. */
    public double unitRampMw(int unit) {
        return get(Quantity.UNIT_RAMP_MW_PER_HOUR, unit) * Horizon.INTERVAL_HOURS;
    }

    public boolean lineOn(int line) {
        return get(Quantity.LINE_ON, line) != 0;
    }

    public double lineLimitMw(int line) {
        return get(Quantity.LINE_LIMIT_MW, line);
    }

    public double minBar(int junction) {
        return get(Quantity.JUNCTION_MIN_BAR, junction);
    }

    public double maxBar(int junction) {
        return get(Quantity.JUNCTION_MAX_BAR, junction);
    }

    public double demandKgPerS(int demand) {
        return get(Quantity.DEMAND_KG_PER_S, demand);
    }

    public double supplierMinKgPerS(int supplier) {
        return Math.min(get(Quantity.SUPPLIER_MIN_KG_PER_S, supplier), supplierMaxKgPerS(supplier));
    }

    public double supplierMaxKgPerS(int supplier) {
        return get(Quantity.SUPPLIER_ON, supplier) != 0 ? get(Quantity.SUPPLIER_MAX_KG_PER_S, supplier) : 0;
    }

    public double supplierUsdPerKg(int supplier) {
        return get(Quantity.SUPPLIER_PRICE, supplier);
    }

    /** The pressure that the case fixes a supplier at, if it does. */
    public OptionalDouble supplierBar(int supplier) {
        return setPoint(Quantity.SUPPLIER_PRESSURE_BAR, supplier);
    }

    public double compressorMinRatio(int compressor) {
        return setPoint(Quantity.COMPRESSOR_RATIO, compressor).isPresent() ? compressorMaxRatio(compressor) : 1;
    }

    public double compressorMaxRatio(int compressor) {
        double highest =
                get(Quantity.COMPRESSOR_ON, compressor) != 0 ? get(Quantity.COMPRESSOR_MAX_RATIO, compressor) : 1;
        return Math.min(highest, setPoint(Quantity.COMPRESSOR_RATIO, compressor).orElse(highest));
    }

    /** The outlet pressure that the case fixes a regulator at, if it does. */
    public OptionalDouble regulatorBar(int regulator) {
        return setPoint(Quantity.REGULATOR_PRESSURE_BAR, regulator);
    }

    public boolean valveOpen(int valve) {
        return get(Quantity.VALVE_OPEN, valve) != 0;
    }

    public boolean pipeOn(int pipe) {
        return get(Quantity.PIPE_ON, pipe) != 0;
    }

    /** The part of a contract's nomination that flows, from 0 to 1. */
    public double contractShare(int contract) {
        return Math.min(1, get(Quantity.CONTRACT_SHARE_PERCENT, contract) / 100);
    }

    private OptionalDouble setPoint(Quantity quantity, int element) {
        double value = get(quantity, element);
        return value > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Conditions that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return List.copyOf(values.values()).hashCode();
    }
}
