package org.linepack.engine.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.linepack.model.plan.PlanNote;

/** Counts the plans of a sweep or a study that have notes, so that a table of totals does not hide them. */
public final class NoteTally {
    private final Map<String, Integer> plansByKind = new TreeMap<>();
    private int plans;
    private int plansWithNotes;

    /** Counts one plan. */
    public void add(List<PlanNote> notes) {
        plans++;
        plansWithNotes += notes.isEmpty() ? 0 : 1;
        notes.stream().map(PlanNote::kind).distinct().forEach(kind -> plansByKind.merge(kind, 1, Integer::sum));
    }

    public int plansWithNotes() {
        return plansWithNotes;
    }

    /**
     * Says how many plans have each kind of note; empty if none has any.
     *
     * @param folders how the plans' folders are named, such as {@code run-N}
     */
    public Optional<String> sentence(String folders) {
        if (plansWithNotes == 0) {
            return Optional.empty();
        }
        String kinds = plansByKind.entrySet().stream()
                .map(kind -> kind.getKey() + (plans > 1 ? " in " + kind.getValue() : ""))
                .collect(Collectors.joining(", "));
        String subject = plans == 1
                ? "The plan has"
                : plansWithNotes + " of the " + plans + " plans " + (plansWithNotes == 1 ? "has" : "have");
        return Optional.of(subject + " notes (" + kinds + "); see plan.notes in " + folders + "/summary.json.");
    }
}
