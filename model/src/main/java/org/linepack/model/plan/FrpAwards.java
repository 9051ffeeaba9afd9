package org.linepack.model.plan;

import org.linepack.model.Table;
import org.linepack.model.Values;

/**
 * Flexible ramp in one direction. In each interval the awards and the shortfall add up to the requirement.
 *
 * @param awardMw by interval and unit; the other values are by interval
 */
public record FrpAwards(Table awardMw, Values requiredMw, Values shortfallMw, Values priceUsdPerMwh) {}
