package org.linepack.dayahead.deliverability;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.dayahead.deliverability.NetworkLimits.Breach;
import org.linepack.model.Values;

/**
 * The share of each unit's awards that a window can deliver.
 *
 * <p>From a full deployment, the units that load a limit are lowered together until it holds, and so on for each limit.
 * That keeps the counterflow of the others. Then the lowest shares are raised again, each until a limit that it loads
 * binds, since what was given up for one limit may have freed another.
 */
final class FairShares {
    /** Shares are found to a hundredth of a percent, and rounded down. */
    private static final double RESOLUTION = 1e-4;

    /** A unit loads a limit if all of its awards add this many bar or MW to it. */
    private static final double MEASURABLE = 1e-3;

    /** Units that need each other's counterflow can push each other down for ever. After this, all start from zero. */
    private static final int MOST_LOWERINGS = 200;

    /** They can also make room for each other for ever, so raising ends when no share gains this much. */
    private static final double WORTHWHILE_GAIN = 1e-3;

    private final List<NetworkLimits> networks;
    private final Breach[] limitedBy;
    private Values shares;

    /** The edge of a limit: it holds at one level and not at the other. */
    private record Edge(double holds, double fails) {}

    FairShares(TestedAwards window, List<NetworkLimits> networks) {
        this.networks = networks;
        limitedBy = new Breach[window.units()];
        BitSet moving = new BitSet();
        IntStream.range(0, window.units()).filter(window::moves).forEach(moving::set);
        shares = Values.of(window.units(), u -> 1);
        lower(moving);
        double gain;
        do {
            Values before = shares;
            raise();
            gain = Values.of(shares.size(), u -> shares.get(u) - before.get(u)).max();
        } while (gain > WORTHWHILE_GAIN);
    }

    double share(int unit) {
        return shares.get(unit);
    }

    /** What stops a larger share; empty for a whole one. */
    Optional<Breach> limitedBy(int unit) {
        return share(unit) < 1 ? Optional.of(limitedBy[unit]) : Optional.empty();
    }

    /** These shares, with half of what they lack given back to the units that one limit holds. */
    Values halfRestored(Breach limit) {
        BitSet held = where(
                u -> limitedBy(u).filter(own -> own.name().equals(limit.name())).isPresent());
        return changed(shares, held, share -> Math.min(1, share + Math.max(RESOLUTION, (1 - share) / 2)));
    }

    private void lower(BitSet moving) {
        for (int round = 0; round < MOST_LOWERINGS; round++) {
            Optional<Breach> breach = breach(shares);
            if (breach.isEmpty()) {
                return;
            }
            BitSet units = loading(breach.get(), shares, where(u -> moving.get(u) && share(u) > 0));
            DoubleFunction<Values> capped = level -> changed(shares, units, share -> Math.min(share, level));
            Edge edge = bisect(new Edge(0, 1), level -> breach.get().recurs(capped.apply(level)));
            shares = capped.apply(edge.holds());
        }
        shares = changed(shares, moving, share -> 0);
    }

    private void raise() {
        BitSet rising = where(u -> share(u) < 1);
        while (!rising.isEmpty()) {
            DoubleFunction<Values> raised = level -> changed(shares, rising, share -> Math.max(share, level));
            DoublePredicate fails = level -> breach(raised.apply(level)).isPresent();
            double lowest = rising.stream().mapToDouble(this::share).min().orElseThrow();
            // Most units are at a limit already.
            Edge edge = new Edge(lowest, Math.min(1, lowest + RESOLUTION));
            if (!fails.test(edge.fails())) {
                if (!fails.test(1)) {
                    shares = raised.apply(1);
                    return;
                }
                edge = bisect(new Edge(edge.fails(), 1), fails);
            }
            Values beyond = raised.apply(edge.fails());
            Breach breach = breach(beyond).orElseThrow();
            shares = raised.apply(edge.holds());
            BitSet stopped = loading(breach, beyond, where(u -> rising.get(u) && beyond.get(u) > share(u)));
            stopped.stream().forEach(u -> limitedBy[u] = breach);
            rising.andNot(stopped);
        }
    }

    private Optional<Breach> breach(Values tried) {
        for (NetworkLimits limits : networks) {
            Optional<Breach> breach = limits.breach(tried);
            if (breach.isPresent()) {
                return breach;
            }
        }
        return Optional.empty();
    }

    /** Of some units, those that load a limit measurably, or else the one that loads it most. */
    private static BitSet loading(Breach breach, Values around, BitSet candidates) {
        int[] units = candidates.stream().filter(breach::concerns).toArray();
        if (units.length == 1) {
            return only(units[0]);
        }
        Values load = Values.of(units.length, i -> {
            BitSet unit = only(units[i]);
            return breach.strain(changed(around, unit, share -> 1)) - breach.strain(changed(around, unit, share -> 0));
        });
        double least = Math.min(MEASURABLE, load.max());
        BitSet loading = new BitSet();
        IntStream.range(0, units.length).filter(i -> load.get(i) >= least).forEach(i -> loading.set(units[i]));
        return loading;
    }

    private static Edge bisect(Edge wide, DoublePredicate fails) {
        Edge edge = wide;
        while (edge.fails() - edge.holds() > RESOLUTION) {
            double middle = (edge.holds() + edge.fails()) / 2;
            edge = fails.test(middle) ? new Edge(edge.holds(), middle) : new Edge(middle, edge.fails());
        }
        return edge;
    }

    private BitSet where(IntPredicate chosen) {
        BitSet units = new BitSet();
        IntStream.range(0, shares.size()).filter(chosen).forEach(units::set);
        return units;
    }

    private static BitSet only(int unit) {
        BitSet units = new BitSet();
        units.set(unit);
        return units;
    }

    private static Values changed(Values shares, BitSet units, DoubleUnaryOperator change) {
        return Values.of(shares.size(), u -> units.get(u) ? change.applyAsDouble(shares.get(u)) : shares.get(u));
    }
}
