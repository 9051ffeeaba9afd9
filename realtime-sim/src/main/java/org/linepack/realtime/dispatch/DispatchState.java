package org.linepack.realtime.dispatch;

import java.util.Set;
import org.linepack.model.Values;

/**
 * All that one interval's dispatch hands to the next, by unit.
 *
 * @param belowMinimumMw how far a fuel cut, a surplus or the plan held the unit below its minimum; it ramps back from
 *     there
 * @param trippedIntervals how long a trip keeps the unit off, counting this interval
 * @param withSpareGas the units that may burn more than planned to serve load that the plan sheds; see {@link SpareGas}
 */
public record DispatchState(Values unitMw, Values belowMinimumMw, Values trippedIntervals, Set<Integer> withSpareGas) {
    public DispatchState {
        withSpareGas = Set.copyOf(withSpareGas);
    }

    DispatchState(Values unitMw, Values belowMinimumMw, Values trippedIntervals) {
        this(unitMw, belowMinimumMw, trippedIntervals, Set.of());
    }

    public DispatchState givenSpareGas(Set<Integer> units) {
        return new DispatchState(unitMw, belowMinimumMw, trippedIntervals, units);
    }
}
