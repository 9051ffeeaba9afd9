package org.linepack.dayahead.gas;

import org.linepack.model.Table;

/**
 * What holds fuel back in a solution, beyond the pipeline's own limits.
 *
 * @param reserveUsdPerKg the most that the test of the day's mean burn adds to the price of any unit's fuel
 * @param inletUsdPerBar by interval and offtake, what its least inlet pressure costs in $/h for each bar
 */
record FuelHoldbacks(double reserveUsdPerKg, Table inletUsdPerBar) {}
