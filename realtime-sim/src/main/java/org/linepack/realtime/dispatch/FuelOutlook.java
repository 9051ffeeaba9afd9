package org.linepack.realtime.dispatch;

import java.util.OptionalInt;
import org.linepack.model.Table;

/**
 * The fuel that each unit will ask for if the present forecast error persists. Row 0 is the next interval.
 *
 * @param expectedKgPerS for two hours, or to the day's end
 * @param deployedKgPerS with the next interval's up awards called and held; no rows if that would burn no more
 * @param returning a unit on its backup fuel that could go back to gas
 * @param returnedKgPerS as expected, but with that unit on gas; no rows if there is none
 */
public record FuelOutlook(Table expectedKgPerS, Table deployedKgPerS, OptionalInt returning, Table returnedKgPerS) {}
