package org.linepack.schemas;

import java.util.List;
import java.util.Optional;
import org.linepack.events.FuelLimit;
import org.linepack.model.plan.ShortfallCause;

/** Tells the pipeline's limits on fuel from the contracts'. An interval has at most one limit for each offtake. */
public final class FuelLimits {
    private static final String CONTRACT = ShortfallCause.Kind.CONTRACT.label();

    private FuelLimits() {}

    /** The limit of an offtake whose contract has refused it gas. */
    public static FuelLimit ofContract(int offtake, double allowedKgPerS, int junction) {
        return new FuelLimit(offtake, allowedKgPerS, CONTRACT, junction);
    }

    public static boolean isByContract(List<FuelLimit> limits, int offtake) {
        return of(limits, offtake).filter(FuelLimits::isOfContract).isPresent();
    }

    /** The limit that the pipeline has set on an offtake, if it has. */
    public static Optional<FuelLimit> byPipeline(List<FuelLimit> limits, int offtake) {
        return of(limits, offtake).filter(limit -> !isOfContract(limit));
    }

    private static Optional<FuelLimit> of(List<FuelLimit> limits, int offtake) {
        return limits.stream().filter(limit -> limit.getOfftake() == offtake).findFirst();
    }

    private static boolean isOfContract(FuelLimit limit) {
        return limit.getCause().equals(CONTRACT);
    }
}
