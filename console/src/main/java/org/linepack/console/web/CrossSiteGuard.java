package org.linepack.console.web;

import io.netty.util.NetUtil;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import java.net.InetAddress;

/** Keeps other sites' pages from using an operator's browser against the console. Every request passes it first. */
final class CrossSiteGuard implements Handler<RoutingContext> {
    /** The page loads only our own files, runs no inline script, and cannot be framed. */
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final WebSettings settings;

    CrossSiteGuard(WebSettings settings) {
        this.settings = settings;
    }

    @Override
    public void handle(RoutingContext exchange) {
        exchange.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Cross-Origin-Resource-Policy", "same-origin")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        HttpServerRequest request = exchange.request();
        if (!namesThisMachine(request)) {
            throw new HttpRefusal(
                    HttpRefusal.FORBIDDEN, "the console is not known by that host name; add it with --allow-host");
        }
        boolean reads =
                request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
        if (!reads && !isFromOurPage(request)) {
            throw new HttpRefusal(HttpRefusal.FORBIDDEN, "pages of other origins may not change anything here");
        }
        exchange.next();
    }

    /** A stranger's name can be pointed at this machine, after which the browser takes us for the stranger's site. */
    private boolean namesThisMachine(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        if (authority == null) {
            return false;
        }
        String host = authority.host();
        // Parsed as a literal only: no caller's name is ever looked up.
        InetAddress literal = NetUtil.createInetAddressFromIpAddressString(host);
        return host.equalsIgnoreCase("localhost")
                || settings.hostNames().stream().anyMatch(host::equalsIgnoreCase)
                || (literal != null
                        && (literal.isLoopbackAddress()
                                || literal.getHostAddress()
                                        .equals(request.localAddress().hostAddress())));
    }

    /** Browsers say where a write comes from. A script says nothing, and has no operator's cookie to misuse. */
    private boolean isFromOurPage(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String host = "://" + request.getHeader(HttpHeaders.HOST);
        // Behind a proxy that ends TLS, the page's scheme is https while ours is not.
        return (site == null || site.equals("same-origin"))
                && (origin == null
                        || origin.equalsIgnoreCase(settings.scheme() + host)
                        || origin.equalsIgnoreCase("https" + host));
    }
}
