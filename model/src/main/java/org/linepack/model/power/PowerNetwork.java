package org.linepack.model.power;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Values;

/**
 * The grid. The operating values here are defaults; read the ones in force from {@code Conditions}.
 *
 * @param baseMva the base of the lines' per-unit reactances
 */
public record PowerNetwork(
        List<Bus> buses,
        List<Line> lines,
        List<Unit> units,
        List<Renewable> renewables,
        double baseMva,
        double shedCostUsdPerMwh,
        List<Battery> batteries,
        List<Area> areas) {
    public static final PowerNetwork EMPTY = new PowerNetwork(List.of(), List.of(), List.of(), List.of(), 100, 10_000);

    public PowerNetwork {
        buses = List.copyOf(buses);
        lines = List.copyOf(lines);
        units = List.copyOf(units);
        renewables = List.copyOf(renewables);
        batteries = List.copyOf(batteries);
        areas = List.copyOf(areas);
    }

    /** A grid whose buses share one load series. */
    public PowerNetwork(
            List<Bus> buses,
            List<Line> lines,
            List<Unit> units,
            List<Renewable> renewables,
            double baseMva,
            double shedCostUsdPerMwh,
            List<Battery> batteries) {
        this(buses, lines, units, renewables, baseMva, shedCostUsdPerMwh, batteries, List.of());
    }

    /** A grid with no batteries. */
    public PowerNetwork(
            List<Bus> buses,
            List<Line> lines,
            List<Unit> units,
            List<Renewable> renewables,
            double baseMva,
            double shedCostUsdPerMwh) {
        this(buses, lines, units, renewables, baseMva, shedCostUsdPerMwh, List.of());
    }

    /** The ids of all that can hold a ramp award: the units, and then the batteries. An award's {@code unit} indexes it. */
    public List<String> awardHolders() {
        return Stream.concat(units.stream().map(Unit::id), batteries.stream().map(Battery::id))
                .toList();
    }

    /** The indices of the units whose running the planner chooses. */
    public int[] committedUnits() {
        return IntStream.range(0, units.size())
                .filter(u -> units.get(u).commit().isPresent())
                .toArray();
    }

    public boolean isEmpty() {
        return buses.isEmpty();
    }

    /** The system load when no series gives it. */
    public double baseLoadMw() {
        return Values.of(buses.size(), b -> buses.get(b).loadMw()).sum();
    }

    /** Shares a system total out among the buses in proportion to their own loads, whatever their areas. */
    public Values busLoadsMw(double totalMw) {
        double baseMw = baseLoadMw();
        double scale = baseMw == 0 ? 1 : totalMw / baseMw;
        return Values.of(buses.size(), b -> scale * buses.get(b).loadMw());
    }

    /** The loads when no series gives them, as {@code Quantity.LOAD_MW} has them: outside all areas, and then by area. */
    public Values baseLoadsMw() {
        return areas.isEmpty() ? Values.of(baseLoadMw()) : baseLoadsMw(loadOfBus());
    }

    /** Shares each load, in the order of {@link #baseLoadsMw}, among its own buses. */
    public Values busLoadsMw(Values loadsMw) {
        if (areas.isEmpty()) {
            return busLoadsMw(loadsMw.sum());
        }
        int[] loadOfBus = loadOfBus();
        Values baseMw = baseLoadsMw(loadOfBus);
        Values scales = Values.of(baseMw.size(), l -> baseMw.get(l) == 0 ? 1 : loadsMw.get(l) / baseMw.get(l));
        return Values.of(
                buses.size(), b -> scales.get(loadOfBus[b]) * buses.get(b).loadMw());
    }

    private int[] loadOfBus() {
        int[] loadOfBus = new int[buses.size()];
        for (int a = 0; a < areas.size(); a++) {
            for (int bus : areas.get(a).buses()) {
                loadOfBus[bus] = a + 1;
            }
        }
        return loadOfBus;
    }

    private Values baseLoadsMw(int[] loadOfBus) {
        double[] mw = new double[1 + areas.size()];
        for (int b = 0; b < loadOfBus.length; b++) {
            mw[loadOfBus[b]] += buses.get(b).loadMw();
        }
        return Values.of(mw);
    }
}
