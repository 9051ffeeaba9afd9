package org.linepack.model;

import java.util.Locale;
import org.linepack.model.AlarmRule.Priority;

/** What an alarm is about. A cause comes before every kind that it can suppress or bring about. */
public enum AlarmKind {
    FEED_SILENT("", "", new AlarmRule(true, Priority.MEDIUM, 0, 0, 0, 10, false)),
    SUPPLIER_LOST("Percent", "%", new AlarmRule(true, Priority.MEDIUM, 20, 5, 0, 0, false)),
    COMPRESSOR_LOST("Percent", "%", new AlarmRule(true, Priority.MEDIUM, 20, 5, 0, 0, false)),
    PIPE_LOST("", "", new AlarmRule(true, Priority.MEDIUM, 0, 0, 0, 0, false)),
    VALVE_CLOSED("", "", new AlarmRule(true, Priority.MEDIUM, 0, 0, 0, 0, false)),
    CONTRACT_CURTAILED("Percent", "%", new AlarmRule(true, Priority.MEDIUM, 20, 5, 0, 0, false)),
    LINE_LOST("Percent", "%", new AlarmRule(true, Priority.MEDIUM, 20, 5, 0, 0, false)),
    UNIT_TRIP("", "", new AlarmRule(true, Priority.HIGH, 0, 0, 0, 0, false)),
    HEAT_CUT("KgPerS", "kg/s", new AlarmRule(true, Priority.HIGH, 0.01, 0.005, 0, 15, false)),
    FUEL_CUT("Mw", "MW", new AlarmRule(true, Priority.HIGH, 0.1, 0.05, 0, 15, false)),
    LOAD_SHED("Mw", "MW", new AlarmRule(true, Priority.HIGH, 0.1, 0.05, 0, 15, false)),
    FUEL_CUT_EXPECTED("Mw", "MW", new AlarmRule(true, Priority.MEDIUM, 0.5, 0.25, 0, 30, false)),
    PRESSURE_NEAR_LIMIT("Bar", "bar", new AlarmRule(true, Priority.LOW, 0.5, 0.2, 5, 30, false)),
    AWARD_UNDELIVERABLE("Mw", "MW", new AlarmRule(true, Priority.LOW, 0.5, 0.25, 5, 30, false)),
    LINE_AT_LIMIT("Percent", "%", new AlarmRule(true, Priority.LOW, 99, 4, 10, 30, false));

    private final String unitSuffix;
    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and constants.
    private final AlarmRule defaults;

    AlarmKind(String unitSuffix, String unit, AlarmRule defaults) {
        this.unitSuffix = unitSuffix;
        this.unit = unit;
        this.defaults = defaults;
    }

    /** As cases, events and result files spell it, such as {@code fuel-cut-expected}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The kind with a {@link #label}. */
    public static AlarmKind labelled(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** What ends the keys of its threshold and deadband, as in {@code thresholdMw}; empty if it has neither. */
    public String unitSuffix() {
        return unitSuffix;
    }

    /** The unit of its value as a sentence has it; empty if it has no value. */
    public String unit() {
        return unit;
    }

    public AlarmRule defaults() {
        return defaults;
    }
}
