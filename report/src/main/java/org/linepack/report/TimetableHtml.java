package org.linepack.report;

import static java.util.stream.Collectors.joining;
import static org.linepack.report.HtmlPage.element;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.report.Panel.Timetable;

/** Draws a timetable as lanes of SVG that stretch with the page. It needs no script. */
final class TimetableHtml {
    private static final int MOST_TICKS = 12;
    private static final List<Integer> TICK_INTERVALS = List.of(1, 3, 6, 12, 24, 36, 72, 144, 288);

    private final Horizon horizon;
    private final int[] ticks;

    TimetableHtml(Horizon horizon) {
        this.horizon = horizon;
        // Beyond a day the labels have dates in them, and are three times as wide.
        int most = ReportText.time(horizon, 0).contains(" ") ? MOST_TICKS / 3 : MOST_TICKS;
        int day = TICK_INTERVALS.get(TICK_INTERVALS.size() - 1);
        int step = TICK_INTERVALS.stream()
                .filter(each -> horizon.intervals() <= each * most + Horizon.INTERVALS_PER_HOUR * (each / 24))
                .findFirst()
                .orElse(day * (1 + horizon.intervals() / day / most));
        ticks = IntStream.iterate(0, t -> t < horizon.intervals(), t -> t + step)
                .toArray();
    }

    String html(Timetable timetable) {
        if (timetable.lanes().isEmpty()) {
            return "";
        }
        String legend = timetable.lanes().stream()
                .flatMap(lane -> lane.spans().stream())
                .map(Timetable.Span::mark)
                .distinct()
                .sorted()
                .map(mark -> "<li><svg width=\"18\" height=\"10\" aria-hidden=\"true\">" + bar(mark, "0", "100%", "")
                        + "</svg>" + mark.meaning + "</li>")
                .collect(joining("", "<ul class=\"legend\">", "</ul>"));
        return legend + "<div class=\"timetable\">" + axis()
                + timetable.lanes().stream().map(this::lane).collect(joining())
                + (timetable.lanes().size() > MOST_TICKS ? axis() : "") + "</div>";
    }

    private String axis() {
        return IntStream.of(ticks)
                .mapToObj(t -> element("text x=\"" + share(t) + "\" y=\"11\"", ReportText.time(horizon, t)))
                .collect(joining("", "\n<span></span><svg class=\"axis\" aria-hidden=\"true\">", "</svg>"));
    }

    private String lane(Timetable.Lane lane) {
        String rules = IntStream.of(ticks)
                .mapToObj(t -> "<line x1=\"" + share(t) + "\" x2=\"" + share(t) + "\" y2=\"100%\"/>")
                .collect(joining());
        String bars = lane.spans().stream()
                .map(span -> bar(
                        span.mark(),
                        share(span.first()),
                        share(span.last() + 1 - span.first()),
                        element(
                                "title",
                                "%s, %s to %s: %s"
                                        .formatted(
                                                lane.label(),
                                                ReportText.time(horizon, span.first()),
                                                ReportText.time(horizon, span.last()),
                                                span.mark().meaning.toLowerCase(Locale.ROOT)))))
                .collect(joining());
        return "\n" + element("span", lane.label()) + "<svg>" + rules + bars + "</svg>";
    }

    private static String bar(Timetable.Mark mark, String x, String width, String title) {
        return "<rect class=\"" + mark.name().toLowerCase(Locale.ROOT).replace('_', '-') + "\" x=\"" + x + "\" width=\""
                + width + "\" y=\"10%\" height=\"80%\">" + title + "</rect>";
    }

    private String share(int intervals) {
        return String.format(Locale.ROOT, "%.3f%%", 100.0 * intervals / horizon.intervals());
    }
}
