package org.linepack.dayahead.coordination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.GasSide.Offer;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.power.GridTotals;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.dayahead.power.PowerPlanner.Proposal;
import org.linepack.model.AdmmSettings;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.AdmmIteration;

/** The paper's Algorithm 1, or classic ADMM, which is the same with exact solves and a fixed penalty. */
public final class Admm implements Negotiation {
    /** No fuel is worth this many times the value of lost load, even to a slow unit that needs it for hours after. */
    private static final double HOPELESS = 300;

    /** The first iterations are loose and far apart, and tell the {@link AndersonAcceleration} nothing. */
    private static final int PLAIN_ITERATIONS = 4;

    /** Until this iteration, the sides go on past an agreement while a near tie of prices still moves the fuel. */
    private static final int POLISHING_ITERATIONS = 30;

    /** Before this many iterations, the multipliers are too young to price a gap that remains. */
    private static final int ROUGH_ITERATIONS = 3;

    private final PowerPlanner power;
    private final GasSide gas;
    private final boolean varying;
    private final AdmmSettings settings;
    private final PlanListener listener;
    private final PlanningClock stopwatch;
    private final List<AdmmIteration> history = new ArrayList<>();

    public Admm(PowerPlanner power, GasSide gas, Method method, PlanListener listener, PlanningClock stopwatch) {
        this.power = power;
        this.gas = gas;
        varying = method == Method.IV_ADMM;
        settings = power.day().source().settings().admm();
        this.listener = listener;
        this.stopwatch = stopwatch;
    }

    @Override
    public Agreement agree(Agreement start, double roughUsd) {
        StoppingRule rule = new StoppingRule(power);
        VaryingPenalty penalty =
                new VaryingPenalty(settings, power.capacitiesMw().max());
        AndersonAcceleration acceleration = new AndersonAcceleration();
        Agreement state = start;
        boolean near = false;
        for (int k = 1; ; k++) {
            double tolerance = near ? SolveTolerances.EXACT_GAP : tolerance();
            boolean opening = history.isEmpty();
            Proposal proposal = power.solve(state.gridTerms(), opening ? SolveTolerances.EXACT_GAP : tolerance);
            Table x = proposal.sharedMw();
            Agreement before = opening ? new Agreement(x, state.multipliers(), settings.rho()) : state;
            Offer offer =
                    gas.answer(new Request(x, before.multipliers(), before.rho(), tolerance, power.holdIntervals()));
            state = updated(before, x, offer.mw(), tolerance, penalty);
            Optional<String> lack = rule.lack(x, before, state, GridTotals.costUsd(power.day(), proposal.schedule()));
            boolean polished = k >= POLISHING_ITERATIONS || rule.isFuelSteady(x, before, state);
            if (lack.isEmpty() && polished && offer.settled() && tolerance <= SolveTolerances.AGREED_GAP) {
                return state;
            }
            double stakeUsd = rule.atStakeUsd(x, before, state);
            if ((lack.isEmpty() || history.size() >= ROUGH_ITERATIONS) && stakeUsd < roughUsd) {
                return state.rough(stakeUsd);
            }
            Optional<Agreement> stopped = stopped(state, k, lack);
            if (stopped.isPresent()) {
                return stopped.get();
            }
            near |= lack.isEmpty();
            power.letFuelCutWhereDear(state.multipliers());
            state = varying && k > PLAIN_ITERATIONS ? acceleration.next(before, state) : state;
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

    /** λ + ρ·(x − z), and the next ρ. */
    private Agreement updated(Agreement before, Table x, Table z, double tolerance, VaryingPenalty penalty) {
        double rho = before.rho();
        double gapMw = distance(x, z);
        double moveMw = distance(z, before.gasMw());
        AdmmIteration iteration = new AdmmIteration(
                history.size() + 1,
                rho,
                tolerance,
                gapMw,
                rho * moveMw,
                stopwatch.seconds(),
                energyMwh(x),
                energyMwh(z));
        history.add(iteration);
        listener.iteration(iteration);
        Table multipliers = Table.of(
                x.intervals(),
                x.elements(),
                (t, c) -> before.multipliers().get(t, c) + rho * (x.get(t, c) - z.get(t, c)));
        return new Agreement(z, multipliers, varying ? penalty.next(rho, gapMw, moveMw) : rho);
    }

    private Optional<Agreement> stopped(Agreement state, int k, Optional<String> lack) {
        String words = lack.orElse("the two sides ask for the same output, but the pipeline's plan is still moving");
        if (stopwatch.isUp()) {
            return Optional.of(state.stopped("time-limit", "at the time limit", k, words));
        }
        if (k >= settings.maxIterations()) {
            return Optional.of(state.stopped("no-agreement", "at admm.maxIterations", k, words));
        }
        return isHopeless(state.multipliers())
                ? Optional.of(state.stopped("no-agreement", "at any price", k, words))
                : Optional.empty();
    }

    /** When no output suits both sides, λ grows without end. */
    private boolean isHopeless(Table multipliers) {
        double mostUsdPerMwh = HOPELESS * power.day().power().shedCostUsdPerMwh();
        return multipliers.rows().stream().anyMatch(row -> Math.max(row.max(), -row.min()) > mostUsdPerMwh);
    }

    /** τ = α·β^−k. */
    private double tolerance() {
        double falling = settings.alpha() * Math.pow(settings.beta(), -history.size());
        return varying ? Math.max(SolveTolerances.EXACT_GAP, falling) : SolveTolerances.EXACT_GAP;
    }

    private Values energyMwh(Table mw) {
        return Values.of(power.offtakes(), c -> mw.column(c).sum() * Horizon.INTERVAL_HOURS);
    }

    private static double distance(Table a, Table b) {
        return Math.sqrt(Table.of(a.intervals(), a.elements(), (t, c) -> Math.pow(a.get(t, c) - b.get(t, c), 2))
                .sum());
    }
}
