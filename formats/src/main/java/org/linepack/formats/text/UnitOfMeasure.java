package org.linepack.formats.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A unit that files use, and its size in the case's own unit of that kind. */
public enum UnitOfMeasure {
    KILOWATT("kW", Kind.POWER, 1e-3),
    MEGAWATT("MW", Kind.POWER, 1),
    GIGAWATT("GW", Kind.POWER, 1e3),
    KILOWATT_HOUR("kWh", Kind.ENERGY, 1e-3),
    MEGAWATT_HOUR("MWh", Kind.ENERGY, 1),
    GIGAWATT_HOUR("GWh", Kind.ENERGY, 1e3),
    KG_PER_SECOND("kg/s", Kind.MASS_FLOW, 1),
    KG_PER_HOUR("kg/h", Kind.MASS_FLOW, 1 / 3600.0),
    TONNE_PER_HOUR("t/h", Kind.MASS_FLOW, 1 / 3.6),
    CUBIC_METRE_PER_SECOND("m3/s", Kind.VOLUME_FLOW, 1),
    CUBIC_METRE_PER_HOUR("m3/h", Kind.VOLUME_FLOW, 1 / 3600.0),
    THOUSAND_CUBIC_METRES_PER_HOUR("1000m3/h", Kind.VOLUME_FLOW, 1 / 3.6),
    MILLION_CUBIC_FEET_PER_DAY("MMSCFD", Kind.VOLUME_FLOW, 1e6 * 0.028316846592 / 86_400),
    BAR("bar", Kind.PRESSURE, 1),
    BAR_GAUGE("barg", Kind.PRESSURE, 1),
    PASCAL("Pa", Kind.PRESSURE, 1e-5),
    KILOPASCAL("kPa", Kind.PRESSURE, 1e-2),
    MEGAPASCAL("MPa", Kind.PRESSURE, 10),
    PSI("psia", Kind.PRESSURE, 0.06894757293168),
    PSI_GAUGE("psig", Kind.PRESSURE, 0.06894757293168);

    public static final double ATMOSPHERE_BAR = 1.01325;

    /** What is measured. The own units are MW, MWh, kg/s, m³/s and absolute bar. */
    public enum Kind {
        POWER,
        ENERGY,
        MASS_FLOW,
        VOLUME_FLOW,
        PRESSURE
    }

    public final String symbol;
    public final Kind kind;
    private final double size;

    UnitOfMeasure(String symbol, Kind kind, double size) {
        this.symbol = symbol;
        this.kind = kind;
        this.size = size;
    }

    public static List<String> symbols() {
        return Arrays.stream(values()).map(unit -> unit.symbol).toList();
    }

    public static Optional<UnitOfMeasure> of(String symbol) {
        String folded = Messages.fold(symbol).replace(" ", "");
        return Arrays.stream(values())
                .filter(measure -> measure.symbol.equalsIgnoreCase(folded))
                .findFirst();
    }

    public double difference(double value) {
        return value * size;
    }

    public double convert(double value) {
        return difference(value) + (this == BAR_GAUGE || this == PSI_GAUGE ? ATMOSPHERE_BAR : 0);
    }
}
