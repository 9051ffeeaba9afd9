package org.linepack.model.gas;

/**
 * A local loss of pressure in the direction of flow: dragFactor·ρv²/2 in a bore of {@code diameterM}, plus a fixed
 * {@code lossBar}. Either term may be zero.
 */
public record Resistor(String id, int from, int to, double dragFactor, double diameterM, double lossBar) {}
