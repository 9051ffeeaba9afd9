package org.linepack.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;

/** Checks the console's token. Scripts send it as a bearer token; a browser trades it for a cookie. */
final class AccessToken {
    private static final String BEARER = "Bearer ";

    private final Optional<String> digest;
    private final boolean secure;

    AccessToken(WebSettings settings) {
        digest = settings.token().map(AccessToken::digest);
        secure = settings.tls().isPresent();
    }

    boolean admits(HttpServerRequest request) {
        String header = Objects.requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        Cookie cookie = request.getCookie(cookieName(request));
        return digest.isEmpty()
                || (header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                        && matches(digest(header.substring(BEARER.length()))))
                || (cookie != null && matches(cookie.getValue()));
    }

    void require(RoutingContext exchange) {
        if (!admits(exchange.request())) {
            throw new HttpRefusal(
                    HttpRefusal.UNAUTHORIZED,
                    "this console needs its token, as the header Authorization: Bearer TOKEN");
        }
        exchange.next();
    }

    void signIn(RoutingContext exchange) {
        String offered = digest(JsonRequest.of(exchange, "token").text("token").strip());
        if (digest.isPresent() && !matches(offered)) {
            throw new HttpRefusal(HttpRefusal.UNAUTHORIZED, "that is not the token");
        }
        exchange.response()
                .addCookie(Cookie.cookie(cookieName(exchange.request()), offered)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.STRICT)
                        .setSecure(secure))
                .setStatusCode(ApiJson.NO_CONTENT)
                .end();
    }

    /** Browsers share cookies among a host's ports, and two consoles on one host may have different tokens. */
    private static String cookieName(HttpServerRequest request) {
        return "linepack-" + Math.max(0, request.authority().port());
    }

    /** Takes the same time wherever the two differ. */
    private boolean matches(String offered) {
        return MessageDigest.isEqual(digest.orElseThrow().getBytes(UTF_8), offered.getBytes(UTF_8));
    }

    private static String digest(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(("linepack " + token).getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
