package org.linepack.dayahead.gas;

import org.linepack.dayahead.common.GasDay;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.plan.GasPlan;

/**
 * What a pipeline's plan costs.
 *
 * @param drawnKg by how much the linepack falls over the day; negative if it grows
 * @param drawnUsd that gas at the price of buying it back, or if the linepack grows, a credit at the cheapest price
 * @param fuelUsd the fuel at the contract price, which units' costs already hold
 */
record GasBill(double boughtUsd, double drawnKg, double drawnUsd, double fuelKg, double fuelUsd) {
    static GasBill of(GasDay day, GasPlan plan, double buyBackUsdPerKg) {
        Table supply = plan.supplyKgPerS();
        double boughtUsd = Horizon.INTERVAL_SECONDS
                * Table.of(
                                supply.intervals(),
                                supply.elements(),
                                (t, s) -> supply.get(t, s) * day.at(t).supplierUsdPerKg(s))
                        .sum();
        double drawnKg =
                day.grid().linepackKg(plan.initial()) - plan.linepackKg().get(day.intervals() - 1);
        double fuelKg = plan.fuelKgPerS().sum() * Horizon.INTERVAL_SECONDS;
        return new GasBill(
                boughtUsd,
                drawnKg,
                drawnKg * (drawnKg > 0 ? buyBackUsdPerKg : day.cheapestUsdPerKg()),
                fuelKg,
                fuelKg * day.network().settings().contractUsdPerKg());
    }

    double totalUsd() {
        return boughtUsd + drawnUsd - fuelUsd;
    }
}
