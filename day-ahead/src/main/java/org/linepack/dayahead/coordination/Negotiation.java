package org.linepack.dayahead.coordination;

import java.util.List;
import org.linepack.model.plan.AdmmIteration;

/** A way for the grid and the pipeline to agree on the gas-fired units' output and on what its fuel is worth. */
public interface Negotiation {
    /** The sides may stop early once what they differ by is worth less than {@code roughUsd}. Zero asks for a full agreement. */
    Agreement agree(Agreement start, double roughUsd);

    /** The iterations of Algorithm 1 so far. */
    List<AdmmIteration> history();

    /** The rounds so far, whatever their kind. */
    int rounds();
}
