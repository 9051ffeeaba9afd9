package org.linepack.dayahead;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.certification.GridCheck;
import org.linepack.dayahead.commitment.CommitmentRounds;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.coordination.Admm;
import org.linepack.dayahead.coordination.Bargain;
import org.linepack.dayahead.coordination.CentralSolve;
import org.linepack.dayahead.coordination.ClosingStep.Closed;
import org.linepack.dayahead.coordination.JointPlan;
import org.linepack.dayahead.coordination.Negotiation;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.dayahead.power.FittedAwards;
import org.linepack.dayahead.power.GridNotes;
import org.linepack.dayahead.power.GridTotals;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Unit;

/** Plans a day: a schedule with its FRP awards, and the pipeline's pressures and supplies that fuel it. */
public final class Planner {
    /** Awards that are moved between units add up only this well, so a plan that costs no more has given up nothing. */
    private static final double NO_USD = 0.01;

    private final Bargain bargain;
    private final PowerPlanner power;
    private final Closed plain;
    private final List<PlanNote> commitmentNotes;
    private final PlanListener listener;
    private final PlanningClock stopwatch;

    private Planner(
            Bargain bargain,
            Closed plain,
            List<PlanNote> commitmentNotes,
            PlanListener listener,
            PlanningClock stopwatch) {
        this.commitmentNotes = commitmentNotes;
        this.bargain = bargain;
        power = bargain.power();
        this.plain = plain;
        this.listener = listener;
        this.stopwatch = stopwatch;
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
            return negotiated(day, new int[0], new NoPipeline(), method, listener, stopwatch)
                    .whole(method, Optional.empty());
        }
        GasPlanner gas = new GasPlanner(day, stopwatch);
        if (day.power().isEmpty()) {
            Table idle =
                    Table.zeros(day.horizon().intervals(), day.gas().offtakes().size());
            listener.stage("planning the pipeline");
            gas.confirm(new Request(idle, idle, 0, SolveTolerances.EXACT_GAP, 0));
            return JointPlan.alone(gas.plan(true), method);
        }
        int[] fuelled = day.unitsOfOfftakes();
        Planner planner = method == Method.CENTRAL
                ? settled(
                        day,
                        fuelled,
                        gas,
                        power -> new CentralSolve(power, gas, listener, stopwatch),
                        listener,
                        stopwatch)
                : negotiated(day, fuelled, gas, method, listener, stopwatch);
        return planner.whole(method, Optional.of(gas));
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
        return negotiated(day, fuelled, gas, method, listener, PlanningClock.start(timeLimit))
                .half(method);
    }

    private static Planner negotiated(
            Case day, int[] fuelled, GasSide gas, Method method, PlanListener listener, PlanningClock watch) {
        return settled(day, fuelled, gas, power -> new Admm(power, gas, method, listener, watch), listener, watch);
    }

    /** Commits the units, if the case asks for that, and closes a plan whose awards have no guarantee. */
    private static Planner settled(
            Case day,
            int[] fuelled,
            GasSide gas,
            Function<PowerPlanner, Negotiation> negotiations,
            PlanListener listener,
            PlanningClock watch) {
        Function<PowerPlanner, Bargain> bargains =
                power -> new Bargain(power, gas, negotiations.apply(power), listener, watch);
        if (day.power().committedUnits().length > 0) {
            CommitmentRounds.Settled best = new CommitmentRounds(day, fuelled, gas, bargains, listener, watch).settle();
            return new Planner(best.bargain(), best.closed(), best.notes(), listener, watch);
        }
        Bargain only = bargains.apply(new PowerPlanner(day, fuelled));
        only.agree();
        return new Planner(only, only.close(), List.of(), listener, watch);
    }

    /** With no model of the pipeline there is no award test, so a guarantee rests on the negotiation alone. */
    private Plan half(Method method) {

        if (!power.day().frp().deliverable()) {
            return gridHalf(method, plain);
        }
        Closed guaranteed = guaranteed();
        List<PlanNote> notes = Stream.concat(
                        guaranteed.notes().stream(),
                        GridNotes.ofUnfittedAwards(power.day(), guaranteed.schedule(), plain.schedule()).stream())
                .toList();
        return gridHalf(method, new Closed(guaranteed.schedule(), guaranteed.faults(), notes));
    }

    /**
     * Deliverable awards can be had by fitting the plain plan's to the award test, or by planning again with room for them
     * and fitting those. The cheaper stands. Nothing is cheaper than the plain plan, so the second is not always needed.
     */
    private Plan whole(Method method, Optional<GasPlanner> pipeline) {

        Optional<Plan> plainGas = gasHalf(pipeline);
        Plan plainPlan = joined(method, plain, plainGas);
        if (!power.day().frp().deliverable()) {
            return plainPlan;
        }
        Closed fitted = fitted(plain, plainPlan);
        Plan simple = joined(method, fitted, plainGas);
        if (simple.summary().certified()
                && simple.summary().totalCostUsd() <= plainPlan.summary().totalCostUsd() + NO_USD) {
            return simple;
        }
        Closed guaranteed = guaranteed();
        Optional<Plan> guaranteedGas = gasHalf(pipeline);
        Closed filled = fitted(guaranteed, joined(method, guaranteed, guaranteedGas));
        return Stream.of(joined(method, filled, guaranteedGas), joined(method, fitted, plainGas))
                .min(Comparator.<Plan, Boolean>comparing(plan -> !plan.summary().certified())
                        .thenComparingDouble(plan -> plan.summary().totalCostUsd()))
                .orElseThrow();
    }

    private Closed guaranteed() {
        listener.stage("making the awards deliverable");
        bargain.guaranteeAwards(plain.schedule());
        bargain.agree();
        return bargain.close();
    }

    /** Only a certified plan's awards can be tested. */
    private Closed fitted(Closed closed, Plan plan) {
        if (!plan.summary().certified()) {
            return closed;
        }
        listener.stage("fitting the awards to their test");
        return new Closed(FittedAwards.of(power.day(), plan, plain.schedule()), closed.faults(), closed.notes());
    }

    private Optional<Plan> gasHalf(Optional<GasPlanner> pipeline) {
        pipeline.ifPresent(any -> listener.stage("checking on a finer grid"));
        return pipeline.map(planner -> planner.plan(bargain.unfinished().isEmpty()));
    }

    private Plan joined(Method method, Closed closed, Optional<Plan> gasHalf) {
        Plan grid = gridHalf(method, closed);
        return gasHalf.map(half -> JointPlan.joined(grid, half, stopwatch.seconds()))
                .orElse(grid);
    }

    private Plan gridHalf(Method method, Closed closed) {
        GridDay day = power.day();
        Schedule schedule = closed.schedule();
        double costUsd = GridTotals.costUsd(day, schedule);
        GridCheck check = GridCheck.of(day, schedule);
        List<String> faults =
                Stream.concat(closed.faults().stream(), check.faults().stream()).toList();
        PlanSummary summary = new PlanSummary(
                method.label(),
                bargain.unfinished().isEmpty(),
                faults.isEmpty(),
                bargain.negotiation().rounds(),
                costUsd,
                GridTotals.energy(day, schedule),
                Optional.empty(),
                day.frp().deliverable()
                        ? OptionalDouble.of(costUsd - GridTotals.costUsd(day, plain.schedule()))
                        : OptionalDouble.empty(),
                faults,
                stopwatch.seconds(),
                Stream.of(
                                bargain.unfinished().stream().toList(),
                                commitmentNotes,
                                closed.notes(),
                                check.notes(),
                                GridNotes.of(day.source().horizon(), schedule))
                        .flatMap(List::stream)
                        .toList());
        return new Plan(
                schedule,
                GasPlan.empty(day.intervals()),
                summary,
                bargain.negotiation().history());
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
