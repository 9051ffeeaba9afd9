package org.linepack.engine.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.results.PlannedDay;
import org.linepack.engine.run.DayRunner;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Timeline;

/**
 * The plans and scenarios that a study has finished. Each is filed under a digest of all that it depends on, so work for
 * another case, seed or version is never mistaken for this study's.
 */
record StudyCheckpoints(Path folder, DayRunner runner) {
    /** The day's plan from an earlier attempt, if it has a whole one. */
    Optional<PlannedDay> plan(Case day) {
        try {
            return Optional.of(PlannedDay.read(planFile(day), day, warning -> {}));
        } catch (InputException absentOrCutShort) {
            return Optional.empty();
        }
    }

    void keep(PlannedDay planned) throws IOException {
        Files.createDirectories(folder);
        planned.save(planFile(planned.day()));
    }

    ScenarioJournal journal(Case day, WindScenarios scenarios) throws IOException {
        Files.createDirectories(folder);
        return new ScenarioJournal(folder.resolve(digest(day, scenarios.basis()) + ".scenarios"));
    }

    private Path planFile(Case day) {
        return folder.resolve(digest(day, "") + ".plan");
    }

    private String digest(Case day, String more) {
        MessageDigest digest = sha256();
        Consumer<@Nullable Object> add = part -> digest.update((part + "\n").getBytes(UTF_8));
        add.accept(StudyCheckpoints.class.getPackage().getImplementationVersion());
        add.accept("Planning[method=" + runner.planning().method() + ", timeLimit="
                + runner.planning().timeLimit() + "]");
        List.of(runner.hindsight(), more).forEach(add);
        runner.cleared().ifPresent(add);
        List.of(day.horizon(), day.power(), day.gas(), day.initial(), day.settings())
                .forEach(add);
        Case sized = ForecastErrors.withSizedRequirement(day);
        for (Timeline timeline : List.of(sized.forecast(), sized.actual())) {
            for (Conditions conditions : timeline.over(day.horizon().withTail())) {
                Stream.of(Quantity.values()).map(conditions::all).forEach(add);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
