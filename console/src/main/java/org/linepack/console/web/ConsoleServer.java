package org.linepack.console.web;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.linepack.model.InputException;

/** The console's page and its HTTP API, being served. */
public final class ConsoleServer implements AutoCloseable {
    private final Vertx vertx;
    private final Routes routes;
    private final HttpServer server;
    private final long heartbeat;
    private final URI address;

    private ConsoleServer(Vertx vertx, Routes routes, HttpServer server, long heartbeat, URI address) {
        this.vertx = vertx;
        this.routes = routes;
        this.server = server;
        this.heartbeat = heartbeat;
        this.address = address;
    }

    /**
     * Reads what the log already holds, and then listens.
     *
     * @throws InputException if the port or the certificate cannot be used
     */
    public static ConsoleServer start(Vertx vertx, WebSettings settings, ConsoleBackend backend)
            throws InterruptedException {
        return start(vertx, settings, backend, WebTimeouts.USUAL);
    }

    static ConsoleServer start(Vertx vertx, WebSettings settings, ConsoleBackend backend, WebTimeouts patience)
            throws InterruptedException {
        HttpServerOptions options = options(vertx, settings, patience);
        EventLoop loop = new EventLoop(vertx.getOrCreateContext(), patience);
        Routes routes = new Routes(settings, backend, loop);
        // A connection that breaks is the caller's affair, and no news for the terminal.
        HttpServer server = vertx.createHttpServer(options)
                .requestHandler(routes.router(vertx))
                .exceptionHandler(broken -> {});
        // This runs on the loop, which binds the server and the timer to it.
        Future<ConsoleServer> started = routes.ready()
                .compose(ready -> server.listen())
                .map(listening -> {
                    long heartbeat = vertx.setPeriodic(patience.heartbeat().toMillis(), timer -> routes.heartbeat());
                    return new ConsoleServer(vertx, routes, server, heartbeat, address(settings, server.actualPort()));
                });
        try {
            return started.toCompletionStage().toCompletableFuture().get();
        } catch (ExecutionException e) {
            routes.close();
            if (e.getCause() instanceof BindException refused) {
                throw settings.cannotListen(refused);
            }
            throw new IllegalStateException("the console did not start", e.getCause());
        }
    }

    /** Where a browser on this machine finds the page. */
    public URI address() {
        return address;
    }

    @Override
    public void close() {
        vertx.cancelTimer(heartbeat);
        server.close().otherwiseEmpty().await();
        routes.close();
    }

    private static HttpServerOptions options(Vertx vertx, WebSettings settings, WebTimeouts patience) {
        HttpServerOptions options = new HttpServerOptions()
                .setHost(settings.address().getHostAddress())
                .setPort(settings.port())
                .setHttp2ClearTextEnabled(false)
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                .setIdleTimeout((int) patience.idle().toMillis());
        settings.tls().ifPresent(tls -> options.setSsl(true).setKeyCertOptions(certificate(vertx, tls)));
        return options;
    }

    private static PemKeyCertOptions certificate(Vertx vertx, WebSettings.Tls tls) {
        PemKeyCertOptions pem = new PemKeyCertOptions()
                .setCertValue(Buffer.buffer(tls.certificate()))
                .setKeyValue(Buffer.buffer(tls.key()));
        try {
            pem.loadKeyStore(vertx);
            return pem;
        } catch (Exception e) {
            throw new InputException(
                    "--tls-cert and --tls-key",
                    "must be a certificate and its unencrypted key, both in PEM form: " + e.getMessage());
        }
    }

    private static URI address(WebSettings settings, int port) {
        InetAddress host =
                settings.address().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : settings.address();
        try {
            return new URI(settings.scheme(), null, host.getHostAddress(), port, "/", null, null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
