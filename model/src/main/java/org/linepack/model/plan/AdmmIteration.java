package org.linepack.model.plan;

import org.linepack.model.Values;

/**
 * One iteration of Algorithm 1.
 *
 * @param iteration counted from 1
 * @param seconds since planning began
 * @param powerSideMwh the energy that the grid asks of each gas-fired unit over the day
 * @param gasSideMwh the energy that the pipeline offers each of them fuel for
 */
public record AdmmIteration(
        int iteration,
        double rho,
        double tolerance,
        double primalResidual,
        double dualResidual,
        double seconds,
        Values powerSideMwh,
        Values gasSideMwh) {}
