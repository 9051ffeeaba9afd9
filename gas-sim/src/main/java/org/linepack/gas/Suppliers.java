package org.linepack.gas;

import java.util.List;
import java.util.stream.Stream;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.gas.Supplier;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** The suppliers as branches. Each has a firm flow, and a flexible one on top that holds its pressure. */
final class Suppliers {
    /**
     * How far a supplier lets its pressure give for each kg/s beyond its plan. It is far softer than a valve or a
     * compressor, so suppliers that hold one pressure keep their planned shares, and split any change equally.
     */
    private static final double PLANNED_DROOP_BAR_PER_KG_PER_S = 1e-6;

    /** A supplier this close to its junction's lowest pressure does not give, since that would cut its neighbours. */
    private static final double NEAR_LOWEST_BAR = 2e-3;

    /** A least flow is forced in up to this multiple of the highest pressure, lest a shut-in supplier have no state. */
    private static final double RELIEF = 2;

    /** With no pipe to buffer it, a plan's rounding at a supplier's limit would collapse the pressure. */
    private static final double PIPELESS_GIVE = 1e-7;

    private final GasGrid grid;
    private final LawsInForce laws;
    private final List<Supplier> suppliers;
    private final List<PressurePort> firm;
    private final List<PressurePort> flexible;
    private boolean yielding;

    Suppliers(GasGrid grid, LawsInForce laws) {
        this.laws = laws;
        this.grid = grid;
        suppliers = grid.network().suppliers();
        firm = suppliers.stream()
                .map(s -> PressurePort.into(s.junction(), grid.nodes()))
                .toList();
        flexible = suppliers.stream()
                .map(s -> PressurePort.into(s.junction(), grid.nodes()))
                .toList();
    }

    List<PressurePort> branches() {
        return Stream.concat(firm.stream(), flexible.stream()).toList();
    }

    /** While this is on, a least flow gives way at the supplier's own pressure. */
    void yieldAtSetPressure(boolean on) {
        yielding = on;
    }

    double kgPerS(int supplier) {
        return firm.get(supplier).settledKgPerS() + flexible.get(supplier).settledKgPerS();
    }

    /** The pressure that a supplier holds when a share of the interval has passed. */
    double setBar(int supplier, GasInputs inputs, double share) {
        int junction = suppliers.get(supplier).junction();
        double fixedBar = Pipeline.setPoint(inputs, Quantity.SUPPLIER_PRESSURE_BAR, supplier, share);
        if (fixedBar > 0) {
            return fixedBar;
        }
        SetPoints plan = inputs.setPoints();
        return plan.isPlanned() ? plan.barAt(junction, share) : inputs.now().maxBar(junction);
    }

    void begin(GasInputs inputs, double share, double[] bar) {
        Conditions now = inputs.now();
        SetPoints plan = inputs.setPoints();
        for (int s = 0; s < suppliers.size(); s++) {
            int junction = suppliers.get(s).junction();
            SupplierLaw law = laws.supplier(s, now);
            double least = law.leastKgPerS();
            double most = law.mostKgPerS();
            double planned = plan.isPlanned()
                    ? Math.max(least, Math.min(most, plan.supplyKgPerS().get(s)))
                    : least;
            if (plan.control() == GasControl.FLOW) {
                inject(s, planned, now.maxBar(junction), bar);
                flexible.get(s).shut();
            } else {
                double give = plan.isPlanned() && grid.capacityKgPerBar(junction) == 0 ? PIPELESS_GIVE * most : 0;
                double setBar = setBar(s, inputs, share);
                boolean soft = plan.isPlanned() && setBar > now.minBar(junction) + NEAR_LOWEST_BAR;
                inject(s, least, yielding ? setBar : RELIEF * Math.max(setBar, now.maxBar(junction)), bar);
                PressurePort port = flexible.get(s);
                port.limit(0, most + give - least);
                port.hold(
                        setBar, soft ? PLANNED_DROOP_BAR_PER_KG_PER_S : Branch.IDEAL_BAR_PER_KG_PER_S, planned - least);
                port.guess(bar, planned - least);
            }
        }
    }

    /** Has a supplier inject a flow up to a pressure, and more only to stay above a lower one. */
    void guide(int supplier, double kgPerS, double lowestBar, Conditions now, double[] bar) {
        double most = now.supplierMaxKgPerS(supplier);
        double firmKgPerS = Math.min(kgPerS, most);
        inject(supplier, firmKgPerS, now.maxBar(suppliers.get(supplier).junction()), bar);
        PressurePort port = flexible.get(supplier);
        port.limit(0, most - firmKgPerS);
        port.hold(lowestBar, Branch.IDEAL_BAR_PER_KG_PER_S, 0);
        port.guess(bar, 0);
    }

    void shut(int supplier) {
        firm.get(supplier).shut();
        flexible.get(supplier).shut();
    }

    private void inject(int supplier, double kgPerS, double ceilingBar, double[] bar) {
        PressurePort port = firm.get(supplier);
        port.limit(Math.min(0, kgPerS), kgPerS);
        port.hold(ceilingBar, Branch.IDEAL_BAR_PER_KG_PER_S, kgPerS);
        port.guessFull(bar);
    }
}
