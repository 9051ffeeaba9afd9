package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.deliverability.PipelineEasing.Basis;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Remedy;
import org.linepack.model.plan.ShortfallCause.Kind;
import org.linepack.model.series.Conditions;

/**
 * Finds one {@link PipelineEasing} for a whole stretch of windows that lack fuel for one kind of cause, since that is
 * what an operator would ask of a pipeline. It starts from the furthest easing that keeps the pipeline within its limits
 * for the rest of the day, and makes that as late and as small as still fuels the same windows.
 */
final class EasingSearch {
    /** The sizes that a remedy names: bar, kg/s, or a ratio. */
    private static final List<Double> SIZES = List.of(
            0.0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0,
            50.0, 70.0, 100.0, 150.0, 200.0, 300.0, 500.0, 1000.0);

    private static final List<Integer> LEAD_HOURS = List.of(0, 1, 2, 4, 8);

    /** An earlier start is worth asking for if it halves a move that is larger than this. */
    private static final double SMALL_BAR = 2;

    /** Windows that start within this many intervals of each other are one stretch. */
    private static final int NEAR_INTERVALS = Horizon.INTERVALS_PER_HOUR;

    /** Where no easing fuels all, it need only fuel what other units cannot take. The rest of their room is for rounding. */
    private static final double MOVED_SHARE = 0.98;

    /** Terms on which the pipeline fuels a window, or as much of it as cannot be moved. */
    record Eased(RemedyDraft draft, PlannedPipeline pipeline, boolean liftsLimits) {}

    private final Basis basis;
    private final Plan plan;
    private final PlannedPipeline planned;
    private final Direction direction;
    private final Map<Integer, Eased> found = new HashMap<>();

    private EasingSearch(PlannedNetworks networks, Plan plan, Direction direction) {
        basis = new Basis(networks.day(), plan.gas(), networks.deployment().forecast());
        this.plan = plan;
        planned = networks.pipeline().orElseThrow();
        this.direction = direction;
    }

    /** By the start of a window. All of the windows are of one direction. */
    static Map<Integer, Eased> find(PlannedNetworks networks, Plan plan, List<ExplainedWindow> windows) {
        List<ExplainedWindow> starved = windows.stream()
                .filter(window -> !window.pipelineCauses().isEmpty())
                .toList();
        if (starved.isEmpty()) {
            return Map.of();
        }
        EasingSearch search = new EasingSearch(
                networks, plan, starved.get(0).result().window().direction());
        search.easeEach(starved);
        search.easeEach(starved.stream()
                .filter(window -> !search.found.containsKey(window.start()))
                .map(window -> new ExplainedWindow(
                        window.result(),
                        window.causes(),
                        MOVED_SHARE * AwardMoves.roomWithoutGasMw(networks, window.result())))
                .filter(window -> window.movedMw() > 0 && !fuels(search.planned, window))
                .toList());
        return search.found;
    }

    private void easeEach(List<ExplainedWindow> starved) {
        // A responsive operator has no set point to blame, but cannot pack the line for what has not yet been called.
        boolean responsive = basis.day().settings().replay().gasControl() == GasControl.RESPONSIVE;
        for (Kind kind : List.of(Kind.SET_POINT, Kind.SUPPLIER_LIMIT, Kind.COMPRESSOR_LIMIT, Kind.PIPE_CAPACITY)) {
            stretches(starved.stream()
                            .filter(window -> !found.containsKey(window.start()))
                            .filter(window -> (responsive && kind == Kind.SET_POINT) || mayYieldTo(kind, window))
                            .toList())
                    .forEach(stretch -> ease(stretch, kind));
        }
    }

    /** What gives an award half of what it lacks may need the next kind of easing too, to give it all. */
    private static boolean mayYieldTo(Kind kind, ExplainedWindow window) {
        return window.pipelineCauses().stream().allMatch(cause -> cause.kind().compareTo(kind) <= 0);
    }

    private static List<List<ExplainedWindow>> stretches(List<ExplainedWindow> windows) {
        List<List<ExplainedWindow>> stretches = new ArrayList<>();
        for (int w = 0; w < windows.size(); w++) {
            if (w == 0 || windows.get(w).start() - windows.get(w - 1).start() > NEAR_INTERVALS) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(windows.get(w));
        }
        return stretches;
    }

    private void ease(List<ExplainedWindow> stretch, Kind kind) {
        Optional<PipelineEasing> best = Optional.empty();
        List<ExplainedWindow> mended = List.of();
        List<EasedLimit> limits = limits(kind, stretch);
        if (kind != Kind.SET_POINT && limits.isEmpty()) {
            return;
        }
        for (List<PipelineControl> moved : controlsToMove(stretch)) {
            PipelineEasing furthest = furthest(lifted(limits, span(stretch), moved));
            List<ExplainedWindow> fuelled = step(furthest)
                    .map(eased -> stretch.stream().filter(w -> fuels(eased, w)).toList())
                    .orElse(List.of());
            if (fuelled.size() > mended.size()) {
                best = Optional.of(furthest);
                mended = fuelled;
            }
            if (mended.size() == stretch.size()) {
                break;
            }
        }
        if (best.isPresent()) {
            PipelineEasing least = least(best.get(), new ArrayList<>(mended));
            Eased eased = new Eased(
                    least.draft(basis),
                    step(least).orElseThrow(),
                    !least.lifted().isEmpty());
            mended.forEach(window -> found.put(window.start(), eased));
        }
    }

