package org.linepack.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.plan.ShortfallCause;
import org.linepack.model.plan.ShortfallEpisode;
import org.linepack.report.NetworkDiagram.Level;
import org.linepack.report.NetworkDiagram.Mark;
import org.linepack.report.NetworkDiagram.View;

/** Marks on both networks what binds in each episode, the control that is to blame, and the units that are short. */
final class BindingElements {
    private static final String SIGNS = "▲ binds  ◆ to blame  ● unit short";

    private static final int MOST_NAMES = 3;

    /**
     * An element's part in an episode.
     *
     * @param detail for a limit the direction, and for a control the kind of cause
     */
    private record Part(int episode, Level level, String element, String detail) {
        String reading() {
            return switch (level) {
                case TROUBLE -> element + " limits " + detail + " awards";
                case WARNING -> element + " is to blame (" + detail + ")";
                case AFFECTED -> element + " is short";
            };
        }
    }

    private BindingElements() {}

    /** A view of all the episodes, and if there are several, one of each. */
    static Panel.Networks panel(Case day, List<ShortfallEpisode> episodes) {
        List<List<Part>> each = IntStream.range(0, episodes.size())
                .mapToObj(n -> parts(day, n + 1, episodes.get(n)))
                .toList();
        List<Part> all = each.stream().flatMap(List::stream).toList();
        List<List<Part>> views = new ArrayList<>(List.of(all));
        if (each.size() > 1) {
            views.addAll(each);
        }
        DrawnElements grid = DrawnElements.of(day.power());
        List<DrawnElements> networks = new ArrayList<>(List.of(grid));
        if (!day.gas().isEmpty()) {
            networks.add(DrawnElements.of(day.gas()));
        }
        return new Panel.Networks(
                "Where the limits lie",
                "Places are schematic." + notDrawn(all, networks),
                networks.stream()
                        .map(network -> network.diagram(
                                SIGNS,
                                views.stream()
                                        .map(parts ->
                                                view(network, network.equals(grid) ? parts : limitedBy(network, parts)))
                                        .toList()))
                        .toList(),
                new Panel.Networks.Views(
                        "Episode",
                        IntStream.range(0, views.size())
                                .mapToObj(view -> view == 0 ? "All" : Integer.toString(view))
                                .toList(),
                        "does not bind"));
    }

    private static List<Part> parts(Case day, int number, ShortfallEpisode episode) {
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(
                number, Level.TROUBLE, episode.limitedBy(), episode.direction().label()));
        for (ShortfallCause cause : episode.causes()) {
            cause.controls()
                    .forEach(control -> parts.add(new Part(
                            number, Level.WARNING, control, cause.kind().label())));
        }
        episode.units()
                .forEach(u -> parts.add(new Part(
                        number,
                        Level.AFFECTED,
                        (u < day.power().units().size() ? "unit " : "battery ")
                                + day.power().awardHolders().get(u),
                        "")));
        return parts;
    }

    private static String notDrawn(List<Part> parts, List<DrawnElements> networks) {
        List<String> missing = parts.stream()
                .map(Part::element)
                .filter(element -> networks.stream()
                        .allMatch(network -> network.place(element).isEmpty()))
                .distinct()
                .toList();
        return missing.isEmpty() ? "" : " Not drawn: " + String.join(", ", missing) + ".";
    }

    /** The parts of the episodes whose limit is in this network. A unit that a line holds back has no fault in its fuel. */
    private static List<Part> limitedBy(DrawnElements network, List<Part> parts) {
        List<Integer> episodes = parts.stream()
                .filter(part -> part.level() == Level.TROUBLE
                        && network.place(part.element()).isPresent())
                .map(Part::episode)
                .toList();
        return parts.stream().filter(part -> episodes.contains(part.episode())).toList();
    }

    private static View view(DrawnElements network, List<Part> parts) {
        Map<Integer, List<Part>> byPlace = new TreeMap<>();
        List<Part> here = new ArrayList<>();
        for (Part part : parts) {
            network.place(part.element()).ifPresent(place -> {
                byPlace.computeIfAbsent(place, any -> new ArrayList<>()).add(part);
                here.add(part);
            });
        }
        Map<Integer, Mark> marks = new TreeMap<>();
        byPlace.forEach((place, its) -> marks.put(place, mark(network.whereabouts(place), its)));
        List<String> limits = distinct(here, Level.TROUBLE, Part::element);
        return new View(
                limits.isEmpty() ? "nothing binds" : "limited by " + ReportText.list(limits, MOST_NAMES), marks);
    }

    /** The first line says the most, since a crowded picture shows no other. */
    private static Mark mark(String whereabouts, List<Part> parts) {
        Set<String> label = new LinkedHashSet<>();
        label.addAll(distinct(parts, Level.TROUBLE, part -> ReportText.capitalised(part.element())));
        label.addAll(
                distinct(parts, Level.WARNING, part -> ReportText.capitalised(part.element()) + ": " + part.detail()));
        List<String> units =
                distinct(parts, Level.AFFECTED, part -> part.element().split(" ", 2)[1]);
        if (!units.isEmpty()) {
            label.add(ReportText.list(units, MOST_NAMES));
        }
        label.add(whereabouts);
        return new Mark(
                List.copyOf(label),
                parts.stream()
                        .map(part -> "episode " + part.episode() + ": " + part.reading())
                        .collect(joining("; ")),
                Collections.min(parts.stream().map(Part::level).toList()));
    }

    private static List<String> distinct(List<Part> parts, Level level, Function<Part, String> text) {
        return parts.stream()
                .filter(part -> part.level() == level)
                .map(text)
                .distinct()
                .toList();
    }
}
