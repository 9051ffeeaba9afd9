package org.linepack.dayahead.coordination;

import java.util.Optional;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.coordination.ClosingStep.Closed;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;

/** The grid's dealings with the pipeline under one commitment: where they stand, and how they are closed. */
public final class Bargain {
    private final PowerPlanner power;
    private final GasSide gas;
    private final Negotiation negotiation;
    private final PlanListener listener;
    private final PlanningClock stopwatch;
    private Agreement agreement;
    private Optional<PlanNote> unfinished = Optional.empty();

    public Bargain(
            PowerPlanner power, GasSide gas, Negotiation negotiation, PlanListener listener, PlanningClock stopwatch) {
        this.power = power;
        this.gas = gas;
        this.negotiation = negotiation;
        this.listener = listener;
        this.stopwatch = stopwatch;
        agreement = Agreement.none(power.day().intervals(), power.offtakes());
    }

    public PowerPlanner power() {
        return power;
    }

    public Negotiation negotiation() {
        return negotiation;
    }

    public Agreement agreement() {
        return agreement;
    }

    /** Why the two sides stopped before they agreed, if they ever did. */
    public Optional<PlanNote> unfinished() {
        return unfinished;
    }

    /** Negotiates from where the two sides stand. */
    public void agree() {
        agreeWithin(0);
    }

    /** The same, but only until what they differ by is worth less than this. */
    public void agreeWithin(double usd) {
        if (power.offtakes() > 0) {
            agreement = negotiation.agree(agreement, usd);
            unfinished = agreement.unfinished().or(() -> unfinished);
        }
    }

    /** The pipeline must have answered nothing else since {@link #agree}. */
    public Closed close() {
        return new ClosingStep(power, gas, agreement, listener, stopwatch).close();
    }

    /** From now on the two sides also agree on the highest outputs to which a schedule's awards can take each unit. */
    public void guaranteeAwards(Schedule plain) {
        power.guaranteeAwards();
        agreement = agreement.withHighest(
                power.firmMw(plain), power.day().source().settings().admm().rho());
    }
}
