package org.linepack.dayahead.deliverability;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.PlanningException;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;

/**
 * Makes a plan's awards in one direction those that the award test allows, and no fewer. What the test finds short is
 * taken away. Then, wherever the requirement is unmet, each unit is given all that the test still finds whole.
 */
public final class AwardFitting {
    /** Room for less than this is not worth an award. Twice the least that the test looks at, so that none is dropped. */
    private static final double WORTHWHILE_MW = 2 * Deliverability.LEAST_MW;

    /** Awards that give each other counterflow can make room for each other for ever, by less each time. */
    private static final int MOST_FILLINGS = 20;

    private final PlannedNetworks networks;
    private final Direction direction;
    private Table awardMw;

    private AwardFitting(PlannedNetworks networks, Direction direction) {
        this.networks = networks;
        this.direction = direction;
        Table plannedMw = direction.awards(networks.schedule()).holderMw();
        Table testedMw = networks.awardMw(direction);
        // Slivers that the test does not deploy would still draw on a battery's energy, once the rest is fitted to it.
        awardMw = Table.of(
                plannedMw.intervals(),
                plannedMw.elements(),
                (t, u) -> (networks.isBattery(u) ? testedMw : plannedMw).get(t, u));
    }

    /**
     * The awards, by interval and award holder.
     *
     * @param roomMw the most that each unit may be awarded, by its own limits
     * @throws PlanningException if the pipeline collapses under the plan itself
     */
    public static Table fit(Case day, Plan plan, Direction direction, Table roomMw) {
        AwardFitting fitting = new AwardFitting(PlannedNetworks.of(day, plan), direction);
        fitting.trim();
        Values requiredMw = direction.awards(plan.schedule()).requiredMw();
        for (int t = 0; t < requiredMw.size(); t++) {
            fitting.fill(t, requiredMw.get(t), roomMw.row(t));
        }
        return fitting.awardMw;
    }

    /** Less of one award can take the counterflow from another, so each pass takes more beyond what it must. */
    private void trim() {
        boolean trimmed = true;
        for (double spare = ShareEdge.RESOLUTION; trimmed; spare = Math.min(1, 2 * spare)) {
            trimmed = false;
            for (int t = 0; t < awardMw.intervals(); t++) {
                if (!isWhole(awardMw, t)) {
                    trimmed = true;
                    scale(networks.test(window(awardMw, t)), 1 - spare);
                }
            }
        }
    }

    private void scale(WindowResult result, double keptShare) {
        int start = result.window().start();
        List<Values> rows = IntStream.rangeClosed(start, result.window().lastAward())
                .mapToObj(t -> PlannedNetworks.significant(Values.of(
                        awardMw.elements(),
                        u -> awardMw.get(t, u) * (result.isWhole(u) ? 1 : keptShare * result.deliveredShare(u)))))
                .toList();
        awardMw = new Changes.Awards(direction, start, rows).applyTo(awardMw);
    }

    /** Units that burn no gas come first, as in the planner, and then those with the most room. */
    private void fill(int interval, double requiredMw, Values roomMw) {
        List<Integer> units = IntStream.range(0, roomMw.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(u -> networks.isGasFired(u))
                        .thenComparingDouble(u -> awardMw.get(interval, u) - roomMw.get(u)))
                .toList();
        int end = units.size();
        for (int turn = 0; turn < Math.min(end, MOST_FILLINGS * units.size()); turn++) {
            int unit = units.get(turn % units.size());
            double wantedMw =
                    Math.min(requiredMw - awardMw.row(interval).sum(), roomMw.get(unit) - awardMw.get(interval, unit));
            if (give(interval, unit, wantedMw)) {
                end = turn + units.size();
            }
        }
    }

    /** Says whether the unit was given any of it. */
    private boolean give(int interval, int unit, double wantedMw) {
        double leastMw = Math.min(wantedMw, WORTHWHILE_MW);
        if (wantedMw <= 0
                || awardMw.get(interval, unit) + wantedMw < WORTHWHILE_MW
                || !allows(interval, unit, leastMw)) {
            return false;
        }
        double share = allows(interval, unit, wantedMw)
                ? 1
                : new ShareEdge(leastMw / wantedMw, 1)
                        .narrowed(tried -> !allows(interval, unit, tried * wantedMw))
                        .holds();
        awardMw = with(interval, unit, share * wantedMw);
        return wantedMw >= WORTHWHILE_MW;
    }

    /** Every window that calls the interval's awards must stay whole. */
    private boolean allows(int interval, int unit, double moreMw) {
        Table triedMw = with(interval, unit, moreMw);
        int calls = networks.deployment().windows().deployIntervals();
        return IntStream.range(0, Math.min(calls, interval + 1)).allMatch(back -> isWhole(triedMw, interval - back));
    }

    private Table with(int interval, int unit, double moreMw) {
        Values row = Values.of(awardMw.elements(), u -> awardMw.get(interval, u) + (u == unit ? moreMw : 0));
        return new Changes.Awards(direction, interval, List.of(row)).applyTo(awardMw);
    }

    private boolean isWhole(Table triedMw, int start) {
        TestedAwards window = window(triedMw, start);
        return IntStream.range(0, window.units()).allMatch(u -> window.shareWithinLimits(u) == 1)
                && (IntStream.range(0, window.units()).noneMatch(window::moves)
                        || networks.limits(window).breach(window.wholeShares()).isEmpty());
    }

    /** Without the awards that the test takes for rounding. */
    private TestedAwards window(Table triedMw, int start) {
        List<Values> rows = IntStream.rangeClosed(
                        start, networks.deployment().windows().end(start))
                .mapToObj(t -> PlannedNetworks.significant(triedMw.row(t)))
                .toList();
        return networks.window(direction, new Changes.Awards(direction, start, rows).applyTo(triedMw), start);
    }
}
