package org.linepack.model;

/** The keys of a case that describe neither network. */
public record Settings(FrpSettings frp, AdmmSettings admm, ReplaySettings replay) {
    public static Settings defaults(double shedCostUsdPerMwh) {
        return new Settings(FrpSettings.defaults(shedCostUsdPerMwh), AdmmSettings.DEFAULTS, ReplaySettings.DEFAULTS);
    }

    public Settings withFrp(FrpSettings newFrp) {
        return new Settings(newFrp, admm, replay);
    }

    public Settings withAdmm(AdmmSettings newAdmm) {
        return new Settings(frp, newAdmm, replay);
    }

    public Settings withReplay(ReplaySettings newReplay) {
        return new Settings(frp, admm, newReplay);
    }
}
