package org.linepack.dayahead.coordination;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.GasSide.Offer;
import org.linepack.dayahead.GasSide.Request;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.common.CouplingTerms;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.PlanNotes;
import org.linepack.dayahead.common.PlanningClock;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.dayahead.power.GridTotals;
import org.linepack.dayahead.power.PowerPlanner;
import org.linepack.model.Table;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.solver.Linear;

/**
 * Turns an agreement, which leaves the two sides a little apart, into one dispatch that both hold exactly. The grid
 * solves exactly and asks for firm fuel. Where the pipeline cannot give all of it, the grid solves again under what was
 * offered, and asks again. If that does not end, every gas-fired unit is capped at its offer, whatever that costs.
 */
public final class ClosingStep {

    /** Rounds in which the grid may ask for more than was offered, to avoid shed. */
    private static final int FREE_ROUNDS = 5;

    /** The first round with caps normally ends the closing. Down awards may take a few more. */
    private static final int CAPPED_ROUNDS = 5;

    /** A firm MW is worth this much more than the negotiation's price, so that only physics refuses it. */
    private static final double FIRM_PREMIUM_USD_PER_MWH = 100;

    /** How much dearer an output becomes each time the grid finds that it cannot do without it. */
    private static final double INSISTENCE = 10;

    /** Insisting on more would stall the solver. A multiple of the value of lost load would give that away. */
    private static final double MOST_WORTH_USD_PER_MWH = 1e5;

    /** An output this close under its ceiling is at it. */
    private static final double ROUNDING_MW = 1e-5;

    /** Trimming that adds less than this share to the grid's cost is within the agreement's own tolerance. */
    private static final double TELLING_SHARE = 1e-3;

    private static final String TRIMMED = "fuel-trimmed";

    /**
     * The schedule to publish.
     *
     * @param faults why the pipeline did not certify it; empty if it did
     */
    public record Closed(Schedule schedule, List<String> faults, List<PlanNote> notes) {
        /** Whether the pipeline could not certify it, or only after cuts that tell in its cost. */
        public boolean fellShort() {
            return !faults.isEmpty()
                    || notes.stream().anyMatch(note -> note.kind().equals(TRIMMED));
        }
    }

    private final PowerPlanner power;
    private final GasSide gas;
    private final Agreement agreement;
    private final PlanListener listener;
    private final PlanningClock stopwatch;
    private final double[][] worthUsdPerMwh;
    private final boolean[][] everCut;

    public ClosingStep(
            PowerPlanner power, GasSide gas, Agreement agreement, PlanListener listener, PlanningClock stopwatch) {
        this.power = power;
        this.gas = gas;
        this.agreement = agreement;
        this.listener = listener;
        this.stopwatch = stopwatch;
        worthUsdPerMwh = agreement.multipliers().rows().stream()
                .map(row -> Arrays.stream(row.toArray())
                        .map(price ->
                                Math.min(price + Math.abs(price), MOST_WORTH_USD_PER_MWH) + FIRM_PREMIUM_USD_PER_MWH)
                        .toArray())
                .toArray(double[][]::new);
        everCut = new boolean[worthUsdPerMwh.length][agreement.multipliers().elements()];
    }

    public Closed close() {
        Schedule agreed =
                power.solve(agreement.gridTerms(), SolveTolerances.FINAL_GAP).schedule();
        Schedule schedule = agreed;
        Table firmMw = power.firmMw(schedule);
        int cappedRounds = 0;
        for (int round = 1; ; round++) {
            if (power.offtakes() > 0) {
                listener.stage("closing and certifying, round " + round);
            }
            Offer offer = gas.confirm(request(firmMw));
            Optional<String> cut = deepestCut(firmMw, offer.mw());
            if (cut.isEmpty() || !offer.settled() || cappedRounds == CAPPED_ROUNDS) {
                Optional<String> fault =
                        offer.settled() ? cut : Optional.of("the pipeline's operator could not certify its plan");
                return new Closed(withPrices(schedule, agreed), fault.stream().toList(), notes(agreed, schedule));
            }
            noteCuts(schedule, firmMw, offer.mw());
            boolean capped = round >= FREE_ROUNDS || stopwatch.isUp();
            if (capped) {
                power.letFuelCut();
                cappedRounds++;
            }
            schedule = power.solve(
                            agreement.gridTerms().and(capped ? caps(offer.mw()) : ceilings(offer.mw())),
                            SolveTolerances.FINAL_GAP)
                    .schedule();
            firmMw = power.firmMw(schedule);
            insistWhereAbove(firmMw, offer.mw());
        }
    }

