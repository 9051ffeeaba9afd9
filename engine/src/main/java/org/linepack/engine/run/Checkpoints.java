package org.linepack.engine.run;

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
import org.linepack.dayahead.PlanListener;
import org.linepack.engine.results.PlannedDay;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Timeline;

/**
 * The plans and replays that a long command has finished. Each is filed under a digest of all that it depends on, so work for
 * another case, seed or version is never mistaken for this command's.
 */
public record Checkpoints(Path folder, DayRunner runner) {
    /** The day's plan from an earlier attempt, if it has a whole one. */
    private Optional<PlannedDay> kept(Case day) {
        try {
            return Optional.of(PlannedDay.read(planFile(day), day, warning -> {}));
        } catch (InputException absentOrCutShort) {
            return Optional.empty();
        }
    }

    /** The day's plan from an earlier attempt, or else a new one, which is kept. */
    public PlannedDay plan(Case day, PlanListener listener) throws IOException {
        Optional<PlannedDay> kept = kept(day);
        if (kept.isPresent()) {
            return kept.get();
        }
        PlannedDay planned = runner.plan(day, listener);
        Files.createDirectories(folder);
        planned.save(planFile(day));
        return planned;
    }

    /** For tasks on a day that depend on nothing else but some text. */
    public <T> Journal<T> journal(Case day, String basis, Class<T> type) throws IOException {
        Files.createDirectories(folder);
        return new Journal<>(folder.resolve(digest(day, basis) + ".scenarios"), type);
    }

    private Path planFile(Case day) {
        return folder.resolve(digest(day, "") + ".plan");
    }

    private String digest(Case day, String more) {
        MessageDigest digest = sha256();
        Consumer<@Nullable Object> add = part -> digest.update((part + "\n").getBytes(UTF_8));
        add.accept(Checkpoints.class.getPackage().getImplementationVersion());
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
