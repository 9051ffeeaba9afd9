package org.linepack.engine.study;

import org.apache.commons.statistics.interval.Interval;
import org.apache.commons.statistics.interval.NormalConfidenceInterval;
import org.linepack.report.StudyOverview.Estimate;

/** The mean of amounts that are never negative, as they come. */
final class RunningMean {
    private int count;
    private double mean;
    private double squaredDeviations;

    /** Welford's update, which loses no digits to cancellation. */
    void add(double value) {
        count++;
        double deviation = value - mean;
        mean += deviation / count;
        squaredDeviations += deviation * (value - mean);
    }

    /** With Student's interval cut off at zero. One value alone gives no interval. */
    Estimate estimate() {
        if (count < 2) {
            return new Estimate(count == 0 ? Double.NaN : mean, Double.NaN, Double.NaN);
        }
        Interval interval = NormalConfidenceInterval.MEAN.fromErrorRate(
                mean, squaredDeviations / (count - 1), count, ShedRisk.ERROR_RATE);
        return new Estimate(mean, Math.max(0, interval.getLowerBound()), interval.getUpperBound());
    }
}
