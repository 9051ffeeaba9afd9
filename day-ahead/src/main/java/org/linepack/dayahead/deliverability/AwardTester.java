package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.deliverability.NetworkLimits.Breach;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Remedy;
import org.linepack.model.plan.ShortfallCause;

/** Tests every award of a plan against its unit's limits, the contracts, the nonlinear pipeline and the lines, under the case's forecast. */
public final class AwardTester {
    private final Plan plan;
    private final PlannedNetworks networks;
    private final Optional<PipelineCauses> pipelineCauses;

    private AwardTester(Case day, Plan plan) {
        this.plan = plan;
        networks = PlannedNetworks.of(day, plan);
        pipelineCauses = networks.pipeline()
                .map(planned -> new PipelineCauses(
                        networks.day(), plan, planned, networks.deployment().forecast()));
    }

    /**
     * Tests the awards of every interval in both directions, and finds a cause and a remedy for those that are short.
     *
     * @param day the case as the planner saw it; the plan's commitment is applied to it here
     * @throws PlanningException if the pipeline collapses under the plan itself, which a certified plan rules out
     */
    public static Deliverability test(Case day, Plan plan) {
        if (day.power().isEmpty()) {
            return new Deliverability(List.of());
        }
        AwardTester tester = new AwardTester(day, plan);
        return new Deliverability(Stream.of(Direction.values())
                .flatMap(direction -> tester.test(direction).stream())
                .sorted(Comparator.comparingInt(Award::interval).thenComparingInt(Award::unit))
                .toList());
    }

    private List<Award> test(Direction direction) {
        Table awardMw = networks.awardMw(direction);
        List<ExplainedWindow> windows = IntStream.range(0, awardMw.intervals())
                .filter(t -> awardMw.row(t).sum() > 0)
                .mapToObj(t -> explained(networks.test(networks.window(direction, awardMw, t))))
                .toList();
        RemedySearch search = new RemedySearch(networks, EasingSearch.find(networks, plan, windows));
        List<Award> tested = new ArrayList<>();
        for (ExplainedWindow explained : windows) {
            WindowResult result = explained.result();
            Map<Integer, Remedy> remedies = search.find(result);
            int t = result.window().start();
            result.units()
                    .filter(u -> awardMw.get(t, u) > 0)
                    .forEach(u -> tested.add(new Award(
                            t,
                            u,
                            direction,
                            awardMw.get(t, u),
                            result.deliveredShare(u) * awardMw.get(t, u),
                            limitedBy(result, u),
                            networks.rampLeftMw(t, u, direction),
                            Optional.ofNullable(explained.causes().get(u)),
                            Optional.ofNullable(remedies.get(u)))));
        }
        return tested;
    }

    /** A network that allows less than the unit itself comes first. */
    private String limitedBy(WindowResult result, int unit) {
        return result.shares()
                .limitedBy(unit)
                .map(Breach::name)
                .orElse(result.isWhole(unit) ? "" : ownLimit(result, unit));
    }

    private String ownLimit(WindowResult result, int unit) {
        return (result.window().lacksEnergy(unit) ? "stored energy of " : "capacity of ")
                + networks.deployment().holders().name(unit);
    }

    private ExplainedWindow explained(WindowResult result) {
        Map<String, ShortfallCause> byLimit = new HashMap<>();
        Map<Integer, ShortfallCause> byUnit = new HashMap<>();
        result.units()
                .filter(u -> result.window().awardMw(result.window().start(), u) > 0 && !result.isWhole(u))
                .forEach(u -> byUnit.put(
                        u,
                        result.shares()
                                .limitedBy(u)
                                .map(limit -> byLimit.computeIfAbsent(limit.name(), name -> cause(result, limit)))
                                .orElse(ShortfallCause.of(
                                        result.window().lacksEnergy(u)
                                                ? ShortfallCause.Kind.STORED_ENERGY
                                                : ShortfallCause.Kind.UNIT_CAPACITY))));
        return new ExplainedWindow(result, byUnit, 0);
    }

    /** A line's or a contract's own limit is all that can be relaxed for it, and the shares were found by testing against just that. */
    private ShortfallCause cause(WindowResult result, Breach limit) {
        if (limit instanceof ContractLimits.Overtake) {
            return new ShortfallCause(ShortfallCause.Kind.CONTRACT, List.of(limit.name()));
        }
        return limit instanceof PipelineLimits.Pressure pressure
                ? pipelineCauses
                        .orElseThrow()
                        .find(
                                result.window(),
                                pressure.junction(),
                                result.shares().halfRestored(limit))
                : ShortfallCause.of(ShortfallCause.Kind.LINE);
    }
}
