package org.linepack.console.feed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** An address that takes JSON by POST. Redirects are not followed, and a user and password become basic authentication. */
final class JsonEndpoint {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final URI address;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    JsonEndpoint(URI address) {
        this.address = address;
    }

    /** The host and port alone, since the rest of an address is often a secret. */
    String host() {
        return address.getHost() + (address.getPort() < 0 ? "" : ":" + address.getPort());
    }

    void post(JsonNode body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Linepack (simulator)")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()));
        if (address.getUserInfo() != null) {
            byte[] credentials = address.getUserInfo().getBytes(StandardCharsets.UTF_8);
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
        }
        int status = send(request.build()).statusCode();
        if (status / 100 != 2) {
            throw new IOException("it answered with HTTP status " + status);
        }
    }

    /** The client's own timeout ends at the headers, so it would wait for ever on a body that trickles. */
    private HttpResponse<Void> send(HttpRequest request) throws IOException, InterruptedException {
        CompletableFuture<HttpResponse<Void>> answer =
                client.sendAsync(request, HttpResponse.BodyHandlers.discarding());
        try {
            return answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("it did not answer within " + PATIENCE.toSeconds() + " s", e);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            boolean unreachable = cause instanceof ConnectException || cause.getMessage() == null;
            throw new IOException(unreachable ? "it cannot be reached" : cause.getMessage(), e);
        } finally {
            answer.cancel(true);
        }
    }
}
