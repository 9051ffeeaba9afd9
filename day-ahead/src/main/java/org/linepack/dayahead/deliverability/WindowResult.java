package org.linepack.dayahead.deliverability;

import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.model.plan.Deliverability;

/** How much of one window's awards arrives. */
record WindowResult(TestedAwards window, FairShares shares) {

    /** The share of a unit's awards that its own limits and the networks allow. */
    double deliveredShare(int unit) {
        return shares.share(unit) * window.shareWithinLimits(unit);
    }

    boolean isWhole(int unit) {
        return window.calledMw(window.end(), unit) == 0 || deliveredShare(unit) == 1;
    }

    /** Whether the unit's award in the window's first interval, which is the one that the window tests, is short. */
    boolean isShort(int unit) {
        return window.awardMw(window.start(), unit) > 0
                && 100 * deliveredShare(unit) < Deliverability.SHORT_BELOW_PERCENT;
    }

    boolean isHeldByPipeline(int unit) {
        return shares.limitedBy(unit)
                .filter(PipelineLimits.Pressure.class::isInstance)
                .isPresent();
    }

    boolean isHeldByLine(int unit) {
        return shares.limitedBy(unit)
                .filter(GridLimits.Overload.class::isInstance)
                .isPresent();
    }

    /** Those whose pressure holds an award back. */
    IntStream limitingJunctions() {
        return units().flatMap(u -> shares.limitedBy(u).orElse(null) instanceof PipelineLimits.Pressure pressure
                ? pressure.junction().stream()
                : IntStream.empty());
    }

    IntStream units() {
        return IntStream.range(0, window.units());
    }

    /** The shares that the networks allow, with all that the pipeline holds back given, but for some MW. */
    Values sharesWithFuel(double exceptMw) {
        double lackingMw = units().filter(this::isHeldByPipeline)
                .mapToDouble(u -> (1 - deliveredShare(u)) * window.calledMw(window.end(), u))
                .sum();
        double withheld = exceptMw > 0 ? Math.min(1, exceptMw / lackingMw) : 0;
        return Values.of(window.units(), u -> 1 - (isHeldByPipeline(u) ? withheld : 1) * (1 - shares.share(u)));
    }
}
