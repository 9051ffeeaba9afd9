package org.linepack.model;

import java.util.List;

/**
 * The {@code uncertainty} keys: what a study draws beside the wind.
 *
 * @param loadPercent the standard deviation of the load's error, as a share of its forecast
 * @param heatPercent the same for the heat demands
 */
public record Uncertainty(double loadPercent, double heatPercent, Cold cold, List<Failure> failures) {
    /**
     * How the draws move with one cold that nobody forecast.
     *
     * @param hours the time over which its correlation with itself falls to 1/e
     * @param outageFactor by which failures grow likelier for each standard deviation of it
     */
    public record Cold(
            double hours, double loadCorrelation, double heatCorrelation, double windCorrelation, double outageFactor) {
        /** Assumptions, not a fit to any data. */
        public static final Cold DEFAULTS = new Cold(24, 0.8, 0.9, -0.3, 2);
    }

    /**
     * How often one element fails.
     *
     * @param outagePercent its forced outage rate: the share of a long time for which it is out
     * @param repairHours the mean length of an outage
     * @param lostPercent how much of its greatest output or flow an outage takes
     */
    public record Failure(OutageKind kind, int element, double outagePercent, double repairHours, double lostPercent) {}

    public Uncertainty {
        failures = List.copyOf(failures);
    }
}
