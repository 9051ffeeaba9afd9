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
        List<Battery> batteries) {
    public static final PowerNetwork EMPTY = new PowerNetwork(List.of(), List.of(), List.of(), List.of(), 100, 10_000);

    public PowerNetwork {
        buses = List.copyOf(buses);
        lines = List.copyOf(lines);
        units = List.copyOf(units);
        renewables = List.copyOf(renewables);
        batteries = List.copyOf(batteries);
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

    /** Shares a system total out among the buses in proportion to their own loads. */
    public Values busLoadsMw(double totalMw) {
        double baseMw = baseLoadMw();
        double scale = baseMw == 0 ? 1 : totalMw / baseMw;
        return Values.of(buses.size(), b -> scale * buses.get(b).loadMw());
    }
}
