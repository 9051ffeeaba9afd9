package org.linepack.model.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.linepack.model.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a tree from YAML's events. Scalars stay text, tags construct nothing, and a repeated key is an error. */
final class YamlTree {
    private static final Set<String> NULLS = Set.of("null", "Null", "NULL", "~");

    private record Anchored(Node node, int values) {}

    private final Iterator<Event> events;
    private final IntFunction<String> placeOfLine;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private YamlTree(Iterator<Event> events, IntFunction<String> placeOfLine, Problems problems) {
        this.events = events;
        this.placeOfLine = placeOfLine;
        this.problems = problems;
    }

    static Node parse(String text, IntFunction<String> placeOfLine, Problems problems) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                // The scanner copies its buffer each time it runs out, which is quadratic in a very long value.
                .setBufferSize(Math.max(1024, text.length() / 16))
                .build();
        try {
            return new YamlTree(new Parse(settings).parseString(text).iterator(), placeOfLine, problems).document();
        } catch (MarkedYamlEngineException e) {
            throw new InputException(placeOfLine.apply(line(e.getProblemMark())), "not valid YAML: " + explain(e));
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            throw new InputException(
                    placeOfLine.apply((int) text.substring(0, at + 1).lines().count()),
                    String.format(
                            Locale.ROOT, "not valid YAML: the character U+%04X is not allowed", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(placeOfLine.apply(1), "not valid YAML: " + e.getMessage());
        }
    }

    private static String explain(MarkedYamlEngineException e) {
        if (String.valueOf(e.getProblem()).contains("TAB")) {
            return "a tab cannot indent or separate; use spaces";
        }
        int began = line(e.getContextMark());
        boolean elsewhere = e.getContextMark().isPresent() && began != line(e.getProblemMark());
        return e.getProblem() + (elsewhere ? " (" + e.getContext() + " from line " + began + ")" : "");
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    private String place(Event event) {
        return placeOfLine.apply(line(event.getStartMark()));
    }

    private Node document() {
        Node root = new Node.Empty(placeOfLine.apply(1));
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                Node next = node(event, place(event), 0);
                if (root instanceof Node.Empty) {
                    root = next;
                } else if (!(next instanceof Node.Empty)) {
                    throw new InputException(
                            next.place(), "a second YAML document begins here, and a case is only one");
                }
            }
        }
        return root;
    }

    private Node node(Event event, String place, int depth) {
        if (depth > Limits.NESTING) {
            throw new InputException(place, "nested deeper than the limit of " + Limits.NESTING + " levels");
        }
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw new InputException(place, "the alias *" + alias.getAlias() + " has no finished anchor before it");
            }
            count(target.values(), place);
            return target.node();
        }
        int before = values;
        count(1, place);
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, place)
                : event.getEventId() == Event.ID.MappingStart ? keys(place, depth) : items(place, depth);
        ((NodeEvent) event).getAnchor().ifPresent(a -> anchors.put(a.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private void count(int more, String place) {
        values += more;
        if (values > Limits.YAML_VALUES) {
            throw new InputException(
                    place, "more than the limit of " + Limits.YAML_VALUES + " values, counting what aliases stand for");
        }
    }

    private static Node scalar(ScalarEvent event, String place) {
        if (event.isPlain() && event.getValue().isEmpty()) {
            return new Node.Empty(place);
        }
        return event.isPlain() && NULLS.contains(event.getValue())
                ? new Node.Removed(place)
                : new Node.Text(event.getValue(), place);
    }

    private Node items(String place, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(node(event, place(event), depth + 1));
        }
        return new Node.Items(items, place);
    }

    private Node keys(String place, int depth) {
        Node.Keys keys = new Node.Keys(place);
        Map<String, Node> inherited = new LinkedHashMap<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            if (!(event instanceof ScalarEvent key)) {
                throw new InputException(place(event), "a key must be plain text");
            }
            Node value = node(events.next(), place(key), depth + 1);
            if (key.isPlain() && key.getValue().equals("<<")) {
                inherit(value, inherited, place(key));
                continue;
            }
            Node earlier = keys.entries().putIfAbsent(key.getValue(), value);
            if (earlier != null) {
                problems.error(
                        place(key), Words.quote(key.getValue()) + " is given twice; see also " + earlier.place());
            }
        }
        inherited.forEach(keys.entries()::putIfAbsent);
        return keys;
    }

    /** YAML's merge key, by which similar elements share their values. */
    private void inherit(Node value, Map<String, Node> inherited, String place) {
        for (Node source : value instanceof Node.Items list ? list.items() : List.of(value)) {
            if (source instanceof Node.Keys keys) {
                keys.entries().forEach(inherited::putIfAbsent);
            } else {
                problems.error(place, "'<<' takes the alias of a set of keys");
            }
        }
    }
}
