package org.linepack.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.report.Panel.Chart;
import org.linepack.report.Panel.Column;
import org.linepack.report.Panel.Listing;
import org.linepack.report.ReportContents.Section;

/** Writes a report's contents as HTML. All text passes through {@link #element}, which escapes it. */
final class HtmlPage {
    private static final String TEMPLATE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            %s
            %s
            </head>
            <body>
            <header>%s</header>
            <noscript><p>The charts need JavaScript.</p></noscript>
            <main>%s</main>
            <script type="application/json" id="data">%s</script>
            %s
            </body>
            </html>
            """;

    private final Case day;
    private final ReportContents contents;
    private final ChartData data;

    HtmlPage(Case day, ReportContents contents) {
        this.day = day;
        this.contents = contents;
        data = new ChartData(day.horizon());
    }

    String html() {
        String sections = contents.panels().entrySet().stream()
                .map(entry -> section(entry.getKey(), entry.getValue()))
                .collect(joining());
        String title = element("title", day.name() + " · Linepack report");
        return TEMPLATE.formatted(
                title, InlinedAssets.styles(), header(), sections, data.inline(), InlinedAssets.scripts());
    }

    private String header() {
        Horizon horizon = day.horizon();
        String start = horizon.time(0).toLocalDate().toString();
        StringBuilder html = new StringBuilder()
                .append(element("p", String.join(" · ", "Linepack", day.name(), start, "times in " + horizon.zone())))
                .append(element("h1", contents.opening().orElse("There are no results to report.")));
        if (!contents.furtherFindings().isEmpty()) {
            html.append(element("p class=\"findings\"", String.join(" ", contents.furtherFindings())));
        }
        html.append("\n<dl class=\"key-figures\">");
        contents.keyFigures()
                .forEach((label, value) ->
                        html.append("<div>" + element("dt", label) + element("dd", value) + "</div>"));
        html.append("</dl>\n<nav aria-label=\"Sections\">");
        contents.panels()
                .keySet()
                .forEach(section -> html.append(element("a href=\"#" + anchor(section) + "\"", section.heading)));
        return html.append("</nav>").toString();
    }

    private String section(Section section, List<Panel> panels) {
        return "\n<section id=\"" + anchor(section) + "\">" + element("h2", section.heading) + "<div class=\"panels\">"
                + panels.stream().map(this::panel).collect(joining()) + "</div></section>";
    }

    private String panel(Panel panel) {
        if (panel instanceof Chart chart) {
            boolean onePoint = chart.x() == null && day.horizon().intervals() == 1;
            return onePoint
                    ? listing(firstPoint(chart))
                    : "\n<figure>" + caption(chart) + "<div id=\"chart-" + data.add(chart) + "\"></div></figure>";
        }
        if (panel instanceof Panel.Networks networks) {
            data.add(networks);
            return "\n<figure class=\"wide\">" + caption(networks) + "<div id=\"networks\"></div></figure>";
        }
        if (panel instanceof Panel.Timetable timetable) {
            return "\n<figure class=\"wide\">" + caption(timetable) + new TimetableHtml(day.horizon()).html(timetable)
                    + "</figure>";
        }
        return listing((Listing) panel);
    }

    private static Listing firstPoint(Chart chart) {
        List<List<String>> rows = chart.traces().stream()
                .map(trace ->
                        List.of(trace.label(), ReportText.number(trace.values().get(0))))
                .toList();
        return new Listing(
                chart.title(), chart.note(), false, List.of(Column.text("Series"), Column.number(chart.unit())), rows);
    }

    private static String listing(Listing listing) {
        List<Column> columns = listing.columns();
        return "\n<figure class=\"table" + (listing.wide() ? " wide" : "") + "\">" + caption(listing) + "<table><thead>"
                + row("th", columns, columns.stream().map(Column::heading).toList()) + "</thead><tbody>"
                + listing.rows().stream()
                        .map(cells -> row("td", columns, cells))
                        .collect(joining())
                + "</tbody></table></figure>";
    }

    private static String row(String tag, List<Column> columns, List<String> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(c -> element(tag + classOf(columns.get(c)), cells.get(c)))
                .collect(joining("", "\n<tr>", "</tr>"));
    }

    private static String classOf(Column column) {
        return column.style().isEmpty() ? "" : " class=\"" + column.style() + "\"";
    }

    private static String caption(Panel panel) {
        return "<figcaption>" + element("b", panel.title()) + element("span", panel.note()) + "</figcaption>";
    }

    private static String anchor(Section section) {
        return section.name().toLowerCase(Locale.ROOT);
    }

    /** An element that holds text; {@code opening} is its name and any attributes, and is never a user's. */
    static String element(String opening, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return "<" + opening + ">" + escaped + "</" + opening.split(" ", 2)[0] + ">";
    }
}
