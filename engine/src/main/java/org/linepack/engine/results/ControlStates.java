package org.linepack.engine.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.gas.PlanStepper;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.gas.SupplierLaw;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.order.OrderKind;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.schemas.Action;

/** What each supplier and compressor did, and which of its limits held it there. */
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

    /** By interval and junction, what the controls aimed for; the plan's pressures unless an operator responded. */
    private final Optional<Table> setBar;

    private ControlStates(
            Case day,
            List<Conditions> conditions,
            Optional<GasPlan> plan,
            List<Stepped> steps,
            Optional<Table> setBar) {
        this.setBar = setBar;
        this.day = day;
        this.conditions = conditions;
        this.plan = plan;
        this.steps = steps;
    }

    /** A plan as the stepper runs it. One that is not certified ends where it collapses. */
    static ControlStates stepped(Case day, GasPlan plan) {
        return stepped(day, plan, day.forecast().over(day.horizon()), plan.fuelKgPerS());
    }

    /** The same under other conditions, and with the fuel that was delivered under them. */
    static ControlStates stepped(Case day, GasPlan plan, List<Conditions> conditions, Table fuelKgPerS) {
        PlanStepper stepper = new PlanStepper(day, plan);
        List<Stepped> steps = stepper.run(plan.initial(), conditions::get, fuelKgPerS).stream()
                .filter(Stepped.class::isInstance)
                .map(Stepped.class::cast)
                .toList();
        Table setBar = new Table(IntStream.range(0, steps.size())
                .mapToObj(t -> stepper.setPoints(
                                t,
                                t == 0 ? plan.initial() : steps.get(t - 1).state(),
                                conditions.get(Math.max(0, t - 1)),
                                conditions.get(t),
                                steps.get(t).fuelKgPerS())
                        .junctionBar())
                .toList());
        return new ControlStates(day, conditions, Optional.of(plan), steps, Optional.of(setBar));
    }

    /** The pipeline alone. */
    static ControlStates alone(Case day, List<Stepped> steps) {
        return new ControlStates(day, day.actual().over(day.horizon()), Optional.empty(), steps, Optional.empty());
    }

    /** Each time that a responsive operator took a supplier or a compressor off its planned pressure. */
    List<Action> responses() {
        List<Action> moves = new ArrayList<>();
        day.gas().suppliers().forEach(supplier -> addResponses(supplier.id(), supplier.junction(), moves));
        day.gas().compressors().forEach(compressor -> addResponses(compressor.id(), compressor.to(), moves));
        return moves;
    }

    private void addResponses(String id, int junction, List<Action> moves) {
        double before = 0;
        for (int t = 0; t < intervals(); t++) {
            double offBar = setBar.orElseThrow().get(t, junction)
                    - plan.orElseThrow().junctionBar().get(t, junction);
            double side = Math.abs(offBar) > AT_LIMIT_BAR ? Math.signum(offBar) : 0;
            if (side != 0 && side != before) {
                OrderKind kind = side > 0 ? OrderKind.RAISE_SET_POINT : OrderKind.LOWER_SET_POINT;
                moves.add(new Action(
                        t,
                        kind.label(),
                        id,
                        Double.NaN,
                        Double.NaN,
                        "The pipeline's responsive operator saw a pressure heading past its limit."));
            }
            before = side;
        }
    }

    int intervals() {
        return steps.size();
    }

    double supplyKgPerS(int interval, int supplier) {
        return steps.get(interval).supplyKgPerS().get(supplier);
    }

    double supplierBar(int interval, int supplier) {
        return bar(interval, day.gas().suppliers().get(supplier).junction());
    }

    double maxKgPerS(int interval, int supplier) {
        return conditions.get(interval).supplierMaxKgPerS(supplier);
    }

    /** NaN for a supplier that holds a flow instead. */
    double setPointBar(int interval, int supplier) {
        if (plan.isPresent() && day.settings().replay().gasControl() == GasControl.FLOW) {
            return Double.NaN;
        }
        int junction = day.gas().suppliers().get(supplier).junction();
        Conditions now = conditions.get(interval);
        return SupplierLaw.of(supplier, now)
                .heldBar()
                .orElse(setBar.map(bar -> bar.get(interval, junction)).orElse(now.maxBar(junction)));
    }

    String supplierLimit(int interval, int supplier) {
        Conditions now = conditions.get(interval);
        SupplierLaw law = SupplierLaw.of(supplier, now);
        int junction = day.gas().suppliers().get(supplier).junction();
        double kgPerS = supplyKgPerS(interval, supplier);
        if (now.get(Quantity.SUPPLIER_ON, supplier) == 0) {
            return "off";
        }
        if (kgPerS >= law.mostKgPerS() * (1 - AT_LIMIT_SHARE) - NO_KG_PER_S) {
            return "maxKgPerS";
        }
        if (law.leastKgPerS() != 0 && kgPerS <= law.leastKgPerS() + AT_LIMIT_SHARE * Math.abs(law.leastKgPerS())) {
            return "minKgPerS";
        }
        return bar(interval, junction) >= now.maxBar(junction) - AT_LIMIT_BAR ? "maxBar" : SET_POINT;
    }

    /** Only a plan is held by how fast a supplier's flow may change. */
    String plannedSupplierLimit(int interval, int supplier) {
        String limit = supplierLimit(interval, supplier);
        return limit.equals(SET_POINT) && changesFlatOut(interval, supplier) ? "maxChangeKgPerSPerHour" : limit;
    }

    private boolean changesFlatOut(int interval, int supplier) {
        Values kgPerS = plan.orElseThrow().supplyKgPerS().column(supplier);
        double mostKgPerS = day.gas().suppliers().get(supplier).maxChangeKgPerSPerHour() * Horizon.INTERVAL_HOURS;
        return interval > 0
                && Math.abs(kgPerS.get(interval) - kgPerS.get(interval - 1)) >= mostKgPerS * (1 - AT_LIMIT_SHARE);
    }

    double compressorKgPerS(int interval, int compressor) {
        return steps.get(interval).linkKgPerS().get(compressor);
    }

    double inletBar(int interval, int compressor) {
        return bar(interval, day.gas().compressors().get(compressor).from());
    }

    double outletBar(int interval, int compressor) {
        return bar(interval, day.gas().compressors().get(compressor).to());
    }

    String compressorLimit(int interval, int compressor) {
        Conditions now = conditions.get(interval);
        double inletBar = inletBar(interval, compressor);
        double outletBar = outletBar(interval, compressor);
        if (now.get(Quantity.COMPRESSOR_ON, compressor) == 0) {
            return "off";
        }
        if (compressorKgPerS(interval, compressor) < NO_KG_PER_S) {
            return "shut";
        }
        if (outletBar >= now.get(Quantity.COMPRESSOR_MAX_RATIO, compressor) * inletBar - AT_LIMIT_BAR) {
            return "maxRatio";
        }
        if (outletBar >= now.maxBar(day.gas().compressors().get(compressor).to()) - AT_LIMIT_BAR) {
            return "maxBar";
        }
        return outletBar <= inletBar + AT_LIMIT_BAR ? "idle" : SET_POINT;
    }

    private double bar(int interval, int junction) {
        return steps.get(interval).state().nodeBar().get(junction);
    }
}
