package org.linepack.dayahead.commitment;

import static org.linepack.dayahead.common.Tables.like;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.coordination.Agreement;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * Learns the pipeline's terms from two more turns of the negotiation, which tell the grid no more than any other turn.
 *
 * <p>An agreement's multipliers say nothing of a unit that is idle, and do not tell a price from a limit. So the grid
 * asks for a trickle at each idle unit, once beside a tenth less than was agreed, which shows the price of fuel that is
 * not scarce, and once beside all of it. What the second costs more is the scarcity, and weighs each MWh in a limit.
 */
final class FuelProbe {
    private static final double TRICKLE_MW = 1;
    private static final double EASED_SHARE = 0.9;

    /** In $/h per MW²: at this penalty a trickle shows any ordinary price. */
    private static final double LEAST_RHO = 500;

    /** A scarcity below this, or below this share of the greatest, is the negotiation's tolerance. */
    private static final double NO_USD_PER_MWH = 0.5;

    private static final double NO_SHARE = 2e-3;

    private final PowerPlanner power;
    private final GasSide gas;
    private final Agreement agreement;

    FuelProbe(PowerPlanner power, GasSide gas, Agreement agreement) {
        this.power = power;
        this.gas = gas;
        this.agreement = agreement;
    }

    /** By interval and unit, the agreed multipliers. An idle unit is taken to have the mean of those that burn. */
    Table agreedUsdPerMwh() {
        Table mw = agreement.gasMw();
        Table multipliers = agreement.multipliers();
        Table paidUsd = like(mw, (t, c) -> multipliers.get(t, c) * mw.get(t, c));
        return byUnit(like(
                mw,
                (t, c) -> mw.get(t, c) >= TRICKLE_MW
                        ? multipliers.get(t, c)
                        : paidUsd.row(t).sum() / Math.max(TRICKLE_MW, mw.row(t).sum())));
    }

    /** By interval and unit, the output that the pipeline agreed to fuel. */
    Table agreedMw() {
        return byUnit(agreement.gasMw());
    }

    FuelTerms ask() {
        Table multipliers = agreement.multipliers();
        Table askedUsd = prices(EASED_SHARE, like(multipliers, (t, c) -> 0), LEAST_RHO);
        Table easedUsd = like(askedUsd, (t, c) -> isRefusal(askedUsd.get(t, c)) ? 0 : askedUsd.get(t, c));
        Table tightUsd = prices(1, multipliers, Math.max(LEAST_RHO, 2 * greatest(multipliers) / TRICKLE_MW));
        // A pipe at rest may refuse a trickle and carry a flow, so only a unit that wanted fuel is believed to lack it.
        Table scarcityUsd = like(
                multipliers,
                (t, c) -> isRefusal(askedUsd.get(t, c)) && multipliers.get(t, c) <= NO_USD_PER_MWH
                        ? 0
                        : tightUsd.get(t, c) - easedUsd.get(t, c));
        double leastUsd = Math.max(NO_USD_PER_MWH, NO_SHARE * greatest(scarcityUsd));
        Table weights =
                byUnit(like(scarcityUsd, (t, c) -> scarcityUsd.get(t, c) > leastUsd ? scarcityUsd.get(t, c) : 0));
        return new FuelTerms(byUnit(easedUsd), limits(weights));
    }

    /** Whether a price is no price, but the penalty on being offered a trickle less. */
    private static boolean isRefusal(double easedUsdPerMwh) {
        return easedUsdPerMwh > LEAST_RHO * TRICKLE_MW - NO_USD_PER_MWH;
    }

    /** λ + ρ·(x − z), which is the pipeline's price at its answer. */
    private Table prices(double share, Table multipliers, double rho) {
        Table askedMw = like(
                multipliers,
                (t, c) -> Math.max(TRICKLE_MW, share * agreement.gasMw().get(t, c)));
        Table offeredMw = gas.answer(new Request(askedMw, multipliers, rho, SolveTolerances.EXACT_GAP, 0))
                .mw();
        return like(multipliers, (t, c) -> multipliers.get(t, c) + rho * (askedMw.get(t, c) - offeredMw.get(t, c)));
    }

    /** Spells of scarcity with slack between them are separate limits. */
    private List<FuelTerms.Limit> limits(Table weights) {
        List<FuelTerms.Limit> limits = new ArrayList<>();
        Table agreedMw = agreedMw();
        for (int first = 0; first < weights.intervals(); first++) {
            int end = first;
            while (end < weights.intervals() && weights.row(end).max() > 0) {
                end++;
            }
            if (end > first) {
                IntervalSpan spell = new IntervalSpan(first, end);
                double most = spell.intervals()
                        .mapToDouble(t -> weights.row(t).max())
                        .max()
                        .orElseThrow();
                Table scaled =
                        like(weights, (t, u) -> t >= spell.first() && t < spell.end() ? weights.get(t, u) / most : 0);
                double mwh = like(scaled, (t, u) -> scaled.get(t, u) * agreedMw.get(t, u))
                                .sum()
                        * Horizon.INTERVAL_HOURS;
                limits.add(new FuelTerms.Limit(scaled, mwh));
                first = end;
            }
        }
        return limits;
    }

    private Table byUnit(Table byOfftake) {
        int[] columnOf = new int[power.day().units()];
        Arrays.fill(columnOf, -1);
        IntStream.range(0, power.offtakes())
                .filter(c -> power.unitOf(c) >= 0)
                .forEach(c -> columnOf[power.unitOf(c)] = c);
        return Table.of(
                byOfftake.intervals(), columnOf.length, (t, u) -> columnOf[u] < 0 ? 0 : byOfftake.get(t, columnOf[u]));
    }

    private static double greatest(Table table) {
        return Values.of(table.intervals(), t -> table.row(t).max()).max();
    }
}
