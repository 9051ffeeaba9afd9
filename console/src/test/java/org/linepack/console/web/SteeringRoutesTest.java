package org.linepack.console.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.report.testing.MadeUpDay;
import org.linepack.schemas.RunSetup;

class SteeringRoutesTest extends ServedTest {
    @Test
    void eachCommandReachesTheFeed() throws Exception {
        JsonNode run =
                served.start().post("/api/runs", "{'paused':true}").is(201).json();
        for (String command : List.of("step", "resume", "pause")) {
            served.post(RUN + "/" + command, "").is(202);
        }
        served.post(RUN + "/speed", "{'speed':null}").is(202);
        served.post(RUN + "/injections", "{'signals':['W1','G1.on'],'scale':0}").is(202);
        served.post(RUN + "/stop", "{}").is(202);

        assertThat(run.get("id").asText()).isEqualTo("run1");
        assertThat(run.get("controllable").asBoolean()).isTrue();
        assertThat(served.control.commands)
                .containsExactly(
                        "start OptionalDouble[300.0] paused",
                        "step run1",
                        "resume run1",
                        "pause run1",
                        "speed run1 OptionalDouble.empty",
                        "inject run1 W1 0.0",
                        "inject run1 G1.on 0.0",
                        "cancel run1");
    }

    @Test
    void aBadRequestIsToldWhyAndChangesNothing() throws Exception {
        served.withRun();

        refused("/speed", "{'speed':0}", "speed must be a number from 0.01 to 1000000");
        refused("/speed", "{'speed':'fast'}", "speed must be a number");
        refused("/speed", "{'speed':1e999}", "speed must be a number");
        refused("/speed", "{'sped':1}", "there is no key 'sped' here; the keys are speed");
        refused("/speed", "{'speed':1,'speed':2}", "not valid JSON");
        refused("/speed", "[".repeat(5000), "not valid JSON");
        refused("/speed", "[]", "must be a JSON object");
        refused("/pause", "{'now':true}", "this takes none");
        refused("/injections", "{'signals':['W1','W9'],'scale':0.5}", "W9 is not a farm");
        refused("/injections", "{'signals':['b.minBar'],'scale':0}", "b.minBar is not a farm");
        refused("/injections", "{'signals':['G1.on'],'scale':0.5}", "G1.on is a switch");
        refused("/injections", "{'signals':[],'scale':1}", "signals must be a list of names");
        served.post("/api/runs/other/pause", "").is(404);
        served.get("/api/runs/%zz").is(400);
        served.get(RUN + "/intervals?from=%zz").is(400);
        served.get(RUN + "/intervals?from=-1").is(400);
        assertThat(served.control.commands).isEmpty();
    }

    @Test
    void aRunThatIsOverOrFedFromElsewhereCannotBeSteered() throws Exception {
        served.withRun();
        served.log
                .publish(RunSetup.events("theirs", served.day, MadeUpDay.plan(served.day), Optional.empty()))
                .join();
        served.publish(new RunEnded("run1", Outcome.CANCELLED, ""));

        assertThat(served.post(RUN + "/pause", "").is(409).body()).contains("the run is over");
        assertThat(served.post("/api/runs/theirs/pause", "").is(409).body()).contains("another program feeds");
    }

    @Test
    void aStartWaitsForThePlanAndTellsOfItsFailure() throws Exception {
        CompletableFuture<ConsoleBackend.TestedPlan> plan = new CompletableFuture<>();
        served.patience = new WebTimeouts(Duration.ofMillis(19_800), Duration.ofSeconds(20));
        served.start(Optional.of(served.offer(plan)));

        assertThat(served.get("/api/runs").json().at("/case/plan").asText()).isEqualTo("planning");
        assertThat(served.get("/api/runs").json().at("/case/progress"))
                .hasToString("{\"step\":\"committing units\",\"seconds\":12.5,\"limitSeconds\":60.0}");
        assertThat(served.post("/api/runs", "").is(503).body()).contains("still being planned");
        plan.completeExceptionally(new IllegalStateException("junction b cannot be served"));

        assertThat(served.post("/api/runs", "").is(409).body()).contains("junction b cannot be served");
        assertThat(served.get("/api/runs").json().at("/case/message").asText())
                .isEqualTo("junction b cannot be served");
    }

    @Test
    void withoutACaseItOnlyWatches() throws Exception {
        served.start(Optional.empty());

        assertThat(served.get("/api/runs").body()).isEqualTo("{\"case\":null,\"runs\":[]}");
        served.post("/api/runs", "").is(409);
    }

    @Test
    void onlySoManyRunsAreFedAtOnce() throws Exception {
        served.start();
        for (int run = 0; run < 16; run++) {
            served.post("/api/runs", "").is(201);
        }

        assertThat(served.post("/api/runs", "").is(409).body()).contains("stop one first");
    }

    private void refused(String path, String json, String reason) throws IOException {
        assertThat(served.post(RUN + path, json).is(400).json().get("error").asText())
                .contains(reason);
    }
}
