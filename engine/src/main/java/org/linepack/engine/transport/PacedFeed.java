package org.linepack.engine.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.linepack.events.Injection;
import org.linepack.events.Measurement;
import org.linepack.events.Order;
import org.linepack.events.Pacing;
import org.linepack.model.Horizon;
import org.linepack.schemas.Orders;

/**
 * Sends a run's measurements by the clock, and none before the interval before it is committed, so that a pause or an
 * injection takes effect at once. It is used from one thread, on which its timer also calls back.
 */
public final class PacedFeed {
    /** Does work after a delay, unless what it returns is run first. */
    @FunctionalInterface
    public interface Timer {
        Runnable after(long millis, Runnable work);
    }

    /** Keeps the time of the next measurement within a long at any speed. */
    private static final double LONGEST_PERIOD_NANOS = 1e17;

    private final Timer timer;
    private final RecordedFeed recorded;
    private final Consumer<Measurement> send;
    private Pacing pacing;
    private int next;
    private int committed;
    private int steps;
    private Runnable cancelTimer = () -> {};
    private boolean stopped;

    /** When the latest measurement was due; null if the next one is due now. */
    private @Nullable Long lastDueNanos;

    /** Nothing is sent before {@link #advance}. */
    public PacedFeed(Timer timer, RecordedFeed recorded, Pacing pacing, int firstInterval, Consumer<Measurement> send) {
        this.timer = timer;
        this.recorded = recorded;
        this.pacing = pacing;
        this.send = send;
        next = firstInterval;
        committed = firstInterval;
    }

    public Pacing pacing() {
        return pacing;
    }

    public void committed(int interval) {
        committed = Math.max(committed, interval + 1);
        next = Math.max(next, committed);
        advance();
    }

    public void pause(boolean paused) {
        steps = paused ? steps : 0;
        change(pacing.getSpeed(), paused, pacing.getInjections());
    }

    public void step() {
        steps++;
        pause(true);
    }

    public void speed(OptionalDouble speed) {
        change(checked(speed), pacing.getPaused(), pacing.getInjections());
    }

    public void inject(String signal, double scale, double offset) {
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

    /** Has some orders sent with the next measurement, and returns its interval. */
    public int order(List<Order> orders) {
        if (next == recorded.values().size()) {
            throw new IllegalArgumentException("the run has no interval left to give an order for");
        }
        Orders possible = new Orders(recorded.day());
        List<Order> all = new ArrayList<>(pacing.getOrders());
        for (Order order : orders) {
            boolean lifts = order.getUntil() == order.getFrom();
            if (!lifts && order.getUntil() <= next) {
                throw new IllegalArgumentException(
                        "the order to " + order.getAction() + " would already be over; try it again");
            }
            Order timed = Orders.moved(order, next, lifts ? next : order.getUntil());
            possible.faultOfOperator(timed).ifPresent(fault -> {
                throw new IllegalArgumentException(fault);
            });
            all.add(timed);
        }
        pacing = new Pacing(pacing.getRun(), pacing.getSpeed(), pacing.getPaused(), pacing.getInjections(), all);
        return next;
    }

    public void stop() {
        stopped = true;
        advance();
    }

    /** Sends the next measurement if it is due, or sets a timer for when it will be. */
    public void advance() {
        cancelTimer.run();
        boolean held = pacing.getPaused() && steps == 0;
        if (stopped || held || next > committed || next == recorded.values().size()) {
            return;
        }
        long now = System.nanoTime();
        long due = lastDueNanos == null || steps > 0 ? now : lastDueNanos + periodNanos();
        if (due - now > 0) {
            cancelTimer = timer.after(TimeUnit.NANOSECONDS.toMillis(due - now) + 1, this::advance);
            return;
        }
        // A little lateness is made up, so that the pace does not drift. A pause or a stall is not.
        lastDueNanos = now - due > periodNanos() ? now : due;
        steps = Math.max(0, steps - 1);
        send.accept(recorded.measurement(next++, pacing.getInjections(), pacing.getOrders()));
    }

    /** A speed as {@link Pacing} holds it. */
    public static @Nullable Double checked(OptionalDouble speed) {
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
        pacing = new Pacing(pacing.getRun(), speed, paused, injections, pacing.getOrders());
    }
}
