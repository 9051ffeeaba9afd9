package org.linepack.schemas;

import org.linepack.events.FuelDelivery;
import org.linepack.events.FuelProjection;
import org.linepack.events.FuelRequest;
import org.linepack.events.PipelineProjection;
import org.linepack.model.Case;
import org.linepack.model.plan.Plan;

/** A pipeline at its last committed state. The grid's side keeps one of its own, to try futures on without asking. */
public interface PipelineModel {
    /** Makes the model of a run's pipeline, as it is before the day. */
    @FunctionalInterface
    interface Factory {
        PipelineModel of(Case day, Plan plan, Measurements measurements);
    }

    /** Answers a round, and commits its interval if it cuts no fuel. */
    FuelDelivery answer(FuelRequest request);

    /** Steps on from the last committed interval, and ends early at a step that has no solution. */
    PipelineProjection project(FuelProjection future);

    /** A model that goes on from here by itself, on this one's thread. */
    PipelineModel fork();

    /** The same for any thread, which costs more. */
    PipelineModel detached();
}
