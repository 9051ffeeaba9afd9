package org.linepack.model;

import java.util.Optional;

/** The keys of a case that describe neither network. */
public record Settings(
        FrpSettings frp,
        AdmmSettings admm,
        ReplaySettings replay,
        AlarmSettings alarms,
        CommitmentSettings commitment,
        Optional<Uncertainty> uncertainty) {
    public Settings(
            FrpSettings frp,
            AdmmSettings admm,
            ReplaySettings replay,
            AlarmSettings alarms,
            CommitmentSettings commitment) {
        this(frp, admm, replay, alarms, commitment, Optional.empty());
    }

    public Settings(FrpSettings frp, AdmmSettings admm, ReplaySettings replay, AlarmSettings alarms) {
        this(frp, admm, replay, alarms, CommitmentSettings.DEFAULTS);
    }

    public static Settings defaults(double shedCostUsdPerMwh) {
        return new Settings(
                FrpSettings.defaults(shedCostUsdPerMwh),
                AdmmSettings.DEFAULTS,
                ReplaySettings.DEFAULTS,
                AlarmSettings.DEFAULTS);
    }

    public Settings withFrp(FrpSettings newFrp) {
        return new Settings(newFrp, admm, replay, alarms, commitment, uncertainty);
    }

    public Settings withAdmm(AdmmSettings newAdmm) {
        return new Settings(frp, newAdmm, replay, alarms, commitment, uncertainty);
    }

    public Settings withReplay(ReplaySettings newReplay) {
        return new Settings(frp, admm, newReplay, alarms, commitment, uncertainty);
    }

    public Settings withAlarms(AlarmSettings newAlarms) {
        return new Settings(frp, admm, replay, newAlarms, commitment, uncertainty);
    }
}
