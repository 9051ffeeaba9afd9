package org.linepack.dayahead.deliverability;

import java.util.Optional;
import org.linepack.model.Values;

/** One network's limits over one {@link Window}. Shares are by unit. */
interface Limits {
    /** The limit that is passed furthest in the first interval in which any is. */
    Optional<Breach> firstBreach(Values shares);

    /** One limit that was passed at one interval. Amounts are in its own unit, bar or MW. */
    interface Breach {
        /** Such as {@code junction a} or {@code line L3}. */
        String name();

        /** Whether a unit can have any bearing on it. */
        boolean concerns(int unit);

        /** A figure that rises as the limit is approached, and on beyond it. */
        double strain(Values shares);

        /** Moves the limit out by this much for the rest of the window's test. */
        void tolerate(double strain);
    }
}
