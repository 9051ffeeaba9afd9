package org.linepack.model.plan;

import java.util.List;

/** The hours in which a plan has a committed unit off only because gas is short or dear. Its notes say which. */
public record FuelStops(List<PlanNote> notes) {
    public static final String NOTE_KIND = "stopped-for-fuel";
    public static final FuelStops NONE = new FuelStops(List.of());

    public FuelStops {
        notes = notes.stream().filter(note -> note.kind().equals(NOTE_KIND)).toList();
    }

    public boolean covers(String unit, int interval) {
        return notes.stream()
                .anyMatch(note -> note.element().equals(unit)
                        && note.firstInterval() <= interval
                        && interval <= note.lastInterval());
    }
}
