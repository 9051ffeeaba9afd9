package org.linepack.schemas;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.linepack.events.Injection;
import org.linepack.events.Order;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;

/**
 * Starts runs that are fed from their case's actual series, and steers them. No method blocks. Each result completes
 * when the change is on the broker, as a {@code Pacing} or a {@code RunEnded} event. It fails with a {@code
 * NoSuchElementException} if the run is not being fed from here, and with an {@code IllegalArgumentException} whose
 * message is for the user if a value makes no sense.
 */
public interface RunControl {
    /**
     * Publishes a run with the test of its awards, and begins to feed it. The result is the run's id.
     *
     * @param speed simulated seconds in one second of the clock; empty for as fast as it can go
     */
    CompletableFuture<String> start(Case day, Plan plan, Deliverability awards, OptionalDouble speed, boolean paused);

    /** Whether the run is being fed from here, and so can be steered. */
    boolean feeds(String run);

    CompletableFuture<Void> pause(String run);

    CompletableFuture<Void> resume(String run);

    /** Pauses the run, and lets one more interval through. */
    CompletableFuture<Void> step(String run);

    CompletableFuture<Void> speed(String run, OptionalDouble speed);

    /**
     * Changes a signal from the next measurement on, to actual × scale + offset; see {@link Injection}. An outage is
     * {@code G2.on} × 0. A scale of 1 with no offset takes the change back.
     */
    CompletableFuture<Void> inject(String run, String signal, double scale, double offset);

    /** Gives an operator's orders from the next measurement on, whatever their own first interval. The result is that interval. */
    CompletableFuture<Integer> order(String run, List<Order> orders);

    CompletableFuture<Void> cancel(String run);
}
