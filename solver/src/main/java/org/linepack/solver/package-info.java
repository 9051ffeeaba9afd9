/**
 * Convex programs with a separable quadratic cost, linear rows and second-order cones, and the interior-point method
 * that solves them. Build a {@link org.linepack.solver.ConicProgram} and give it to a {@link
 * org.linepack.solver.ConicSolver}. Nothing here knows about gas or power.
 */
package org.linepack.solver;
