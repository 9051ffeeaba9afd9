package org.linepack.dayahead.deliverability;

import java.util.function.DoublePredicate;

/** The edge of a limit: it holds at one share and not at the other. */
record ShareEdge(double holds, double fails) {
    /** Shares are found to a hundredth of a percent, and rounded down. */
    static final double RESOLUTION = 1e-4;

    static final ShareEdge WHOLE_RANGE = new ShareEdge(0, 1);

    /** By bisection. */
    ShareEdge narrowed(DoublePredicate failsAt) {
        ShareEdge edge = this;
        while (edge.fails - edge.holds > RESOLUTION) {
            double middle = (edge.holds + edge.fails) / 2;
            edge = failsAt.test(middle) ? new ShareEdge(edge.holds, middle) : new ShareEdge(middle, edge.fails);
        }
        return edge;
    }
}
