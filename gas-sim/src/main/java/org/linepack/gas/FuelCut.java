package org.linepack.gas;

/**
 * An offtake that got less than it asked for.
 *
 * @param junction whose pressure limited it: its own, or one where the cut protects firm heat or a firm unit
 */
public record FuelCut(int offtake, int junction) {}
