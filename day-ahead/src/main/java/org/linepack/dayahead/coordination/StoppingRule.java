package org.linepack.dayahead.coordination;

import static org.linepack.dayahead.common.Tables.like;

import java.util.Optional;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * When the two sides agree: both residuals are small for every unit. No test depends on the size of the system, and none
 * looks at a change in the total cost, which a large grid would hide.
 */
final class StoppingRule {
    /** A gap this small counts as agreement, however small the unit. */
    private static final double AGREED_MW = 0.1;

    /** Where fuel is scarce a small gap is dear. All gaps together may be worth this share of the grid's cost. */
    private static final double GAPS_SHARE_OF_COST = 3e-4;

    /** Over the day, the two sides' prices for a unit's fuel may differ by this much, and by a share of λ. */
    private static final double AGREED_USD_PER_MWH = 0.1;

    private static final double AGREED_PRICE_SHARE = 0.01;

    /** In a single interval they may differ by this many times as much. */
    private static final double WIDEST_PRICE_GAP = 20;

    private static final double STEADY_FUEL_SHARE = 3e-4;

    /** Sides that differ by more than this share of the burn may be at a limit whose price is still climbing. */
    private static final double ROUGH_SHARE = 0.01;

    private final PowerPlanner power;
    private final double epsilon;
    private final Values capacityMw;

    StoppingRule(PowerPlanner power) {
        this.power = power;
        epsilon = power.day().source().settings().admm().epsilon();
        capacityMw = power.capacitiesMw();
    }

    /** In words, the residual that is furthest from agreement; nothing if the sides agree. */
    Optional<String> lack(Table x, Agreement before, Agreement now, double costUsd) {
        return primalLack(x, now, costUsd).or(() -> dualLack(before, now));
    }

    /** Whether the day's gas-fired energy has stopped moving. Prices that agree may still favour one unit by a few cents. */
    boolean isFuelSteady(Table x, Agreement before, Agreement now) {
        double mw = now.gasMw().sum();
        double movedMw = Math.max(Math.abs(mw - before.gasMw().sum()), Math.abs(mw - x.sum()));
        return movedMw <= STEADY_FUEL_SHARE * Math.max(mw, AGREED_MW * x.intervals());
    }

    /** The gaps in output at their prices, and the gaps in price on the outputs. Infinite while the sides are far apart. */
    double atStakeUsd(Table x, Agreement before, Agreement now) {
        Table z = now.gasMw();
        Table gapMw = like(z, (t, c) -> Math.abs(x.get(t, c) - z.get(t, c)));
        Table usdPerHour = like(
                z,
                (t, c) -> Math.abs(now.multipliers().get(t, c)) * gapMw.get(t, c)
                        + before.rho() * Math.abs((z.get(t, c) - before.gasMw().get(t, c)) * z.get(t, c)));
        return gapMw.sum() > ROUGH_SHARE * x.sum()
                ? Double.POSITIVE_INFINITY
                : usdPerHour.sum() * Horizon.INTERVAL_HOURS;
    }

    /** |x − z|. A unit at less than half its capacity is judged as at half, since an idle one would give 0/0. */
    private Optional<String> primalLack(Table x, Agreement now, double costUsd) {
        Table z = now.gasMw();
        Table gapMw = like(z, (t, c) -> Math.abs(x.get(t, c) - z.get(t, c)));
        Table excess = like(
                z,
                (t, c) -> gapMw.get(t, c)
                        / Math.max(
                                AGREED_MW,
                                epsilon
                                        * Math.max(capacityMw.get(c % capacityMw.size()), x.get(t, c) + z.get(t, c))
                                        / 2));
        Table gapsUsd =
                like(z, (t, c) -> gapMw.get(t, c) * Math.abs(now.multipliers().get(t, c)) * Horizon.INTERVAL_HOURS);
        boolean dear = gapsUsd.sum() > GAPS_SHARE_OF_COST * Math.max(1, Math.abs(costUsd));
        return TableMaximum.above(1, excess)
                .or(() -> dear ? TableMaximum.above(0, gapsUsd) : Optional.empty())
                .map(at -> FuelDisagreement.gap(power, at.interval(), at.column(), at.of(x), at.of(z)));
    }

    /** ρ·|z − z_before|, which is how far apart the two sides' prices are. */
    private Optional<String> dualLack(Agreement before, Agreement now) {
        Table z = now.gasMw();
        Table gaps = like(
                z,
                (t, c) -> before.rho() * Math.abs(z.get(t, c) - before.gasMw().get(t, c)));
        Table excess = like(
                z,
                (t, c) -> gaps.get(t, c)
                        / (AGREED_USD_PER_MWH
                                + AGREED_PRICE_SHARE
                                        * Math.abs(now.multipliers().get(t, c))));
        boolean lasting = Values.of(z.elements(), c -> excess.column(c).sum()).max() > z.intervals();
        return TableMaximum.above(lasting ? 1 : WIDEST_PRICE_GAP, excess)
                .map(at -> PlanNotes.format(
                        "at %s the two sides' prices for the fuel of %s are $%.2f/MWh apart",
                        power.day().source().horizon().clock(at.interval()), power.unitId(at.column()), at.of(gaps)));
    }
}
