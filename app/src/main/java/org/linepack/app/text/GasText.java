package org.linepack.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.linepack.engine.results.PipelineOnlyDay;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Supplier;
import org.linepack.model.series.Conditions;
import org.linepack.report.PipelineDay;

/** A day of the pipeline alone in a few plain lines. */
public final class GasText {
    /** A pressure this close to its limit is at it, as far as two decimals show. */
    private static final double UNSEEN_BAR = 0.005;

    /** Pressures this close are equal, so that the earliest of them is the one named. */
    private static final double ROUNDING_BAR = 1e-6;

    private GasText() {}

    /** What stands in for the settings that a plan would choose. */
    public static List<String> assumptions(Case day) {
        GasNetwork gas = day.gas();
        Conditions first = day.actualAt(0);
        List<String> notes = new ArrayList<>();
        ids(
                        gas.suppliers(),
                        Supplier::id,
                        s -> first.supplierBar(s).isEmpty() && first.supplierMinKgPerS(s) < first.supplierMaxKgPerS(s))
                .ifPresent(
                        ids -> notes.add("note: a supplier with no pressureBar holds its junction's maxBar: " + ids));
        ids(gas.compressors(), Compressor::id, c -> first.compressorMinRatio(c) < first.compressorMaxRatio(c))
                .ifPresent(ids -> notes.add("note: a compressor with no ratio does not compress: " + ids));
        ids(gas.regulators(), Regulator::id, r -> first.regulatorBar(r).isEmpty())
                .ifPresent(ids -> notes.add("note: a regulator with no pressureBar stands open: " + ids));
        return notes;
    }

    public static List<String> lines(PipelineOnlyDay simulated) {
        Case day = simulated.day();
        PipelineDay pipeline = simulated.pipeline();
        Table bar = pipeline.junctionBar();
        Values lowestBar = Values.of(bar.intervals(), t -> bar.row(t).min());
        double leastBar = lowestBar.min();
        int lowest = first(bar.intervals(), t -> lowestBar.get(t) < leastBar + ROUNDING_BAR);
        int junction = first(bar.elements(), j -> bar.get(lowest, j) == lowestBar.get(lowest));
        List<String> lines = new ArrayList<>();
        lines.add("The pipeline delivers " + tonnes(kg(pipeline.heatKgPerS())) + " t, and its linepack stays between "
                + tonnes(pipeline.linepackKg().min()) + " and "
                + tonnes(pipeline.linepackKg().max()) + " t.");
        lines.add(CliText.format(
                "The lowest pressure is %.2f bar, at junction %s %s.",
                lowestBar.get(lowest), day.gas().junctions().get(junction).id(), at(day, lowest)));
        List<Conditions> limits = day.actual().over(day.horizon());
        outside(day, "below minBar", (t, j) -> limits.get(t).minBar(j) - bar.get(t, j))
                .ifPresent(lines::add);
        outside(day, "above maxBar", (t, j) -> bar.get(t, j) - limits.get(t).maxBar(j))
                .ifPresent(lines::add);
        CliText.when(day.horizon(), t -> pipeline.heatCutKgPerS().get(t) > 0)
                .ifPresent(when -> lines.add("It cuts " + tonnes(kg(pipeline.heatCutKgPerS())) + " t of firm heat "
                        + when + "; first, " + firstHeatCut(simulated) + "."));
        return lines;
    }

    /** Such as {@code junction a falls to 30.00 bar at 17:45 and lacks 1.2 kg/s}. */
    public static String firstHeatCut(PipelineOnlyDay simulated) {
        List<Stepped> intervals = simulated.intervals();
        int interval =
                first(intervals.size(), t -> intervals.get(t).heatCutKgPerS().sum() > 0);
        Values cuts = intervals.get(interval).heatCutKgPerS();
        GasNetwork gas = simulated.day().gas();
        int junction = gas.demands()
                .get(first(cuts.size(), d -> cuts.get(d) == cuts.max()))
                .junction();
        double kgPerS = Values.of(cuts.size(), d -> gas.demands().get(d).junction() == junction ? cuts.get(d) : 0)
                .sum();
        return CliText.format(
                "junction %s lacks %s kg/s %s, with its pressure at %.2f bar",
                gas.junctions().get(junction).id(),
                CliText.amount(kgPerS),
                at(simulated.day(), interval),
                intervals.get(interval).state().nodeBar().get(junction));
    }

    private static Optional<String> outside(Case day, String where, Table.Entry excessBar) {
        Table excess = Table.of(day.horizon().intervals(), day.gas().junctions().size(), excessBar);
        return ids(day.gas().junctions(), Junction::id, j -> excess.column(j).max() > UNSEEN_BAR)
                .map(ids -> "Pressure is " + where + " at " + ids + " "
                        + CliText.when(day.horizon(), t -> excess.row(t).max() > UNSEEN_BAR)
                                .orElseThrow() + ".");
    }

    private static <T> Optional<String> ids(List<T> elements, Function<T, String> id, IntPredicate chosen) {
        List<String> ids = IntStream.range(0, elements.size())
                .filter(chosen)
                .mapToObj(elements::get)
                .map(id)
                .toList();
        return ids.isEmpty() ? Optional.empty() : Optional.of(CliText.list(ids));
    }

    private static int first(int count, IntPredicate chosen) {
        return IntStream.range(0, count).filter(chosen).findFirst().orElseThrow();
    }

    private static String at(Case day, int interval) {
        return CliText.when(day.horizon(), t -> t == interval).orElseThrow();
    }

    private static double kg(Values kgPerS) {
        return kgPerS.sum() * Horizon.INTERVAL_SECONDS;
    }

    private static String tonnes(double kg) {
        return CliText.amount(kg / 1000);
    }
}
