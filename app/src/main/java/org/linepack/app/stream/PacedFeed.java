package org.linepack.app.stream;

import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.linepack.events.Injection;
import org.linepack.events.Measurement;
import org.linepack.events.Pacing;
import org.linepack.model.Horizon;

/**
 * Sends a run's measurements by the clock, and none before the interval before it is committed, so that a pause or an
 * injection takes effect at once. It is used from one Vert.x context.
 */
final class PacedFeed {
    private static final long NO_TIMER = -1;

    /** Keeps the time of the next measurement within a long at any speed. */
    private static final double LONGEST_PERIOD_NANOS = 1e17;

    private final Vertx vertx;
    private final Recorded recorded;
    private final Consumer<Measurement> send;
    private Pacing pacing;
    private int next;
    private int committed;
    private int steps;
    private long timer = NO_TIMER;
    private boolean stopped;

    /** When the latest measurement was due; null if the next one is due now. */
    private @Nullable Long lastDueNanos;

    /** Nothing is sent before {@link #advance}. */
    PacedFeed(Vertx vertx, Recorded recorded, Pacing pacing, int firstInterval, Consumer<Measurement> send) {
        this.vertx = vertx;
        this.recorded = recorded;
        this.pacing = pacing;
        this.send = send;
        next = firstInterval;
        committed = firstInterval;
    }

    Pacing pacing() {
        return pacing;
    }

    void committed(int interval) {
        committed = Math.max(committed, interval + 1);
        next = Math.max(next, committed);
        advance();
    }

    void pause(boolean paused) {
        steps = paused ? steps : 0;
        change(pacing.getSpeed(), paused, pacing.getInjections());
    }

    void step() {
        steps++;
        pause(true);
    }

    void speed(OptionalDouble speed) {
        change(checked(speed), pacing.getPaused(), pacing.getInjections());
    }

    void inject(String signal, double scale, double offset) {
        if (recorded.signals().find(signal).isEmpty()) {
            throw new IllegalArgumentException("the case has no signal named " + signal);
        }
        if (!(scale >= 0 && scale <= Float.MAX_VALUE && Math.abs(offset) <= Float.MAX_VALUE)) {
            throw new IllegalArgumentException("an injection needs a finite scale of 0 or more, and a finite offset");
        }
        List<Injection> injections = new ArrayList<>(pacing.getInjections());
        injections.removeIf(injection -> injection.getSignal().equals(signal));
        if (scale != 1 || offset != 0) {
            injections.add(new Injection(signal, next, scale, offset));
        }
        change(pacing.getSpeed(), pacing.getPaused(), injections);
    }

    void stop() {
        stopped = true;
        advance();
    }

    /** Sends the next measurement if it is due, or sets a timer for when it will be. */
    void advance() {
        vertx.cancelTimer(timer);
        boolean held = pacing.getPaused() && steps == 0;
        if (stopped || held || next > committed || next == recorded.values().size()) {
            return;
        }
        long now = System.nanoTime();
        long due = lastDueNanos == null || steps > 0 ? now : lastDueNanos + periodNanos();
        if (due - now > 0) {
            timer = vertx.setTimer(TimeUnit.NANOSECONDS.toMillis(due - now) + 1, id -> advance());
            return;
        }
        // A little lateness is made up, so that the pace does not drift. A pause or a stall is not.
        lastDueNanos = now - due > periodNanos() ? now : due;
        steps = Math.max(0, steps - 1);
        send.accept(recorded.measurement(next++, pacing.getInjections()));
    }

    /** A speed as {@link Pacing} holds it. */
    static @Nullable Double checked(OptionalDouble speed) {
        if (speed.isPresent() && !(speed.getAsDouble() > 0 && Double.isFinite(speed.getAsDouble()))) {
            throw new IllegalArgumentException("the speed must be a number above 0, not " + speed.getAsDouble());
        }
        return speed.isPresent() ? speed.getAsDouble() : null;
    }

    private long periodNanos() {
        Double speed = pacing.getSpeed();
        return speed == null ? 0 : (long) Math.min(LONGEST_PERIOD_NANOS, Horizon.INTERVAL_SECONDS * 1e9 / speed);
    }

    private void change(@Nullable Double speed, boolean paused, List<Injection> injections) {
        pacing = new Pacing(pacing.getRun(), speed, paused, injections);
    }
}
