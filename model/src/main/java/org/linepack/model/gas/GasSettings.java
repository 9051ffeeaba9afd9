package org.linepack.model.gas;

/**
 * The {@code gas} keys that belong to no element. The pipes' diameters already include {@code gas.diameterScale}.
 *
 * @param segmentKm the longest grid cell
 * @param substeps stepper steps in one interval
 * @param marginBar how far above every lowest pressure the plan stays
 * @param contractUsdPerKg the fuel price already inside the gas-fired units' costs
 */
public record GasSettings(
        double soundSpeedMPerS, double segmentKm, int substeps, double marginBar, double contractUsdPerKg) {
    public static final GasSettings DEFAULTS = new GasSettings(350, 10, 1, 0, 0);

    public GasSettings withGrid(double newSegmentKm, int newSubsteps) {
        return new GasSettings(soundSpeedMPerS, newSegmentKm, newSubsteps, marginBar, contractUsdPerKg);
    }
}
