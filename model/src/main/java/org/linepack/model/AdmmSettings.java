package org.linepack.model;

/**
 * The {@code admm} keys, which are the inputs of the paper's Algorithm 1.
 *
 * @param rho the first penalty, in $/h per MW²
 * @param alpha the first solver tolerance
 * @param beta the factor by which the tolerance falls in each iteration
 * @param delta the factor by which the penalty changes
 * @param omega how many times larger one residual must be than the other for the penalty to change
 * @param epsilon the relative gap between the two sides' dispatch that counts as agreement
 */
public record AdmmSettings(
        double rho, double alpha, double beta, double delta, double omega, double epsilon, int maxIterations) {
    public static final AdmmSettings DEFAULTS = new AdmmSettings(0.25, 0.1, 2.4, 2, 3.8, 0.02, 200);
}
