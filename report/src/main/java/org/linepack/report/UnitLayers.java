package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.STACK;
import static org.linepack.report.SeriesMath.VISIBLE_MW;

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

    static List<ChartTrace> of(List<Unit> units, Table mw) {
        List<ChartTrace> layers = ofKind(units, mw, false, Palette::otherFuel);
        layers.addAll(ofKind(units, mw, true, Palette::gasFired));
        return layers;
    }

    /** The largest units by themselves, and the rest together. */
    private static List<ChartTrace> ofKind(List<Unit> units, Table mw, boolean gasFired, IntFunction<String> colour) {
        List<Integer> running = SeriesMath.ranked(
                SeriesMath.where(
                        units.size(),
                        u -> units.get(u).isGasFired() == gasFired
                                && mw.column(u).max() > VISIBLE_MW),
                u -> mw.column(u).sum());
        List<Integer> named = running.size() > MOST_OF_A_KIND ? running.subList(0, MOST_OF_A_KIND - 1) : running;
        List<ChartTrace> layers = new ArrayList<>();
        for (int u : named) {
            layers.add(STACK.of(
                    units.get(u).id() + (gasFired ? " (gas)" : ""), colour.apply(layers.size()), mw.column(u)));
        }
        List<Integer> rest = running.subList(named.size(), running.size());
        if (!rest.isEmpty()) {
            String label = ReportText.count(rest.size(), gasFired ? "more gas-fired unit" : "more unit");
            layers.add(STACK.of(label, colour.apply(layers.size()), SeriesMath.total(mw, rest)));
        }
        return layers;
    }
}
