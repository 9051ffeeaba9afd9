package org.linepack.formats.yaml;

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
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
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
public final class YamlParser {
    private static final Set<String> NULLS = Set.of("null", "Null", "NULL", "~");

    private record Anchored(KeyTree node, int values) {}

    private final Iterator<Event> events;
    private final IntFunction<String> placeOfLine;
    private final ProblemLog problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private YamlParser(Iterator<Event> events, IntFunction<String> placeOfLine, ProblemLog problems) {
        this.events = events;
        this.placeOfLine = placeOfLine;
        this.problems = problems;
    }

    public static KeyTree parse(String text, IntFunction<String> placeOfLine, ProblemLog problems) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                // The scanner copies its buffer each time it runs out, which is quadratic in a very long value.
                .setBufferSize(Math.max(1024, text.length() / 16))
                .build();
        try {
            return new YamlParser(new Parse(settings).parseString(text).iterator(), placeOfLine, problems).document();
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

    private KeyTree document() {
        KeyTree root = new KeyTree.Empty(placeOfLine.apply(1));
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                KeyTree next = node(event, place(event), 0);
                if (root instanceof KeyTree.Empty) {
                    root = next;
                } else if (!(next instanceof KeyTree.Empty)) {
                    throw new InputException(
                            next.place(), "a second YAML document begins here, and a case is only one");
                }
            }
        }
        return root;
    }

    private KeyTree node(Event event, String place, int depth) {
        if (depth > InputLimits.NESTING) {
            throw new InputException(place, "nested deeper than the limit of " + InputLimits.NESTING + " levels");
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
        KeyTree node = event instanceof ScalarEvent scalar
                ? scalar(scalar, place)
                : event.getEventId() == Event.ID.MappingStart ? keys(place, depth) : items(place, depth);
        ((NodeEvent) event).getAnchor().ifPresent(a -> anchors.put(a.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private void count(int more, String place) {
        values += more;
        if (values > InputLimits.YAML_VALUES) {
            throw new InputException(
                    place,
                    "more than the limit of " + InputLimits.YAML_VALUES + " values, counting what aliases stand for");
        }
    }

    private static KeyTree scalar(ScalarEvent event, String place) {
        if (event.isPlain() && event.getValue().isEmpty()) {
            return new KeyTree.Empty(place);
        }
        return event.isPlain() && NULLS.contains(event.getValue())
                ? new KeyTree.Removed(place)
                : new KeyTree.Text(event.getValue(), place);
    }

    private KeyTree items(String place, int depth) {
        List<KeyTree> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(node(event, place(event), depth + 1));
        }
        return new KeyTree.Items(items, place);
    }

    private KeyTree keys(String place, int depth) {
        KeyTree.Keys keys = new KeyTree.Keys(place);
        Map<String, KeyTree> inherited = new LinkedHashMap<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            if (!(event instanceof ScalarEvent key)) {
                throw new InputException(place(event), "a key must be plain text");
            }
            KeyTree value = node(events.next(), place(key), depth + 1);
            if (key.isPlain() && key.getValue().equals("<<")) {
                inherit(value, inherited, place(key));
                continue;
            }
            KeyTree earlier = keys.entries().putIfAbsent(key.getValue(), value);
            if (earlier != null) {
                problems.error(
                        place(key), Messages.quote(key.getValue()) + " is given twice; see also " + earlier.place());
            }
        }
        inherited.forEach(keys.entries()::putIfAbsent);
        return keys;
    }

    /** YAML's merge key, by which similar elements share their values. */
    private void inherit(KeyTree value, Map<String, KeyTree> inherited, String place) {
        for (KeyTree source : value instanceof KeyTree.Items list ? list.items() : List.of(value)) {
            if (source instanceof KeyTree.Keys keys) {
                keys.entries().forEach(inherited::putIfAbsent);
            } else {
                problems.error(place, "'<<' takes the alias of a set of keys");
            }
        }
    }
}
