package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.app.cli.CliRun;

@Tag("large")
class ServeOrdersTest {
    @Test
    void anOrderGivesTheSameDayAfterAKillAndInALaterReplay(@TempDir Path scratch) throws Exception {
        Path plan = scratch.resolve("plan");
        Path out = scratch.resolve("out");
        run("plan", "--out", plan);
        Object[] serve =
                ShortEvening.with("--plan", plan, "--port", 0, "--data", scratch.resolve("data"), "--out", out);
        String undisturbed;
        String killedUnderOrder;
        String killedBeforeItBegan;
        try (Serving first = new Serving(scratch, serve)) {
            undisturbed = ordered(first);
            finish(first, undisturbed, out);
            killedUnderOrder = ordered(first);
            ShortEvening.stepTo(first, killedUnderOrder, ShortEvening.UNTIL_WARNED + 3);
            killedBeforeItBegan = ordered(first);
            first.kill();
        }
        try (Serving second = new Serving(scratch, serve)) {
            finish(second, killedUnderOrder, out);
            finish(second, killedBeforeItBegan, out);
        }
        Path actions = out.resolve(killedUnderOrder).resolve("actions.csv");
        Path replayed = scratch.resolve("replayed");
        run("replay", "--kafka", "none", "--plan", plan, "--actions", actions, "--out", replayed);

        assertThat(Files.readAllLines(actions).get(1))
                .contains("T17:10", ",switch fuel,G1,")
                .endsWith(",desk 1");
        JsonNode summary =
                new ObjectMapper().readTree(replayed.resolve("summary.json").toFile());
        assertThat(summary.at("/replay/shedMwh").asDouble(Double.NaN))
                .isLessThan(ShortEvening.MOST_SHED_AFTER_REMEDY_MWH);
        for (Path same : List.of(out.resolve(killedUnderOrder), out.resolve(killedBeforeItBegan), replayed)) {
            for (String file : List.of("dispatch.csv", "actions.csv")) {
                assertThat(same.resolve(file))
                        .hasSameTextualContentAs(out.resolve(undisturbed).resolve(file));
            }
        }
    }

    /** A run that is paused at its warning, whose remedy has just been applied. */
    private static String ordered(Serving serving) throws IOException, InterruptedException {
        String run = serving.startPaused();
        String path = "/api/runs/" + run;
        ShortEvening.stepTo(serving, run, ShortEvening.UNTIL_WARNED);
        JsonNode order = serving.get(path + "/intervals?from=" + (ShortEvening.UNTIL_WARNED - 1))
                .at("/0/warning/remedy/orders/0");
        JsonNode trial = serving.post(
                path + "/trials",
                "{\"orders\":[{\"action\":%s,\"element\":%s,\"until\":%s}]}"
                        .formatted(order.get("action"), order.get("element"), order.get("until")));
        serving.post(path + "/orders", "{\"user\":\"desk 1\",\"trial\":%s}".formatted(trial.get("id")));
        return run;
    }

    private static void finish(Serving serving, String run, Path out) throws IOException, InterruptedException {
        String path = "/api/runs/" + run;
        await().atMost(Serving.PATIENCE)
                .until(() -> serving.get(path).get("controllable").asBoolean());
        serving.post(path + "/speed", "{\"speed\":null}");
        serving.post(path + "/resume", "");
        await().atMost(Serving.PATIENCE).until(() -> serving.output().contains("The results of run " + run + " are"));
        assertThat(out.resolve(run)).isDirectory();
    }

    private static void run(String command, Object... options) {
        CliRun.of(Stream.concat(Stream.of(command), Stream.of(ShortEvening.with(options)))
                        .toArray())
                .exits(0);
    }
}
