package org.linepack.model.plan;

import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;

/**
 * The pipeline's side of a plan. In a replay, suppliers, compressors and regulators hold the pressure planned for the
 * junction that they feed.
 *
 * @param initial the state before interval 0
 * @param supplyKgPerS by supplier
 * @param fuelKgPerS by offtake
 * @param priceUsdPerKg by junction
 * @param linepackKg by interval
 */
public record GasPlan(
        GasState initial,
        Table junctionBar,
        Table supplyKgPerS,
        Table fuelKgPerS,
        Table priceUsdPerKg,
        Values linepackKg) {

    /** The plan of a case with no pipeline. */
    public static GasPlan empty(int intervals) {
        Table none = Table.zeros(intervals, 0);
        return new GasPlan(GasState.EMPTY, none, none, none, none, Values.of(intervals, t -> 0));
    }
}
