package org.linepack.dayahead.deliverability;

import java.util.Optional;
import org.linepack.model.Values;

/** One network's limits over one {@link TestedAwards}. Shares are by unit. */
interface NetworkLimits {
    /** A limit that is passed at these shares, if any is. */
    Optional<Breach> breach(Values shares);

    /** One limit that was passed. */
    interface Breach {
        /** Such as {@code junction a} or {@code line L3}. */
        String name();

        /** Whether a unit can have any bearing on it. */
        boolean concerns(int unit);

        /** A figure in bar or MW that rises as the limit is approached, and on beyond it. */
        double strain(Values shares);

        /** Whether this limit is passed at other shares too. */
        boolean recurs(Values shares);
    }
}
