package org.linepack.engine.results;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Case;
import org.linepack.model.Horizon;

/**
 * What a replay lost over some intervals.
 *
 * @param addedCut the first that the day with no further outage does not have, or has less of
 * @param lostMw the most output that was lacking at once: the lost unit's plan, and what units had no gas for
 * @param overloadMw the most by which lines that no dispatch could relieve were over their limits, together
 */
public record Harm(
        @Nullable Cut firstCut,
        @Nullable Cut addedCut,
        double lostMw,
        double shedMwh,
        double heatCutKg,
        double overloadMw,
        double fuelCutKg,
        double peakShedMw) {
    public static final Harm NONE = new Harm(null, null, 0, 0, 0, 0, 0, 0);

    /** Less than this is rounding, in MW and in kg/s, and is no cut. */
    public static final double LEAST = 1e-3;

    /** Any change to a day that is already short moves its figures a little. Less than this share of them is no harm. */
    private static final double LEAST_SHARE = 0.01;

    /**
     * The first thing to go short.
     *
     * @param minutes from the outage
     * @param element the unit, the demand or the bus that lacks most in that interval
     * @param junction whose pressure sets the limit; -1 for load, and for a contract
     */
    public record Cut(int minutes, Kind kind, int element, int junction) {
        /** Within an interval, each comes before the next. */
        public enum Kind {
            FUEL,
            HEAT,
            LOAD
        }

        public String id(Case day) {
            return switch (kind) {
                case FUEL -> day.power().units().get(element).id();
                case HEAT -> day.gas().demands().get(element).id();
                case LOAD -> day.power().buses().get(element).id();
            };
        }

        public String junctionId(Case day) {
            return junction < 0 ? "" : day.gas().junctions().get(junction).id();
        }

        /** Such as {@code the fuel of G1}. */
        public String describe(Case day) {
            return switch (kind) {
                case FUEL -> "the fuel of " + id(day);
                case HEAT -> "heat demand " + id(day);
                case LOAD -> "load (most at bus " + id(day) + ")";
            };
        }
    }

    public Optional<Cut> cut() {
        return Optional.ofNullable(firstCut);
    }

    public Optional<Cut> added() {
        return Optional.ofNullable(addedCut);
    }

    /** For ranking: infinite if there is no such cut. */
    public static double minutesTo(Optional<Cut> cut) {
        return cut.isEmpty() ? Double.POSITIVE_INFINITY : cut.get().minutes;
    }

    /** Whether an amount is more than another by enough to count. */
    public static boolean isMore(double amount, double other, double least) {
        return amount > other + Math.max(least, LEAST_SHARE * other);
    }

    /** Whether anything is cut sooner or deeper than in another replay of the same intervals, or overloaded further. */
    public boolean exceeds(Harm other) {
        double leastKg = LEAST * Horizon.INTERVAL_SECONDS;
        return minutesTo(cut()) < minutesTo(other.cut())
                || isMore(shedMwh, other.shedMwh, LEAST)
                || isMore(heatCutKg, other.heatCutKg, leastKg)
                || isMore(fuelCutKg, other.fuelCutKg, leastKg)
                || isMore(overloadMw, other.overloadMw, LEAST);
    }
}
