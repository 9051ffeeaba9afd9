package org.linepack.kafka.transport;

import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.linepack.app.stream.StreamException;
import org.linepack.kafka.client.ClientProperties;

/** Answers {@code GET /health} on loopback for a worker: 200, or 503 with the trouble. */
public final class HealthEndpoint {
    private static final String HOST = "127.0.0.1";

    private HealthEndpoint() {}

    /** Serves until the transport closes. */
    public static void serve(KafkaTransport transport, int port) {
        try {
            transport
                    .vertx()
                    .createHttpServer()
                    .requestHandler(request -> answer(request, transport.trouble()))
                    .listen(port, HOST)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            throw new StreamException(
                    "cannot listen on " + HOST + ":" + port + ": " + ClientProperties.NONE.describe(e), e);
        }
    }

    private static void answer(HttpServerRequest request, Optional<String> trouble) {
        boolean found = "/health".equals(request.path());
        request.response()
                .setStatusCode(!found ? 404 : trouble.isEmpty() ? 200 : 503)
                .putHeader("Content-Type", "text/plain; charset=utf-8")
                .putHeader("X-Content-Type-Options", "nosniff")
                .end(found ? trouble.orElse("ok") + "\n" : "only /health is here\n");
    }
}
