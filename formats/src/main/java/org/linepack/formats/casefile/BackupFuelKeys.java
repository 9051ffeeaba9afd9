package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;

import java.util.List;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.text.Messages;
import org.linepack.model.power.BackupFuel;

/** The keys under a unit's {@code backupFuel}. */
final class BackupFuelKeys {
    static final KeySet<BackupFuel> BACKUP = new KeySet<>();
    private static final Key<Number> TANK =
            BACKUP.key("tankMwh", NOT_NEGATIVE, BackupFuel::tankMwh).means("The output that a full tank gives.");
    private static final Key<Number> EXTRA_COST = BACKUP.key(
                    "extraCostPerMwh", NOT_NEGATIVE, BackupFuel::extraCostUsdPerMwh)
            .means("The $/MWh that it adds to the unit's cost.");
    private static final Key<Number> SWITCH_MINUTES = BACKUP.key(
                    "switchMinutes", NOT_NEGATIVE.upTo(ValueType.Range.MINUTES.most()), 0, BackupFuel::switchMinutes)
            .means("How long a switch takes (%s).");
    private static final Key<Number> SWITCH_MW = BACKUP.key("switchMw", NOT_NEGATIVE, BackupFuel::switchMw)
            .means("The most that the unit gives while it switches (this fuel's maxMw).");
    private static final Key<Number> MAX_MW = BACKUP.key("maxMw", NOT_NEGATIVE, BackupFuel::maxMw)
            .means("The most that it gives on this fuel (the unit's maxMw).");

    private BackupFuelKeys() {}

    static BackupFuel read(CaseSection backup, double unitMinMw, double unitMaxMw) {
        double maxMw = backup.number(MAX_MW, unitMaxMw);
        for (Key<Number> limit : List.of(MAX_MW, SWITCH_MW)) {
            if (backup.at(limit).number() > unitMaxMw) {
                backup.at(limit)
                        .error("is " + Messages.number(backup.at(limit).number())
                                + ", which is above the unit's maxMw of " + Messages.number(unitMaxMw));
            }
        }
        if (maxMw < unitMinMw) {
            backup.at(MAX_MW)
                    .warn("is below the unit's minMw of " + Messages.number(unitMinMw)
                            + ", so on this fuel it runs below its minimum");
        }
        return new BackupFuel(
                backup.number(TANK),
                backup.number(EXTRA_COST),
                backup.number(SWITCH_MINUTES),
                backup.number(SWITCH_MW, maxMw),
                maxMw);
    }
}
