package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.linepack.dayahead.deliverability.EasingSearch.Eased;
import org.linepack.model.plan.Remedy;

/**
 * Tries remedies on one window after another, and gives each short award the first under which it is whole. What an
 * operator can do today comes first: nominations and set points, then moving awards. Raising a limit comes last.
 */
final class RemedySearch {

    /** A remedy, and the window tested under it. */
    record Trial(RemedyDraft draft, WindowResult result) {
        Trial after(RemedyDraft earlier) {
            return new Trial(earlier.and(draft), result);
        }
    }

    private final PlannedNetworks networks;
    private final Map<Integer, Eased> easings;

    /** @param easings by the start of a window, terms on which the pipeline fuels it */
    RemedySearch(PlannedNetworks networks, Map<Integer, Eased> easings) {
        this.networks = networks;
        this.easings = easings;
    }

    /** By unit. A remedy that leaves another of the window's awards short, which was not, is none. */
    Map<Integer, Remedy> find(WindowResult before) {
        Map<Integer, Remedy> found = new HashMap<>();
        for (Supplier<Optional<Trial>> candidate : candidates(before)) {
            if (before.units().allMatch(u -> !before.isShort(u) || found.containsKey(u))) {
                break;
            }
            candidate
                    .get()
                    .filter(trial -> before.units().noneMatch(u -> trial.result.isShort(u) && !before.isShort(u)))
                    .ifPresent(trial -> {
                        Remedy remedy = trial.draft.remedy();
                        before.units()
                                .filter(u -> before.isShort(u) && trial.result.isWhole(u))
                                .forEach(u -> found.putIfAbsent(u, remedy));
                    });
        }
        return found;
    }

    private List<Supplier<Optional<Trial>>> candidates(WindowResult before) {
        Supplier<Optional<Trial>> move = () -> AwardMoves.find(networks, before);
        Supplier<Optional<Trial>> rating = () -> LineRatings.find(networks, before);
        Supplier<Optional<Trial>> nominate = () -> HigherNominations.find(networks, before);
        Eased eased = easings.get(before.window().start());
        if (eased == null) {
            return List.of(nominate, move, rating);
        }
        PlannedNetworks fuelled = networks.with(eased.pipeline());
        Trial alone = new Trial(eased.draft(), fuelled.test(before.window()));
        List<Supplier<Optional<Trial>>> all = new ArrayList<>();
        all.add(() -> Optional.of(alone));
        all.add(eased.liftsLimits() ? 0 : 1, move);
        all.add(0, nominate);
        all.add(() -> HigherNominations.find(fuelled, alone.result).map(trial -> trial.after(eased.draft())));
        all.add(() -> AwardMoves.find(fuelled, alone.result).map(trial -> trial.after(eased.draft())));
        all.add(rating);
        all.add(() -> LineRatings.find(fuelled, alone.result).map(trial -> trial.after(eased.draft())));
        return all;
    }
}
