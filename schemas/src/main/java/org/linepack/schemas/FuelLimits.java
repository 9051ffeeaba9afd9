package org.linepack.schemas;

import java.util.List;
import java.util.Optional;
import org.linepack.events.FuelLimit;
import org.linepack.model.plan.ShortfallCause;
import org.linepack.model.power.Unit;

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

    /** The junction at which the pipeline limits a unit's fuel, or -1 if it does not. */
    public static int limitingJunction(List<FuelLimit> limits, int[] unitOfOfftake, int unit) {
        return limits.stream()
                .filter(limit -> unitOfOfftake[limit.getOfftake()] == unit && !isOfContract(limit))
                .mapToInt(FuelLimit::getJunction)
                .findFirst()
                .orElse(-1);
    }

    /** The output that a cut of a unit's gas is worth, at the slope of its fuel curve where it runs. */
    public static double mwWorth(Unit unit, double atMw, double kgPerS) {
        return Math.min(unit.maxMw(), kgPerS / unit.fuel().orElseThrow().slopeKgPerSPerMw(atMw));
    }

    private static Optional<FuelLimit> of(List<FuelLimit> limits, int offtake) {
        return limits.stream().filter(limit -> limit.getOfftake() == offtake).findFirst();
    }

    private static boolean isOfContract(FuelLimit limit) {
        return limit.getCause().equals(CONTRACT);
    }
}
