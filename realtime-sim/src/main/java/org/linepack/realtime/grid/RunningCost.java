package org.linepack.realtime.grid;

import org.linepack.model.Values;

/**
 * What one interval cost, but for its shed.
 *
 * @param unitUsd by unit, with its start and its backup fuel
 * @param otherUsd the contracts' overruns, and the batteries' energy at the plan's price
 */
public record RunningCost(Values unitUsd, double otherUsd) {}
