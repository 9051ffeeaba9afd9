package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.dayahead.deliverability.PipelineEasing.Basis;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.ShortfallCause.Kind;
import org.linepack.model.series.Conditions;

/**
 * Finds one {@link PipelineEasing} for a whole stretch of windows that lack fuel for one kind of cause, since that is
 * what an operator would ask of a pipeline. It chooses the controls and limits that fuel the most windows.
 */
final class EasingSearch {

    /** Windows that start within this many intervals of each other are one stretch. */
    private static final int NEAR_INTERVALS = Horizon.INTERVALS_PER_HOUR;

    /** Where no easing fuels all, it need only fuel what other units cannot take. The rest of their room is for rounding. */
    private static final double MOVED_SHARE = 0.98;

    /** Terms on which the pipeline fuels a window, or as much of it as cannot be moved. */
    record Eased(RemedyDraft draft, PlannedPipeline pipeline, boolean liftsLimits) {}

    private final Basis basis;
    private final EasingSizer sizer;
    private final Direction direction;
    private final Map<Integer, Eased> found = new HashMap<>();

    private EasingSearch(PlannedNetworks networks, Plan plan, Direction direction) {
        basis = new Basis(networks.day(), plan.gas(), networks.deployment().forecast());
        sizer = new EasingSizer(basis, plan, networks.pipeline().orElseThrow(), direction);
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
                .filter(window -> window.movedMw() > 0
                        && !window.isFuelledBy(networks.pipeline().orElseThrow()))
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
            PipelineEasing furthest = sizer.furthest(limits, moved, stretch);
            List<ExplainedWindow> fuelled = sizer.step(furthest)
                    .map(eased ->
                            stretch.stream().filter(w -> w.isFuelledBy(eased)).toList())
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
            PipelineEasing least = sizer.least(best.get(), new ArrayList<>(mended));
            Eased eased = new Eased(
                    least.draft(basis),
                    sizer.step(least).orElseThrow(),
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
}
