package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;
import org.linepack.app.cli.SmallCase;
import org.linepack.app.results.Results;
import org.linepack.kafka.broker.BrokerFolder;
import org.linepack.kafka.broker.EmbeddedBroker;
import org.linepack.kafka.client.KafkaSettings;

/** A broker that wants TLS and a password. */
class SecuredBrokerTest {
    private static final String PASSWORD = "correct-horse9";
    private static final String STORE_PASSWORD = "battery-staple7";
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"ops\" ";

    @TempDir
    Path folder;

    @Test
    void aPropertiesFileLetsARunInAndItsSecretsAreNeverShown() throws IOException, InterruptedException {
        Path day = SmallCase.windy(folder.resolve("case"));
        try (BrokerFolder files = BrokerFolder.temporary();
                EmbeddedBroker broker = EmbeddedBroker.start(files, OptionalInt.empty(), secured(keyStore()))) {
            Function<Path, CliRun> run = config -> CliRun.of(
                    "run",
                    day,
                    "--kafka",
                    broker.address(),
                    "--kafka-config",
                    config,
                    "--partitions",
                    1,
                    "--out",
                    folder.resolve("out"));

            CliRun good = run.apply(config("password=\"" + PASSWORD + "\";")).exits(0);
            CliRun wrong =
                    run.apply(config("password=\"wrong-" + PASSWORD + "\";")).exits(1);
            CliRun garbled = run.apply(config(PASSWORD + ";")).exits(1);

            assertThat(new Results(folder.resolve("out")).number("replay", "shedMwh"))
                    .isPositive();
            assertThat(wrong.err()).contains("Authentication failed");
            assertThat(garbled.err()).contains("JAAS", "[hidden]");
            assertThat(List.of(good, wrong, garbled).toString()).doesNotContain("horse9", "staple7");
        }
    }

    @Test
    void aFaultyFileIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("kafka.properties"), "security.protocol=TLS\n");
        KafkaSettings settings = KafkaSettings.of("broker.invalid:9093");

        assertThatThrownBy(() -> settings.withProperties(file))
                .hasMessageContainingAll("kafka.properties", "security.protocol");
        assertThatThrownBy(() -> settings.withProperties(folder.resolve("absent")))
                .hasMessageContaining("no such file");
    }

    private Path keyStore() throws IOException, InterruptedException {
        Path store = folder.resolve("broker.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=broker",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        return store;
    }

    private static Properties secured(Path store) {
        Properties properties = new Properties();
        properties.put("listener.security.protocol.map", "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT");
        properties.put("sasl.enabled.mechanisms", "PLAIN");
        properties.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        properties.put(
                "listener.name.clients.plain.sasl.jaas.config",
                LOGIN + "password=\"" + PASSWORD + "\" user_ops=\"" + PASSWORD + "\";");
        for (String kind : List.of("keystore", "truststore")) {
            properties.put("ssl." + kind + ".location", store.toString());
            properties.put("ssl." + kind + ".password", STORE_PASSWORD);
        }
        return properties;
    }

    private Path config(String login) throws IOException {
        return Files.write(
                folder.resolve("client.properties"),
                List.of(
                        "security.protocol=SASL_SSL",
                        "sasl.mechanism=PLAIN",
                        "sasl.jaas.config=" + LOGIN + login,
                        "ssl.truststore.location="
                                + folder.resolve("broker.p12").toString().replace('\\', '/'),
                        "ssl.truststore.password=" + STORE_PASSWORD,
                        "group.id=someone-elses"));
    }
}