    private Request request(Table firmMw) {
        Table worth = Table.of(
                firmMw.intervals(), firmMw.elements(), (t, c) -> c < everCut[t].length ? worthUsdPerMwh[t][c] : 0);
        double gap = agreement.atStakeUsd().isPresent() ? SolveTolerances.ROUGH_GAP : SolveTolerances.EXACT_GAP;
        return new Request(firmMw, worth, 0, stopwatch.isUp() ? 1 : gap, power.holdIntervals());
    }

    private Optional<String> deepestCut(Table firmMw, Table offeredMw) {
        Table cutMw = Table.of(
                firmMw.intervals(), firmMw.elements(), (t, c) -> Math.abs(firmMw.get(t, c) - offeredMw.get(t, c)));
        return TableMaximum.above(0, cutMw)
                .map(at -> FuelDisagreement.gap(power, at.interval(), at.column(), at.of(firmMw), at.of(offeredMw)));
    }

    private void noteCuts(Schedule schedule, Table firmMw, Table offeredMw) {
        for (int t = 0; t < firmMw.intervals(); t++) {
            for (int c = 0; c < firmMw.elements(); c++) {
                if (c < everCut[t].length) {
                    everCut[t][c] |= offeredMw.get(t, c) < firmMw.get(t, c);
                } else if (offeredMw.get(t, c) > firmMw.get(t, c)) {
                    double mw = firmMw.get(t, c % power.offtakes());
                    double share = (mw - offeredMw.get(t, c)) / (mw - firmMw.get(t, c));
                    power.guarantee().orElseThrow().limitDown(schedule, t, power.unitOf(c), Math.max(0, share));
                }
            }
        }
    }

    /** An output that was cut exceeds its offer only if nothing else is feasible, and any other only to avoid shedding. */
    private CouplingTerms ceilings(Table offeredMw) {
        double shedCost = power.day().power().shedCostUsdPerMwh();
        return (program, variable, t, column) -> {
            int excess = program.variable(0, Double.POSITIVE_INFINITY);
            program.cost(excess, everCut[t][column] ? INSISTENCE * shedCost : shedCost / 2);
            program.atMost(Linear.of(variable).add(-1, excess), mostMw(offeredMw, t, column));
        };
    }

    private CouplingTerms caps(Table offeredMw) {
        return (program, variable, t, column) -> program.atMost(Linear.of(variable), mostMw(offeredMw, t, column));
    }

    /** An offer of a unit's whole capacity limits nothing, not even awards that add up to more. */
    private double mostMw(Table offeredMw, int t, int column) {
        int unit = power.unitOf(column);
        double mw = offeredMw.get(t, column);
        return unit < 0 || mw >= power.day().at(t).unitMaxMw(unit) + power.day().startBurnMw(t, unit)
                ? Double.POSITIVE_INFINITY
                : mw;
    }

    private void insistWhereAbove(Table firmMw, Table offeredMw) {
        for (int t = 0; t < everCut.length; t++) {
            for (int c = 0; c < everCut[t].length; c++) {
                if (everCut[t][c] && firmMw.get(t, c) > offeredMw.get(t, c) + ROUNDING_MW) {
                    worthUsdPerMwh[t][c] = Math.max(
                            worthUsdPerMwh[t][c], Math.min(MOST_WORTH_USD_PER_MWH, INSISTENCE * worthUsdPerMwh[t][c]));
                }
            }
        }
    }

    private List<PlanNote> notes(Schedule agreed, Schedule closed) {
        PlanNotes notes = new PlanNotes(power.day().source().horizon());
        double agreedUsd = GridTotals.costUsd(power.day(), agreed);
        double addedUsd = GridTotals.costUsd(power.day(), closed) - agreedUsd;
        if (addedUsd > TELLING_SHARE * Math.abs(agreedUsd)) {
            notes.ofDay(
                    TRIMMED,
                    addedUsd,
                    "$",
                    PlanNotes.format(
                            "Gas-fired units were held to the fuel that the pipeline could certify, which adds $%,.0f to the grid's"
                                    + " cost; prices are those from before.",
                            addedUsd));
        }
        return notes.all();
    }

    /** Ceilings trim a schedule by a fraction of a MW but would distort its prices, so these come from before them. */
    private Schedule withPrices(Schedule schedule, Schedule priced) {
        GridDay day = power.day();
        Table prices = priced.priceUsdPerMwh();
        double shedCost = day.power().shedCostUsdPerMwh();
        // One more MW of a load never costs more than shedding it.
        Table capped = Table.of(
                prices.intervals(),
                prices.elements(),
                (t, bus) -> day.demandMw(t).get(bus) > 0 ? Math.min(shedCost, prices.get(t, bus)) : prices.get(t, bus));
        return schedule.withPrices(capped)
                .withAwards(
                        schedule.up().withPrices(priced.up().priceUsdPerMwh()),
                        schedule.down().withPrices(priced.down().priceUsdPerMwh()));
    }
}
