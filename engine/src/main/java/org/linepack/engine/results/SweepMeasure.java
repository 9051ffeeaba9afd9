package org.linepack.engine.results;

/** The columns of a sweep's table, each of which is a key of a run's {@code summary.json}. */
public enum SweepMeasure {
    COST("totalCostUsd", "Cost", "$", "plan", "totalCostUsd"),
    THERMAL("thermalMwh", "Thermal", "MWh", "plan", "thermalMwh"),
    CURTAILED("curtailedMwh", "Curtailed", "MWh", "plan", "curtailedMwh"),
    FUEL("fuelKg", "Fuel", "kg", "plan", "fuelKg"),
    SHORTFALL("frpShortfallMwh", "FRP shortfall", "MWh", "plan", "frpShortfallMwh"),
    PLANNED_SHED("planShedMwh", "Planned shed", "MWh", "plan", "shedMwh"),
    PLANNED_PRESSURE("minPressureBar", "Lowest planned", "bar", "plan", "minPressureBar"),
    WORST_AWARD("worstPercent", "Worst award", "%", "deliverability", "worstPercent"),
    SHED("shedMwh", "Shed", "MWh", "replay", "shedMwh"),
    SHED_FOR_FUEL("shedForFuelMwh", "Shed for fuel", "MWh", "replay", "shedForFuelMwh"),
    LOWEST_PRESSURE("replayMinPressureBar", "Lowest replayed", "bar", "replay", "minPressureBar"),
    UP_DELIVERABLE("upPercent", "Up deliverable", "%", "deliverability", "upPercent"),
    DOWN_DELIVERABLE("downPercent", "Down deliverable", "%", "deliverability", "downPercent");

    private final String column;
    private final String label;
    private final String unit;
    private final String stage;
    private final String key;

    SweepMeasure(String column, String label, String unit, String stage, String key) {
        this.column = column;
        this.label = label;
        this.unit = unit;
        this.stage = stage;
        this.key = key;
    }

    public String column() {
        return column;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** The figure of one run, or NaN if it has none. */
    public double of(ResultWriter run) {
        return run.summarised(stage, key);
    }
}
