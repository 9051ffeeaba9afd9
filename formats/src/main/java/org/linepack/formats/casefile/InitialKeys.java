package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType.ById;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.model.Case;
import org.linepack.model.InitialState;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Supplier;
import org.linepack.model.power.Battery;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;

/** The keys under {@code initial}, and the state that they describe. */
final class InitialKeys {
    private static final KeySet<GasState> STATE = new KeySet<>();
    private static final Key<?> NODE_BAR = STATE.key("nodeBar", new ListOf<>(POSITIVE), s -> list(s.nodeBar()))
            .means("The pressure at each node of the grid of cells.");
    private static final Key<?> CELL_FLOW = STATE.key("cellKgPerS", new ListOf<>(ANY), s -> list(s.cellKgPerS()))
            .means("The flow in each cell.");

    private static final Key<?> SHUT_IN = STATE.optional(
                    "shutInBar",
                    new ListOf<>(NOT_NEGATIVE),
                    s -> Optional.of(list(s.shutInBar())).filter(bar -> !bar.isEmpty()))
            .means("By pipe, the pressure at which it is shut in, or 0 (all are open).");

    static final KeySet<Case> INITIAL = new KeySet<>();
    static final Key<?> PRESSURE_BAR = INITIAL.key(
                    "pressureBar",
                    new ById<>(POSITIVE),
                    day -> byId(day.initial().pressureBar(), junctionIds(day.gas())))
            .means("Measured pressures by junction.");
    static final Key<?> MW = INITIAL.key(
                    "mw", new ById<>(ANY), day -> byId(day.initial().unitMw(), unitIds(day.power())))
            .means("Measured outputs by unit.");
    private static final Key<?> PIPELINE = INITIAL.optional(
                    "pipeline", STATE, day -> day.initial().pipeline())
            .means("The whole pipeline as the day before left it. Linepack writes this.");

    private static final Key<?> SUPPLY = INITIAL.optional(
                    "supplyKgPerS",
                    new ById<>(NOT_NEGATIVE),
                    day -> ifAny(day.initial().supplyKgPerS(), supplierIds(day.gas())))
            .means("Measured flows by supplier, from which their first change counts.");

    static final Key<?> HOURS_ON = INITIAL.optional(
                    "hoursOn", new ById<>(ANY), day -> ifAny(day.initial().hoursOn(), unitIds(day.power())))
            .means("How long each committed unit has run; negative if it has been off (the planner's choice).");
    static final Key<?> STORED = INITIAL.optional(
                    "storedMwh",
                    new ById<>(NOT_NEGATIVE),
                    day -> ifAny(day.initial().storedMwh(), batteryIds(day.power())))
            .means("What each battery stores, in place of its initialMwh.");
    static final Key<?> TANK = INITIAL.optional(
                    "tankMwh",
                    new ById<>(NOT_NEGATIVE),
                    day -> ifAny(day.initial().tankMwh(), unitIds(day.power())))
            .means("What is left of each unit's backup fuel (a full tank).");

    static {
        INITIAL.including(CarryoverKeys.CARRIED, Optional::of);
    }

    private InitialKeys() {}

    static InitialState read(CaseSection initial, PowerNetwork power, GasNetwork gas, ZoneId zone) {
        Optional<GasState> pipeline = Optional.empty();
        if (initial.has(PIPELINE)) {
            CaseSection state = initial.at(PIPELINE);
            GasState given = new GasState(
                    values(state.required(NODE_BAR)), values(state.required(CELL_FLOW)), values(state.at(SHUT_IN)));
            long inPipes = gas.pipes().stream()
                    .mapToLong(p -> p.cells(gas.settings().segmentKm()))
                    .sum();
            long nodes = gas.junctions().size() + inPipes - gas.pipes().size();
            long cells = inPipes + gas.resistors().size();
            if (given.nodeBar().size() != nodes || given.cellKgPerS().size() != cells) {
                state.error("does not fit this pipeline's " + nodes + " nodes and " + cells + " cells");
            }
            if (state.has(SHUT_IN) && given.shutInBar().size() != gas.pipes().size()) {
                state.at(SHUT_IN)
                        .error("does not fit this pipeline's " + gas.pipes().size() + " pipes");
            }
            pipeline = Optional.of(given);
        }
        return new InitialState(
                byIndex(initial.each(PRESSURE_BAR), new ElementIds("junction", junctionIds(gas))),
                byIndex(initial.each(MW), new ElementIds("unit", unitIds(power))),
                pipeline,
                byIndex(initial.each(SUPPLY), new ElementIds("supplier", supplierIds(gas))),
                byIndex(initial.each(HOURS_ON), new ElementIds("unit", unitIds(power))),
                byIndex(initial.each(STORED), new ElementIds("battery", batteryIds(power))),
                byIndex(initial.each(TANK), new ElementIds("unit", unitIds(power))),
                CarryoverKeys.read(initial, power, gas, zone));
    }

    private static List<String> batteryIds(PowerNetwork power) {
        return power.batteries().stream().map(Battery::id).toList();
    }

    private static Optional<Map<String, Number>> ifAny(Map<Integer, Double> byIndex, List<String> ids) {
        return byIndex.isEmpty() ? Optional.empty() : Optional.of(byId(byIndex, ids));
    }

    private static List<String> junctionIds(GasNetwork gas) {
        return gas.junctions().stream().map(Junction::id).toList();
    }

    private static List<String> supplierIds(GasNetwork gas) {
        return gas.suppliers().stream().map(Supplier::id).toList();
    }

    private static List<String> unitIds(PowerNetwork power) {
        return power.units().stream().map(Unit::id).toList();
    }

    private static Values values(CaseSection list) {
        return Values.of(list.items().stream().mapToDouble(CaseSection::number).toArray());
    }

    private static List<Number> list(Values values) {
        return Arrays.stream(values.toArray()).<Number>mapToObj(v -> v).toList();
    }

    private static Map<Integer, Double> byIndex(List<CaseSection> entries, ElementIds ids) {
        return byIndex(entries, ids, CaseSection::number);
    }

    static <V> Map<Integer, V> byIndex(List<CaseSection> entries, ElementIds ids, Function<CaseSection, V> value) {
        Map<Integer, V> values = new HashMap<>();
        entries.forEach(entry -> values.put(ids.find(entry.id(), entry), value.apply(entry)));
        return values;
    }

    private static Map<String, Number> byId(Map<Integer, Double> byIndex, List<String> ids) {
        return KeySet.byId(byIndex.keySet(), ids::get, byIndex::get);
    }
}
