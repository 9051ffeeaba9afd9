package org.linepack.dayahead;

import org.linepack.model.Table;

/**
 * All that the grid's operator sees of the pipeline's. Tables have a row for each interval and a column for each
 * gas-fired unit, in the case's order. When awards must be deliverable, a second such group of columns holds the
 * highest output to which deploying its awards can take each unit, and in a firm request a third holds the lowest.
 */
public interface GasSide {

    /**
     * The grid's turn.
     *
     * @param mw the output that the grid wants
     * @param multipliers λ in $/MWh, or in a firm request what each MW is worth
     * @param rho ρ, in $/h per MW²
     * @param tolerance the relative gap to solve to
     * @param holdIntervals how long a deployed award must be held; 0 when awards need not be deliverable
     */
    record Request(Table mw, Table multipliers, double rho, double tolerance, int holdIntervals) {}

    /**
     * The pipeline's turn.
     *
     * @param mw the output that it offers fuel for
     * @param settled its word that its own plan is physical, and has little left to gain
     */
    record Offer(Table mw, boolean settled) {}

    /** Line 5 of Algorithm 1: the output that suits the pipeline best, near what the grid wants. */
    Offer answer(Request request);

    /**
     * Plans the pipeline for a firm dispatch. The offer repeats the request wherever it can be met, and is settled if
     * the pipeline's plan for the offer is certified. A loose tolerance asks for haste: a certified plan, if not the best.
     */
    Offer confirm(Request request);
}
