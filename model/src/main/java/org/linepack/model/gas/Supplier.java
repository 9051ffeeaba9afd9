package org.linepack.model.gas;

import java.util.OptionalDouble;

/**
 * A source of gas.
 *
 * @param maxKgPerS infinite if there is no limit
 * @param pressureBar the pressure that it is fixed at, if any
 */
public record Supplier(
        String id,
        int junction,
        double minKgPerS,
        double maxKgPerS,
        double priceUsdPerKg,
        OptionalDouble pressureBar,
        boolean on) {}
