package org.linepack.realtime.dispatch;

/**
 * One interval's totals. Demand always equals thermal + renewable + shed + battery.
 *
 * @param demandMw the load, plus any negative load that had nowhere to go
 * @param curtailedMw all wind and sun left unused, including what the plan curtails
 * @param surplusMw output that could not be ramped away, and was forced off against a ramp limit or a minimum
 * @param overloadMw by how much lines that nothing could relieve exceed their limits, in all
 * @param batteryMw what the batteries discharge, less what they charge
 */
public record PowerBalance(
        double demandMw,
        double thermalMw,
        double renewableMw,
        double shedMw,
        double curtailedMw,
        double surplusMw,
        double overloadMw,
        double batteryMw) {}
