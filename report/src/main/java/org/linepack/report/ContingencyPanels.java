package org.linepack.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.linepack.model.Case;
import org.linepack.model.OutageKind;
import org.linepack.report.ContingencyOverview.Loss;
import org.linepack.report.NetworkDiagram.Level;
import org.linepack.report.NetworkDiagram.Mark;
import org.linepack.report.NetworkDiagram.View;
import org.linepack.report.Panel.Column;
import org.linepack.report.ReportContents.Section;
import org.linepack.report.ReportContents.Voice;

/** Both networks, coloured by how soon the loss of each element cuts anything, and the ranking. */
record ContingencyPanels(Case day, ContingencyOverview found) {
    /** Too soon for most units to be started. */
    private static final int SOON_MINUTES = 30;

    /** Too soon for a nomination to flow. */
    private static final int LATER_MINUTES = 180;

    private static final String SIGNS = "First cut: ▲ within 30 min  ◆ within 3 h  ● later, or only an overload";
    private static final int MOST_ROWS = 100;
    private static final Set<OutageKind> OF_GRID = Set.of(OutageKind.LINE, OutageKind.UNIT);

    void add(ReportContents contents) {
        contents.say(Voice.CONTINGENCIES, found.finding());
        contents.keyFigure("Contingencies", ReportText.number(found.tried()));
        contents.keyFigure("That do harm", ReportText.number((double) found.losses().stream()
                .filter(loss -> !Double.isNaN(loss.minutes()))
                .count()));
        contents.add(Section.CONTINGENCIES, networks());
        if (!found.losses().isEmpty()) {
            contents.keyFigure(
                    "Most load shed",
                    ReportText.quantity(
                            found.losses().stream()
                                    .mapToDouble(Loss::shedMwh)
                                    .filter(Double::isFinite)
                                    .max()
                                    .orElse(Double.NaN),
                            "MWh"));
            contents.add(Section.CONTINGENCIES, ranking());
        }
    }

    private Panel networks() {
        List<String> labels = new ArrayList<>(List.of("Any"));
        List<List<Loss>> views = new ArrayList<>(List.of(found.losses()));
        for (int start : found.starts().size() > 1 ? found.starts() : List.<Integer>of()) {
            labels.add(ReportText.time(day.horizon(), start));
            views.add(found.losses().stream()
                    .filter(loss -> loss.start() == start)
                    .toList());
        }
        List<NetworkDiagram> diagrams = new ArrayList<>();
        if (!day.power().isEmpty()) {
            diagrams.add(diagram(DrawnElements.of(day.power()), views, true));
        }
        if (!day.gas().isEmpty()) {
            diagrams.add(diagram(DrawnElements.of(day.gas()), views, false));
        }
        return new Panel.Networks(
                "Time from each loss to the first cut",
                "A unit is drawn at its bus, and a supplier at its junction. Places are schematic.",
                diagrams,
                new Panel.Networks.Views("Lost at", labels, "no harm was found"));
    }

    private NetworkDiagram diagram(DrawnElements network, List<List<Loss>> views, boolean isGrid) {
        return network.diagram(
                SIGNS,
                views.stream()
                        .map(all -> view(
                                network,
                                all.stream()
                                        .filter(loss -> OF_GRID.contains(loss.kind()) == isGrid)
                                        .toList()))
                        .toList());
    }

    private View view(DrawnElements network, List<Loss> losses) {
        Map<Integer, List<Loss>> byPlace = new TreeMap<>();
        losses.forEach(
                loss -> byPlace.computeIfAbsent(network.place(loss.name()).orElseThrow(), any -> new ArrayList<>())
                        .add(loss));
        Map<Integer, Mark> marks = new TreeMap<>();
        byPlace.forEach((place, ranked) -> marks.put(
                place,
                new Mark(
                        List.of(
                                ranked.get(0).id() + ": " + time(ranked.get(0)) + others(ranked),
                                network.whereabouts(place)),
                        ranked.stream().map(this::reading).collect(Collectors.joining("; ")),
                        level(ranked.get(0)))));
        long elements = losses.stream().map(Loss::name).distinct().count();
        return new View(
                elements == 0 ? "no loss does harm" : "harm from " + ReportText.count((int) elements, "element"),
                marks);
    }

    /** Several units may share a bus, and the soonest stands for them. */
    private static String others(List<Loss> ranked) {
        long count = ranked.stream().map(Loss::name).distinct().count() - 1;
        return count == 0 ? "" : ", and " + count + " more";
    }

    private String reading(Loss loss) {
        return loss.name() + " lost at " + ReportText.time(day.horizon(), loss.start()) + " cuts " + loss.firstCut()
                + (Double.isFinite(loss.minutes()) ? " after " + time(loss) : "");
    }

    private static String time(Loss loss) {
        if (Double.isFinite(loss.minutes())) {
            return ReportText.quantity(loss.minutes(), "min");
        }
        return Double.isNaN(loss.minutes()) ? "failed" : "overload";
    }

    /** A replay that failed may hide any harm. */
    private static Level level(Loss loss) {
        if (Double.isNaN(loss.minutes()) || loss.minutes() <= SOON_MINUTES) {
            return Level.TROUBLE;
        }
        return loss.minutes() <= LATER_MINUTES ? Level.WARNING : Level.AFFECTED;
    }

    private Panel ranking() {
        List<Column> columns = List.of(
                Column.text("Lost"),
                Column.brief("At"),
                Column.number("Minutes to the first cut"),
                Column.text("First cut"),
                Column.number("Output lost, MW"),
                Column.number("Shed, MWh"),
                Column.number("Heat cut, t"),
                Column.number("Overload, MW"));
        List<List<String>> rows = found.losses().stream()
                .limit(MOST_ROWS)
                .map(loss -> List.of(
                        ReportText.capitalised(loss.name()),
                        ReportText.time(day.horizon(), loss.start()),
                        ReportText.number(loss.minutes()),
                        ReportText.capitalised(loss.firstCut()),
                        ReportText.number(loss.lostMw()),
                        ReportText.number(loss.shedMwh()),
                        ReportText.number(loss.heatCutKg() / 1000),
                        ReportText.number(loss.overloadMw())))
                .toList();
        String note = (rows.size() < found.losses().size() ? "The first " + MOST_ROWS + ". " : "")
                + "contingencies.csv has them all, and the harmless ones.";
        return new Panel.Listing("The losses that do harm, the soonest cut first", note, true, columns, rows);
    }
}
