package org.linepack.model.order;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** What an order can tell one element to do. */
public enum OrderKind {
    /** A supplier or a compressor aims for its junction's highest pressure, which packs the line. */
    RAISE_SET_POINT(
            "raise set point", "a supplier or compressor with a free pressure, under replay.gasControl: pressure"),
    /** A compressor works only to hold its outlet's lowest pressure, which leaves the gas to the units before it. */
    LOWER_SET_POINT("lower set point", "a compressor with a free ratio, under replay.gasControl: pressure"),
    /** A unit gives only what the others cannot. */
    SAVE_FUEL("save fuel", "a unit that the pipeline or a contract fuels"),
    /** A battery fills, and gives only to avoid shed. */
    CHARGE_BATTERY("charge battery", "a battery"),
    /** A committed unit starts after its notice, or keeps running. */
    START("start", "a unit with a commit key"),
    /** A unit leaves gas for its backup fuel. */
    SWITCH_FUEL("switch fuel", "a unit with a backupFuel");

    private final String label;
    private final String takenBy;

    OrderKind(String label, String takenBy) {
        this.label = label;
        this.takenBy = takenBy;
    }

    public static Optional<OrderKind> labelled(String label) {
        return Stream.of(values()).filter(kind -> kind.label.equals(label)).findFirst();
    }

    /** As events and result files spell it. */
    public String label() {
        return label;
    }

    public boolean movesSetPoint() {
        return this == RAISE_SET_POINT || this == LOWER_SET_POINT;
    }

    /** Whether an order of this kind takes the place of one of another kind for the same element. */
    public boolean replaces(OrderKind other) {
        return other == this || (movesSetPoint() && other.movesSetPoint());
    }

    /** The elements that can take it, in words. */
    public String takenBy() {
        return takenBy;
    }

    /** The elements that can take it, by id, each with its index: that of a unit, a battery, or a set point's junction. */
    public Map<String, Integer> elements(Case day) {
        return switch (this) {
            case RAISE_SET_POINT, LOWER_SET_POINT -> controls(day);
            case SAVE_FUEL ->
                units(
                        day,
                        unit -> day.gas().contractOf(unit.id()).isPresent()
                                || day.gas().offtakes().stream()
                                        .anyMatch(offtake -> offtake.id().equals(unit.id())));
            case CHARGE_BATTERY -> {
                Map<String, Integer> batteries = new LinkedHashMap<>();
                day.power().batteries().forEach(battery -> batteries.put(battery.id(), batteries.size()));
                yield batteries;
            }
            case START -> units(day, unit -> unit.commit().isPresent());
            case SWITCH_FUEL -> units(day, unit -> unit.backupFuel().isPresent());
        };
    }

    private static Map<String, Integer> units(Case day, Predicate<Unit> chosen) {
        List<Unit> units = day.power().units();
        Map<String, Integer> indexes = new LinkedHashMap<>();
        for (int u = 0; u < units.size(); u++) {
            if (chosen.test(units.get(u))) {
                indexes.put(units.get(u).id(), u);
            }
        }
        return indexes;
    }

    /** Under flow control there is no pressure to raise, and a responsive operator moves them all by itself. */
    private Map<String, Integer> controls(Case day) {
        Map<String, Integer> junctions = new LinkedHashMap<>();
        if (day.settings().replay().gasControl() != GasControl.PRESSURE) {
            return junctions;
        }
        GasNetwork gas = day.gas();
        Conditions first = day.forecastAt(0);
        for (int s = 0; s < gas.suppliers().size(); s++) {
            if (this == RAISE_SET_POINT && first.supplierBar(s).isEmpty()) {
                junctions.put(
                        gas.suppliers().get(s).id(), gas.suppliers().get(s).junction());
            }
        }
        for (int c = 0; c < gas.compressors().size(); c++) {
            String id = gas.compressors().get(c).id();
            if (first.get(Quantity.COMPRESSOR_RATIO, c) == 0) {
                junctions.put(
                        junctions.containsKey(id) ? "compressor " + id : id,
                        gas.compressors().get(c).to());
            }
        }
        return junctions;
    }
}
