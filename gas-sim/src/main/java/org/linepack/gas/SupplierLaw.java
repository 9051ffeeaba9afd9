package org.linepack.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.linepack.gas.ControlMode.Range;
import org.linepack.model.series.Conditions;

/**
 * What a supplier does, for planner and stepper alike: it holds its pressure until a flow limit binds, and takes no gas
 * back.
 *
 * @param heldBar the pressure that the case sets it to; without one, the plan chooses
 */
public record SupplierLaw(double leastKgPerS, double mostKgPerS, OptionalDouble heldBar) {
    private static final double FREE = Double.POSITIVE_INFINITY;

    public static SupplierLaw of(int supplier, Conditions now) {
        return new SupplierLaw(
                now.supplierMinKgPerS(supplier), now.supplierMaxKgPerS(supplier), now.supplierBar(supplier));
    }

    /** Holding its pressure, above it at its least flow, or below it at its most. Its junction is the outlet. */
    public List<ControlMode> modes() {
        Range anyFlow = Range.flow(leastKgPerS, mostKgPerS);
        if (heldBar.isEmpty() || leastKgPerS == mostKgPerS) {
            return List.of(ControlMode.of(anyFlow));
        }
        double bar = heldBar.getAsDouble();
        List<ControlMode> modes = new ArrayList<>();
        modes.add(ControlMode.of(anyFlow, Range.outlet(bar, bar)));
        modes.add(ControlMode.of(Range.flow(leastKgPerS, leastKgPerS), Range.outlet(bar, FREE)));
        if (mostKgPerS < FREE) {
            modes.add(ControlMode.of(Range.flow(mostKgPerS, mostKgPerS), Range.outlet(-FREE, bar)));
        }
        return modes;
    }
}
