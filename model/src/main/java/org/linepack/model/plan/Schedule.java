package org.linepack.model.plan;

import java.util.Optional;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * The grid's side of a plan.
 *
 * @param initialMw each unit's output before interval 0
 * @param renewableMw the power taken from each farm, after curtailment
 * @param shedMw by bus
 * @param priceUsdPerMwh by bus; NaN, like the awards' prices, if the schedule is a market's own
 * @param batteryMw by battery; positive when it discharges
 * @param storedMwh by battery, at each interval's end
 * @param commitment present if any unit has a {@code commit} key
 */
public record Schedule(
        Values initialMw,
        Table unitMw,
        Table renewableMw,
        Table shedMw,
        Table lineMw,
        Table priceUsdPerMwh,
        FrpAwards up,
        FrpAwards down,
        Table batteryMw,
        Table storedMwh,
        Optional<Commitment> commitment) {

    /** The schedule of a grid with no batteries and no committed units. */
    public Schedule(
            Values initialMw,
            Table unitMw,
            Table renewableMw,
            Table shedMw,
            Table lineMw,
            Table priceUsdPerMwh,
            FrpAwards up,
            FrpAwards down) {
        this(
                initialMw,
                unitMw,
                renewableMw,
                shedMw,
                lineMw,
                priceUsdPerMwh,
                up,
                down,
                Table.zeros(unitMw.intervals(), 0),
                Table.zeros(unitMw.intervals(), 0),
                Optional.empty());
    }

    /** The schedule of a case with no grid. */
    public static Schedule empty(int intervals) {
        Table none = Table.zeros(intervals, 0);
        Values zero = Values.of(intervals, t -> 0);
        FrpAwards noAwards = new FrpAwards(none, zero, zero, zero);
        return new Schedule(Values.EMPTY, none, none, none, none, none, noAwards, noAwards);
    }

    /** The case as this schedule runs it: see {@link Commitment#applyTo}. */
    public Case committed(Case day) {
        return commitment.map(chosen -> chosen.applyTo(day)).orElse(day);
    }

    /** The outputs by interval and award holder: the units, and then the batteries. It is built at each call. */
    public Table holderMw() {
        return HolderTables.joined(unitMw, batteryMw);
    }

    public Schedule withAwards(FrpAwards newUp, FrpAwards newDown) {
        return new Schedule(
                initialMw,
                unitMw,
                renewableMw,
                shedMw,
                lineMw,
                priceUsdPerMwh,
                newUp,
                newDown,
                batteryMw,
                storedMwh,
                commitment);
    }

    public Schedule withPrices(Table newPriceUsdPerMwh) {
        return new Schedule(
                initialMw,
                unitMw,
                renewableMw,
                shedMw,
                lineMw,
                newPriceUsdPerMwh,
                up,
                down,
                batteryMw,
                storedMwh,
                commitment);
    }
}
