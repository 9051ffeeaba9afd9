package org.linepack.app.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.engine.results.SweepMeasure;
import org.linepack.engine.results.SweepRun;
import org.linepack.engine.sweep.SweptKey;
import org.linepack.model.plan.ShownPercent;

/** A sweep as a table for the terminal, with a row for each run. */
public final class SweepText {
    /** What fits in a terminal; sweep.csv has the rest. */
    private static final List<SweepMeasure> SHOWN = List.of(
            SweepMeasure.COST,
            SweepMeasure.THERMAL,
            SweepMeasure.CURTAILED,
            SweepMeasure.FUEL,
            SweepMeasure.SHORTFALL,
            SweepMeasure.PLANNED_PRESSURE,
            SweepMeasure.WORST_AWARD,
            SweepMeasure.SHED);

    private SweepText() {}

    public static List<String> table(SweptKey variation, List<SweepRun> runs) {
        List<List<String>> columns = new ArrayList<>();
        columns.add(column("", "Value", runs.stream().map(run -> run.value() + (run.failed() ? " (failed)" : ""))));
        for (SweepMeasure figure : SHOWN) {
            if (runs.stream().anyMatch(run -> Double.isFinite(run.get(figure)))) {
                columns.add(column(
                        figure.label(), figure.unit(), runs.stream().map(run -> cell(figure, run.get(figure)))));
            }
        }
        if (runs.stream().anyMatch(run -> Double.isFinite(run.get(SweepMeasure.WORST_AWARD)))) {
            columns.add(column("Deliverable", "% up/down", runs.stream().map(SweepText::deliverable)));
        }
        Optional<String> notes = SweepRun.notesOf(runs);
        if (notes.isPresent()) {
            columns.add(column(
                    "Notes",
                    "",
                    runs.stream()
                            .map(run -> run.planNotes()
                                    .map(all -> Integer.toString(all.size()))
                                    .orElse("-"))));
        }
        List<String> lines = new ArrayList<>(List.of("One run for each value of " + variation.key() + ":"));
        IntStream.range(0, 2 + runs.size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).collect(Collectors.joining("  ")))
                .forEach(lines::add);
        notes.ifPresent(lines::add);
        return lines;
    }

    private static String deliverable(SweepRun run) {
        return Stream.of(SweepMeasure.UP_DELIVERABLE, SweepMeasure.DOWN_DELIVERABLE)
                .map(run::get)
                .map(percent -> Double.isFinite(percent) ? CliText.plain(ShownPercent.of(percent)) : "-")
                .collect(Collectors.joining("/"));
    }

    private static String cell(SweepMeasure figure, double value) {
        String pattern = switch (figure.unit()) {
            case "bar" -> "%.2f";
            case "MWh" -> "%,.1f";
            default -> "%,.0f";
        };
        // Rounding first keeps a solver's -1e-9 from showing as -0.0.
        return Double.isFinite(value) ? CliText.format(pattern, Math.rint(value * 1000) / 1000 + 0.0) : "-";
    }

    private static List<String> column(String label, String unit, Stream<String> cells) {
        List<String> all = Stream.concat(Stream.of(label, unit), cells).toList();
        int width = all.stream().mapToInt(String::length).max().orElseThrow();
        return all.stream()
                .map(cell -> " ".repeat(width - cell.length()) + cell)
                .toList();
    }
}
