package org.linepack.dayahead;

import java.util.List;
import org.linepack.model.Table;

/**
 * Where a negotiation ended.
 *
 * @param gasMw z, the output that the pipeline last offered fuel for
 * @param faults why the two sides did not agree; empty if they did
 */
record Agreement(Table gasMw, Table multipliers, double rho, List<String> faults) {
    /** Line 1 of Algorithm 1. */
    static Agreement none(int intervals, int columns, double rho) {
        Table zeros = Table.zeros(intervals, columns);
        return new Agreement(zeros, zeros, rho, List.of());
    }

    /** The grid's part of the augmented Lagrangian. */
    Terms gridTerms() {
        return Terms.lagrangian(gasMw, multipliers, rho, 1);
    }

    /** This agreement as the start of one that also covers the highest deployed outputs. */
    Agreement withHighest(Table firmMw) {
        int units = gasMw.elements();
        return new Agreement(
                Table.of(gasMw.intervals(), 2 * units, firmMw::get),
                Table.of(gasMw.intervals(), 2 * units, (t, c) -> c < units ? multipliers.get(t, c) : 0),
                rho,
                List.of());
    }

    Agreement withFault(String fault) {
        return new Agreement(gasMw, multipliers, rho, List.of(fault));
    }
}
