package org.linepack.model.gas;

import java.util.OptionalDouble;

/**
 * A control valve: it lowers pressure by any amount, and never runs backwards.
 *
 * @param pressureBar the outlet pressure that it is set to hold, if any
 */
public record Regulator(String id, int from, int to, OptionalDouble pressureBar) {}
