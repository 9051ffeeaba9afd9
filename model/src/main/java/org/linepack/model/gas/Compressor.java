package org.linepack.model.gas;

import java.util.OptionalDouble;

/**
 * Raises pressure by a ratio from 1 to {@code maxRatio}, and never runs backwards. One that is off passes gas forwards
 * at a ratio of 1.
 *
 * @param ratio the ratio that it is fixed at, if any
 */
public record Compressor(String id, int from, int to, double maxRatio, OptionalDouble ratio, boolean on) {}
