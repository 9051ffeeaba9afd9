package org.linepack.console.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.model.InputException;

class AccessTokenTest extends ServedTest {
    private static final String TOKEN = "made-up-for-this-test";
    private static final String PASSWORD = "made-up";

    @Test
    void allDataAndEveryCommandNeedIt() throws Exception {
        protect(Optional.empty()).withRun();

        for (String header : List.of(
                "Accept: */*",
                "Authorization: Bearer " + TOKEN + "x",
                "Cookie: linepack-" + served.port() + "=" + TOKEN)) {
            for (String path :
                    List.of("/", "/metrics", "/api/runs", RUN + "/events", RUN + "/setup", "/assets/../api/runs")) {
                assertThat(served.get(path, header).is(401).head()).contains("Bearer");
            }
            served.post(RUN + "/stop", "", header).is(401);
        }
        served.get("/api/runs?token=" + TOKEN).is(401);
        assertThat(served.control.commands).isEmpty();

        served.get("/health").is(200);
        served.get("/api/runs", "Authorization: Bearer " + TOKEN).is(200);
        assertThat(served.settings.toString()).doesNotContain(TOKEN);
    }

    @Test
    void aBrowserTradesItForACookieThatScriptsCannotRead() throws Exception {
        protect(Optional.empty()).start();

        assertThat(served.post("/api/session", "{'token':'wrong'}").is(401).head())
                .doesNotContainIgnoringCase("set-cookie");
        String head =
                served.post("/api/session", "{'token':'" + TOKEN + "'}").is(204).head();

        assertThat(head)
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Strict")
                .doesNotContain(TOKEN);
        served.get("/", "Cookie: " + head.replaceFirst("(?is).*set-cookie: ([^;]*);.*", "$1"))
                .is(200);
    }

    @Test
    void itTravelsOverTlsWhenThereIsACertificate(@TempDir Path folder) throws Exception {
        KeyStore keys = selfSigned(folder.resolve("keys.p12"));
        protect(Optional.of(new WebSettings.Tls(
                        pem("CERTIFICATE", keys.getCertificate("console").getEncoded()),
                        pem(
                                "PRIVATE KEY",
                                keys.getKey("console", PASSWORD.toCharArray()).getEncoded()))))
                .start();
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);

        try (Socket socket = served.connect(
                tls.getSocketFactory().createSocket(), "POST", "/api/session", "{\"token\":\"" + TOKEN + "\"}")) {
            assertThat(socket.getInputStream()).asString(StandardCharsets.UTF_8).contains(" 204 ", "Secure");
        }
        assertThat(served.uri("/").getScheme()).isEqualTo("https");
    }

    @Test
    void aCertificateThatIsNotOneIsRefusedAtTheStart() {
        protect(Optional.of(new WebSettings.Tls("no certificate", "no key")));

        assertThatThrownBy(served::start).isInstanceOf(InputException.class).hasMessageContaining("PEM");
    }

    private Served protect(Optional<WebSettings.Tls> tls) {
        served.settings = new WebSettings(InetAddress.getLoopbackAddress(), 0, Optional.of(TOKEN), tls, List.of());
        return served;
    }

    private static KeyStore selfSigned(Path file) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of("-genkeypair -alias console -keyalg EC -dname CN=localhost -storepass".split(" ", -1)));
        command.addAll(List.of(PASSWORD, "-keystore", file.toString()));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        return KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    }

    private static String pem(String kind, byte[] der) {
        return "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + kind
                + "-----\n";
    }
}
