package org.linepack.gas;

/**
 * A stretch of pipe, or a resistor, between two grid nodes. Its flow f obeys, in bar,
 *
 * <pre>inertia·(f − f_old)/Δt + p_to − p_from + friction + climb·p̄ + lossBar·sign(f) = 0</pre>
 *
 * @param element the id of the pipe or resistor that it belongs to
 * @param resistance K of {@link Friction}, in bar² per (kg/s)²
 * @param inertia Δx/A, in bar per kg/s²
 * @param climb the weight of the gas column for each bar of mean pressure
 * @param lossBar a resistor's fixed loss
 */
public record Cell(String element, int from, int to, double resistance, double inertia, double climb, double lossBar) {}
