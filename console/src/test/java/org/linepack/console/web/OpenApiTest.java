package org.linepack.console.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.Route;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.linepack.events.Injection;
import org.linepack.events.Pacing;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.testing.TestAwards;
import org.linepack.report.testing.MadeUpDevices;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class OpenApiTest extends ServedTest {
    private final JsonNode api = ApiJson.MAPPER.valueToTree(
            new Load(LoadSettings.builder().build()).loadFromString(PageRoutes.text("openapi.yaml")));

    @Test
    void itDescribesEveryRouteAndNoOther() {
        ConsoleBackend backend = new ConsoleBackend(
                served.log, served.control, () -> true, Optional.empty(), run -> served.report, served.trials);
        Set<String> described = new TreeSet<>();
        api.get("paths")
                .forEachEntry((path, item) -> Stream.of("get", "post")
                        .filter(item::has)
                        .forEach(method -> described.add(method + " " + path)));

        try (Routes routes = new Routes(
                served.settings, backend, new EventLoop(served.vertx.getOrCreateContext(), WebTimeouts.USUAL))) {
            assertThat(routes.router(served.vertx).getRoutes())
                    .filteredOn(
                            route -> route.getPath() != null && !route.getPath().matches("/|/assets/.*|/openapi.yaml"))
                    .extracting(OpenApiTest::operation)
                    .containsExactlyInAnyOrderElementsOf(described);
        }
    }

    @Test
    void answersHaveTheFieldsAndTypesThatItGives() throws Exception {
        served.awards = new Deliverability(List.of(TestAwards.limited(1, 0, Direction.UP, 10, 2, "junction b")));
        served.withRun()
                .publish(
                        served.interval(0), new Pacing("run1", 60.0, false, List.of(new Injection("W1", 1, 0.5, 0.0))));

        for (String path : List.of(
                "",
                "/{run}",
                "/{run}/setup",
                "/{run}/awards",
                "/{run}/intervals",
                "/{run}/alarms",
                "/{run}/alarm-history")) {
            JsonNode schema =
                    api.get("paths").get("/api/runs" + path).at("/get/responses/200/content/application~1json/schema");
            check(
                    path,
                    served.get("/api/runs" + path.replace("{run}", "run1"))
                            .is(200)
                            .json(),
                    schema);
        }
        assertThat(served.get("/openapi.yaml").is(200).body()).startsWith("openapi: 3.1");
    }

    @Test
    void batteriesStartsAndTanksReachTheViewsAndTheMetrics() throws Exception {
        served.day = MadeUpDevices.day("B1");
        served.start()
                .control
                .start(served.day, MadeUpDevices.plan(served.day), served.awards, OptionalDouble.empty(), false)
                .join();
        served.publish(MadeUpDevices.replay("run1", served.day).subList(0, 7).toArray(SpecificRecord[]::new));

        JsonNode setup = served.get("/api/runs/run1/setup").is(200).json();
        JsonNode latest =
                served.get("/api/runs/run1/intervals?from=6").is(200).json().get(0);
        check("setup", setup, api.at("/components/schemas/Setup"));
        check("interval", latest, api.at("/components/schemas/Interval"));
        assertThat(setup.at("/batteries/0/id").asText()).isEqualTo("B1");
        assertThat(setup.at("/planned/committedOn")).hasToString("[0,0,1,1,1,1,0,0,0,0,0,0]");
        assertThat(latest.get("unitFuel")).hasToString("[\"backup\",\"\"]");
        assertThat(latest.get("storedMwh")).hasToString("[15.0]");
        assertThat(served.get("/metrics").body())
                .contains(
                        "linepack_run_battery_megawatts{run=\"run1\"} 12.0",
                        "linepack_run_stored_megawatt_hours{run=\"run1\"} 15.0",
                        "linepack_run_backup_fuel_megawatt_hours{run=\"run1\"} 4.0",
                        "linepack_run_committed_units_on{run=\"run1\"} 0.0");
    }

    @Test
    void warningsOrdersAndTrialsHaveTheFieldsThatItGives() throws Exception {
        served.withRun().publish(RemedyRoutesTest.warned(served));

        JsonNode trial =
                served.post(RUN + "/trials", RemedyRoutesTest.SAVE_FUEL).is(200).json();
        check("trial", trial, api.at("/components/schemas/Trial"));
        check("interval", served.get(RUN + "/intervals").json().get(0), api.at("/components/schemas/Interval"));
    }

    @Test
    void everyModuleThatThePageImportsIsServed() throws Exception {
        served.start();
        Pattern imports = Pattern.compile("(?m)^import .* from \"(.*)\";");

        for (String asset : PageRoutes.ASSETS) {
            for (String imported : imports.matcher(
                            served.get("/assets/" + asset).is(200).body())
                    .results()
                    .map(m -> m.group(1))
                    .toList()) {
                served.get(served.uri("/assets/" + asset).resolve(imported).getPath())
                        .is(200);
            }
        }
    }

    private void check(String place, JsonNode value, JsonNode described) {
        JsonNode schema =
                described.has("$ref") ? api.at(described.get("$ref").asText().substring(1)) : described;
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(place).contains(value);
        } else if (schema.has("type")) {
            String type = value.isInt() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
            assertThat(schema.get("type").toString()).as(place).contains(type);
        }
        if (value.isObject()) {
            assertThat(value.properties().stream().map(Map.Entry::getKey))
                    .as(place)
                    .containsExactlyInAnyOrderElementsOf(schema.get("properties")
                            .propertyStream()
                            .map(Map.Entry::getKey)
                            .toList());
            value.forEachEntry((key, field) ->
                    check(place + "." + key, field, schema.get("properties").get(key)));
        } else {
            value.forEach(item -> check(place + "[]", item, schema.get("items")));
        }
    }

    private static String operation(Route route) {
        return route.methods().iterator().next().name().toLowerCase(Locale.ROOT) + " "
                + route.getPath().replaceAll(":(\\w+)", "{$1}");
    }
}
