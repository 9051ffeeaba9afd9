package org.linepack.dayahead.commitment;

import java.util.List;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Table;

/**
 * All that the search knows of the pipeline. Tables are by interval and unit.
 *
 * @param usdPerMwh what fuel that is not scarce costs beyond the price that the units' costs hold
 */
record FuelTerms(Table usdPerMwh, List<Limit> limits) {
    /** Σ weight·MWh ≤ {@code mwh}, where the greatest weight is 1. */
    record Limit(Table weights, double mwh) {}

    static FuelTerms none(GridDay day) {
        return new FuelTerms(Table.zeros(day.intervals(), day.units()), List.of());
    }

    /** The newer prices, under the limits of both. */
    FuelTerms and(FuelTerms newer) {
        return new FuelTerms(
                newer.usdPerMwh,
                Stream.concat(limits.stream(), newer.limits.stream()).toList());
    }
}
