package org.linepack.report;

import java.util.List;
import org.linepack.model.Values;

/**
 * What many simulated days came to.
 *
 * @param runs the days that were simulated to their end
 * @param failed the days that were not
 * @param shedPercent the chance that a day sheds load
 * @param shedMwh the expected shed of a day
 * @param fuelSharePercent how much of the shed was for lack of fuel
 * @param shedPercentByHour the chance of shed in each local hour, from midnight
 * @param figures the tail, the causes and the heat that is cut
 */
public record StudyOverview(
        int runs,
        int failed,
        Estimate shedPercent,
        Estimate shedMwh,
        double fuelSharePercent,
        Values shedPercentByHour,
        List<WorstDay> worstDays,
        List<Figure> figures,
        List<StatedChance> calibration) {
    /** A mean and its 95% confidence interval. */
    public record Estimate(double mean, double low, double high) {}

    /** One more estimate, with its unit. */
    public record Figure(String label, String unit, Estimate estimate) {}

    /** One of the days that shed most, and the command that replays it. */
    public record WorstDay(String label, double shedMwh, String command) {}

    /** A chance of a fuel cut that was stated in some intervals, and how often the cut then came. */
    public record StatedChance(int chancePercent, long intervals, double cutPercent) {}

    public StudyOverview {
        calibration = List.copyOf(calibration);
        worstDays = List.copyOf(worstDays);
        figures = List.copyOf(figures);
    }
}
