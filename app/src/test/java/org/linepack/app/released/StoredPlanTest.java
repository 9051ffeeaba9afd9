package org.linepack.app.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.linepack.api.Linepack;
import org.linepack.app.cli.CliRun;
import org.linepack.model.Case;
import org.linepack.model.Problem;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;

/** A plan that a release saved opens to the last bit, and still does what it did. */
class StoredPlanTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A later stepper or dispatch may differ in the last digits, but not by what an operator would see. */
    private static final double SAME_MW = 0.01;

    @TempDir
    Path out;

    static List<StoredRun> plans() throws IOException {
        return StoredRun.all().stream()
                .filter(run -> Files.exists(run.folder().resolve("plan.json")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void everyValueComesBackWithNoWarning(StoredRun run) throws IOException, ReflectiveOperationException {
        List<Problem> warnings = new ArrayList<>();
        Case day = Linepack.read(run.release().folder(), run.overrides(), warnings::add);

        Plan plan = Linepack.readPlan(run.folder(), day, warnings::add);

        assertThat(warnings).isEmpty();
        JsonNode saved = JSON.readTree(run.folder().resolve("plan.json").toFile());
        OldJson.assertKept("plan", saved.get("plan"), readLike(saved.get("plan"), plan));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void itCanBeSavedAgain(StoredRun run) throws IOException {
        Case day = Linepack.read(run.release().folder(), run.overrides(), warning -> {});
        Plan plan = Linepack.readPlan(run.folder(), day, warning -> {});

        Linepack.write(out, day, plan);

        assertThat(Linepack.readPlan(out, day, warning -> {})).isEqualTo(plan);
    }

    /** Otherwise a reader that never compares would pass for one that finds no change. */
    @ParameterizedTest
    @MethodSource("org.linepack.app.released.Release#all")
    void itStillWarnsOfACaseThatHasChanged(Release release) {
        for (String change : List.of("power.units.G1.maxMw=149", "gas.suppliers.S.maxKgPerS=7")) {
            List<Problem> warnings = new ArrayList<>();
            Case changed = Linepack.read(release.folder(), List.of(change), warning -> {});

            Linepack.readPlan(release.folder().resolve("results"), changed, warnings::add);

            assertThat(warnings).as(change).hasSize(1);
        }
    }

    @ParameterizedTest
    @MethodSource("plans")
    void itReplaysAndItsAwardsAreTestedAsTheyWere(StoredRun run) throws IOException {
        List<Object> words = new ArrayList<>(
                List.of("replay", run.release().folder(), "--plan", run.folder(), "--kafka", "none", "--out", out));
        run.overrides().forEach(override -> words.addAll(List.of("--set", override)));

        CliRun replay = CliRun.of(words.toArray()).exits(0);

        assertThat(replay.err()).doesNotContain("warning");
        assertThat(JSON.readTree(out.resolve("summary.json").toFile())
                        .at("/plan/hindsight")
                        .asBoolean())
                .isEqualTo(run.options().contains("--hindsight"));
        assertSameMw(run, "schedule.csv", "mw");
        assertSameMw(run, "deliverability.csv", "awardMw");
        assertSameMw(run, "deliverability.csv", "deliverableMw");
        assertSameMw(run, "balance.csv", "shedMw");
        assertSameMw(run, "dispatch.csv", "mw");
    }

    @ParameterizedTest
    @MethodSource("org.linepack.app.released.Release#all")
    void theCommandThatAStudyGaveForItsWorstDayShedsTheSame(Release release) throws IOException {
        JsonNode worst = JSON.readTree(
                        release.folder().resolve("study/summary.json").toFile())
                .at("/study/worstDays/0");
        List<Object> words = new ArrayList<>();
        for (String word : worst.get("command").asText().split(" ", -1)) {
            boolean isPath = word.equals(".") || word.startsWith("study/");
            words.add(isPath ? release.folder().resolve(word) : word);
        }
        words.addAll(List.of("--kafka", "none", "--out", out));

        CliRun replay = CliRun.of(words.subList(1, words.size()).toArray()).exits(0);

        assertThat(replay.err()).doesNotContain("warning");
        assertThat(JSON.readTree(out.resolve("summary.json").toFile())
                        .at("/replay/shedMwh")
                        .asDouble())
                .isCloseTo(worst.get("shedMwh").asDouble(), withinPercentage(0.1));
    }

    private void assertSameMw(StoredRun run, String table, String column) throws IOException {
        assertThat(column(out.resolve(table), column))
                .as("%s in %s", column, table)
                .containsExactly(column(run.folder().resolve(table), column), within(SAME_MW));
    }

    private static double[] column(Path table, String name) throws IOException {
        List<String> rows = Files.readAllLines(table);
        int place = List.of(rows.get(0).split(",", -1)).indexOf(name);
        return rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[place]))
                .toArray();
    }

    /** A value in the shape of the saved JSON, whose keys are the names of released accessors. */
    private static JsonNode readLike(JsonNode saved, @Nullable Object value) throws ReflectiveOperationException {
        if (value instanceof Optional<?> optional) {
            return readLike(saved, optional.orElse(null));
        }
        if (value instanceof OptionalDouble optional) {
            return readLike(saved, optional.isPresent() ? optional.getAsDouble() : null);
        }
        if (value instanceof Values values) {
            return JSON.valueToTree(values.toArray());
        }
        if (value instanceof List<?> list) {
            ArrayNode items = JSON.createArrayNode();
            for (Object item : list) {
                items.add(readLike(saved.path(items.size()), item));
            }
            return items;
        }
        if (value instanceof Record) {
            ObjectNode fields = JSON.createObjectNode();
            for (Map.Entry<String, JsonNode> field : saved.properties()) {
                Object part = value.getClass().getMethod(field.getKey()).invoke(value);
                fields.set(field.getKey(), readLike(field.getValue(), part));
            }
            return fields;
        }
        return value == null ? JSON.nullNode() : JSON.valueToTree(value);
    }
}
