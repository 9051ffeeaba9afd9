package org.linepack.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.GasSide.Offer;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.PowerPlanner.Proposal;
import org.linepack.model.AdmmSettings;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.AdmmIteration;

/** The paper's Algorithm 1, or classic ADMM, which is the same with exact solves and a fixed penalty. */
final class Admm implements Negotiation {
    /** The paper's relative test is 0/0 for an idle unit, so a gap this small also counts as agreement. */
    private static final double AGREED_MW = 0.1;

    /** A residual that is exactly zero would otherwise drive the penalty out of the solver's range. */
    private static final double LEAST_RHO = 1e-4;

    private static final double MOST_RHO = 1e5;

    /** No fuel is worth this many times the value of lost load, even to a slow unit that needs it for hours after. */
    private static final double HOPELESS = 300;

    private final PowerPlanner power;
    private final GasSide gas;
    private final boolean varying;
    private final AdmmSettings settings;
    private final PlanListener listener;
    private final Stopwatch stopwatch;
    private final List<AdmmIteration> history = new ArrayList<>();

    Admm(PowerPlanner power, GasSide gas, Method method, PlanListener listener, Stopwatch stopwatch) {
        this.power = power;
        this.gas = gas;
        varying = method == Method.IV_ADMM;
        settings = power.day().source().settings().admm();
        this.listener = listener;
        this.stopwatch = stopwatch;
    }

    @Override
    public Agreement agree(Agreement start) {
        Agreement state = start;
        double costUsd = Double.NaN;
        for (int k = 1; ; k++) {
            double rho = state.rho();
            double tolerance = tolerance();
            Proposal proposal = power.solve(state.gridTerms(), tolerance);
            Table x = proposal.sharedMw();
            Offer offer = gas.answer(new Request(x, state.multipliers(), rho, tolerance, power.holdIntervals()));
            Table z = offer.mw();

            double primal = distance(x, z);
            double dual = rho * distance(z, state.gasMw());
            record(rho, tolerance, primal, dual, x, z);
            state = new Agreement(z, raised(state.multipliers(), rho, x, z), nextRho(rho, primal, dual), List.of());

            double before = costUsd;
            costUsd = GridTotals.costUsd(power.day(), proposal.schedule());
            Optional<String> gap = widestGap(x, z);
            if (gap.isEmpty() && offer.settled() && Solves.hasSettled(before, costUsd, costUsd)) {
                return state;
            }
            if (k >= settings.maxIterations() || stopwatch.isUp() || isHopeless(state.multipliers())) {
                return state.withFault("no agreement after " + k + " iterations: "
                        + gap.orElse("the two sides ask for the same output, but their costs are still moving"));
            }
        }
    }

    @Override
    public List<AdmmIteration> history() {
        return history;
    }

    @Override
    public int rounds() {
        return history.size();
    }

    /** When no output suits both sides, λ grows without end. */
    private boolean isHopeless(Table multipliers) {
        double mostUsdPerMwh = HOPELESS * power.day().power().shedCostUsdPerMwh();
        return multipliers.rows().stream().anyMatch(row -> Math.max(row.max(), -row.min()) > mostUsdPerMwh);
    }

    /** τ = α·β^−k. */
    private double tolerance() {
        double falling = settings.alpha() * Math.pow(settings.beta(), -history.size());
        return varying ? Math.max(Solves.EXACT_GAP, falling) : Solves.EXACT_GAP;
    }

    /** λ + ρ·(x − z). */
    private static Table raised(Table multipliers, double rho, Table x, Table z) {
        return Table.of(
                x.intervals(), x.elements(), (t, c) -> multipliers.get(t, c) + rho * (x.get(t, c) - z.get(t, c)));
    }

    private double nextRho(double rho, double primal, double dual) {
        if (varying && primal > settings.omega() * dual && rho < MOST_RHO) {
            return rho * settings.delta();
        }
        if (varying && dual > settings.omega() * primal && rho > LEAST_RHO) {
            return rho / settings.delta();
        }
        return rho;
    }

    /** The widest of the gaps that the stopping rule does not accept, in words. */
    private Optional<String> widestGap(Table x, Table z) {
        Optional<String> widest = Optional.empty();
        double widestMw = AGREED_MW;
        for (int t = 0; t < x.intervals(); t++) {
            for (int c = 0; c < x.elements(); c++) {
                double gapMw = Math.abs(x.get(t, c) - z.get(t, c));
                if (gapMw > widestMw && gapMw > settings.epsilon() * (x.get(t, c) + z.get(t, c)) / 2) {
                    widestMw = gapMw;
                    widest = Optional.of(Faults.gap(power, t, c, x.get(t, c), z.get(t, c)));
                }
            }
        }
        return widest;
    }

    private void record(double rho, double tolerance, double primal, double dual, Table x, Table z) {
        AdmmIteration iteration = new AdmmIteration(
                history.size() + 1, rho, tolerance, primal, dual, stopwatch.seconds(), energyMwh(x), energyMwh(z));
        history.add(iteration);
        listener.iteration(iteration);
    }

    private Values energyMwh(Table mw) {
        return Values.of(power.offtakes(), c -> mw.column(c).sum() * Horizon.INTERVAL_HOURS);
    }

    private static double distance(Table a, Table b) {
        return Math.sqrt(Table.of(a.intervals(), a.elements(), (t, c) -> Math.pow(a.get(t, c) - b.get(t, c), 2))
                .sum());
    }
}
