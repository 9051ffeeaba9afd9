package org.linepack.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.api.Linepack;
import org.linepack.app.results.Results;
import org.linepack.app.text.PlanText;
import org.linepack.dayahead.Method;
import org.linepack.engine.results.NoteTally;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.PlanSummary;
import org.linepack.schemas.EventCodec;
import org.linepack.schemas.MalformedEventException;
import org.linepack.schemas.PlanPieces;

/** What a plan says of itself reaches the user. The verdicts and notes are put on a real plan by hand. */
class PlanNotesTest {
    private static final PlanNote DRAWN =
            new PlanNote("linepack-drawn-down", "<b>ab</b>", 2, 23, 1.5, "t", "<script>Pipe ab ends 1.5 t down.");

    @TempDir
    Path folder;

    private Path path;
    private Case day;

    @BeforeEach
    void writeTheCase() throws IOException {
        path = SmallCase.windy(folder.resolve("case"));
        day = Linepack.read(path, List.of(), warning -> {});
    }

    private Plan plan(boolean converged, List<String> faults, List<PlanNote> notes) {
        Plan plan = Linepack.plan(day, Method.IV_ADMM);
        PlanSummary was = plan.summary();
        PlanSummary summary = new PlanSummary(
                was.method(),
                converged,
                faults.isEmpty(),
                was.iterations(),
                was.totalCostUsd(),
                was.energy(),
                was.pipeline(),
                was.guaranteeCostUsd(),
                faults,
                was.seconds(),
                notes);
        return new Plan(plan.schedule(), plan.gas(), summary, plan.iterations());
    }

    private CliRun replay(Plan plan) throws IOException {
        Linepack.write(folder.resolve("plan"), day, plan);
        return CliRun.of(
                "replay", path, "--plan", folder.resolve("plan"), "--kafka", "none", "--out", folder.resolve("out"));
    }

    @Test
    void aSavedPlansNoteReachesTheTerminalTheSummaryAndTheReport() throws IOException {
        CliRun run = replay(plan(true, List.of(), List.of(DRAWN))).exits(0);

        assertThat(run.out()).contains("Note: " + DRAWN.text()).doesNotContain("more note", "cheapest");
        JsonNode notes = new Results(folder.resolve("out")).summary("plan").path("notes");
        assertThat(notes).hasSize(1);
        assertThat(notes.get(0).properties().stream()
                        .map(field -> field.getKey() + "=" + field.getValue().asText()))
                .containsExactly(
                        "kind=linepack-drawn-down",
                        "element=<b>ab</b>",
                        "time=2024-04-10T00:10:00Z",
                        "until=2024-04-10T01:55:00Z",
                        "size=1.5",
                        "unit=t",
                        "text=" + DRAWN.text());
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("&lt;script&gt;Pipe ab ends", "&lt;b&gt;ab")
                .doesNotContain(DRAWN.text(), DRAWN.element());
    }

    @Test
    void onlyAPlanWithNotesIsSavedInTheLaterFormat() throws IOException {
        Linepack.write(folder.resolve("noted"), day, plan(true, List.of(), List.of(DRAWN)));
        Linepack.write(folder.resolve("plain"), day, plan(true, List.of(), List.of()));

        assertThat(Files.readString(folder.resolve("noted/plan.json"))).startsWith("{\"format\":2,");
        assertThat(Files.readString(folder.resolve("plain/plan.json")))
                .startsWith("{\"format\":1,")
                .doesNotContain("notes");
    }

    @Test
    void notesComeBackFromTheirEvents() throws MalformedEventException {
        Plan plan = plan(false, List.of(), List.of(DRAWN));
        PlanPieces pieces = new PlanPieces();
        for (var event : PlanPieces.of("run", day.horizon(), plan)) {
            pieces.accept(EventCodec.decode(EventCodec.encode(event)));
        }

        assertThat(pieces.plan(day.horizon().intervals())).contains(plan);
    }

    @Test
    void aLongListIsCutShortButKeepsEveryKind() {
        List<PlanNote> notes = Stream.concat(
                        IntStream.range(0, 9)
                                .mapToObj(t -> new PlanNote("common", "", t, t, 1, "MW", "Common " + t + ".")),
                        Stream.of(DRAWN))
                .toList();

        assertThat(PlanText.notes(notes))
                .containsExactly(
                        "Note: Common 0.",
                        "Note: Common 1.",
                        "Note: Common 2.",
                        "Note: Common 3.",
                        "Note: " + DRAWN.text(),
                        "The plan has 5 more notes; see plan.notes in summary.json.");
    }

    @Test
    void aBatchCountsItsPlansByKindOfNote() {
        NoteTally tally = new NoteTally();
        tally.add(List.of());
        assertThat(tally.sentence("run-N")).isEmpty();

        tally.add(List.of(DRAWN, DRAWN));

        assertThat(tally.sentence("run-N"))
                .contains(
                        "1 of the 2 plans has notes (linepack-drawn-down in 1); see plan.notes in run-N/summary.json.");
    }

    @Test
    void aCertifiedPlanThatDidNotConvergeIsReplayed() throws IOException {
        CliRun run = replay(plan(false, List.of(), List.of())).exits(0);

        assertThat(run.out()).contains("is certified, but it may not be the cheapest");
        assertThat(new Results(folder.resolve("out")).rows("balance.csv")).hasSize(24);
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("may not be the cheapest");
    }

    @Test
    void aPlanThatIsNotCertifiedIsMarkedAndNeverReplayed() throws IOException {
        CliRun run = replay(plan(true, List.of("junction b is too low at 00:10"), List.of()))
                .exits(1);

        assertThat(run.err()).contains("not certified, so it is not published: junction b is too low at 00:10");
        assertThat(Files.readString(folder.resolve("plan/report.html"))).contains("The plan is not certified");
        assertThat(folder.resolve("out/dispatch.csv")).doesNotExist();
    }
}
