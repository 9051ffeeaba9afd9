package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.app.cli.CliRun;

/** Each of these is refused before a broker starts. */
class ServeUsageTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--port 70000 | --port: must be from 0 to 65535",
                "--tls-cert cert.pem | give both or neither",
                "--token-file no-such-file | --token-file: ",
                "--allow-host http://grid.example | no scheme and no port",
                "--set gas.diameterScale=2 | there is no case to change",
                "--schedule cleared.csv | there is no case to schedule",
                "--plan results | a plan needs its case",
                "--port 0 --kafka none | needs a broker",
                "no-such-case --port 0 | no-such-case",
            })
    void aMistakeIsNamed(String arguments, String message) {
        assertThat(CliRun.of((Object[]) ("serve " + arguments).split(" ", -1))
                        .exits(2)
                        .err())
                .contains(message);
    }

    @Test
    void aPortThatIsInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(CliRun.of("serve", "--port", taken.getLocalPort())
                            .exits(2)
                            .err())
                    .contains("--port " + taken.getLocalPort() + ": cannot listen there");
        }
    }
}
