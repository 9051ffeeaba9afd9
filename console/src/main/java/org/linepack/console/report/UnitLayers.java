package org.linepack.console.report;

import static org.linepack.console.report.Numbers.VISIBLE_MW;
import static org.linepack.console.report.Trace.Style.STACK;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.linepack.model.Table;
import org.linepack.model.power.Unit;

/** Stacks any number of units in a few layers, with the gas-fired ones on top and in their own colours. */
final class UnitLayers {
    /** Shades of one colour that the eye can still tell apart. */
    private static final int MOST_OF_A_KIND = 4;

    private UnitLayers() {}

    static List<Trace> of(List<Unit> units, Table mw) {
        List<Trace> layers = ofKind(units, mw, false, Palette::otherFuel);
        layers.addAll(ofKind(units, mw, true, Palette::gasFired));
        return layers;
    }

    /** The largest units by themselves, and the rest together. */
    private static List<Trace> ofKind(List<Unit> units, Table mw, boolean gasFired, IntFunction<String> colour) {
        List<Integer> running = Numbers.ranked(
                Numbers.where(
                        units.size(),
                        u -> units.get(u).isGasFired() == gasFired
                                && mw.column(u).max() > VISIBLE_MW),
                u -> mw.column(u).sum());
        List<Integer> named = running.size() > MOST_OF_A_KIND ? running.subList(0, MOST_OF_A_KIND - 1) : running;
        List<Trace> layers = new ArrayList<>();
        for (int u : named) {
            layers.add(STACK.of(
                    units.get(u).id() + (gasFired ? " (gas)" : ""), colour.apply(layers.size()), mw.column(u)));
        }
        List<Integer> rest = running.subList(named.size(), running.size());
        if (!rest.isEmpty()) {
            String label = Words.count(rest.size(), gasFired ? "more gas-fired unit" : "more unit");
            layers.add(STACK.of(label, colour.apply(layers.size()), Numbers.total(mw, rest)));
        }
        return layers;
    }
}
