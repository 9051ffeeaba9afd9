package org.linepack.dayahead.gas;

import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GasDay;
import org.linepack.gas.Cell;
import org.linepack.gas.Friction;
import org.linepack.gas.LinkLaw;
import org.linepack.gas.LinkLaw.Passage;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;

/**
 * The highest pressure to which the suppliers and controls, as they are set at one time, could have brought each junction.
 * Behind a supplier that is shut or off, any pressure is a steady state, and a plan that chose its start would choose a
 * full pipe.
 */
final class ReachablePressures {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final double SECONDS_PER_DAY = 24 * GasDay.SECONDS_PER_HOUR;

    /** A loop of pipes comes back to its own height only to this much. */
    private static final double SAME_BAR = 1e-3;

    private final GasDay day;
    private final Conditions now;
    private final List<LinkLaw> links;

    /** By node; zero where no gas comes. */
    private final double[] bar;

    private ReachablePressures(GasDay day, Conditions now) {
        this.day = day;
        this.now = now;
        links = LinkLaw.all(day.network(), now);
        bar = new double[day.grid().nodes()];
    }

    /** By junction; infinite where nothing in the case bounds it. */
    static Values of(GasDay day, Conditions now) {
        ReachablePressures reached = new ReachablePressures(day, now);
        reached.feed();
        do {
            reached.spread();
        } while (reached.fillWhatIsShutIn());
        return Values.of(day.junctions(), j -> reached.bar[j] > 0 ? reached.bar[j] : FREE);
    }

    /**
     * A supplier that holds a pressure gives that, even if it is off just now. Beside it, gas that enters at any pressure
     * can have packed the line by a day of its flow.
     */
    private void feed() {
        int suppliers = day.network().suppliers().size();
        Values mostKgPerS = Values.of(
                suppliers,
                s -> Values.of(day.intervals(), t -> day.at(t).supplierMaxKgPerS(s))
                                .sum()
                        / day.intervals());
        boolean allOff = mostKgPerS.sum() == 0;
        int[] working = IntStream.range(0, suppliers)
                .filter(s -> allOff || mostKgPerS.get(s) > 0)
                .toArray();
        double heldBar = IntStream.of(working)
                .mapToDouble(s -> now.supplierBar(s).orElse(0))
                .max()
                .orElse(0);
        for (int s : working) {
            raise(
                    day.network().suppliers().get(s).junction(),
                    now.supplierBar(s).isPresent()
                            ? packedBar(now.supplierBar(s).orElseThrow(), now.supplierMinKgPerS(s))
                            : packedBar(heldBar, mostKgPerS.get(s)));
        }
        for (int d = 0; d < day.network().demands().size(); d++) {
            if (now.demandKgPerS(d) < 0) {
                raise(day.network().demands().get(d).junction(), packedBar(heldBar, -now.demandKgPerS(d)));
            }
        }
    }

    private double packedBar(double heldBar, double kgPerS) {
        return heldBar == 0 ? FREE : heldBar + (kgPerS > 0 ? kgPerS * SECONDS_PER_DAY / day.capacityKgPerBar() : 0);
    }

    /** Gas passes no more compressors than there are, or one in a loop would raise its own inlet for ever. */
    private void spread() {
        level();
        for (int round = 0; round < day.network().compressors().size(); round++) {
            double[] inletBar = bar.clone();
            links.stream()
                    .filter(link -> link.passage() != Passage.SHUT && link.highestRatio() > 1)
                    .forEach(link -> raise(link.to(), link.highestRatio() * inletBar[link.from()]));
            level();
        }
    }

    /** Carries the pressures along pipes, valves and regulators, and through compressors that only stand open. */
    private void level() {
        boolean raised = true;
        for (int pass = 0; raised && pass < bar.length; pass++) {
            raised = false;
            for (Cell cell : day.grid().cells()) {
                raised |= raise(cell.to(), bar[cell.from()] * Friction.restingRatio(cell));
                raised |= raise(cell.from(), bar[cell.to()] / Friction.restingRatio(cell));
            }
            for (LinkLaw link : links) {
                raised |= link.passage() != Passage.SHUT
                        && raise(link.to(), Math.min(link.heldBar().orElse(FREE), bar[link.from()]));
                raised |= link.passage() == Passage.BOTH_WAYS && raise(link.from(), bar[link.to()]);
            }
        }
    }

    /** A part behind a closed valve was filled through it. Says whether there was any. */
    private boolean fillWhatIsShutIn() {
        boolean filled = false;
        for (LinkLaw link : links) {
            if (link.passage() == Passage.SHUT && Math.min(bar[link.from()], bar[link.to()]) == 0) {
                filled |= raise(link.to(), bar[link.from()]) || raise(link.from(), bar[link.to()]);
            }
        }
        return filled;
    }

    private boolean raise(int node, double toBar) {
        boolean raised = toBar > bar[node] + SAME_BAR;
        bar[node] = raised ? toBar : bar[node];
        return raised;
    }
}
