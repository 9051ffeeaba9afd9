package org.linepack.model;

/**
 * The {@code commitment} keys.
 *
 * @param gapPercent the search stops once no commitment can be cheaper by more than this
 * @param maxNodes the most branch-and-bound nodes of one search, which bounds it alike on every machine
 */
public record CommitmentSettings(double gapPercent, int maxNodes) {
    public static final CommitmentSettings DEFAULTS = new CommitmentSettings(0.5, 20_000);
}
