package org.linepack.model.gas;

/**
 * A pipe. Flow is positive from {@code from} to {@code to}.
 *
 * @param friction the Darcy factor
 */
public record Pipe(String id, int from, int to, double lengthKm, double diameterM, double friction) {}
