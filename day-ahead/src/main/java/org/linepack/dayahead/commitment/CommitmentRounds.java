package org.linepack.dayahead.commitment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.coordination.Agreement;
import org.linepack.dayahead.coordination.Bargain;
import org.linepack.dayahead.coordination.ClosingStep.Closed;
import org.linepack.dayahead.power.GridTotals;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.plan.PlanNote;

/**
 * Commits units against the pipeline. Each round negotiates one commitment. Where fuel binds, the pipeline's limits join
 * the search, which commits again, until it comes back to a commitment that it has tried. The cheapest that is certified
 * stands.
 *
 * <p>A large case's negotiation need be no more exact than the search. It stops at a rough agreement, unless the closing shows that
 * fuel was shorter than that made it seem.
 */
public final class CommitmentRounds {
    private static final int MOST_ROUNDS = 6;

    /** A case with no more committed units than this is small enough to negotiate in full. */
    private static final int MOST_UNITS_FOR_FULL_AGREEMENT = 16;

    /** What a rough agreement may leave at stake, as a share of the search's gap. */
    private static final double ROUGH_SHARE_OF_GAP = 0.5;

    /** The bargain that stands, its closing, and what its commitment gave up. */
    public record Settled(Bargain bargain, Closed closed, List<PlanNote> notes) {}

    /**
     * One commitment, negotiated.
     *
     * @param fuel what the pipeline said at its agreement, or else the latest that it said before
     */
    private record Round(
            CommitmentSearch.Choice choice, Bargain bargain, double gridUsd, Table agreedMw, FuelTerms fuel) {}

    private record Closing(Round round, Closed closed) {}

    private final CommitmentSearch search;
    private final GasSide gas;
    private final Function<PowerPlanner, Bargain> bargains;
    private final PlanningClock clock;
    private final List<Round> rounds = new ArrayList<>();
    private final Map<PowerPlanner, Bargain> begun = new HashMap<>();
    private FuelTerms fuel;
    private boolean rough;
    private boolean stillBinds;

    /** The bargain that the pipeline's planner is ready to close, if any. */
    private Optional<Bargain> open = Optional.empty();

    /** The search has half of the time limit, so that the negotiation has some. */
    public CommitmentRounds(
            Case day,
            int[] fuelled,
            GasSide gas,
            Function<PowerPlanner, Bargain> bargains,
            PlanListener listener,
            PlanningClock clock) {
        search = new CommitmentSearch(
                day,
                fuelled,
                listener,
                new PlanningClock(clock.startNanos(), clock.limit().dividedBy(2)));
        this.gas = gas;
        this.bargains = bargains;
        this.clock = clock;
        fuel = FuelTerms.none(search.day());
        rough = day.power().committedUnits().length > MOST_UNITS_FOR_FULL_AGREEMENT;
    }

    public Settled settle() {
        CommitmentSearch.Choice unlimited = search.choose("committing units", fuel, Optional.empty());
        Closing best = cheapestFrom(unlimited);
        if (best.round.bargain.agreement().atStakeUsd().isPresent() && best.closed.fellShort() && !clock.isUp()) {
            search.runner().stage("fuel is shorter than it seemed; negotiating in full");
            rough = false;
            best = cheapestFrom(best.round.choice);
        }
        CommitmentNotes notes = new CommitmentNotes(search.day());
        notes.changes(unlimited.commitment(), best.round.choice.commitment());
        best.round.bargain.agreement().atStakeUsd().ifPresent(notes::roughAgreement);
        if (stillBinds) {
            notes.unfinished(rounds.size(), clock.isUp());
        }
        return new Settled(
                best.round.bargain,
                best.closed,
                Stream.concat(best.round.choice.notes().stream(), notes.all().stream())
                        .toList());
    }

    private Closing cheapestFrom(CommitmentSearch.Choice first) {
        rounds.clear();
        negotiateCommitments(first);
        List<Round> ranked = rounds.stream()
                .sorted(Comparator.comparingDouble(this::costUsd))
                .toList();
        for (int r = 0; ; r++) {
            Round round = ranked.get(r);
            if (!open.equals(Optional.of(round.bargain))) {
                search.runner().stage("returning to commitment " + (rounds.indexOf(round) + 1));
                negotiate(round.choice);
            }
            Closed closed = round.bargain.close();
            open = Optional.empty();
            if (closed.faults().isEmpty() || r == ranked.size() - 1) {
                return new Closing(round, closed);
            }
        }
    }

