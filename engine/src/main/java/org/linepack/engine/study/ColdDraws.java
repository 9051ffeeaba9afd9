package org.linepack.engine.study;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.linepack.model.Horizon;
import org.linepack.model.OutageKind;
import org.linepack.model.Uncertainty;
import org.linepack.model.Uncertainty.Failure;
import org.linepack.model.Values;

/**
 * One scenario's cold that nobody forecast, and what moves with it: load, heat demand, wind and failures. Each has a stream
 * of random numbers of its own, so that a change to one leaves the others' draws as they were.
 */
final class ColdDraws {
    private static final int COLD = 1, LOAD = 2, HEAT = 3, FIRST_FAILURE = 4;

    private final Uncertainty uncertainty;
    private final long seed;

    /** By interval, in standard deviations. */
    private final Values cold;

    ColdDraws(Uncertainty uncertainty, int intervals, long seed) {
        this.uncertainty = uncertainty;
        this.seed = seed;
        cold = path(COLD, intervals);
    }

    /** By interval, as a share of the forecast. */
    Values loadError() {
        return error(LOAD, uncertainty.loadPercent(), uncertainty.cold().loadCorrelation());
    }

    Values heatError() {
        return error(HEAT, uncertainty.heatPercent(), uncertainty.cold().heatCorrelation());
    }

    /** A farm's errors with the same spread, of which a part is now the cold's. */
    Values windErrorMw(Values ownMw, double deviationMw) {
        return withCold(ownMw, deviationMw, uncertainty.cold().windCorrelation());
    }

    /**
     * The intervals in which an element is out. It starts the run in service. It fails at the rate λ·exp(βc − β²/2), whose
     * mean over the cold c is the λ of its outage rate, and is repaired at a steady rate.
     */
    BitSet outages(Failure failure) {
        List<OutageKind> kinds = List.of(OutageKind.values());
        Random random = stream(FIRST_FAILURE + kinds.indexOf(failure.kind()) + (long) kinds.size() * failure.element());
        double perHour = failure.outagePercent() / (100 - failure.outagePercent()) / failure.repairHours();
        double beta = StrictMath.log(uncertainty.cold().outageFactor());
        BitSet out = new BitSet();
        boolean failed = false;
        double hazardLeft = exponential(random);
        for (int t = 0; t < cold.size(); t++) {
            hazardLeft -= Horizon.INTERVAL_HOURS
                    * (failed
                            ? 1 / failure.repairHours()
                            : perHour * StrictMath.exp(beta * cold.get(t) - beta * beta / 2));
            if (hazardLeft < 0) {
                failed = !failed;
                hazardLeft = exponential(random);
            }
            out.set(t, failed);
        }
        return out;
    }

    private Values error(int stream, double percent, double correlation) {
        Values own = path(stream, cold.size());
        return withCold(Values.of(own.size(), t -> own.get(t) * percent / 100), percent / 100, correlation);
    }

    private Values withCold(Values own, double deviation, double correlation) {
        return Values.of(
                own.size(),
                t -> Math.sqrt(1 - correlation * correlation) * own.get(t) + correlation * deviation * cold.get(t));
    }

    private Values path(int stream, int intervals) {
        Random random = stream(stream);
        double[] path = new double[intervals];
        for (int t = 0; t < intervals; t++) {
            path[t] = Autoregression.next(
                    t == 0 ? 0 : path[t - 1], t, uncertainty.cold().hours(), random.nextGaussian());
        }
        return Values.of(path);
    }

    private Random stream(long number) {
        return new Random(Scenarios.mix(seed + number));
    }

    private static double exponential(Random random) {
        return -StrictMath.log(1 - random.nextDouble());
    }
}
