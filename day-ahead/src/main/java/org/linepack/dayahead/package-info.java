/**
 * The day-ahead planner. {@code PowerPlanner} and {@code GasPlanner} each know one network; {@code Admm} brings them to
 * agree through the messages of {@code GasSide}; {@code ClosingStep} turns the agreement into one exact, certified plan.
 * Objectives are $/h summed over intervals, and equation numbers are those of Bayani and Manshadi.
 */
package org.linepack.dayahead;
