package org.linepack.realtime.dispatch;

import org.linepack.model.Values;

/**
 * All that one interval's dispatch hands to the next, by unit.
 *
 * @param belowMinimumMw how far a fuel cut or a surplus held the unit below its minimum; it ramps back from there
 * @param trippedIntervals how long a trip keeps the unit off, counting this interval
 */
public record DispatchState(Values unitMw, Values belowMinimumMw, Values trippedIntervals) {}
