package org.linepack.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a report says, gathered subject by subject. */
final class ReportContents {
    /** The parts of the page, in their usual order. */
    enum Section {
        CONTINGENCIES("Contingencies"),
        STUDY("Study"),
        SWEEP("Sweep"),
        FIRM("Firm ramp"),
        LIMITS("What limits the awards"),
        NOTES("Notes on the plan"),
        GRID("Grid"),
        PIPELINE("Pipeline"),
        CONTRACTS("Contracts"),
        RAMP("Flexible ramp"),
        ALARMS("Alarms"),
        ACTIONS("Actions"),
        PRICES("Prices"),
        PLANNING("Planning");

        final String heading;

        Section(String heading) {
            this.heading = heading;
        }
    }

    /** Who may give the opening sentence. The first that has one does, and the others follow below it. */
    enum Voice {
        UNSOUND_PLAN,
        CONTINGENCIES,
        STUDY,
        SWEEP,
        REPLAY,
        DELIVERABILITY,
        PLAN,
        PIPELINE
    }

    private final Map<Voice, String> findings = new EnumMap<>(Voice.class);
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, String> keyFigures = new LinkedHashMap<>();
    private final Map<Section, List<Panel>> panels = new EnumMap<>(Section.class);
    private final List<Section> order = new ArrayList<>(List.of(Section.values()));

    void say(Voice voice, String sentence) {
        findings.put(voice, sentence);
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    void keyFigure(String label, String value) {
        keyFigures.put(label, value);
    }

    void add(Section section, Panel panel) {
        panels.computeIfAbsent(section, s -> new ArrayList<>()).add(panel);
    }

    void move(Section section, Section after) {
        order.remove(section);
        order.add(order.indexOf(after) + 1, section);
    }

    Optional<String> opening() {
        return findings.values().stream().findFirst();
    }

    List<String> furtherFindings() {
        return Stream.concat(findings.values().stream().skip(1), remarks.stream())
                .toList();
    }

    Map<String, String> keyFigures() {
        return keyFigures;
    }

    Map<Section, List<Panel>> panels() {
        Map<Section, List<Panel>> ordered = new LinkedHashMap<>();
        order.forEach(section -> Optional.ofNullable(panels.get(section)).ifPresent(its -> ordered.put(section, its)));
        return ordered;
    }
}
