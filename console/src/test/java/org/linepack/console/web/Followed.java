package org.linepack.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.util.Map;

/** A client of an event stream. */
final class Followed implements AutoCloseable {
    private static final int READ_TIMEOUT_MILLIS = 20_000;

    private final HttpURLConnection connection;
    private final BufferedReader lines;

    Followed(Served served, String path, Map<String, String> headers) throws IOException {
        connection = (HttpURLConnection) served.uri(path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(READ_TIMEOUT_MILLIS);
        headers.forEach(connection::setRequestProperty);
        lines = new BufferedReader(new InputStreamReader(connection.getInputStream(), UTF_8));
    }

    /** The data of the next event of this type. */
    JsonNode next(String type) throws IOException {
        skipTo("event: " + type);
        return ApiJson.MAPPER.readTree(skipTo("data: "));
    }

    @Override
    public void close() {
        connection.disconnect();
    }

    private String skipTo(String start) throws IOException {
        String line = lines.readLine();
        while (!line.startsWith(start)) {
            line = lines.readLine();
        }
        return line.substring(start.length());
    }
}
