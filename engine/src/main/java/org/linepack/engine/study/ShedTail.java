package org.linepack.engine.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.linepack.report.StudyOverview.Estimate;

/**
 * The worst twentieth of some days. An end of an interval is NaN where the days are too few to bound it.
 *
 * @param percentileMwh the shed that one day in twenty exceeds, with the distribution-free interval between two ranks
 * @param meanMwh the mean of that twentieth
 */
public record ShedTail(Estimate percentileMwh, Estimate meanMwh) {
    public static final int ONE_IN = 20;

    /** Empty for fewer than twenty days. */
    static Optional<ShedTail> of(DoubleStream shedMwh) {
        double[] sorted = shedMwh.sorted().toArray();
        int days = sorted.length;
        if (days < ONE_IN) {
            return Optional.empty();
        }
        BinomialDistribution below = BinomialDistribution.of(days, 1 - 1.0 / ONE_IN);
        int lowRank = below.inverseCumulativeProbability(ShedRisk.ERROR_RATE / 2);
        int highRank = below.inverseCumulativeProbability(1 - ShedRisk.ERROR_RATE / 2) + 1;
        double percentile = sorted[days - days / ONE_IN - 1];
        // Rockafellar and Uryasev's form makes the tail's mean a mean over all days, which has Student's interval.
        RunningMean tail = new RunningMean();
        Arrays.stream(sorted).forEach(mwh -> tail.add(percentile + ONE_IN * Math.max(0, mwh - percentile)));
        Estimate mean = tail.estimate();
        boolean bounded = highRank <= days;
        return Optional.of(new ShedTail(
                new Estimate(percentile, sorted[lowRank - 1], bounded ? sorted[highRank - 1] : Double.NaN),
                new Estimate(
                        mean.mean(), Math.max(sorted[lowRank - 1], mean.low()), bounded ? mean.high() : Double.NaN)));
    }
}
