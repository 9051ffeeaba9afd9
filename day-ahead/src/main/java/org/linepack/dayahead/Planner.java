package org.linepack.dayahead;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.certification.GridCheck;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.coordination.Admm;
import org.linepack.dayahead.coordination.Agreement;
import org.linepack.dayahead.coordination.CentralSolve;
import org.linepack.dayahead.coordination.ClosingStep;
import org.linepack.dayahead.coordination.ClosingStep.Closed;
import org.linepack.dayahead.coordination.JointPlan;
import org.linepack.dayahead.coordination.Negotiation;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.dayahead.power.GridNotes;
import org.linepack.dayahead.power.GridTotals;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.power.Unit;

/** Plans a day: a schedule with its FRP awards, and the pipeline's pressures and supplies that fuel it. */
public final class Planner {
    private final PowerPlanner power;
    private final GasSide gas;
    private final Negotiation negotiation;
    private final PlanListener listener;
    private final PlanningClock stopwatch;
    private Agreement agreement;

    private Planner(
            PowerPlanner power, GasSide gas, Negotiation negotiation, PlanListener listener, PlanningClock stopwatch) {
        this.stopwatch = stopwatch;
        this.power = power;
        this.gas = gas;
        this.negotiation = negotiation;
        this.listener = listener;
        agreement = Agreement.none(power.day().intervals(), power.offtakes());
    }

    /**
     * Plans both networks, or the one that the case has. A plan that did not converge or is not certified says so in
     * its summary.
     *
     * @throws PlanningException if there is no plan at all
     */
    public static Plan plan(Case day, Method method, PlanListener listener) {
        return plan(day, method, listener, PlanningClock.NO_LIMIT);
    }

    /** The same, but once the time limit has passed the negotiation stops, and the plan is closed as it stands. */
    public static Plan plan(Case day, Method method, PlanListener listener, Duration timeLimit) {
        PlanningClock stopwatch = PlanningClock.start(timeLimit);
        if (day.gas().isEmpty()) {
            return plan(new PowerPlanner(day, new int[0]), new NoPipeline(), method, listener, stopwatch);
        }
        GasPlanner gas = new GasPlanner(day, stopwatch);
        if (day.power().isEmpty()) {
            Table idle =
                    Table.zeros(day.horizon().intervals(), day.gas().offtakes().size());
            listener.stage("planning the pipeline");
            gas.confirm(new Request(idle, idle, 0, SolveTolerances.EXACT_GAP, 0));
            return JointPlan.alone(gas.plan(true), method);
        }
        PowerPlanner power = new PowerPlanner(day, day.unitsOfOfftakes());
        Plan grid = method == Method.CENTRAL
                ? new Planner(power, gas, new CentralSolve(power, gas, listener, stopwatch), listener, stopwatch)
                        .run(method)
                : plan(power, gas, method, listener, stopwatch);
        listener.stage("checking on a finer grid");
        return JointPlan.joined(grid, gas.plan(grid.summary().converged()), stopwatch.seconds());
    }

    /**
     * Plans the grid's half of a day with a pipeline that is known only by its answers. The costs of this half and of
     * the {@link GasPlanner}'s add up to the whole plan's.
     *
     * @throws IllegalArgumentException for {@link Method#CENTRAL}, which needs both networks
     * @throws PlanningException if there is no plan at all
     */
    public static Plan planPower(Case day, Method method, GasSide gas, PlanListener listener) {
        return planPower(day, method, gas, listener, PlanningClock.NO_LIMIT);
    }

    /** The same, with a time limit. */
    public static Plan planPower(Case day, Method method, GasSide gas, PlanListener listener, Duration timeLimit) {
        if (method == Method.CENTRAL) {
            throw new IllegalArgumentException("a central solve needs both networks in one process");
        }
        List<Unit> units = day.power().units();
        int[] fuelled = day.gas().isEmpty()
                ? IntStream.range(0, units.size())
                        .filter(u -> units.get(u).isGasFired())
                        .toArray()
                : day.unitsOfOfftakes();
        return plan(new PowerPlanner(day, fuelled), gas, method, listener, PlanningClock.start(timeLimit));
    }

    private static Plan plan(
            PowerPlanner power, GasSide gas, Method method, PlanListener listener, PlanningClock watch) {
        return new Planner(power, gas, new Admm(power, gas, method, listener, watch), listener, watch).run(method);
    }

    private Plan run(Method method) {
        GridDay day = power.day();
        Closed closed = agreeAndClose();
        Optional<PlanNote> plainUnfinished = agreement.unfinished();
        OptionalDouble guaranteeCostUsd = OptionalDouble.empty();
        if (day.frp().deliverable()) {
            double plainUsd = GridTotals.costUsd(day, closed.schedule());
            listener.stage("making the awards deliverable");
            power.guaranteeAwards();
            agreement = agreement.withHighest(
                    power.firmMw(closed.schedule()),
                    day.source().settings().admm().rho());
            closed = agreeAndClose();
            guaranteeCostUsd = OptionalDouble.of(GridTotals.costUsd(day, closed.schedule()) - plainUsd);
        }
        Optional<PlanNote> unfinished = agreement.unfinished().or(() -> plainUnfinished);
        GridCheck check = GridCheck.of(day, closed.schedule());
        List<String> faults =
                Stream.concat(closed.faults().stream(), check.faults().stream()).toList();
        PlanSummary summary = new PlanSummary(
                method.label(),
                unfinished.isEmpty(),
                faults.isEmpty(),
                negotiation.rounds(),
                GridTotals.costUsd(day, closed.schedule()),
                GridTotals.energy(day, closed.schedule()),
                Optional.empty(),
                guaranteeCostUsd,
                faults,
                stopwatch.seconds(),
                Stream.of(
                                unfinished.stream().toList(),
                                closed.notes(),
                                check.notes(),
                                GridNotes.of(day.source().horizon(), closed.schedule()))
                        .flatMap(List::stream)
                        .toList());
        return new Plan(closed.schedule(), GasPlan.empty(day.intervals()), summary, negotiation.history());
    }

    private Closed agreeAndClose() {
        if (power.offtakes() > 0) {
            agreement = negotiation.agree(agreement);
        }
        return new ClosingStep(power, gas, agreement, listener, stopwatch).close();
    }

    /** Stands for the pipeline of a case that has none: no unit depends on it. */
    private static final class NoPipeline implements GasSide {
        @Override
        public Offer answer(Request request) {
            return new Offer(request.mw(), true);
        }

        @Override
        public Offer confirm(Request request) {
            return answer(request);
        }
    }
}
