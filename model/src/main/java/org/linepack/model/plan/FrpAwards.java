package org.linepack.model.plan;

import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * Flexible ramp in one direction. In each interval the awards and the shortfall add up to the requirement.
 *
 * @param awardMw by interval and unit
 * @param batteryAwardMw by interval and battery; the other values are by interval
 */
public record FrpAwards(
        Table awardMw, Values requiredMw, Values shortfallMw, Values priceUsdPerMwh, Table batteryAwardMw) {

    /** The awards of a grid with no batteries. */
    public FrpAwards(Table awardMw, Values requiredMw, Values shortfallMw, Values priceUsdPerMwh) {
        this(awardMw, requiredMw, shortfallMw, priceUsdPerMwh, Table.zeros(awardMw.intervals(), 0));
    }

    /** Parts a table by award holder, of which the first {@code units} columns are the units'. */
    public static FrpAwards ofHolders(
            Table holderMw, int units, Values requiredMw, Values shortfallMw, Values priceUsdPerMwh) {
        return new FrpAwards(
                HolderTables.ofUnits(holderMw, units),
                requiredMw,
                shortfallMw,
                priceUsdPerMwh,
                HolderTables.ofBatteries(holderMw, units));
    }

    /** The awards by interval and award holder: the units, and then the batteries. It is built at each call. */
    public Table holderMw() {
        return HolderTables.joined(awardMw, batteryAwardMw);
    }

    /** What units and batteries are awarded together. */
    public double awardedMw(int interval) {
        return awardMw.row(interval).sum() + batteryAwardMw.row(interval).sum();
    }

    public FrpAwards withPrices(Values newPriceUsdPerMwh) {
        return new FrpAwards(awardMw, requiredMw, shortfallMw, newPriceUsdPerMwh, batteryAwardMw);
    }
}
