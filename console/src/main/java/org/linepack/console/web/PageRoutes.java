package org.linepack.console.web;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import org.linepack.report.BrowserAssets;

/** The files that make up the page. Each has a route of its own, so no request ever names a file. */
final class PageRoutes {
    static final List<String> ASSETS = List.of(
            "uplot/uPlot.iife.min.js",
            "uplot/uPlot.min.css",
            "d3/d3.min.js",
            "common/axes.js",
            "common/base.css",
            "common/chart.js",
            "common/diagram.css",
            "common/diagram.js",
            "common/dom.js",
            "common/format.js",
            "common/labels.js",
            "common/marks.js",
            "common/picture.js",
            "common/traces.js",
            "page/alarm-actions.js",
            "page/alarm-history.js",
            "page/alarm-row.js",
            "page/alarm-sound.js",
            "page/alarm-state.js",
            "page/alarms.css",
            "page/alarms.js",
            "page/api.js",
            "page/controls.js",
            "page/dialogs.js",
            "page/elements.js",
            "page/finder.js",
            "page/main.js",
            "page/networks.js",
            "page/operator.js",
            "page/page.css",
            "page/panel.js",
            "page/planning.js",
            "page/readings.js",
            "page/remedy-dialog.js",
            "page/remedy-futures.js",
            "page/remedy-orders.js",
            "page/remedy.css",
            "page/remedy.js",
            "page/report.js",
            "page/subjects/awards.js",
            "page/subjects/contracts.js",
            "page/subjects/devices.js",
            "page/subjects/gas.js",
            "page/subjects/load.js",
            "page/subjects/subject.js",
            "page/timeline.js",
            "page/trends.js",
            "page/watch.js",
            "page/zoom.js");

    private static final String D3 = "d3/";
    private static final String D3_WEBJAR = "/META-INF/resources/webjars/d3/7.9.0/dist/";

    private PageRoutes() {}

    /** They hold no data, and the page must load to ask for the token, so they are served without it. */
    static void addTo(Router router, AccessToken token) {
        Buffer page = Buffer.buffer(text("page/index.html"));
        router.route("/").method(HttpMethod.GET).method(HttpMethod.HEAD).handler(exchange -> {
            if (!token.admits(exchange.request())) {
                exchange.response().setStatusCode(HttpRefusal.UNAUTHORIZED).putHeader("WWW-Authenticate", "Bearer");
            }
            send(exchange, "text/html", page);
        });
        add(router, "/openapi.yaml", "openapi.yaml", "application/yaml");
        ASSETS.forEach(
                path -> add(router, "/assets/" + path, path, path.endsWith(".css") ? "text/css" : "text/javascript"));
    }

    static void send(RoutingContext exchange, String type, Buffer text) {
        exchange.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, type + "; charset=utf-8")
                .end(text);
    }

    /** The page and the API's description lie in this module, and D3 in its WebJar. The rest is shared with the report. */
    static String text(String path) {
        if (path.startsWith(D3)) {
            return BrowserAssets.text(D3_WEBJAR + path.substring(D3.length()));
        }
        boolean isOwn = path.startsWith("page/") || path.equals("openapi.yaml");
        return BrowserAssets.text(isOwn ? "/org/linepack/console/assets/" + path : path);
    }

    private static void add(Router router, String route, String path, String type) {
        Buffer text = Buffer.buffer(text(path));
        router.get(route).handler(exchange -> send(exchange, type, text));
    }
}
