package org.linepack.model.power;

/**
 * A second fuel that a gas-fired unit can switch to.
 *
 * @param tankMwh the output that a full tank gives
 * @param switchMw the most that the unit gives while it switches
 * @param maxMw the most that it gives on this fuel
 */
public record BackupFuel(
        double tankMwh, double extraCostUsdPerMwh, double switchMinutes, double switchMw, double maxMw) {}