    /** Each control that the causes name, then the suppliers, and then all. */
    private List<List<PipelineControl>> controlsToMove(List<ExplainedWindow> stretch) {
        GasNetwork network = basis.day().gas();
        List<String> named = stretch.stream()
                .flatMap(window -> window.pipelineCauses().stream())
                .flatMap(cause -> cause.controls().stream())
                .toList();
        List<PipelineControl> all = PipelineControl.all(network);
        return Stream.concat(
                        all.stream()
                                .filter(control -> named.contains(control.name()))
                                .map(List::of),
                        Stream.of(PipelineControl.suppliers(network), all))
                .map(this::withNeighbours)
                .distinct()
                .toList();
    }

    /** Controls on one junction share its planned pressure, so they move together. */
    private List<PipelineControl> withNeighbours(List<PipelineControl> some) {
        return PipelineControl.all(basis.day().gas()).stream()
                .filter(control -> some.stream().anyMatch(one -> one.junction() == control.junction()))
                .toList();
    }

    /** Those to ease against one kind of cause. Against the pipes' capacity, the junctions that run short can only give way. */
    private List<EasedLimit> limits(Kind kind, List<ExplainedWindow> stretch) {
        GasNetwork network = basis.day().gas();
        if (kind == Kind.PIPE_CAPACITY) {
            Conditions first = basis.conditions().get(stretch.get(0).start());
            return stretch.stream()
                    .filter(any -> direction == Direction.UP)
                    .flatMapToInt(window -> window.result().limitingJunctions())
                    .distinct()
                    .mapToObj(j -> EasedLimit.minBar(network.junctions().get(j), j, first.minBar(j)))
                    .toList();
        }
        List<PipelineControl> controls = switch (kind) {
            case SUPPLIER_LIMIT -> PipelineControl.suppliers(network);
            case COMPRESSOR_LIMIT -> PipelineControl.all(network);
            default -> List.of();
        };
        return controls.stream()
                .flatMap(control -> EasedLimit.of(control, direction).stream())
                .toList();
    }

    private PipelineEasing lifted(List<EasedLimit> limits, IntervalSpan awards, List<PipelineControl> moved) {
        PipelineEasing easing = new PipelineEasing(direction, awards, awards.first(), moved, 0, Map.of());
        for (EasedLimit limit : limits) {
            easing = easing.lifting(limit, Collections.max(sizesTo(limit.furthest())));
        }
        return easing;
    }

    /** With the largest move that keeps the pipeline within its limits. */
    private PipelineEasing furthest(PipelineEasing unmoved) {
        double roomBar = unmoved.roomBar(basis);
        List<Double> largestFirst = new ArrayList<>(covering(roomBar));
        Collections.reverse(largestFirst);
        DoublePredicate isAllowed =
                bar -> step(unmoved.moving(unmoved.moved(), bar)).isPresent();
        double bar = isAllowed.test(largestFirst.get(0)) ? largestFirst.get(0) : firstOf(largestFirst, isAllowed);
        return unmoved.moving(unmoved.moved(), bar);
    }

    /** @param windows which the furthest easing fuels; their order changes */
    private PipelineEasing least(PipelineEasing furthest, List<ExplainedWindow> windows) {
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
            easing = easing.lifting(limit, firstOf(sizesTo(limit.furthest()), isEnough));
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
            List<Double> sizes = sizesTo(mostBar);
            DoublePredicate isEnough = bar -> fuelsAll(timed.moving(timed.moved(), bar), windows);
            if (isEnough.test(sizes.get(sizes.size() - 1))) {
                best = Optional.of(timed.moving(timed.moved(), firstOf(sizes, isEnough)));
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
            if (!fuels(eased.get(), windows.get(w))) {
                Collections.swap(windows, 0, w);
                return false;
            }
        }
        return eased.isPresent();
    }

    private static boolean fuels(PlannedPipeline eased, ExplainedWindow window) {
        return new PipelineLimits(eased, window.result().window())
                .breach(window.wantedShares())
                .isEmpty();
    }

    /** The eased day, unless the easing itself takes a junction past a limit. */
    private Optional<PlannedPipeline> step(PipelineEasing easing) {
        Remedy remedy = easing.draft(basis).remedy();
        try {
            return Optional.of(planned.changed(remedy.applyTo(basis.day()), remedy.applyTo(plan)))
                    .filter(eased -> eased.keepsLimitsLike(planned));
        } catch (PlanningException collapsed) {
            // Set points that empty a junction are no way out.
            return Optional.empty();
        }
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

    private static List<Double> sizesTo(double most) {
        return SIZES.stream().filter(size -> size <= most).toList();
    }

    /** The sizes below an amount, and the first that covers it. */
    private static List<Double> covering(double amount) {
        int below = (int) SIZES.stream().filter(size -> size < amount).count();
        return SIZES.subList(0, Math.min(SIZES.size(), below + 1));
    }

    /** By bisection, the first size that passes. The last is taken to, without a test. */
    private static double firstOf(List<Double> sizes, DoublePredicate passes) {
        int fails = -1;
        int holds = sizes.size() - 1;
        while (holds - fails > 1) {
            int middle = (fails + holds) / 2;
            if (passes.test(sizes.get(middle))) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return sizes.get(holds);
    }
}
