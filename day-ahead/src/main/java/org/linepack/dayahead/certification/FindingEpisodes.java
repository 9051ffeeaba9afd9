package org.linepack.dayahead.certification;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.model.Horizon;
import org.linepack.model.plan.PlanNote;

/** Joins what a check finds in consecutive intervals into episodes. Each element's findings come in order of time. */
final class FindingEpisodes {
    /** The one unit whose sizes are whole. */
    static final String MINUTES = "minutes";

    /** The wording takes the element's id and then the size, and goes on from the time. */
    private record Subject(String kind, String wording, String element, String unit) {}

    private record Episode(Subject subject, int first, int last, double largest) {}

    private final Horizon horizon;
    private final List<Episode> episodes = new ArrayList<>();
    private final Map<Subject, Integer> latest = new HashMap<>();

    FindingEpisodes(Horizon horizon) {
        this.horizon = horizon;
    }

    void add(String kind, String wording, String element, int interval, double mw) {
        add(kind, wording, element, interval, mw, "MW");
    }

    void add(String kind, String wording, String element, int interval, double size, String unit) {
        Subject subject = new Subject(kind, wording, element, unit);
        Integer index = latest.get(subject);
        if (index != null && episodes.get(index).last() >= interval - 1) {
            Episode open = episodes.get(index);
            episodes.set(index, new Episode(subject, open.first(), interval, Math.max(open.largest(), size)));
        } else {
            latest.put(subject, episodes.size());
            episodes.add(new Episode(subject, interval, interval, size));
        }
    }

    /** Clauses such as {@code at 17:45 line L3 is over its limit by 2.0 MW}. */
    List<String> clauses() {
        return episodes.stream().map(this::clause).toList();
    }

    List<PlanNote> notes() {
        return notes(Integer.MAX_VALUE);
    }

    /** A subject with more episodes than {@code most} has one note for them all. */
    List<PlanNote> notes(int most) {
        Map<Subject, List<Episode>> bySubject = episodes.stream().collect(Collectors.groupingBy(Episode::subject));
        List<PlanNote> notes = new ArrayList<>();
        for (Episode episode : episodes) {
            List<Episode> all = Objects.requireNonNull(bySubject.get(episode.subject()));
            if (all.size() <= most) {
                notes.add(note(episode, clause(episode)));
            } else if (episode.equals(all.get(0))) {
                Episode whole = new Episode(
                        episode.subject(),
                        episode.first(),
                        all.get(all.size() - 1).last(),
                        all.stream().mapToDouble(Episode::largest).max().orElseThrow());
                notes.add(note(whole, "in " + all.size() + " episodes " + clause(whole)));
            }
        }
        return notes;
    }

    private static PlanNote note(Episode episode, String clause) {
        return new PlanNote(
                episode.subject().kind(),
                episode.subject().element(),
                episode.first(),
                episode.last(),
                episode.largest(),
                episode.subject().unit(),
                Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".");
    }

    private String clause(Episode episode) {
        boolean single = episode.first() == episode.last();
        String when = new IntervalSpan(episode.first(), episode.last() + 1).when(horizon);
        double largest = episode.largest();
        String unit = episode.subject().unit();
        String pattern = unit.equals(MINUTES) ? "%.0f %s" : largest < 1 ? "%.2g %s" : "%.1f %s";
        String size = (single ? "" : "up to ") + String.format(Locale.ROOT, pattern, largest, unit);
        return when + " "
                + episode.subject().wording().formatted(episode.subject().element(), size);
    }
}
