package org.linepack.engine.results;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.linepack.gas.LinkLaw;
import org.linepack.gas.PlanStepper;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.gas.SupplierLaw;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Supplier;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** Writes what each supplier and compressor did, and which of its limits held it there. */
final class ControlStates {
    /** A plan reaches a limit only to its solver's tolerance, and a stepped plan only to its certificate's. */
    private static final double AT_LIMIT_SHARE = 1e-3;

    private static final double AT_LIMIT_BAR = 0.01;
    private static final double NO_KG_PER_S = 1e-4;
    private static final String SET_POINT = "set point";

    private final Case day;
    private final List<Conditions> conditions;
    private final Optional<GasPlan> plan;
    private final List<Stepped> steps;

    private ControlStates(Case day, List<Conditions> conditions, Optional<GasPlan> plan, List<Stepped> steps) {
        this.day = day;
        this.conditions = conditions;
        this.plan = plan;
        this.steps = steps;
    }

    /** The tables of a plan, as the stepper runs it. Those of one that is not certified end where it collapses. */
    static void writePlan(ResultWriter files, Case day, GasPlan plan) throws IOException {
        ControlStates tables = stepped(day, plan);
        tables.writeSuppliers(files, ResultFile.PLAN_SUPPLIERS);
        tables.writeCompressors(files, ResultFile.PLAN_COMPRESSORS);
    }

    /** The tables of a replay. Its events lack the compressors' flows, so its steps are taken again, to the same bits. */
    static void writeReplay(ResultWriter files, MeasuredDay measured) throws IOException {
        stepped(measured.day(), measured.withFuelDelivered()).write(files);
    }

    /** The tables of the pipeline alone. */
    static void writeAlone(ResultWriter files, Case day, List<Stepped> steps) throws IOException {
        new ControlStates(day, day.actual().over(day.horizon()), Optional.empty(), steps).write(files);
    }

    private static ControlStates stepped(Case day, GasPlan plan) {
        List<Stepped> steps = new PlanStepper(day, plan)
                .run().stream()
                        .filter(Stepped.class::isInstance)
                        .map(Stepped.class::cast)
                        .toList();
        return new ControlStates(day, day.forecast().over(day.horizon()), Optional.of(plan), steps);
    }

    private void write(ResultWriter files) throws IOException {
        writeSuppliers(files, ResultFile.SUPPLIERS);
        writeCompressors(files, ResultFile.COMPRESSORS);
    }

    private void writeSuppliers(ResultWriter files, ResultFile file) throws IOException {
        List<Supplier> suppliers = day.gas().suppliers();
        try (CsvFile csv = files.csv(file)) {
            for (int t = 0; t < steps.size(); t++) {
                for (int s = 0; s < suppliers.size(); s++) {
                    String limit = supplierLimit(t, s);
                    boolean isRateBound =
                            file == ResultFile.PLAN_SUPPLIERS && limit.equals(SET_POINT) && changesFlatOut(t, s);
                    csv.row(
                            day.horizon().iso(t),
                            suppliers.get(s).id(),
                            steps.get(t).supplyKgPerS().get(s),
                            bar(t).get(suppliers.get(s).junction()),
                            setPointBar(t, s),
                            conditions.get(t).supplierMaxKgPerS(s),
                            isRateBound ? "maxChangeKgPerSPerHour" : limit);
                }
            }
        }
    }

    private void writeCompressors(ResultWriter files, ResultFile file) throws IOException {
        List<Compressor> compressors = day.gas().compressors();
        try (CsvFile csv = files.csv(file)) {
            for (int t = 0; t < steps.size() && !compressors.isEmpty(); t++) {
                List<LinkLaw> laws = LinkLaw.all(day.gas(), conditions.get(t));
                for (int c = 0; c < compressors.size(); c++) {
                    LinkLaw law = laws.get(c);
                    double inletBar = bar(t).get(law.from());
                    double outletBar = bar(t).get(law.to());
                    csv.row(
                            day.horizon().iso(t),
                            compressors.get(c).id(),
                            steps.get(t).linkKgPerS().get(c),
                            inletBar,
                            outletBar,
                            outletBar / inletBar,
                            compressorLimit(t, c, law));
                }
            }
        }
    }

    /** NaN for a supplier that holds a flow instead. */
    private double setPointBar(int interval, int supplier) {
        if (plan.isPresent() && day.settings().replay().gasControl() == GasControl.FLOW) {
            return Double.NaN;
        }
        int junction = day.gas().suppliers().get(supplier).junction();
        Conditions now = conditions.get(interval);
        return SupplierLaw.of(supplier, now)
                .heldBar()
                .orElse(plan.map(made -> made.junctionBar().get(interval, junction))
                        .orElse(now.maxBar(junction)));
    }

    private String supplierLimit(int interval, int supplier) {
        Conditions now = conditions.get(interval);
        SupplierLaw law = SupplierLaw.of(supplier, now);
        int junction = day.gas().suppliers().get(supplier).junction();
        double kgPerS = steps.get(interval).supplyKgPerS().get(supplier);
        if (now.get(Quantity.SUPPLIER_ON, supplier) == 0) {
            return "off";
        }
        if (kgPerS >= law.mostKgPerS() * (1 - AT_LIMIT_SHARE) - NO_KG_PER_S) {
            return "maxKgPerS";
        }
        if (law.leastKgPerS() != 0 && kgPerS <= law.leastKgPerS() + AT_LIMIT_SHARE * Math.abs(law.leastKgPerS())) {
            return "minKgPerS";
        }
        return bar(interval).get(junction) >= now.maxBar(junction) - AT_LIMIT_BAR ? "maxBar" : SET_POINT;
    }

    private boolean changesFlatOut(int interval, int supplier) {
        Values kgPerS = plan.orElseThrow().supplyKgPerS().column(supplier);
        double mostKgPerS = day.gas().suppliers().get(supplier).maxChangeKgPerSPerHour() * Horizon.INTERVAL_HOURS;
        return interval > 0
                && Math.abs(kgPerS.get(interval) - kgPerS.get(interval - 1)) >= mostKgPerS * (1 - AT_LIMIT_SHARE);
    }

    private String compressorLimit(int interval, int compressor, LinkLaw law) {
        Conditions now = conditions.get(interval);
        double inletBar = bar(interval).get(law.from());
        double outletBar = bar(interval).get(law.to());
        if (now.get(Quantity.COMPRESSOR_ON, compressor) == 0) {
            return "off";
        }
        if (steps.get(interval).linkKgPerS().get(compressor) < NO_KG_PER_S) {
            return "shut";
        }
        if (outletBar >= now.get(Quantity.COMPRESSOR_MAX_RATIO, compressor) * inletBar - AT_LIMIT_BAR) {
            return "maxRatio";
        }
        if (outletBar >= now.maxBar(law.to()) - AT_LIMIT_BAR) {
            return "maxBar";
        }
        return outletBar <= inletBar + AT_LIMIT_BAR ? "idle" : SET_POINT;
    }

    private Values bar(int interval) {
        return steps.get(interval).state().nodeBar();
    }
}
