package org.linepack.dayahead.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.linepack.model.Horizon;
import org.linepack.model.plan.PlanNote;

/** Writes a plan's notes. */
public final class PlanNotes {
    /** Words a note from when it applies, such as {@code from 17:45 to 18:00}, and from its sizes by interval. */
    @FunctionalInterface
    public interface Wording {
        String text(String when, double size);
    }

    private final Horizon horizon;
    private final List<PlanNote> notes = new ArrayList<>();

    public PlanNotes(Horizon horizon) {
        this.horizon = horizon;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    public static String mass(double kg) {
        return kg < 1000 ? format("%.0f kg", kg) : format("%,.1f t", kg / 1000);
    }

    public List<PlanNote> all() {
        return List.copyOf(notes);
    }

    public void ofDay(String kind, double size, String unit, String text) {
        notes.add(new PlanNote(kind, "", 0, horizon.intervals() - 1, size, unit, text));
    }

    public void at(int interval, String kind, String element, double size, String unit, String text) {
        notes.add(new PlanNote(kind, element, interval, interval, size, unit, text));
    }

    /** One note for each run of intervals with a positive size. The note has the greatest. */
    public void episodes(String kind, String element, String unit, IntToDoubleFunction size, Wording wording) {
        for (int first = 0; first < horizon.intervals(); first++) {
            double most = 0;
            int end = first;
            while (end < horizon.intervals() && size.applyAsDouble(end) > 0) {
                most = Math.max(most, size.applyAsDouble(end++));
            }
            if (end > first) {
                String when = new IntervalSpan(first, end).when(horizon);
                notes.add(new PlanNote(kind, element, first, end - 1, most, unit, wording.text(when, most)));
                first = end;
            }
        }
    }
}
