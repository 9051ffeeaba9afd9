package org.linepack.engine.savedplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;
import org.linepack.model.testing.TestFiles;

class SavedPlanTest {
    private final Random random = new Random(1);
    private final List<Problem> warnings = new ArrayList<>();
    private final Plan plan = randomPlan();

    @TempDir
    Path out;

    @BeforeEach
    void save() throws IOException {
        new SavedPlan(plan, true).write(out.resolve("plan.json"), day(3).build());
    }

    @Test
    void everyBitComesBack() {
        SavedPlan read = read(day(3));

        assertThat(read.plan()).isEqualTo(plan);
        assertThat(read.hindsight()).isTrue();
        assertThat(warnings).isEmpty();
    }

    /** Each file was written in its format, for {@code day(3)}. Never edit one. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1.json", "format-2.json"})
    void everyFormatIsReadAndWrittenAsItWas(String name) throws IOException {
        Path saved = TestFiles.project("engine/src/test/resources/plans/" + name);

        SavedPlan.read(saved, day(3).build(), warnings::add).write(out.resolve(name), day(3).build());

        assertThat(out.resolve(name)).hasSameBinaryContentAs(saved);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCaseOfAnotherShapeIsRefusedWithTheCause() {
        refuses(day(4), "the plan has 3 intervals");
        refuses(day(3).unit("G9", "1", 10, 10), "the case has G9 among its units");
        refuses(day(3).segmentKm(5), "gas.segmentKm");
    }

    @Test
    void otherValuesAreAWhatIfThatGetsAWarning() {
        read(day(3).soundSpeed(360).forecast("load", 1, 2, 3));

        assertThat(warnings).singleElement().asString().contains("another pipeline and forecast");
    }

    @Test
    void aDamagedOrLaterFileIsRefused() throws IOException {
        refusesEdit(text -> text.substring(0, text.length() / 2), "is damaged");
        refusesEdit(text -> text.replace("\"initialMw\":[", "\"initialMw\":[1,"), "wrong size");
        refusesEdit(text -> text.replace("\"certified\":true,", ""), "is damaged");
        refusesEdit(text -> text.replace("\"rows\":[", "\"rows\":[null,"), "is damaged");
        refusesEdit(text -> text.replace("\"format\":1", "\"format\":4"), "has format 4");
        refusesEdit(text -> "", "not a plan");
        Files.delete(out.resolve("plan.json"));
        refuses(day(3), "holds no plan.json");
    }

    private void refusesEdit(UnaryOperator<String> edit, String cause) throws IOException {
        Path file = out.resolve("plan.json");
        String text = Files.readString(file);
        Files.writeString(file, edit.apply(text));
        refuses(day(3), cause);
        Files.writeString(file, text);
    }

    private void refuses(TestCase day, String cause) {
        assertThatThrownBy(() -> read(day)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    private SavedPlan read(TestCase day) {
        return SavedPlan.read(out, day.build(), warnings::add);
    }

    private static TestCase day(int intervals) {
        return TestCase.intervals(intervals)
                .load("1", 100)
                .supplier("S1", "a")
                .pipe("ab", "a", "b", 10, 0.3)
                .unit("G1", "1", 150, 40)
                .gasFired("b", 180);
    }

    private Plan randomPlan() {
        FrpAwards awards = new FrpAwards(table(1), row(3), row(3), row(3));
        PlanSummary summary = new PlanSummary(
                "iv-admm",
                true,
                true,
                1,
                Math.PI,
                new PlanSummary.Energy(1, 2, 3, 4),
                Optional.of(new PlanSummary.Pipeline(1, 2, Double.POSITIVE_INFINITY, 4, OptionalDouble.of(5))),
                OptionalDouble.empty(),
                List.of(),
                0.1);
        return new Plan(
                new Schedule(row(1), table(1), table(0), table(1), table(0), table(1), awards, awards),
                new GasPlan(new GasState(row(2), row(1)), table(2), table(1), table(1), table(2), row(3)),
                summary,
                List.of(new AdmmIteration(1, 0.25, 1e-8, Double.NaN, 4, 5, row(1), row(1))));
    }

    private Table table(int columns) {
        return Table.of(3, columns, (t, e) -> random.nextGaussian());
    }

    private Values row(int size) {
        return Values.of(size, i -> random.nextGaussian());
    }
}
