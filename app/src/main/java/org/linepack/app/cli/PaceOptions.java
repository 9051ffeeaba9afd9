package org.linepack.app.cli;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.engine.transport.RunOptions;
import org.linepack.engine.transport.Transport;
import org.linepack.kafka.transport.KafkaTransport;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.schemas.Topic;
import picocli.CommandLine.Option;

/** What a replay is called, and where its measurements come from. */
final class PaceOptions {
    /** Two intervals: a measurement that is sent by the clock is then a whole interval overdue. */
    private static final double FEED_TIMEOUT_SECONDS = 600;

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "Pace the replay at N times the clock (default: as fast as it goes).")
    @Nullable
    Double speed;

    @Option(
            names = "--live",
            description = "Take measurements from the feed topic, instead of from the case's actual series.")
    boolean live;

    @Option(
            names = "--feed-timeout",
            paramLabel = "SECONDS",
            description = "How long --live waits for a measurement before it estimates it (default: 600).")
    @Nullable
    Double feedTimeoutSeconds;

    @Option(names = "--run-id", paramLabel = "ID", description = "The key of the run's events (default: a new one).")
    @Nullable
    String runId;

    /** Checks the options, so call it before the long work. */
    RunOptions options(Case day) {
        if (live && speed != null) {
            throw new InputException("--speed", "a live feed sets its own pace, so leave out --speed or --live");
        }
        if (!live && feedTimeoutSeconds != null) {
            throw new InputException("--feed-timeout", "it is the wait for a live feed, so it needs --live");
        }
        RunOptions options = runId == null ? RunOptions.of(day) : RunOptions.named(runId);
        if (live) {
            double seconds = Objects.requireNonNullElse(feedTimeoutSeconds, FEED_TIMEOUT_SECONDS);
            return options.withLiveFeed(Duration.ofMillis(Math.round(1000 * seconds)));
        }
        return speed == null ? options : options.withSpeed(speed);
    }

    /** Tells the user where a live run's measurements go. Call it just before the replay. */
    void announce(RunOptions options, Transport transport, Terminal terminal) {
        if (live && transport instanceof KafkaTransport kafka) {
            terminal.note("Run " + options.run() + " waits for measurements on the topic "
                    + Topic.FEED.nameWith(kafka.settings().topicPrefix()) + " at " + kafka.address() + ".");
        }
    }
}
