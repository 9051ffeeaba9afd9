package org.linepack.realtime.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.linepack.events.ExpectedCut;
import org.linepack.events.IntervalResult;
import org.linepack.model.Horizon;
import org.linepack.realtime.dispatch.Dispatcher;

/**
 * The chance of a fuel cut after one interval, and the cuts that are warned of. It is immutable.
 *
 * @param chancePercent of a cut in the next two hours
 * @param near the cuts in those hours, if a warning of them stands
 * @param far the later cuts that a lasting outage leads to, if they would lose load or heat
 */
record EarlyWarning(int chancePercent, List<ExpectedCut> near, List<ExpectedCut> far) {
    static final EarlyWarning NONE = new EarlyWarning(0, List.of(), List.of());

    /** A pipeline's linepack and a tank last for a day or two, and an operator needs as long to save them. */
    static final int FAR_INTERVALS = 48 * Horizon.INTERVALS_PER_HOUR;

    private static final int FAR_EVERY_INTERVALS = 4 * Horizon.INTERVALS_PER_HOUR;

    /** While even the worst path is whole, the chance is worked out anew each quarter of an hour. */
    private static final int CALM_EVERY_INTERVALS = 3;

    /** A warning that has come stands until its chance is below this, so that one shortage is one warning. */
    private static final int STANDING_PERCENT = 20;

    /** A cut that is over an hour away leaves time to learn more, so its warning waits until the doubt is down to this share. */
    private static final double LATER_DOUBT_SHARE = 1.0 / 3;

    private static final double NOTABLE_ERROR_MW = 1;

    /** @param upset whether something has happened that the last look could not foresee */
    EarlyWarning next(Present now, boolean upset) {
        boolean calm = chancePercent == 0 && !upset && now.interval() % CALM_EVERY_INTERVALS != 0;
        int chance = calm
                ? 0
                : percent(
                        now, chancePercent, path -> !projected(now, path, false).isEmpty());
        return new EarlyWarning(
                chance,
                chance >= leastPercent(now, near) ? nearCuts(now, chance) : List.of(),
                upset || now.interval() % FAR_EVERY_INTERVALS == 0 ? farCuts(now) : far);
    }

    /** One for each unit. A later cut is dropped once it should have come within the two hours. */
    List<ExpectedCut> cuts(int interval) {
        List<ExpectedCut> cuts = new ArrayList<>(near);
        far.stream()
                .filter(cut ->
                        cut.getFrom() > interval && near.stream().noneMatch(other -> other.getUnit() == cut.getUnit()))
                .forEach(cuts::add);
        return cuts;
    }

    private static double leastPercent(Present now, List<ExpectedCut> standing) {
        double warningPercent = now.day().settings().replay().warning().chancePercent();
        return standing.isEmpty() ? warningPercent : Math.min(warningPercent, STANDING_PERCENT);
    }

    /** With no doubt about the wind, all paths are one. */
    private static int percent(Present now, int guessPercent, IntPredicate isCut) {
        if (now.basis().wind().totalDeviationMw() == 0) {
            return isCut.test(100) ? 100 : 0;
        }
        return ChanceLadder.percent(guessPercent, isCut);
    }

    /** The cuts on the path of a chance. A hard contract stores nothing, so it has a path of its own. */
    private static CutTally projected(Present now, int chance, boolean standing) {
        CutTally cuts = along(now, twoHours(now, ChanceLadder.deviations(chance)), standing);
        return cuts.isEmpty()
                        && now.day().gas().contracts().stream()
                                .anyMatch(contract -> contract.overrunUsdPerKg().isEmpty())
                ? cuts.withContractsOf(along(now, new ErrorPath(now, ChanceLadder.passedDeviations(chance)), standing))
                : cuts;
    }

    private static ErrorPath twoHours(Present now, double deviations) {
        return new ErrorPath(now, now.end(Dispatcher.PROJECTED_INTERVALS), deviations);
    }

    private static CutTally along(Present now, ErrorPath path, boolean standing) {
        CutTally cuts = new CutTally(now, standing);
        now.grid()
                .project(now.interval(), now.conditions(), path::farmsMw, now.pipeline())
                .ifPresent(ahead -> cuts.add(now.interval() + 1, ahead));
        return cuts;
    }

    /**
     * Those of the middle path, or if that has none, of the best path that has. A plan that runs at a contract's limit is
     * always likely to be refused something, which is no news while the day is no worse than forecast.
     */
    private List<ExpectedCut> nearCuts(Present now, int chance) {
        CutTally tally = along(now, twoHours(now, 0), !near.isEmpty());
        if (tally.isEmpty() && (!near.isEmpty() || now.errorMw() > NOTABLE_ERROR_MW)) {
            tally = projected(now, chance, !near.isEmpty());
        }
        List<ExpectedCut> cuts = tally.events(chance, now.end(Dispatcher.PROJECTED_INTERVALS));
        boolean due = !near.isEmpty()
                || cuts.stream().anyMatch(cut -> cut.getFrom() <= now.interval() + Horizon.INTERVALS_PER_HOUR)
                || 100 - chance <= Math.round(LATER_DOUBT_SHARE * (100 - leastPercent(now, near)));
        return due ? cuts : List.of();
    }

    private List<ExpectedCut> farCuts(Present now) {
        int end = now.end(FAR_INTERVALS);
        if (!now.hasLastingDeparture() || end <= now.end(Dispatcher.PROJECTED_INTERVALS)) {
            return List.of();
        }
        double least = leastPercent(now, far);
        Optional<CutTally> cuts = untilLoss(now, end, ChanceLadder.deviations(least));
        if (cuts.isEmpty()) {
            return List.of();
        }
        int chance = percent(
                now,
                100,
                path -> path < least + ChanceLadder.STEP_PERCENT
                        || untilLoss(now, end, ChanceLadder.deviations(path)).isPresent());
        return cuts.get().events(chance, end);
    }

    /** The cuts in the first interval after the two hours in which a cut loses load or heat, if a path has one. */
    private static Optional<CutTally> untilLoss(Present now, int end, double deviations) {
        Trial trial = new Trial(now, now.grid().orders(), new ErrorPath(now, end, deviations));
        for (Optional<IntervalResult> step = trial.step(end); step.isPresent(); step = trial.step(end)) {
            if (step.get().getInterval() >= now.end(Dispatcher.PROJECTED_INTERVALS) && Future.Row.loses(step.get())) {
                CutTally cuts = new CutTally(now);
                if (cuts.add(step.get())) {
                    return Optional.of(cuts);
                }
            }
        }
        return Optional.empty();
    }
}
