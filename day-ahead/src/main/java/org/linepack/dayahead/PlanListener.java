package org.linepack.dayahead;

import org.linepack.model.plan.AdmmIteration;

/** Follows the planner's progress, on the planner's thread. */
public interface PlanListener {
    PlanListener SILENT = new PlanListener() {};

    default void iteration(AdmmIteration iteration) {}

    /** The planner has begun something other than an iteration, described in a few words. */
    default void stage(String what) {}
}
