package org.linepack.model;

import java.util.OptionalDouble;

/**
 * The {@code replay} keys of the early warning.
 *
 * @param act whether the replay takes a warning's remedy, or only names it
 * @param remedies whether remedies are tested even if they are only named
 * @param chancePercent the chance of a cut at which the warning comes
 * @param windErrorPercent the standard deviation of a wind farm's forecast error, as a share of its capacity
 * @param windErrorHours the time over which that error's correlation with itself falls to 1/e
 */
public record WarningSettings(
        boolean act,
        boolean remedies,
        double chancePercent,
        OptionalDouble windErrorPercent,
        OptionalDouble windErrorHours) {
    public static final WarningSettings DEFAULTS =
            new WarningSettings(false, true, 70, OptionalDouble.empty(), OptionalDouble.empty());
}
