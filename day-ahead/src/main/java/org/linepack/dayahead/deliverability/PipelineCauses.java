package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.PlanningException;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.ShortfallCause;
import org.linepack.model.plan.ShortfallCause.Kind;
import org.linepack.model.series.Conditions;

/**
 * Finds why a junction limits awards, by relaxing the set points, then the suppliers' limits, then the compressors'.
 * What none of these mends is the pipes' doing. Each relaxed day is stepped once, and serves every window.
 */
final class PipelineCauses {
    /** One kind of limit, and the controls to relax in order to test it. */
    private record Suspect(Kind kind, List<PipelineControl> moved, List<PipelineControl> lifted) {
        RelaxedPipeline relaxation(Direction direction, double reach) {
            return new RelaxedPipeline(direction, moved, lifted, reach);
        }

        /** The controls that could be named. */
        List<PipelineControl> members() {
            return lifted.isEmpty() ? moved : lifted;
        }

        Suspect only(PipelineControl control) {
            return lifted.isEmpty()
                    ? new Suspect(kind, List.of(control), lifted)
                    : new Suspect(kind, moved, List.of(control));
        }
    }

    private record Search(RelaxedPipeline relaxation, OptionalInt junction) {}

    private final Case day;
    private final Plan plan;
    private final PlannedPipeline planned;
    private final List<Conditions> forecast;
    private final List<Suspect> suspects = new ArrayList<>();
    private final Map<RelaxedPipeline, Optional<PlannedPipeline>> relaxedDays = new HashMap<>();

    /** The controls that were enough alone the last time. Neighbouring windows mostly have the same ones. */
    private final Map<Search, List<PipelineControl>> lastFound = new HashMap<>();

    PipelineCauses(Case day, Plan plan, PlannedPipeline planned, List<Conditions> forecast) {
        this.day = day;
        this.plan = plan;
        this.planned = planned;
        this.forecast = forecast;
        List<PipelineControl> suppliers = PipelineControl.suppliers(day.gas());
        List<PipelineControl> compressors = PipelineControl.compressors(day.gas());
        List<PipelineControl> heldSuppliers = held(suppliers);
        List<PipelineControl> all = held(PipelineControl.all(day.gas()));
        // A compressor that is raised draws down its inlet, so the suppliers are also tried without the others.
        Stream.of(
                        new Suspect(Kind.SET_POINT, heldSuppliers, List.of()),
                        new Suspect(Kind.SET_POINT, all, List.of()),
                        new Suspect(Kind.SUPPLIER_LIMIT, heldSuppliers, suppliers),
                        new Suspect(Kind.SUPPLIER_LIMIT, all, suppliers))
                .filter(suspect -> !suspect.members().isEmpty())
                .distinct()
                .forEach(suspects::add);
        if (!compressors.isEmpty()) {
            suspects.add(new Suspect(Kind.COMPRESSOR_LIMIT, all, compressors));
            suspects.add(new Suspect(
                    Kind.COMPRESSOR_LIMIT,
                    all,
                    Stream.concat(compressors.stream(), suppliers.stream()).toList()));
        }
    }

    /** Those whose set points are a limit. A responsive operator is already moving the others as far as helps. */
    private List<PipelineControl> held(List<PipelineControl> controls) {
        return day.settings().replay().gasControl() == GasControl.RESPONSIVE
                ? controls.stream().filter(one -> one.isEverFixed(forecast)).toList()
                : controls;
    }

    /**
     * The first kind of limit without which a junction would allow some shares that it does not.
     *
     * @param junction empty where the pipeline has no state at those shares
     */
    ShortfallCause find(TestedAwards window, OptionalInt junction, Values shares) {
        Predicate<PlannedPipeline> allows = relaxed -> new PipelineLimits(relaxed, window).allows(junction, shares);
        for (Suspect suspect : suspects) {
            Optional<RelaxedPipeline> furthest = RelaxedPipeline.REACHES.stream()
                    .map(reach -> suspect.relaxation(window.direction(), reach))
                    .filter(relaxation -> withinLimits(relaxation, window).isPresent())
                    .findFirst();
            Predicate<RelaxedPipeline> helps = relaxation ->
                    withinLimits(relaxation, window).filter(allows).isPresent();
            if (furthest.filter(helps).isPresent()) {
                return new ShortfallCause(
                        suspect.kind(), enoughAlone(suspect, new Search(furthest.get(), junction), helps));
            }
        }
        return ShortfallCause.of(Kind.PIPE_CAPACITY);
    }

    private List<String> enoughAlone(Suspect suspect, Search search, Predicate<RelaxedPipeline> helps) {
        RelaxedPipeline together = search.relaxation();
        Predicate<PipelineControl> isEnough =
                control -> helps.test(suspect.only(control).relaxation(together.direction(), together.reach()));
        List<PipelineControl> found = lastFound.getOrDefault(search, List.of()).stream()
                .filter(isEnough)
                .toList();
        if (found.isEmpty()) {
            found = suspect.members().stream().filter(isEnough).toList();
        }
        lastFound.put(search, found);
        return found.stream().map(PipelineControl::name).toList();
    }

    /** The relaxed day, unless the relaxation itself takes a junction past a limit during the window. */
    private Optional<PlannedPipeline> withinLimits(RelaxedPipeline relaxation, TestedAwards window) {
        int junctions = day.gas().junctions().size();
        return relaxedDays
                .computeIfAbsent(relaxation, this::step)
                .filter(relaxed -> IntStream.rangeClosed(window.start(), window.end())
                        .allMatch(t -> RelaxedPipeline.keepsLimits(
                                junctions, forecast.get(t), planned.plannedBar(t), relaxed.plannedBar(t))));
    }

    private Optional<PlannedPipeline> step(RelaxedPipeline relaxation) {
        Plan relaxed = new Plan(plan.schedule(), relaxation.applyTo(plan.gas(), forecast), plan.summary(), List.of());
        try {
            return Optional.of(new PlannedPipeline(relaxation.applyTo(day), relaxed));
        } catch (PlanningException collapsed) {
            // Set points that empty a junction are no way out.
            return Optional.empty();
        }
    }
}
