package org.linepack.dayahead.deliverability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.model.Values;

/**
 * The share of each unit's awards that a window can deliver. All shares rise together until a limit binds. The units
 * that load that limit stop there, and the others go on.
 */
final class FairShares {
    /** Shares are found to a hundredth of a percent, and rounded down. */
    private static final double RESOLUTION = 1e-4;

    /** A unit loads a limit if all of its awards add this many bar or MW to it. */
    private static final double MEASURABLE = 1e-3;

    private final List<Limits> networks;
    private final BitSet rising = new BitSet();
    private final double[] stoppedAt;
    private final String[] limitedBy;

    /** The rising units' share that is known to pass. */
    private double reached;

    /** A limit, with the rising units' shares just before and just after it is passed. */
    private record Stop(Limits.Breach breach, double passes, double fails) {}

    FairShares(Window window, List<Limits> networks) {
        this.networks = networks;
        stoppedAt = new double[window.units()];
        limitedBy = new String[window.units()];
        Arrays.fill(stoppedAt, 1);
        Arrays.fill(limitedBy, "");
        IntStream.range(0, window.units()).filter(window::moves).forEach(rising::set);
        while (!rising.isEmpty()) {
            nextStop().ifPresentOrElse(this::stopUnits, rising::clear);
        }
    }

    double share(int unit) {
        return stoppedAt[unit];
    }

    String limitedBy(int unit) {
        return limitedBy[unit];
    }

    private Optional<Stop> nextStop() {
        Optional<Stop> tightest = Optional.empty();
        double ceiling = 1;
        int passed = 0;
        for (int n = 0; passed < networks.size() && ceiling > reached; n = (n + 1) % networks.size()) {
            Optional<Stop> stop = stopBelow(ceiling, networks.get(n));
            passed++;
            if (stop.isPresent()) {
                tightest = stop;
                ceiling = stop.get().passes();
                passed = 1;
            }
        }
        return tightest;
    }

    private Optional<Stop> stopBelow(double ceiling, Limits limits) {
        return limits.firstBreach(sharesAt(ceiling)).map(breach -> bisect(new Stop(breach, reached, ceiling), limits));
    }

    private Stop bisect(Stop wide, Limits limits) {
        Stop stop = wide;
        while (stop.fails() - stop.passes() > RESOLUTION) {
            double middle = (stop.passes() + stop.fails()) / 2;
            Optional<Limits.Breach> breach = limits.firstBreach(sharesAt(middle));
            stop = breach.isPresent()
                    ? new Stop(breach.get(), stop.passes(), middle)
                    : new Stop(stop.breach(), middle, stop.fails());
        }
        return stop;
    }

    /** Stops the units that load the limit measurably, or else the one that loads it most. */
    private void stopUnits(Stop stop) {
        Limits.Breach breach = stop.breach();
        Values shares = sharesAt(stop.fails());
        int[] units = rising.stream().filter(breach::concerns).toArray();
        Values load = Values.of(
                units.length, i -> breach.strain(with(shares, units[i], 1)) - breach.strain(with(shares, units[i], 0)));
        double least = Math.min(MEASURABLE, load.max());
        double faint = 0;
        for (int i = 0; i < units.length; i++) {
            if (load.get(i) < least) {
                faint += Math.max(0, load.get(i));
            } else {
                rising.clear(units[i]);
                stoppedAt[units[i]] = stop.passes();
                limitedBy[units[i]] = breach.name();
            }
        }
        // Or the units that hardly touch this limit would be stopped by it next.
        breach.tolerate(faint);
        reached = stop.passes();
    }

    private Values sharesAt(double risingShare) {
        return Values.of(stoppedAt.length, u -> rising.get(u) ? risingShare : stoppedAt[u]);
    }

    private static Values with(Values shares, int unit, double share) {
        return Values.of(shares.size(), u -> u == unit ? share : shares.get(u));
    }
}
