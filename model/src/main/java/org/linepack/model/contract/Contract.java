package org.linepack.model.contract;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The terms on which some units get their gas.
 *
 * @param units their ids; the first keep their minimum outputs longest
 * @param maxKgPerDay the most in a gas day; infinite if there is no limit
 * @param hourlyPercent the most that they take in an interval, as a share of the scheduled rate
 * @param firm whether the pipeline cuts interruptible gas before this
 * @param overrunUsdPerKg the charge for gas beyond those limits; with none, they are hard
 */
public record Contract(
        String id,
        List<String> units,
        double maxKgPerDay,
        double hourlyPercent,
        boolean firm,
        OptionalDouble overrunUsdPerKg,
        NominationCalendar calendar) {
    public Contract {
        units = List.copyOf(units);
    }
}
