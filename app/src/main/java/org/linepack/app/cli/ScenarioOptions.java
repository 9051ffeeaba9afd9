package org.linepack.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.app.text.CliText;
import org.linepack.engine.study.Autoregression;
import org.linepack.engine.study.Scenarios;
import picocli.CommandLine.Option;

/** How scenarios are drawn. */
final class ScenarioOptions {
    @Option(names = "--seed", paramLabel = "S", description = "The same seed draws the same scenarios (default: 1).")
    long seed = 1;

    @Option(
            names = "--error-percent",
            paramLabel = "P",
            converter = NumberRanges.NotNegative.class,
            description = "Draw autoregressive errors with a standard deviation of P%% of capacity (default: from the"
                    + " case's history, or 15 if it has none).")
    @Nullable
    Double percent;

    @Option(
            names = "--error-hours",
            paramLabel = "H",
            converter = NumberRanges.Positive.class,
            description = "The correlation time of autoregressive errors (default: 6).")
    @Nullable
    Double hours;

    Scenarios.Draws draws() {
        Autoregression model = new Autoregression(
                Objects.requireNonNullElse(percent, Autoregression.DEFAULT.percentOfCapacity()),
                Objects.requireNonNullElse(hours, Autoregression.DEFAULT.hours()));
        return new Scenarios.Draws(seed, percent == null && hours == null ? Optional.empty() : Optional.of(model));
    }

    /** These options as they would be typed. */
    List<String> words() {
        List<String> words = new ArrayList<>(List.of("--seed", Long.toString(seed)));
        if (percent != null) {
            words.addAll(List.of("--error-percent", CliText.plain(percent)));
        }
        if (hours != null) {
            words.addAll(List.of("--error-hours", CliText.plain(hours)));
        }
        return words;
    }
}
