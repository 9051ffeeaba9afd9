package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.GridDevices;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;
import org.linepack.model.plan.ScheduledMoves;
import org.linepack.model.plan.ShortfallCause;

/** Tests every award of a plan against its unit's limits, the nonlinear pipeline and the lines, under the case's forecast. */
public final class AwardTester {
    private final Case day;
    private final Schedule schedule;
    private final ScheduledMoves moves;
    private final GridDeployment deployment;
    private final Table lineMw;
    private final List<UnitRamp> ramps;
    private final Optional<PipelineCauses> pipeline;

    private AwardTester(Case day, Plan plan) {
        this.day = day;
        schedule = plan.schedule();
        moves = ScheduledMoves.of(plan);
        deployment = new GridDeployment(day);
        GridDevices devices = new GridDevices(day.power());
        lineMw = new Table(IntStream.range(0, day.horizon().intervals())
                .mapToObj(t -> flowsMw(devices, t))
                .toList());
        ramps = IntStream.range(0, day.power().units().size())
                .mapToObj(u -> new UnitRamp(
                        deployment.forecast(),
                        u,
                        OptionalDouble.of(schedule.initialMw().get(u))))
                .toList();
        pipeline = day.gas().offtakes().isEmpty()
                ? Optional.empty()
                : Optional.of(new PipelineCauses(day, plan, deployment.forecast()));
    }

    /**
     * Tests the awards of every interval in both directions.
     *
     * @param day the case as the planner saw it
     * @throws PlanningException if the pipeline collapses under the plan itself, which a certified plan rules out
     */
    public static Deliverability test(Case day, Plan plan) {
        if (day.power().isEmpty()) {
            return new Deliverability(List.of());
        }
        AwardTester tester = new AwardTester(day, plan);
        return new Deliverability(Stream.of(Direction.values())
                .flatMap(direction -> tester.test(direction).stream())
                .sorted(Comparator.comparingInt(Deliverability.Award::interval)
                        .thenComparingInt(Deliverability.Award::unit))
                .toList());
    }

    /** The schedule's flows on this case's lines, which need not be those that a saved plan was made for. */
    private Values flowsMw(GridDevices devices, int interval) {
        Values injectionMw = devices.injectionMw(schedule, interval, deployment.forecastAt(interval));
        return deployment.networkAt(interval).balancedFlowsMw(injectionMw);
    }

    private List<Deliverability.Award> test(Direction direction) {
        Table all = direction.awards(schedule).awardMw();
        Table awardMw = Table.of(
                all.intervals(), all.elements(), (t, u) -> all.get(t, u) < Deliverability.LEAST_MW ? 0 : all.get(t, u));
        List<Deliverability.Award> tested = new ArrayList<>();
        for (int t = 0; t < awardMw.intervals(); t++) {
            if (awardMw.row(t).sum() > 0) {
                TestedAwards window = new TestedAwards(
                        new AwardDeployment(deployment.windows(), schedule.unitMw(), awardMw, direction, t),
                        deployment::forecastAt);
                FairShares shares = deliver(window);
                Map<String, ShortfallCause> causes = new HashMap<>();
                for (int u = 0; u < awardMw.elements(); u++) {
                    double mw = awardMw.get(t, u);
                    if (mw > 0) {
                        tested.add(new Deliverability.Award(
                                t,
                                u,
                                direction,
                                mw,
                                shares.share(u) * window.shareWithinLimits(u) * mw,
                                limitedBy(window, shares, u),
                                rampLeftMw(t, u, direction),
                                cause(window, shares, u, causes)));
                    }
                }
            }
        }
        return tested;
    }

    private FairShares deliver(TestedAwards window) {
        List<NetworkLimits> networks = new ArrayList<>();
        networks.add(new GridLimits(day.power(), lineMw, deployment, window));
        pipeline.ifPresent(planned -> networks.add(planned.limits(window)));
        return new FairShares(window, networks);
    }

    /** A network that allows less than the unit itself comes first. */
    private String limitedBy(TestedAwards window, FairShares shares, int unit) {
        return shares.limitedBy(unit)
                .map(NetworkLimits.Breach::name)
                .orElse(
                        window.shareWithinLimits(unit) < 1
                                ? "capacity of unit "
                                        + day.power().units().get(unit).id()
                                : "");
    }

    /** @param known by limit, the causes found in this window so far */
    private static Optional<ShortfallCause> cause(
            TestedAwards window, FairShares shares, int unit, Map<String, ShortfallCause> known) {
        return shares.limitedBy(unit)
                .map(limit -> known.computeIfAbsent(limit.name(), name -> limit.cause(shares.halfRestored(limit))))
                .or(() -> Optional.of(ShortfallCause.of(ShortfallCause.Kind.UNIT_CAPACITY))
                        .filter(any -> window.shareWithinLimits(unit) < 1));
    }

    private double rampLeftMw(int interval, int unit, Direction direction) {
        double beforeMw = moves.beforeMw(interval, unit);
        return ramps.get(unit)
                .leftMw(interval, direction, beforeMw, schedule.unitMw().get(interval, unit));
    }
}
