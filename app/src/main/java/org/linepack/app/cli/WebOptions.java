package org.linepack.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.console.web.WebSettings;
import org.linepack.engine.support.FailureText;
import org.linepack.model.InputException;
import picocli.CommandLine.Option;

/** Where the console listens, and whom it lets in. */
final class WebOptions {
    /** Far more than any token or certificate chain. */
    private static final int MOST_FILE_BYTES = 1 << 20;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The console's port, or 0 for any free one (default: 8080).")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1). Any but a loopback one needs a token.")
    String host = "127.0.0.1";

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "A file with the token that every caller must give (default: the variable LINEPACK_TOKEN).")
    @Nullable
    Path tokenFile;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A name that callers use for this machine. Repeatable.")
    List<String> hostNames = new ArrayList<>();

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "A certificate chain in PEM form, to serve HTTPS.")
    @Nullable
    Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its unencrypted private key in PEM form.")
    @Nullable
    Path key;

    WebSettings settings() {
        for (String name : hostNames) {
            if (!name.matches("[\\w.-]+|\\[[\\p{XDigit}:.]+]")) {
                throw new InputException(
                        "--allow-host", "expected a name with no scheme and no port, not '" + name + "'");
            }
        }
        return new WebSettings(address(), port, token(), tls(), hostNames);
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new InputException("--host", "'" + host + "' is neither an address nor a known name");
        }
    }

    private Optional<String> token() {
        return tokenFile != null
                ? Optional.of(read("--token-file", tokenFile).strip())
                : Optional.ofNullable(System.getenv("LINEPACK_TOKEN")).filter(text -> !text.isEmpty());
    }

    private Optional<WebSettings.Tls> tls() {
        if (certificate == null && key == null) {
            return Optional.empty();
        }
        if (certificate == null || key == null) {
            throw new InputException("--tls-cert and --tls-key", "give both or neither");
        }
        return Optional.of(new WebSettings.Tls(read("--tls-cert", certificate), read("--tls-key", key)));
    }

    private static String read(String option, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MOST_FILE_BYTES), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new InputException(option, FailureText.describe(e));
        }
    }
}
