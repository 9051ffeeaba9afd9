package org.linepack.dayahead.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.Battery;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;

/** The commonest reason that a grid has no schedule: its units cannot get down to the load and what its batteries can take. */
final class UnavoidableSurplus {
    private final GridDay day;

    /** By unit and interval, the lowest output that its limits and its ramp allow. */
    private final List<Values> lowestMw;

    /** By battery, the least that it can have stored by the interval that is next to be looked at. */
    private final double[] storedMwh;

    private UnavoidableSurplus(GridDay day) {
        this.day = day;
        Table deepestMw = new StartsAndStops(day).deepestMw();
        lowestMw = IntStream.range(0, day.units())
                .mapToObj(u -> lowestPathMw(u, deepestMw.column(u)))
                .toList();
        storedMwh = Values.of(day.power().batteries().size(), day.source()::initialStoredMwh)
                .toArray();
    }

    /** The first such time, with the unit that is most at fault. */
    static Optional<String> first(GridDay day) {
        UnavoidableSurplus surplus = new UnavoidableSurplus(day);
        for (int t = 0; t < day.intervals(); t++) {
            for (int island = 0; island < day.network(t).islands(); island++) {
                Optional<String> cause = surplus.on(t, island);
                if (cause.isPresent()) {
                    return cause;
                }
            }
        }
        return Optional.empty();
    }

    private Values lowestPathMw(int unit, Values leastMw) {
        UnitRamp ramp = day.ramp(unit);
        double[] mw = leastMw.toArray();
        for (int t = 0; t < mw.length; t++) {
            if (day.mayBeCut(unit)) {
                mw[t] = Math.min(0, mw[t]);
            } else if (ramp.limitsMove(t, Direction.DOWN)) {
                double beforeMw = t > 0 ? mw[t - 1] : day.initialMw(unit).orElseThrow();
                mw[t] = Math.max(mw[t], beforeMw - ramp.rampMw(t));
            }
        }
        for (int t = mw.length - 1; t > 0; t--) {
            if (ramp.limitsMove(t, Direction.UP)) {
                mw[t - 1] = Math.max(mw[t - 1], mw[t] - ramp.rampMw(t));
            }
        }
        return Values.of(mw);
    }

    private Optional<String> on(int t, int island) {
        DcNetwork network = day.network(t);
        int[] buses = IntStream.range(0, day.power().buses().size())
                .filter(bus -> network.islandOf(bus) == island)
                .toArray();
        List<Integer> units = IntStream.range(0, day.units())
                .filter(u -> network.islandOf(day.power().units().get(u).bus()) == island)
                .boxed()
                .toList();
        double loadMw = IntStream.of(buses).mapToDouble(day.demandMw(t)::get).sum();
        double leastMw = units.stream().mapToDouble(u -> lowestMw.get(u).get(t)).sum();
        int[] batteries = IntStream.range(0, storedMwh.length)
                .filter(b -> network.islandOf(day.devices().batteries().bus(b)) == island)
                .toArray();
        double takenMw = store(batteries, leastMw - loadMw);
        if (leastMw <= loadMw + takenMw + WatchedLines.OVERLOAD_MW) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "at %s the units that are on must make at least %.1f MW, but the load%s is %.1f MW%s; %s",
                day.source().horizon().clock(t),
                leastMw,
                network.islands() > 1
                        ? " on the island of bus "
                                + day.power().buses().get(buses[0]).id()
                        : "",
                loadMw,
                batteries.length > 0
                        ? String.format(Locale.ROOT, " and the batteries can take only %.1f MW", takenMw)
                        : "",
                loadMw < 0 && leastMw <= 0
                        ? "nothing can take up that negative load"
                        : cause(t, units, loadMw + takenMw)));
    }

    /** Has some batteries take a surplus, or give for a lack, pro rata and as far as they can. Says what they took. */
    private double store(int[] batteries, double surplusMw) {
        List<Battery> all = day.power().batteries();
        Direction way = surplusMw > 0 ? Direction.DOWN : Direction.UP;
        double[] mostMw = Arrays.stream(batteries)
                .mapToDouble(b -> MwRange.ofBattery(all.get(b), storedMwh[b], Horizon.INTERVAL_HOURS)
                        .endMw(way))
                .toArray();
        double allMw = Math.abs(Arrays.stream(mostMw).sum());
        double share = allMw > Math.abs(surplusMw) ? Math.abs(surplusMw) / allMw : 1;
        for (int i = 0; i < batteries.length; i++) {
            int b = batteries[i];
            storedMwh[b] = all.get(b).storedAfterMwh(storedMwh[b], share * mostMw[i], Horizon.INTERVAL_HOURS);
        }
        return surplusMw > 0 ? share * allMw : 0;
    }

    private String cause(int t, List<Integer> units, double loadMw) {
        double minimumsMw = units.stream()
                .mapToDouble(u -> lowestMw.get(u).get(t) - aboveMinimumMw(t, u))
                .sum();
        boolean byRamp = minimumsMw <= loadMw + WatchedLines.OVERLOAD_MW;
        int unit = units.stream()
                .max(Comparator.comparingDouble(
                        u -> byRamp ? aboveMinimumMw(t, u) : lowestMw.get(u).get(t)))
                .orElseThrow();
        String id = day.power().units().get(unit).id();
        if (!byRamp) {
            return String.format(
                    Locale.ROOT,
                    "lower their minMw, such as unit %s's %.1f MW, or switch some off with an ID.on series",
                    id,
                    day.at(t).unitMinMw(unit));
        }
        double rampedMw =
                IntStream.rangeClosed(0, t).mapToDouble(day.ramp(unit)::rampMw).sum();
        double initialMw = day.initialMw(unit).orElse(Double.NEGATIVE_INFINITY);
        return String.format(
                Locale.ROOT,
                "unit %s cannot ramp down below %.1f MW, at its rampMwPerHour of %.1f and %s",
                id,
                lowestMw.get(unit).get(t),
                day.at(t).unitRampMw(unit) * Horizon.INTERVALS_PER_HOUR,
                initialMw - rampedMw > lowestMw.get(unit).get(t) - WatchedLines.OVERLOAD_MW
                        ? String.format(Locale.ROOT, "from its initial.mw of %.1f", initialMw)
                        : "with its minMw and maxMw at other times");
    }

    private double aboveMinimumMw(int t, int unit) {
        return Math.max(0, lowestMw.get(unit).get(t) - day.at(t).unitMinMw(unit));
    }
}
