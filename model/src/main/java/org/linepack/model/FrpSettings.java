package org.linepack.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The {@code frp} keys: how much flexible ramp is required, and on what terms.
 *
 * @param shortfallCost the price of requirement left unmet, in rising steps; the last one has no end
 */
public record FrpSettings(
        double percentOfPeakPerHour,
        OptionalDouble percentile,
        int historyDays,
        List<ShortfallStep> shortfallCost,
        boolean sharesRamp,
        int deployMinutes,
        int holdMinutes,
        boolean deliverable) {

    /** The next {@code mw} of shortfall cost {@code usdPerMwh} each. */
    public record ShortfallStep(double mw, double usdPerMwh) {}

    public FrpSettings {
        shortfallCost = List.copyOf(shortfallCost);
    }

    public static FrpSettings defaults(double shedCostUsdPerMwh) {
        ShortfallStep all = new ShortfallStep(Double.POSITIVE_INFINITY, shedCostUsdPerMwh / 4);
        return new FrpSettings(0, OptionalDouble.empty(), 30, List.of(all), false, 5, 60, false);
    }
}
