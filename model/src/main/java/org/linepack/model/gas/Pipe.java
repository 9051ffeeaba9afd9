package org.linepack.model.gas;

/**
 * A pipe. Flow is positive from {@code from} to {@code to}.
 *
 * @param friction the Darcy factor
 * @param on one that is off is shut in with its gas
 */
public record Pipe(String id, int from, int to, double lengthKm, double diameterM, double friction, boolean on) {
    /** Keeps a length that is a whole number of segments, but for rounding, from gaining a cell. */
    private static final double ROUNDING = 1e-9;

    /** A pipe that is in service. */
    public Pipe(String id, int from, int to, double lengthKm, double diameterM, double friction) {
        this(id, from, to, lengthKm, diameterM, friction, true);
    }

    /** The fewest equal cells that are no longer than a segment. */
    public int cells(double segmentKm) {
        return Math.max(1, (int) Math.ceil(lengthKm / segmentKm - ROUNDING));
    }
}
