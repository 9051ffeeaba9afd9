package org.linepack.dayahead.commitment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.PlanNotes;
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
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.power.Unit;

/**
 * Commits units against the pipeline. Each round negotiates one commitment. Where fuel binds, the pipeline's limits join
 * the search, which commits again, until it comes back to a commitment that it has tried. The cheapest that is certified
 * stands.
 */
public final class CommitmentRounds {
    private static final int MOST_ROUNDS = 6;

    /** The bargain that stands, its closing, and what its commitment gave up. */
    public record Settled(Bargain bargain, Closed closed, List<PlanNote> notes) {}

    /**
     * One commitment, negotiated.
     *
     * @param fuel what the pipeline said at its agreement, or else the latest that it said before
     */
    private record Round(
            CommitmentSearch.Choice choice, Bargain bargain, double gridUsd, Table agreedMw, FuelTerms fuel) {}

    private final CommitmentSearch search;
    private final GasSide gas;
    private final Function<PowerPlanner, Bargain> bargains;
    private final PlanningClock clock;
    private final List<Round> rounds = new ArrayList<>();
    private final PlanNotes notes;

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
        notes = new PlanNotes(day.horizon());
    }

    public Settled settle() {
        negotiateCommitments();
        List<Round> ranked = rounds.stream()
                .sorted(Comparator.comparingDouble(this::costUsd))
                .toList();
        for (int r = 0; ; r++) {
            Round round = ranked.get(r);
            if (!open.equals(Optional.of(round.bargain))) {
                search.runner().stage("returning to commitment " + (rounds.indexOf(round) + 1));
                round.bargain.agree();
            }
            Closed closed = round.bargain.close();
            open = Optional.empty();
            if (closed.faults().isEmpty() || r == ranked.size() - 1) {
                noteChanges(rounds.get(0).choice.commitment(), round.choice.commitment());
                return new Settled(
                        round.bargain,
                        closed,
                        Stream.concat(round.choice.notes().stream(), notes.all().stream())
                                .toList());
            }
        }
    }

    private void negotiateCommitments() {
        FuelTerms fuel = FuelTerms.none(search.day());
        CommitmentSearch.Choice choice = search.choose("committing units", fuel, Optional.empty());
        while (true) {
            Bargain bargain = bargains.apply(choice.power());
            bargain.agree();
            open = Optional.of(bargain);
            FuelProbe probe = new FuelProbe(choice.power(), gas, bargain.agreement());
            double gridUsd = gridUsd(bargain, choice);
            boolean binds = fuelMatters(choice, gridUsd, fuel, probe);
            boolean mayGoOn = rounds.size() + 1 < MOST_ROUNDS && !clock.isUp();
            if (binds && mayGoOn) {
                search.runner().stage("asking the pipeline for its limits");
                fuel = fuel.and(probe.ask());
                open = Optional.empty();
            }
            rounds.add(new Round(choice, bargain, gridUsd, probe.agreedMw(), fuel));
            if (!binds || !mayGoOn) {
                noteIfUnfinished(binds);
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
    private boolean fuelMatters(CommitmentSearch.Choice choice, double gridUsd, FuelTerms known, FuelProbe probe) {
        double allowedUsd = search.runner().allowedUsd(choice.commitment().costUsd());
        if (choice.power().offtakes() == 0) {
            return false;
        }
        return gridUsd - GridTotals.costUsd(choice.power().day(), choice.unlimited()) > allowedUsd
                || (!clock.isUp() && search.savingUsd(choice, known, probe.agreedUsdPerMwh()) > allowedUsd);
    }

    /** The grid's own cost at an agreement. What it wants beyond the pipeline's offer counts at the agreed price. */
    private static double gridUsd(Bargain bargain, CommitmentSearch.Choice choice) {
        PowerPlanner power = bargain.power();
        if (power.offtakes() == 0) {
            return GridTotals.costUsd(power.day(), choice.unlimited());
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
        return GridTotals.costUsd(power.day(), agreed.schedule()) + gapsUsdPerHour.sum() * Horizon.INTERVAL_HOURS;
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

    private void noteIfUnfinished(boolean binds) {
        if (binds) {
            notes.ofDay(
                    "commitment-unfinished",
                    rounds.size(),
                    "commitments",
                    PlanNotes.format(
                            "Fuel was still scarce %s, after %d %s, so another commitment may be cheaper.",
                            clock.isUp() ? "at the time limit" : "in the last round",
                            rounds.size(),
                            rounds.size() == 1 ? "commitment" : "commitments"));
        }
    }

    private void noteChanges(Commitment unlimited, Commitment chosen) {
        for (int u : search.day().power().committedUnits()) {
            Unit unit = search.day().power().units().get(u);
            for (boolean runs : new boolean[] {true, false}) {
                notes.episodes(
                        runs ? "started-for-fuel" : "stopped-for-fuel",
                        unit.id(),
                        "MW",
                        t -> chosen.isOn(t, u) == runs && unlimited.isOn(t, u) != runs ? unit.maxMw() : 0,
                        (when, mw) -> PlanNotes.format(
                                "%s %s %s because the pipeline cannot fuel the commitment that is cheapest for the grid alone.",
                                unit.id(), runs ? "runs" : "is off", when));
            }
        }
    }
}
