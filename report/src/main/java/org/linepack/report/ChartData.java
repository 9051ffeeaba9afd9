package org.linepack.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linepack.model.Horizon;
import org.linepack.report.Panel.Chart;
import org.linepack.report.Panel.XAxis;

/** The charts and the networks as the JSON that {@code report.js} reads. */
final class ChartData {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** More than any chart can show, and few enough to keep the file small. */
    private static final MathContext DIGITS = new MathContext(6);

    /** On a linear axis, less than this is a solver's rounding, which would otherwise be scaled up to fill a chart. */
    private static final double LEAST_SHOWN = 5e-5;

    private final ObjectNode root = JSON.createObjectNode();
    private final ArrayNode charts = root.putArray("charts");

    ChartData(Horizon horizon) {
        XAxis time = new XAxis(
                "Time, " + horizon.zone(),
                IntStream.range(0, horizon.intervals()).mapToObj(horizon::iso).toList(),
                true);
        root.set("time", JSON.valueToTree(time));
    }

    /** Adds a chart, and returns its number. */
    int add(Chart chart) {
        ObjectNode node = charts.addObject().put("unit", chart.unit()).put("logarithmic", chart.logarithmic());
        node.set("x", JSON.<JsonNode>valueToTree(chart.x()));
        ArrayNode traces = node.putArray("traces");
        for (ChartTrace trace : chart.traces()) {
            ArrayNode values = traces.addObject()
                    .put("label", trace.label())
                    .put("style", trace.style().name().toLowerCase(Locale.ROOT))
                    .put("colour", trace.colour())
                    .putArray("values");
            for (double value : trace.values().toArray()) {
                add(values, value, chart.logarithmic());
            }
        }
        return charts.size() - 1;
    }

    void add(Panel.Networks networks) {
        root.set("networks", JSON.valueToTree(networks.diagrams()));
        root.set("views", JSON.valueToTree(networks.views()));
    }

    /** JSON that is safe inside a script element: with no {@code <}, no name can end it. */
    String inline() {
        return root.toString().replace("<", "\\u003c");
    }

    private static void add(ArrayNode values, double value, boolean logarithmic) {
        if (!Double.isFinite(value) || (logarithmic && value <= 0)) {
            values.addNull();
            return;
        }
        boolean noise = !logarithmic && Math.abs(value) < LEAST_SHOWN;
        values.add(noise ? 0 : BigDecimal.valueOf(value).round(DIGITS).doubleValue());
    }
}
