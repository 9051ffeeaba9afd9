/**
 * Whether flexible ramp that a plan awards can be had. {@link org.linepack.dayahead.deliverability.AwardTester} deploys
 * each interval's awards on top of the plan and finds the share that the pipeline and the lines carry, with the cause of
 * what is short and a remedy that it has tested.
 * {@link org.linepack.model.plan.AwardDeployment} says how far the units move, and
 * {@link org.linepack.dayahead.deliverability.GridDeployment} where that power goes, for that test and for the planner.
 */
package org.linepack.dayahead.deliverability;
