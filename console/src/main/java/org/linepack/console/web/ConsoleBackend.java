package org.linepack.console.web;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.RunControl;

/**
 * What the console shows and steers.
 *
 * @param healthy whether the broker and the services behind the log are working; it must not block
 * @param offer the case that operators may start runs of, if there is one
 */
public record ConsoleBackend(EventLog log, RunControl control, BooleanSupplier healthy, Optional<Offer> offer) {
    /**
     * A case and its plan, which may still be in the making.
     *
     * @param plan fails with a message for the user if there is no certified plan
     */
    public record Offer(Case day, CompletableFuture<Plan> plan) {}
}
