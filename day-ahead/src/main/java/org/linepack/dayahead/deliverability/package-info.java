/**
 * Whether flexible ramp that a plan awards can be had. {@link org.linepack.dayahead.deliverability.AwardTester} deploys
 * each interval's awards on top of the plan and finds the share that the pipeline and the lines carry.
 * {@link org.linepack.dayahead.deliverability.Windows} and {@link org.linepack.dayahead.deliverability.Deployment}
 * define a deployment, for that test and for the planner.
 */
package org.linepack.dayahead.deliverability;
