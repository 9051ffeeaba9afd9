package org.linepack.engine.results;

import java.util.List;

/** Every file that a command may write, with its columns if it is a table. Outside scripts rely on both. */
public enum ResultFile {
    SCHEDULE("schedule.csv", "time", "unit", "mw", "frpUpMw", "frpDownMw"),
    PLAN_PRESSURES("plan-pressures.csv", "time", "junction", "bar"),
    ADMM("admm.csv", "iteration", "rho", "tolerance", "primalResidual", "dualResidual", "seconds"),
    FRP("frp.csv", "time", "direction", "requiredMw", "awardedMw", "shortfallMw", "priceUsdPerMwh"),
    PRICES("prices.csv", "time", "bus", "usdPerMwh"),
    GAS_PRICES("gas-prices.csv", "time", "junction", "usdPerKg"),
    PLAN_LINES("plan-lines.csv", "time", "line", "mw", "limitMw"),
    PLAN_SUPPLIERS("plan-suppliers.csv", "time", "supplier", "kgPerS", "bar", "setPointBar", "maxKgPerS", "limit"),
    PLAN_COMPRESSORS("plan-compressors.csv", "time", "compressor", "kgPerS", "inletBar", "outletBar", "ratio", "limit"),
    PLAN("plan.json"),
    SUPPLIERS("suppliers.csv", "time", "supplier", "kgPerS", "bar", "setPointBar", "maxKgPerS", "limit"),
    COMPRESSORS("compressors.csv", "time", "compressor", "kgPerS", "inletBar", "outletBar", "ratio", "limit"),
    PRESSURES("pressures.csv", "time", "junction", "bar"),
    DISPATCH("dispatch.csv", "time", "unit", "mw", "frpDeployedMw", "fuelRequestedKgPerS", "fuelDeliveredKgPerS"),
    LINES("lines.csv", "time", "line", "mw", "limitMw"),
    GAS("gas.csv", "time", "linepackKg", "suppliedKgPerS", "heatKgPerS", "heatCutKgPerS", "fuelKgPerS"),
    BALANCE("balance.csv", "time", "demandMw", "thermalMw", "renewableMw", "shedMw", "shedForFuelMw", "curtailedMw"),
    DELIVERABILITY(
            "deliverability.csv",
            "time",
            "unit",
            "direction",
            "awardMw",
            "deliverableMw",
            "limitedBy",
            "rampLeftMw",
            "cause"),
    ALARMS("alarms.csv", "time", "id", "kind", "priority", "state", "message"),
    SWEEP(
            "sweep.csv",
            "key",
            "value",
            "totalCostUsd",
            "thermalMwh",
            "curtailedMwh",
            "fuelKg",
            "frpShortfallMwh",
            "planShedMwh",
            "minPressureBar",
            "worstPercent",
            "shedMwh",
            "shedForFuelMwh",
            "replayMinPressureBar",
            "folder",
            "failure",
            "planNotes"),
    DAYS(
            "days.csv",
            "day",
            "start",
            "totalCostUsd",
            "shedMwh",
            "shedForFuelMwh",
            "minPressureBar",
            "startLinepackKg",
            "endLinepackKg",
            "massErrorKg",
            "failure",
            "planNotes"),
    SCENARIOS("scenarios.csv", "day", "scenario", "shedMwh", "shedForFuelMwh", "minPressureBar", "failure"),
    RISK("risk.csv", "hour", "shedChancePercent", "shedMwh"),
    REPORT("report.html"),
    SUMMARY("summary.json");

    private final String fileName;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> columns;

    ResultFile(String fileName, String... columns) {
        this.fileName = fileName;
        this.columns = List.of(columns);
    }

    public String fileName() {
        return fileName;
    }

    public List<String> columns() {
        return columns;
    }
}
