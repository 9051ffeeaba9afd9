package org.linepack.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.List;

/** The report's styles and scripts as elements, so that the page needs no other file. */
final class InlinedAssets {
    private static final List<String> MODULES = List.of(
            "common/axes.js",
            "common/chart.js",
            "common/diagram.js",
            "common/dom.js",
            "common/format.js",
            "common/labels.js",
            "common/marks.js",
            "common/picture.js",
            "common/traces.js",
            "report/binding.js",
            "report/report.js");

    private InlinedAssets() {}

    static String styles() {
        return "<style>" + BrowserAssets.text("uplot/uPlot.min.css") + BrowserAssets.text("common/base.css")
                + BrowserAssets.text("common/diagram.css") + BrowserAssets.text("report/report.css") + "</style>";
    }

    /** Each module becomes a data URL, and an import map stands in for the folders. */
    static String scripts() {
        String imports = MODULES.stream()
                .map(path -> "\"" + path.substring(path.indexOf('/') + 1) + "\": \"" + dataUrl(path) + "\"")
                .collect(joining(",\n"));
        return "<script>" + BrowserAssets.text("uplot/uPlot.iife.min.js") + "</script>\n"
                + "<script type=\"importmap\">{\"imports\": {" + imports + "}}</script>\n"
                + "<script type=\"module\">import \"report.js\";</script>";
    }

    private static String dataUrl(String path) {
        String source = BrowserAssets.text(path).replaceAll("from \"\\.[./\\w]*/", "from \"");
        return "data:text/javascript;base64," + Base64.getEncoder().encodeToString(source.getBytes(UTF_8));
    }
}
