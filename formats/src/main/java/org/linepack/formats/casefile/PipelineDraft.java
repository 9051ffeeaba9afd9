package org.linepack.formats.casefile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.InputException;

/** The {@code gas} keys that a network file gives, as they are gathered, and what had to be left out of them. */
public final class PipelineDraft {
    private final KeyTree.Keys gas;
    private final KeyTree.Keys written;
    private final Map<String, Set<String>> leftOut = new LinkedHashMap<>();
    private final Map<String, String> firstPlaces = new HashMap<>();

    /** Takes the keys that the case itself has under {@code gas}. */
    public PipelineDraft(String file, KeyTree.Keys written) {
        gas = new KeyTree.Keys(file);
        this.written = written;
    }

    public void add(Key<?> kind, String id, KeyTree.Keys element) {
        KeyTree.Keys all = gas.under(kind);
        KeyTree earlier = all.entries().putIfAbsent(id, element);
        if (earlier != null) {
            throw new InputException(
                    element.place(), "the id " + Messages.quote(id) + " is given twice; see also " + earlier.place());
        }
        gas.put(kind, all);
    }

    public KeyTree.Keys element(Key<?> kind, String id) {
        return gas.under(kind).under(id);
    }

    /** A junction's {@code minBar} or {@code maxBar} so far, or NaN if there is no such junction. */
    public double bar(String junction, Key<Number> limit) {
        return element(PipelineKeys.JUNCTIONS, junction).get(limit) instanceof KeyTree.Num bar
                ? bar.value()
                : Double.NaN;
    }

    /** Narrows a junction's pressure limits to those of something that is joined to it. */
    public void narrow(String junction, double minBar, double maxBar, String place) {
        if (minBar > bar(junction, PipelineKeys.MIN_BAR)) {
            element(PipelineKeys.JUNCTIONS, junction).put(PipelineKeys.MIN_BAR, new KeyTree.Num(minBar, place));
        }
        if (maxBar < bar(junction, PipelineKeys.MAX_BAR)) {
            element(PipelineKeys.JUNCTIONS, junction).put(PipelineKeys.MAX_BAR, new KeyTree.Num(maxBar, place));
        }
    }

    /** A supplier cannot hold both a nominated flow and a pressure, so one that the case has a say in is free of the nomination. */
    public boolean isFreedByTheCase(String supplier) {
        return Stream.of(PipelineKeys.SUPPLY_BAR, PipelineKeys.MIN_FLOW, PipelineKeys.MAX_FLOW)
                .map(Key::name)
                .anyMatch(written.under(PipelineKeys.SUPPLIERS).under(supplier)::has);
    }

    /** Notes an element for the warning that begins with a phrase. */
    public void warn(String phrase, String id, String place) {
        leftOut.computeIfAbsent(phrase, each -> new LinkedHashSet<>()).add(id);
        firstPlaces.putIfAbsent(phrase, place);
    }

    public KeyTree.Keys finish(double soundSpeedMPerS, ProblemLog problems) {
        leftOut.forEach((phrase, ids) ->
                problems.warn(firstPlaces.getOrDefault(phrase, gas.place()), phrase + ": " + Messages.list(ids)));
        return gas.put(PipelineKeys.SOUND_SPEED, soundSpeedMPerS);
    }
}
