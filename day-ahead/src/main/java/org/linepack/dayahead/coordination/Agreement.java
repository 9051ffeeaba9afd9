package org.linepack.dayahead.coordination;

import java.util.Optional;
import java.util.OptionalDouble;
import org.linepack.dayahead.common.CouplingTerms;
import org.linepack.model.Table;
import org.linepack.model.plan.PlanNote;

/**
 * Where a negotiation stands.
 *
 * @param gasMw z, the output that the pipeline last offered fuel for
 * @param unfinished the note that says why the two sides stopped before they agreed, if they did
 * @param atStakeUsd if they stopped at a rough agreement, the worth of what they still differ by
 */
public record Agreement(
        Table gasMw, Table multipliers, double rho, Optional<PlanNote> unfinished, OptionalDouble atStakeUsd) {
    Agreement(Table gasMw, Table multipliers, double rho) {
        this(gasMw, multipliers, rho, Optional.empty(), OptionalDouble.empty());
    }

    /** Line 1 of Algorithm 1. With no penalty, the grid first asks for what it would burn if gas were no limit. */
    public static Agreement none(int intervals, int columns) {
        Table zeros = Table.zeros(intervals, columns);
        return new Agreement(zeros, zeros, 0);
    }

    /** The grid's part of the augmented Lagrangian. */
    public CouplingTerms gridTerms() {
        return CouplingTerms.lagrangian(gasMw, multipliers, rho, 1);
    }

    /** This agreement as the start of one that also covers the highest deployed outputs. */
    public Agreement withHighest(Table firmMw, double firstRho) {
        int units = gasMw.elements();
        return new Agreement(
                Table.of(gasMw.intervals(), 2 * units, firmMw::get),
                Table.of(gasMw.intervals(), 2 * units, (t, c) -> c < units ? multipliers.get(t, c) : 0),
                firstRho);
    }

    /** @param cause such as {@code at the time limit} */
    Agreement stopped(String kind, String cause, int rounds, String lack) {
        String text = "The two networks had not agreed " + cause + ", after " + rounds
                + (rounds == 1 ? " iteration" : " iterations") + ", so a cheaper plan may exist: " + lack + ".";
        PlanNote note = new PlanNote(kind, "", 0, gasMw.intervals() - 1, rounds, "iterations", text);
        return new Agreement(gasMw, multipliers, rho, Optional.of(note), OptionalDouble.empty());
    }

    Agreement rough(double stakeUsd) {
        return new Agreement(gasMw, multipliers, rho, Optional.empty(), OptionalDouble.of(stakeUsd));
    }
}
