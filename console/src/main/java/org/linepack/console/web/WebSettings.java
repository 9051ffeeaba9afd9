package org.linepack.console.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Optional;
import org.linepack.model.InputException;

/**
 * Where the console listens, and whom it lets in.
 *
 * @param port 0 for any free one
 * @param token what every caller must present; required unless the address is a loopback one
 * @param hostNames names that callers may use for this machine, besides {@code localhost} and its address
 */
public record WebSettings(
        InetAddress address, int port, Optional<String> token, Optional<Tls> tls, List<String> hostNames) {
    /** Too long to guess by trying, if it is random. */
    private static final int SHORTEST_TOKEN = 16;

    private static final int HIGHEST_PORT = 65_535;

    /** A certificate chain and its unencrypted private key, as PEM text. */
    public record Tls(String certificate, String key) {
        @Override
        public String toString() {
            return "Tls[hidden]";
        }
    }

    public WebSettings {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException("--port", "must be from 0 to " + HIGHEST_PORT + ", not " + port);
        }
        if (token.isEmpty() && !address.isLoopbackAddress()) {
            throw new InputException(
                    "--host " + address.getHostAddress(),
                    "other machines could reach the console there, so it needs a token; give --token-file or set LINEPACK_TOKEN");
        }
        if (token.isPresent() && !token.get().matches("\\p{Graph}{" + SHORTEST_TOKEN + ",}")) {
            throw new InputException(
                    "the token", "must be at least " + SHORTEST_TOKEN + " ASCII characters, with no spaces");
        }
        hostNames = List.copyOf(hostNames);
    }

    /** Tries the port, so that one in use is refused before anything slow starts. */
    public void requireFreePort() {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(address, port));
        } catch (IOException e) {
            throw cannotListen(e);
        }
    }

    InputException cannotListen(IOException cause) {
        return new InputException(
                "--port " + port, "cannot listen there on " + address.getHostAddress() + ": " + cause.getMessage());
    }

    String scheme() {
        return tls.isPresent() ? "https" : "http";
    }

    @Override
    public String toString() {
        return scheme() + " on " + address.getHostAddress() + " port " + port;
    }
}