    private Bargain negotiate(CommitmentSearch.Choice choice) {
        Bargain bargain = begun.computeIfAbsent(choice.power(), bargains);
        bargain.agreeWithin(
                rough
                        ? ROUGH_SHARE_OF_GAP
                                * search.runner().allowedUsd(choice.commitment().costUsd())
                        : 0);
        open = Optional.of(bargain);
        return bargain;
    }

    private void negotiateCommitments(CommitmentSearch.Choice first) {
        CommitmentSearch.Choice choice = first;
        while (true) {
            Bargain bargain = negotiate(choice);
            FuelProbe probe = new FuelProbe(choice.power(), gas, bargain.agreement());
            double gridUsd = gridUsd(bargain, choice);
            boolean binds = fuelMatters(choice, gridUsd, probe);
            boolean mayGoOn = rounds.size() + 1 < MOST_ROUNDS && !clock.isUp();
            if (binds && mayGoOn) {
                search.runner().stage("asking the pipeline for its limits");
                fuel = fuel.and(probe.ask());
                open = Optional.empty();
            }
            rounds.add(new Round(choice, bargain, gridUsd, probe.agreedMw(), fuel));
            stillBinds = binds && !mayGoOn;
            if (!binds || !mayGoOn) {
                return;
            }
            CommitmentSearch.Choice next = search.choose(
                    "committing again under the pipeline's limits",
                    fuel,
                    Optional.of(choice.commitment().on()));
            if (rounds.stream().anyMatch(round -> round.choice.equals(next))) {
                return;
            }
            choice = next;
        }
    }

    /** Whether a lack of fuel costs the grid more than the search's gap, or its price would save that much. */
    private boolean fuelMatters(CommitmentSearch.Choice choice, double gridUsd, FuelProbe probe) {
        double allowedUsd = search.runner().allowedUsd(choice.commitment().costUsd());
        if (choice.power().offtakes() == 0) {
            return false;
        }
        return gridUsd - choice.scheduleUsd() > allowedUsd
                || (!clock.isUp() && search.mayGainAt(probe.agreedUsdPerMwh(), fuel, choice));
    }

    /** The grid's own cost at an agreement. What it wants beyond the pipeline's offer counts at the agreed price, and a unit that lacks the fuel for its minimum as a fuel cut. */
    private static double gridUsd(Bargain bargain, CommitmentSearch.Choice choice) {
        PowerPlanner power = bargain.power();
        if (power.offtakes() == 0) {
            return choice.scheduleUsd();
        }
        Agreement agreement = bargain.agreement();
        PowerPlanner.Proposal agreed = power.solve(agreement.gridTerms(), SolveTolerances.EXACT_GAP);
        Table gapsUsdPerHour = Table.of(
                power.day().intervals(),
                power.offtakes(),
                (t, c) -> (agreed.sharedMw().get(t, c) - agreement.gasMw().get(t, c))
                        * Math.min(
                                power.day().fuelCutUsdPerMwh(),
                                agreement.multipliers().get(t, c)));
        Table starvedMw = Table.of(
                power.day().intervals(),
                power.day().units(),
                (t, u) -> Math.max(
                        0,
                        power.day().leastMw().get(t, u)
                                - agreed.schedule().unitMw().get(t, u)));
        return GridTotals.costUsd(power.day(), agreed.schedule())
                + (gapsUsdPerHour.sum() + starvedMw.sum() * power.day().fuelCutUsdPerMwh()) * Horizon.INTERVAL_HOURS;
    }

    /** The grid's cost, and what it can tell of the pipeline's: the change of burn from the first round, at the mean price. */
    private double costUsd(Round round) {
        Round first = rounds.get(0);
        Table fuelUsdPerHour = Table.of(
                round.agreedMw.intervals(),
                round.agreedMw.elements(),
                (t, u) -> (round.agreedMw.get(t, u) - first.agreedMw.get(t, u))
                        * (round.fuel.usdPerMwh().get(t, u)
                                + first.fuel.usdPerMwh().get(t, u))
                        / 2);
        return round.gridUsd + fuelUsdPerHour.sum() * Horizon.INTERVAL_HOURS;
    }
}
