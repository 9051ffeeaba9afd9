package org.linepack.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A report as an HTML parser reads it. */
record ReadReport(Document page) {
    static ReadReport of(Report report) {
        return new ReadReport(Jsoup.parse(report.html()));
    }

    String opening() {
        return page.select("h1").text();
    }

    List<String> titles() {
        return page.select("figcaption b").eachText();
    }

    JsonNode data() {
        try {
            return new ObjectMapper().readTree(page.getElementById("data").data());
        } catch (JsonProcessingException e) {
            throw new AssertionError(e);
        }
    }

    List<String> labels(String title) {
        return traces(title).findValuesAsText("label");
    }

    /** The values of one trace; a gap is NaN. */
    List<Double> values(String title, String label) {
        JsonNode trace = traces(title).get(labels(title).indexOf(label));
        return trace.get("values")
                .valueStream()
                .map(v -> v.asDouble(Double.NaN))
                .toList();
    }

    List<String> rows(String title) {
        return figure(title).select("tbody tr").eachText();
    }

    private JsonNode traces(String title) {
        int chart = Integer.parseInt(figure(title).selectFirst("div").id().substring("chart-".length()));
        return data().get("charts").get(chart).get("traces");
    }

    private Element figure(String title) {
        return page.select("figure").get(titles().indexOf(title));
    }
}
