package org.linepack.dayahead.gas;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GasDay;
import org.linepack.gas.Cell;
import org.linepack.gas.Friction;
import org.linepack.gas.LinkLaw;
import org.linepack.model.gas.Supplier;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/**
 * The highest pressure to which the suppliers and controls could have brought each junction before the day. Behind a
 * supplier that is shut or off, any pressure is a steady state, and a plan that chose its start would choose a full pipe.
 */
final class ReachablePressures {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final double SECONDS_PER_DAY = 24 * GasDay.SECONDS_PER_HOUR;

    /** A loop of pipes comes back to its own height only to this much. */
    private static final double SAME_BAR = 1e-3;

    private final GasDay day;

    /** By node; zero where no gas comes. */
    private final double[] bar;

    ReachablePressures(GasDay day) {
        this.day = day;
        bar = new double[day.grid().nodes()];
        List<Conditions> conditions =
                IntStream.range(0, day.intervals()).mapToObj(day::at).toList();
        double heldBar = conditions.stream()
                .flatMapToDouble(
                        now -> suppliers().mapToDouble(s -> now.supplierBar(s).orElse(0)))
                .max()
                .orElse(0);
        conditions.forEach(now -> feed(now, heldBar > 0 ? heldBar : FREE));
        List<LinkLaw> links = conditions.stream()
                .flatMap(now -> LinkLaw.all(day.network(), now).stream())
                .distinct()
                .toList();
        double topBar = conditions.stream()
                .mapToDouble(now -> now.all(Quantity.JUNCTION_MAX_BAR).max())
                .max()
                .orElseThrow();
        // A compressor in a loop would raise its own inlet for ever.
        while (spread(links)) {
            Arrays.setAll(bar, node -> bar[node] > 2 * topBar ? FREE : bar[node]);
        }
    }

    /** Infinite if nothing in the case bounds it. */
    double highestBar(int junction) {
        return bar[junction] > 0 ? bar[junction] : FREE;
    }

    /** A supplier whose pressure is free, beside one that holds its own, can pack the line by a day of its flow. */
    private void feed(Conditions now, double heldBar) {
        suppliers().forEach(s -> {
            Supplier supplier = day.network().suppliers().get(s);
            double mostKgPerS = now.get(Quantity.SUPPLIER_MAX_KG_PER_S, s);
            double packedBar = heldBar + (mostKgPerS > 0 ? mostKgPerS * SECONDS_PER_DAY / day.capacityKgPerBar() : 0);
            raise(
                    supplier.junction(),
                    now.supplierMinKgPerS(s) > 0 ? FREE : now.supplierBar(s).orElse(packedBar));
        });
        for (int d = 0; d < day.network().demands().size(); d++) {
            raise(day.network().demands().get(d).junction(), now.demandKgPerS(d) < 0 ? FREE : 0);
        }
    }

    private boolean spread(List<LinkLaw> links) {
        boolean raised = false;
        for (Cell cell : day.grid().cells()) {
            raised |= raise(cell.to(), bar[cell.from()] * Friction.restingRatio(cell));
            raised |= raise(cell.from(), bar[cell.to()] / Friction.restingRatio(cell));
        }
        for (LinkLaw link : links) {
            raised |= raise(link.to(), Math.min(link.heldBar().orElse(FREE), link.highestRatio() * bar[link.from()]));
            boolean isValve = link.passage() == LinkLaw.Passage.BOTH_WAYS || link.passage() == LinkLaw.Passage.SHUT;
            raised |= isValve && raise(link.from(), bar[link.to()]);
        }
        return raised;
    }

    private boolean raise(int node, double toBar) {
        boolean raised = toBar > bar[node] + SAME_BAR;
        bar[node] = raised ? toBar : bar[node];
        return raised;
    }

    private IntStream suppliers() {
        return IntStream.range(0, day.network().suppliers().size());
    }
}
