package org.linepack.model.gas;

import java.util.OptionalDouble;

/**
 * A source of gas.
 *
 * @param maxKgPerS infinite if there is no limit
 * @param pressureBar the pressure that it is fixed at, if any
 * @param maxChangeKgPerSPerHour how fast its planned flow may change; infinite if there is no limit
 */
public record Supplier(
        String id,
        int junction,
        double minKgPerS,
        double maxKgPerS,
        double priceUsdPerKg,
        OptionalDouble pressureBar,
        boolean on,
        double maxChangeKgPerSPerHour) {

    /** A supplier whose flow may change at any rate. */
    public Supplier(
            String id,
            int junction,
            double minKgPerS,
            double maxKgPerS,
            double priceUsdPerKg,
            OptionalDouble pressureBar,
            boolean on) {
        this(id, junction, minKgPerS, maxKgPerS, priceUsdPerKg, pressureBar, on, Double.POSITIVE_INFINITY);
    }
}
