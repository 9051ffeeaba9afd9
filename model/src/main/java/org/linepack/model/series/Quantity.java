package org.linepack.model.series;

/** A kind of operating value. Switches are 1 or 0, and a set point that is not fixed is 0. */
public enum Quantity {
    LOAD_MW("load", true),
    FRP_UP_MW("frpUp", true),
    FRP_DOWN_MW("frpDown", true),
    RENEWABLE_MW("", true),
    RENEWABLE_CAPACITY_MW("capacityMw", false),
    UNIT_ON("on", false),
    UNIT_MIN_MW("minMw", false),
    UNIT_MAX_MW("maxMw", false),
    UNIT_RAMP_MW_PER_HOUR("rampMwPerHour", false),
    LINE_ON("on", false),
    LINE_LIMIT_MW("limitMw", false),
    JUNCTION_MIN_BAR("minBar", false),
    JUNCTION_MAX_BAR("maxBar", false),
    DEMAND_KG_PER_S("", true),
    SUPPLIER_ON("on", false),
    SUPPLIER_MIN_KG_PER_S("minKgPerS", false),
    SUPPLIER_MAX_KG_PER_S("maxKgPerS", false),
    SUPPLIER_PRICE("price", false),
    SUPPLIER_PRESSURE_BAR("pressureBar", true),
    COMPRESSOR_ON("on", false),
    COMPRESSOR_MAX_RATIO("maxRatio", false),
    COMPRESSOR_RATIO("ratio", true),
    REGULATOR_PRESSURE_BAR("pressureBar", true),
    VALVE_OPEN("open", false);

    private final String field;
    private final boolean linear;

    Quantity(String field, boolean linear) {
        this.field = field;
        this.linear = linear;
    }

    /** What follows the element's id and a dot in a column's name; empty where the id alone names the column. */
    public String field() {
        return field;
    }

    public boolean isOfPipeline() {
        return compareTo(JUNCTION_MIN_BAR) >= 0;
    }

    /** Whether it is linear between rows. Limits, prices and switches hold until the next row instead. */
    public boolean isLinear() {
        return linear;
    }
}
