package org.linepack.formats.loading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.linepack.formats.casefile.CommitKeys;
import org.linepack.formats.casefile.FiledCommitTerms;
import org.linepack.formats.casefile.GridKeys;
import org.linepack.formats.casefile.UnitKeys;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;

/**
 * Settles which units are committed, and lays their own terms over those of the files. A unit's own {@code commit} key
 * decides first, then {@code power.commit}, then whether the unit file has it.
 */
final class CommittedUnits {
    private final KeyTree.Keys power;
    private final Function<String, FiledCommitTerms> ofGridFile;
    private final Map<String, FiledCommitTerms> ofUnitFile;
    private final Map<String, String> placesOfShutdownCosts = new LinkedHashMap<>();
    private final List<String> despiteTheGridsKey = new ArrayList<>();

    /** @param ofGridFile is asked only about units that may be committed, so that other cases never read its columns */
    CommittedUnits(
            KeyTree.Keys power,
            Function<String, FiledCommitTerms> ofGridFile,
            Map<String, FiledCommitTerms> ofUnitFile) {
        this.power = power;
        this.ofGridFile = ofGridFile;
        this.ofUnitFile = ofUnitFile;
    }

    /** The grid's keys with the whole terms of each committed unit. */
    KeyTree.Keys settled(ProblemLog problems) {
        KeyTree.Keys units = new KeyTree.Keys(power.place());
        power.under(GridKeys.UNITS).entries().forEach((id, node) -> {
            if (node instanceof KeyTree.Keys unit && isCommitted(id, unit)) {
                units.put(id, new KeyTree.Keys(unit.place()).put(UnitKeys.COMMIT, terms(id, unit)));
            }
        });
        warn(problems, units.entries().isEmpty());
        return units.entries().isEmpty()
                ? power
                : power.overlaid(new KeyTree.Keys(power.place()).put(GridKeys.UNITS, units));
    }

    private boolean isCommitted(String id, KeyTree.Keys unit) {
        KeyTree all = power.get(GridKeys.COMMIT);
        if (unit.has(UnitKeys.COMMIT.name())) {
            KeyTree own = unit.get(UnitKeys.COMMIT);
            boolean committed = own instanceof KeyTree.Keys || own.isSwitch(true);
            if (committed && all.isSwitch(false)) {
                despiteTheGridsKey.add(id);
            }
            return committed;
        }
        return ofUnitFile.containsKey(id)
                ? !all.isSwitch(false)
                : all.isSwitch(true) && UnitKeys.isWorthCommitting(unit, ofGridFile.apply(id));
    }

    private KeyTree.Keys terms(String id, KeyTree.Keys unit) {
        FiledCommitTerms filed = ofGridFile.apply(id);
        FiledCommitTerms listed = ofUnitFile.get(id);
        if (listed != null) {
            filed = filed.overlaid(listed);
        }
        KeyTree.Keys own = unit.under(UnitKeys.COMMIT);
        if (filed.hasShutdownCost() && !own.has(CommitKeys.START_COST.name())) {
            placesOfShutdownCosts.put(id, filed.keys().place());
        }
        return new KeyTree.Keys(
                filed.keys().overlaid(own).entries(), unit.get(UnitKeys.COMMIT).place());
    }

    private void warn(ProblemLog problems, boolean noneIsCommitted) {
        placesOfShutdownCosts.values().stream()
                .findFirst()
                .ifPresent(place -> problems.warn(
                        place,
                        "left out the shutdown costs of " + Messages.list(placesOfShutdownCosts.keySet())
                                + "; to count one, add it to the unit's commit.startCost"));
        KeyTree all = power.get(GridKeys.COMMIT);
        if (!despiteTheGridsKey.isEmpty()) {
            problems.warn(
                    all.place(),
                    "power.commit is false, but these units have a commit key of their own, which wins: "
                            + Messages.list(despiteTheGridsKey));
        }
        if (noneIsCommitted && all.isSwitch(true)) {
            problems.warn(
                    all.place(),
                    "power.commit commits no unit: it takes those with a minMw, a start cost or a no-load cost");
        }
    }
}
