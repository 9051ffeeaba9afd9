package org.linepack.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.SmallCase;
import org.linepack.app.results.Results;
import org.linepack.model.testing.TestFiles;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Tries {@code compose/compose.yaml} as far as that can be done with no container engine. */
class ComposeTest {
    private static final Path COMPOSE = TestFiles.project("compose");
    private static final String TOKEN = "a-token-for-this-test";

    /** A service as {@code docker-compose config} resolves it. */
    private record Container(String name, Map<String, Object> keys) {
        @SuppressWarnings("unchecked")
        <T> T get(String key, T otherwise) {
            return (T) keys.getOrDefault(key, otherwise);
        }

        Optional<String> healthAddress() {
            List<String> test =
                    get("healthcheck", Map.of("test", List.<String>of())).get("test");
            return test.stream().filter(word -> word.startsWith("http://")).findFirst();
        }
    }

    @TempDir
    Path folder;

    @Test
    void theFileIsValidAndEveryLastingServiceIsCheckedAndOnLoopback() throws IOException, InterruptedException {
        Map<String, Container> containers = containers();

        assertThat(containers)
                .containsOnlyKeys(
                        "kafka",
                        "planner",
                        "power-planner",
                        "gas-planner",
                        "realtime-sim",
                        "gas-sim",
                        "alarms",
                        "alertmanager",
                        "console");
        assertThat(containers.values()).allSatisfy(container -> {
            assertThat(container.keys())
                    .containsKey(container.keys().containsKey("profiles") ? "command" : "healthcheck");
            assertThat(container.get("ports", List.of()))
                    .allMatch(port -> port.toString().contains("127.0.0.1"));
        });
        Properties broker = new Properties();
        containers
                .get("kafka")
                .get("environment", Map.<String, String>of())
                .forEach((name, value) -> broker.put(
                        name.substring("KAFKA_".length()).replace('_', '.').toLowerCase(Locale.ROOT), value));
        assertThat(KafkaConfig.configDef().names()).containsAll(broker.stringPropertyNames());
        assertThat(KafkaConfig.fromProps(broker, false).nodeId()).isEqualTo(1);
    }

    @Test
    @Tag("large")
    void itsCommandsRunADayAsLocalProcesses() throws IOException, InterruptedException {
        Map<String, Container> containers = containers();
        String alertmanager = "127.0.0.1:" + Launched.freePort();
        Files.copy(COMPOSE.resolve("alertmanager.yml"), folder.resolve("alertmanager.yml"));
        Files.createSymbolicLink(folder.resolve("examples"), TestFiles.project("examples"));
        Map<String, Launched> started = new HashMap<>();
        List<String> healthChecks = new ArrayList<>();
        Process receiver = startAlertmanager(containers.remove("alertmanager"), alertmanager, healthChecks);
        try (Fleet fleet = new Fleet(folder)) {
            containers.remove("kafka");
            for (Container container : containers.values()) {
                String port = Integer.toString(Launched.freePort());
                UnaryOperator<String> local = text -> text.replaceAll("\\b808[01]\\b", port)
                        .replace("0.0.0.0", "127.0.0.1")
                        .replace("kafka:19092", fleet.address())
                        .replace("alertmanager:9093", alertmanager);
                List<String> command =
                        List.of(local.apply(container.get("command", "")).split(" "));
                started.put(container.name(), Launched.start(folder, container.get("environment", Map.of()), command));
                container.healthAddress().map(local).ifPresent(healthChecks::add);
            }
            for (String lasting : List.of("planner", "realtime-sim", "gas-sim", "alarms", "console")) {
                started.get(lasting).awaitOutput(fleet.address());
            }
            for (String address : healthChecks) {
                await(address)
                        .atMost(Launched.PATIENCE)
                        .ignoreExceptions()
                        .until(() -> get(address).statusCode() == 200);
            }
            started.get("power-planner").exits(0);
            started.get("gas-planner").exits(0);

            Launched run = fleet.start(
                    "run", SmallCase.windy(folder.resolve("case")), "--workers-only", "--speed", 900, "--out", "out");

            await().atMost(Launched.PATIENCE)
                    .until(() -> get("http://" + alertmanager + "/api/v2/alerts")
                            .body()
                            .contains("fuel-cut"));
            run.exits(0);
            assertThat(healthChecks).hasSize(6);
            assertThat(new Results(folder.resolve("out")).number("replay", "shedForFuelMwh"))
                    .isPositive();
        } finally {
            started.values().forEach(Launched::close);
            receiver.destroyForcibly().waitFor();
            Files.delete(folder.resolve("examples"));
        }
    }

    private Process startAlertmanager(Container container, String address, List<String> healthChecks)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                TestFiles.program("prometheus-alertmanager", "prometheus-alertmanager")
                        .toString(),
                "--storage.path=" + folder.resolve("alerts")));
        command.addAll(List.of(
                container.get("command", "").replace("0.0.0.0:9093", address).split(" ")));
        healthChecks.add(container.healthAddress().orElseThrow().replace("127.0.0.1:9093", address));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("alertmanager.txt").toFile())
                .start();
    }

    private HttpResponse<String> get(String address) throws IOException, InterruptedException {
        return Launched.HTTP.send(
                HttpRequest.newBuilder(URI.create(address)).build(), HttpResponse.BodyHandlers.ofString());
    }

    @SuppressWarnings("unchecked")
    private Map<String, Container> containers() throws IOException, InterruptedException {
        Path resolved = folder.resolve("resolved.yaml");
        ProcessBuilder config = new ProcessBuilder(
                        TestFiles.program("docker-compose", "docker-compose").toString(),
                        "-f",
                        COMPOSE.resolve("compose.yaml").toString(),
                        "--profile",
                        "operators",
                        "config")
                .redirectError(folder.resolve("errors.txt").toFile())
                .redirectOutput(resolved.toFile());
        config.environment().put("LINEPACK_TOKEN", TOKEN);
        assertThat(config.start().waitFor())
                .as(Files.readString(folder.resolve("errors.txt")))
                .isZero();
        var file = (Map<String, Map<String, Map<String, Object>>>)
                new Load(LoadSettings.builder().build()).loadFromString(Files.readString(resolved));
        Map<String, Container> containers = new TreeMap<>();
        file.get("services").forEach((name, keys) -> containers.put(name, new Container(name, keys)));
        return containers;
    }
}
