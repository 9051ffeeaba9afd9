package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.deliverability.PipelineEasing.Basis;
import org.linepack.model.Horizon;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Remedy;

/**
 * Gives a {@link PipelineEasing} its size and its time. It starts from the furthest that keeps the pipeline within its
 * limits for the rest of the day, and makes that as late and as small as still fuels the same windows.
 */
final class EasingSizer {
    private static final List<Integer> LEAD_HOURS = List.of(0, 1, 2, 4, 8);

    /** An earlier start is worth asking for if it halves a move that is larger than this. */
    private static final double SMALL_BAR = 2;

    private final Basis basis;
    private final Plan plan;
    private final PlannedPipeline planned;
    private final Direction direction;

    EasingSizer(Basis basis, Plan plan, PlannedPipeline planned, Direction direction) {
        this.basis = basis;
        this.plan = plan;
        this.planned = planned;
        this.direction = direction;
    }

    /** From the day's start, with the limits eased all the way and the largest move that keeps the pipeline within its own. */
    PipelineEasing furthest(List<EasedLimit> limits, List<PipelineControl> moved, List<ExplainedWindow> windows) {
        PipelineEasing unmoved = lifted(limits, span(windows), moved);
        double roomBar = unmoved.roomBar(basis);
        List<Double> largestFirst = new ArrayList<>(RoundSizes.covering(roomBar));
        Collections.reverse(largestFirst);
        DoublePredicate isAllowed =
                bar -> step(unmoved.moving(unmoved.moved(), bar)).isPresent();
        double bar =
                isAllowed.test(largestFirst.get(0)) ? largestFirst.get(0) : RoundSizes.firstOf(largestFirst, isAllowed);
        return unmoved.moving(unmoved.moved(), bar);
    }

    /** @param windows which the furthest easing fuels; their order changes */
    PipelineEasing least(PipelineEasing furthest, List<ExplainedWindow> windows) {
        IntervalSpan awards = span(windows);
        PipelineEasing easing = furthest;
        for (EasedLimit limit : furthest.lifted().keySet()) {
            easing = orElse(easing.notLifting(limit), easing, windows);
        }
        for (PipelineControl control : furthest.moved()) {
            List<PipelineControl> others = easing.moved().stream()
                    .filter(other -> other.junction() != control.junction())
                    .toList();
            easing = orElse(easing.moving(others, easing.moveBar()), easing, windows);
        }
        PipelineEasing allDay = orElse(easing.during(awards, awards.first()), easing, windows);
        easing = latest(allDay, awards, windows);
        for (EasedLimit limit : easing.lifted().keySet()) {
            PipelineEasing known = easing;
            DoublePredicate isEnough = size -> fuelsAll(known.lifting(limit, size), windows);
            easing = easing.lifting(limit, RoundSizes.firstOf(RoundSizes.upTo(limit.furthest()), isEnough));
        }
        return easing;
    }

    /** The eased day, unless the easing itself takes a junction past a limit. */
    Optional<PlannedPipeline> step(PipelineEasing easing) {
        Remedy remedy = easing.draft(basis).remedy();
        try {
            return Optional.of(planned.changed(remedy.applyTo(basis.day()), remedy.applyTo(plan)))
                    .filter(eased -> eased.keepsLimitsLike(planned));
        } catch (PlanningException collapsed) {
            // Set points that empty a junction are no way out.
            return Optional.empty();
        }
    }

    private PipelineEasing lifted(List<EasedLimit> limits, IntervalSpan awards, List<PipelineControl> moved) {
        PipelineEasing easing = new PipelineEasing(direction, awards, awards.first(), moved, 0, Map.of());
        for (EasedLimit limit : limits) {
            easing = easing.lifting(limit, Collections.max(RoundSizes.upTo(limit.furthest())));
        }
        return easing;
    }

    private PipelineEasing latest(PipelineEasing allDay, IntervalSpan awards, List<ExplainedWindow> windows) {
        List<PipelineEasing> laterFirst = Stream.concat(
                        LEAD_HOURS.stream()
                                .map(hours -> hours * Horizon.INTERVALS_PER_HOUR)
                                .filter(lead -> lead < awards.first())
                                .map(lead -> allDay.during(awards, lead)),
                        Stream.of(allDay))
                .toList();
        Optional<PipelineEasing> best = Optional.empty();
        for (PipelineEasing timed : laterFirst) {
            if (best.isPresent() && best.get().moveBar() <= SMALL_BAR) {
                break;
            }
            double mostBar = best.map(later -> later.moveBar() / 2).orElse(timed.moveBar());
            List<Double> sizes = RoundSizes.upTo(mostBar);
            DoublePredicate isEnough = bar -> fuelsAll(timed.moving(timed.moved(), bar), windows);
            if (isEnough.test(sizes.get(sizes.size() - 1))) {
                best = Optional.of(timed.moving(timed.moved(), RoundSizes.firstOf(sizes, isEnough)));
            } else if (best.isPresent()) {
                break;
            }
        }
        return best.orElse(allDay);
    }

    private PipelineEasing orElse(PipelineEasing smaller, PipelineEasing known, List<ExplainedWindow> windows) {
        return smaller.equals(known) || fuelsAll(smaller, windows) ? smaller : known;
    }

    /** The window that fails is moved to the front, since it is the likeliest to fail the next easing too. */
    private boolean fuelsAll(PipelineEasing easing, List<ExplainedWindow> windows) {
        Optional<PlannedPipeline> eased = step(easing);
        for (int w = 0; w < windows.size() && eased.isPresent(); w++) {
            if (!windows.get(w).isFuelledBy(eased.get())) {
                Collections.swap(windows, 0, w);
                return false;
            }
        }
        return eased.isPresent();
    }

    private static IntervalSpan span(List<ExplainedWindow> windows) {
        return new IntervalSpan(
                windows.stream().mapToInt(ExplainedWindow::start).min().orElseThrow(),
                windows.stream()
                                .mapToInt(window -> window.result().window().end())
                                .max()
                                .orElseThrow()
                        + 1);
    }
}
