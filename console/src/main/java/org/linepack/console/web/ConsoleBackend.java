package org.linepack.console.web;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.EventLog;
import org.linepack.schemas.RemedyTrials;
import org.linepack.schemas.RunControl;

/**
 * What the console shows and steers.
 *
 * @param healthy whether the broker and the services behind the log are working; it must not block
 * @param offer the case that operators may start runs of, if there is one
 * @param reports the {@code report.html} of a finished run, by its id; it must not block
 * @param trials tries an operator's orders; it may block
 */
public record ConsoleBackend(
        EventLog log,
        RunControl control,
        BooleanSupplier healthy,
        Optional<Offer> offer,
        Function<String, CompletableFuture<String>> reports,
        RemedyTrials trials) {
    /**
     * A case and its plan, which may still be in the making.
     *
     * @param plan fails with a message for the user if there is no certified plan
     * @param progress how far the plan has come; it must not block
     */
    public record Offer(Case day, CompletableFuture<TestedPlan> plan, Supplier<Progress> progress) {}

    /** A certified plan, and the test of its awards. */
    public record TestedPlan(Plan plan, Deliverability awards) {}

    /**
     * The work on a plan so far.
     *
     * @param step what is being done, in a few words
     * @param limitSeconds the planner's time limit, if it has one
     */
    public record Progress(
            String step, double seconds, @Nullable Double limitSeconds) {}
}
