package org.linepack.dayahead.deliverability;

import java.util.BitSet;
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

    /** A unit loads a limit if all of its awards add this many bar or MW to it. */
    private static final double MEASURABLE = 1e-3;

    /** Units that need each other's counterflow can push each other down for ever. After this, all start from zero. */
    private static final int MOST_LOWERINGS = 200;

    /** They can also make room for each other for ever, so raising ends when no share gains this much. */
    private static final double WORTHWHILE_GAIN = 1e-3;

    private final NetworkLimits networks;
    private final Breach[] limitedBy;
    private Values shares;

    FairShares(TestedAwards window, NetworkLimits networks) {
        this.networks = networks;
        limitedBy = new Breach[window.units()];
        BitSet moving = new BitSet();
        IntStream.range(0, window.units()).filter(window::moves).forEach(moving::set);
        shares = window.wholeShares();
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
        return changed(shares, held, share -> Math.min(1, share + Math.max(ShareEdge.RESOLUTION, (1 - share) / 2)));
    }

    private void lower(BitSet moving) {
        for (int round = 0; round < MOST_LOWERINGS; round++) {
            Optional<Breach> breach = networks.breach(shares);
            if (breach.isEmpty()) {
                return;
            }
            BitSet units = loading(breach.get(), shares, where(u -> moving.get(u) && share(u) > 0));
            DoubleFunction<Values> capped = level -> changed(shares, units, share -> Math.min(share, level));
            ShareEdge edge =
                    ShareEdge.WHOLE_RANGE.narrowed(level -> breach.get().recurs(capped.apply(level)));
            shares = capped.apply(edge.holds());
        }
        shares = changed(shares, moving, share -> 0);
    }

    private void raise() {
        BitSet rising = where(u -> share(u) < 1);
        while (!rising.isEmpty()) {
            DoubleFunction<Values> raised = level -> changed(shares, rising, share -> Math.max(share, level));
            DoublePredicate fails =
                    level -> networks.breach(raised.apply(level)).isPresent();
            double lowest = rising.stream().mapToDouble(this::share).min().orElseThrow();
            // Most units are at a limit already.
            ShareEdge edge = new ShareEdge(lowest, Math.min(1, lowest + ShareEdge.RESOLUTION));
            if (!fails.test(edge.fails())) {
                if (!fails.test(1)) {
                    shares = raised.apply(1);
                    return;
                }
                edge = new ShareEdge(edge.fails(), 1).narrowed(fails);
            }
            Values beyond = raised.apply(edge.fails());
            Breach breach = networks.breach(beyond).orElseThrow();
            shares = raised.apply(edge.holds());
            BitSet stopped = loading(breach, beyond, where(u -> rising.get(u) && beyond.get(u) > share(u)));
            stopped.stream().forEach(u -> limitedBy[u] = breach);
            rising.andNot(stopped);
        }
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
