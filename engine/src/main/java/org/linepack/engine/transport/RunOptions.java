package org.linepack.engine.transport;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.Order;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.RunSetup;

/** How one run is named and fed. It is immutable, and is for one run only. */
public final class RunOptions {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int NAME_CHARACTERS = 40;
    private static final int RANDOM_CHARACTERS = 8;

    private final String run;
    private final boolean named;
    private OptionalDouble speed = OptionalDouble.empty();
    private Optional<Duration> feedTimeout = Optional.empty();
    private List<SpecificRecord> events = List.of();
    private List<Order> orders = List.of();
    private Consumer<SpecificRecord> alarmListener = event -> {};

    private RunOptions(String run, boolean named) {
        this.run = run;
        this.named = named;
    }

    /** A run with a new id, fed from the case's actual series as fast as it can go. */
    public static RunOptions of(Case day) {
        return new RunOptions(newId(day), false);
    }

    /** The same, with an id that the broker must not have seen before. */
    public static RunOptions named(String run) {
        return new RunOptions(checkedId(run), true);
    }

    /** Paces the feed at this many times the clock. */
    public RunOptions withSpeed(double timesClock) {
        if (!(timesClock > 0 && Double.isFinite(timesClock))) {
            throw new InputException("--speed", "it must be a number above 0, not " + timesClock);
        }
        return with(copy -> copy.speed = OptionalDouble.of(timesClock));
    }

    /** Takes measurements from the feed topic instead, and estimates one that does not come within a time. */
    public RunOptions withLiveFeed(Duration timeout) {
        if (timeout.toMillis() < 1) {
            throw new InputException("--feed-timeout", "it must be above 0");
        }
        return with(copy -> copy.feedTimeout = Optional.of(timeout));
    }

    /** Publishes more of this run's events with its plan, such as the test of its awards. */
    public RunOptions withEvents(List<? extends SpecificRecord> more) {
        return with(copy -> copy.events = List.copyOf(more));
    }

    /** Gives operators' orders, each with the measurement of its first interval. */
    public RunOptions withOrders(List<Order> given) {
        if (feedTimeout.isPresent()) {
            throw new InputException("--actions", "a live feed brings its own orders with its measurements");
        }
        return with(copy -> copy.orders = List.copyOf(given));
    }

    /** Hands each {@code AlarmChanged}, and then the {@code AlarmsClosed}, to a listener on the replay's thread. */
    public RunOptions withAlarmListener(Consumer<SpecificRecord> listener) {
        return with(copy -> copy.alarmListener = listener);
    }

    /** The run's id, which is the key of all its records. */
    public String run() {
        return run;
    }

    public static String newId(Case day) {
        String name = day.name().replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return (name.isEmpty() ? "run" : name.substring(0, Math.min(name.length(), NAME_CHARACTERS))) + "-"
                + STAMP.format(Instant.now()) + "-"
                + UUID.randomUUID().toString().substring(0, RANDOM_CHARACTERS);
    }

    public static boolean isId(String run) {
        return ID.matcher(run).matches();
    }

    public static String checkedId(String run) {
        if (!isId(run)) {
            throw new InputException(
                    "--run-id",
                    "it must be 1 to 100 letters, digits, dots, hyphens and underscores, and begin with a letter or"
                            + " a digit; it is '" + run + "'");
        }
        return run;
    }

    public boolean isNamed() {
        return named;
    }

    List<Order> orders() {
        return orders;
    }

    OptionalDouble speed() {
        return speed;
    }

    Optional<Duration> feedTimeout() {
        return feedTimeout;
    }

    /** All that is published before the first measurement. */
    public List<SpecificRecord> opening(Case day, Plan plan) {
        List<SpecificRecord> opening = new ArrayList<>(RunSetup.events(run, day, plan, feedTimeout));
        opening.addAll(events);
        return opening;
    }

    Consumer<SpecificRecord> alarmListener() {
        return alarmListener;
    }

    private RunOptions with(Consumer<RunOptions> change) {
        RunOptions copy = new RunOptions(run, named);
        copy.speed = speed;
        copy.feedTimeout = feedTimeout;
        copy.events = events;
        copy.orders = orders;
        copy.alarmListener = alarmListener;
        change.accept(copy);
        return copy;
    }
}
