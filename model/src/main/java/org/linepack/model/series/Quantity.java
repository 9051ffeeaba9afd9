package org.linepack.model.series;

/** A kind of operating value. Switches are 1 or 0, and a set point that is not fixed is 0. */
public enum Quantity {
    LOAD_MW("area", "load", true),
    FRP_UP_MW("system", "frpUp", true),
    FRP_DOWN_MW("system", "frpDown", true),
    RENEWABLE_MW("farm", "", true),
    RENEWABLE_CAPACITY_MW("farm", "capacityMw", false),
    UNIT_ON("unit", "on", false),
    UNIT_MIN_MW("unit", "minMw", false),
    UNIT_MAX_MW("unit", "maxMw", false),
    UNIT_RAMP_MW_PER_HOUR("unit", "rampMwPerHour", false),
    LINE_ON("line", "on", false),
    LINE_LIMIT_MW("line", "limitMw", false),
    JUNCTION_MIN_BAR("junction", "minBar", false),
    JUNCTION_MAX_BAR("junction", "maxBar", false),
    DEMAND_KG_PER_S("demand", "", true),
    SUPPLIER_ON("supplier", "on", false),
    SUPPLIER_MIN_KG_PER_S("supplier", "minKgPerS", false),
    SUPPLIER_MAX_KG_PER_S("supplier", "maxKgPerS", false),
    SUPPLIER_PRICE("supplier", "price", false),
    SUPPLIER_PRESSURE_BAR("supplier", "pressureBar", true),
    COMPRESSOR_ON("compressor", "on", false),
    COMPRESSOR_MAX_RATIO("compressor", "maxRatio", false),
    COMPRESSOR_RATIO("compressor", "ratio", true),
    REGULATOR_PRESSURE_BAR("regulator", "pressureBar", true),
    VALVE_OPEN("valve", "open", false),
    PIPE_ON("pipe", "on", false),
    CONTRACT_SHARE_PERCENT("contract", "sharePercent", false);

    private final String kind;
    private final String field;
    private final boolean linear;

    Quantity(String kind, String field, boolean linear) {
        this.kind = kind;
        this.field = field;
        this.linear = linear;
    }

    /** The kind of element that has it, such as {@code pipe}. */
    public String kind() {
        return kind;
    }

    /** What follows the element's id and a dot in a column's name; empty where the id alone names the column. */
    public String field() {
        return field;
    }

    /** Whether it is only ever 0 or 1. */
    public boolean isSwitch() {
        return field.equals("on") || field.equals("open");
    }

    public boolean isOfPipeline() {
        return compareTo(JUNCTION_MIN_BAR) >= 0;
    }

    /** Whether it is linear between rows. Limits, prices and switches hold until the next row instead. */
    public boolean isLinear() {
        return linear;
    }
}
