package org.linepack.app.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linepack.engine.transport.PlannerChoice;
import picocli.CommandLine.Option;

/** {@code --time-limit}, for every command that plans. */
final class TimeLimitOption {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = NumberRanges.Positive.class,
            description = "Stop planning a day after this long, with the best certified plan so far.")
    @Nullable
    Double seconds;

    Optional<Duration> value() {
        return Optional.ofNullable(seconds).map(PlannerChoice::ofSeconds);
    }
}
