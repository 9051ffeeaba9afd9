package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.dayahead.PlanningException;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.device.BatteryDay;
import org.linepack.model.device.GridDevices;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.AwardDeployment;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;
import org.linepack.model.plan.ScheduledMoves;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;

/**
 * Both networks as a plan leaves them, on which any awards can be deployed.
 *
 * @param day with the schedule's commitment applied
 * @param holders what can be deployed
 * @param lineMw the schedule's flows on this case's lines, which need not be those that a saved plan was made for
 * @param lineConditions by interval, those that give the lines' limits
 * @param pipeline absent if no unit depends on one
 */
record PlannedNetworks(
        Case day,
        Schedule schedule,
        ScheduledMoves moves,
        Holders holders,
        GridDeployment deployment,
        List<UnitRamp> ramps,
        Table lineMw,
        IntFunction<Conditions> lineConditions,
        Optional<PlannedPipeline> pipeline,
        List<PlannedTakes> contracts) {

    /**
     * The units and then the batteries, under the schedule.
     *
     * @param fuelledMw the outputs that the plan has fuel for, which are all that a unit can come down from
     * @param limits by interval and holder
     */
    record Holders(Table scheduledMw, Table fuelledMw, List<IntFunction<MwRange>> limits, List<BatteryDay> batteries) {}

    /** @throws PlanningException if the pipeline collapses under the plan itself */
    static PlannedNetworks of(Case source, Plan plan) {
        Schedule schedule = plan.schedule();
        Case day = schedule.committed(source);
        ScheduledMoves moves = ScheduledMoves.of(plan);
        GridDeployment deployment = new GridDeployment(day);
        GridDevices devices = new GridDevices(day.power());
        Table lineMw = new Table(IntStream.range(0, day.horizon().intervals())
                .mapToObj(t -> deployment
                        .networkAt(t)
                        .balancedFlowsMw(devices.injectionMw(schedule, t, deployment.forecastAt(t))))
                .toList());
        List<UnitRamp> ramps = IntStream.range(0, day.power().units().size())
                .mapToObj(u -> new UnitRamp(
                        deployment.forecast(),
                        u,
                        OptionalDouble.of(schedule.initialMw().get(u))))
                .toList();
        Optional<PlannedPipeline> pipeline =
                day.gas().offtakes().isEmpty() ? Optional.empty() : Optional.of(new PlannedPipeline(day, plan));
        Table scheduledMw = schedule.holderMw();
        Holders holders = new Holders(
                scheduledMw,
                pipeline.map(planned -> planned.fuelledMw(scheduledMw)).orElse(scheduledMw),
                deployment.forecast().stream().map(deployment.holders()::ranges).toList(),
                BatteryDay.all(day, schedule.batteryMw()));
        return new PlannedNetworks(
                day,
                schedule,
                moves,
                holders,
                deployment,
                ramps,
                lineMw,
                deployment::forecastAt,
                pipeline,
                PlannedTakes.all(day, schedule));
    }

    /** Awards without those that are a solver's rounding. */
    static Values significant(Values awardMw) {
        return Values.of(awardMw.size(), u -> awardMw.get(u) < Deliverability.LEAST_MW ? 0 : awardMw.get(u));
    }

    PlannedNetworks with(PlannedPipeline other) {
        return new PlannedNetworks(
                day,
                schedule,
                moves,
                holders,
                deployment,
                ramps,
                lineMw,
                lineConditions,
                Optional.of(other),
                contracts);
    }

    PlannedNetworks withLineLimits(IntFunction<Conditions> other) {
        return new PlannedNetworks(
                day, schedule, moves, holders, deployment, ramps, lineMw, other, pipeline, contracts);
    }

    PlannedNetworks withContractsOf(Case other) {
        return new PlannedNetworks(
                day,
                schedule,
                moves,
                holders,
                deployment,
                ramps,
                lineMw,
                lineConditions,
                pipeline,
                PlannedTakes.all(other, schedule));
    }

    ContractLimits contractLimits(TestedAwards window) {
        return new ContractLimits(contracts, window, schedule.unitMw());
    }

    Table awardMw(Direction direction) {
        return new Table(direction.awards(schedule).holderMw().rows().stream()
                .map(PlannedNetworks::significant)
                .toList());
    }

    TestedAwards window(Direction direction, Table awardMw, int start) {
        Table fromMw = direction == Direction.UP ? holders.scheduledMw() : holders.fuelledMw();
        return new TestedAwards(
                new AwardDeployment(deployment.windows(), fromMw, awardMw, direction, start),
                holders.limits(),
                holders.batteries());
    }

    GridLimits grid(TestedAwards window) {
        return new GridLimits(this, window);
    }

    /** The pipeline comes last, since it is the slowest to test. */
    NetworkLimits limits(TestedAwards window) {
        List<NetworkLimits> networks = new ArrayList<>(List.of(contractLimits(window), grid(window)));
        pipeline.ifPresent(planned -> networks.add(new PipelineLimits(planned, window)));
        return shares -> {
            for (NetworkLimits limits : networks) {
                Optional<NetworkLimits.Breach> breach = limits.breach(shares);
                if (breach.isPresent()) {
                    return breach;
                }
            }
            return Optional.empty();
        };
    }

    WindowResult test(TestedAwards window) {
        return new WindowResult(window, new FairShares(window, limits(window)));
    }

    /** How far a unit can move in an interval beyond its schedule; infinite if it has no ramp limit. */
    double rampLeftMw(int interval, int unit, Direction direction) {
        if (isBattery(unit)) {
            return Double.POSITIVE_INFINITY;
        }
        double beforeMw = moves.beforeMw(interval, unit);
        return ramps.get(unit)
                .leftMw(interval, direction, beforeMw, schedule.unitMw().get(interval, unit));
    }

    /** How far a unit can move in an interval, whatever its schedule. */
    double rampMw(int interval, int unit) {
        return isBattery(unit) ? Double.POSITIVE_INFINITY : ramps.get(unit).rampMw(interval);
    }

    boolean isBattery(int unit) {
        return unit >= ramps.size();
    }

    boolean isGasFired(int unit) {
        return !isBattery(unit) && day.power().units().get(unit).isGasFired();
    }

    String unitId(int unit) {
        return day.power().awardHolders().get(unit);
    }
}
