package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.events.PipelineProjection;
import org.linepack.events.PowerResult;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.PowerNetwork;
import org.linepack.schemas.Doubles;

/** Finds the units that cannot deliver the next interval's award, up or down, for their own limits, their fuel or a line. */
final class AwardWatch {
    /** The part of an award that one limit rules out. */
    private record Shortfall(Direction direction, double mw, String limit, List<Disturbance> suspects) {}

    private final PowerNetwork grid;
    private final DcNetworks networks;
    private final UnitFuel fuel;

    AwardWatch(PowerNetwork grid, UnitFuel fuel) {
        this.grid = grid;
        this.fuel = fuel;
        networks = new DcNetworks(grid);
    }

    List<AlarmCondition> findings(CommittedInterval at) {
        AlarmRule rule = at.rule(AlarmKind.AWARD_UNDELIVERABLE);
        if (!rule.enabled() || at.interval() + 1 >= at.day().horizon().intervals()) {
            return List.of();
        }
        List<Optional<Shortfall>> upByLines = byLines(at, Direction.UP);
        List<Optional<Shortfall>> downByLines = byLines(at, Direction.DOWN);
        List<AlarmCondition> findings = new ArrayList<>();
        for (int u = 0; u < grid.units().size(); u++) {
            List<Shortfall> worstFirst = Stream.of(
                            worst(byRating(at, u), byFuel(at, u), upByLines.get(u)),
                            worst(byLeastOutput(at, u), downByLines.get(u)))
                    .flatMap(Optional::stream)
                    .filter(one -> ThresholdLevel.above(one.mw, rule) != ThresholdLevel.NORMAL)
                    .sorted(Comparator.comparingDouble(one -> -one.mw))
                    .toList();
            if (!worstFirst.isEmpty()) {
                findings.add(finding(at, u, worstFirst));
            }
        }
        return findings;
    }

    private AlarmCondition finding(CommittedInterval at, int unit, List<Shortfall> worstFirst) {
        String id = fuel.id(unit);
        String message = worstFirst.stream()
                .map(one -> id + " could not deliver " + MessageNumbers.mw(one.mw) + " of its "
                        + MessageNumbers.mw(awardMw(at, one.direction, unit)) + " " + one.direction.label()
                        + " award for "
                        + at.clock(at.interval() + 1) + ": " + one.limit + ". ")
                .collect(Collectors.joining("", "", "Holding that much ramp on another unit would help."));
        Shortfall worst = worstFirst.get(0);
        return new AlarmCondition(
                        new AlarmSubject(AlarmKind.AWARD_UNDELIVERABLE, id),
                        ThresholdLevel.above(worst.mw, at.rule(AlarmKind.AWARD_UNDELIVERABLE)),
                        worst.mw,
                        since -> message)
                .dueTo(worst.suspects);
    }

    private static Optional<Shortfall> byRating(CommittedInterval at, int unit) {
        double ratingMw = ratingMw(at, unit);
        double awardMw = awardMw(at, Direction.UP, unit);
        double shortMw = Math.min(awardMw, scheduledMw(at, unit) + awardMw - ratingMw);
        return ratingMw < at.forecast().unitMaxMw(unit) && shortMw > 0
                ? Optional.of(new Shortfall(
                        Direction.UP, shortMw, "it is limited to " + MessageNumbers.mw(ratingMw), List.of()))
                : Optional.empty();
    }

    private Optional<Shortfall> byFuel(CommittedInterval at, int unit) {
        PipelineProjection deployed = at.result().getDeployment();
        if (deployed == null) {
            return Optional.empty();
        }
        Values cutKgPerS = fuel.cutsKgPerS(deployed, unit);
        return IntStream.range(0, cutKgPerS.size())
                .filter(k -> cutKgPerS.get(k) > 0)
                .boxed()
                .findFirst()
                .map(first -> new Shortfall(
                        Direction.UP,
                        Math.min(awardMw(at, Direction.UP, unit), fuel.mw(at, unit, cutKgPerS.max())),
                        "if it is called and held, " + fuel.bottleneck(unit, deployed, first) + " at about "
                                + at.clock(at.interval() + 1 + first),
                        fuel.suspects(unit, UnitFuel.limits(deployed, first))));
    }

    /** A unit can fall only from the output that it has the rating and the fuel for, and only to its minimum. */
    private static Optional<Shortfall> byLeastOutput(CommittedInterval at, int unit) {
        PowerResult power = at.result().getPower();
        double mostMw =
                power.getFuelCutKgPerS().get(unit) > 0 ? power.getUnitMw().get(unit) : ratingMw(at, unit);
        double leastMw = Math.min(mostMw, at.now().unitMinMw(unit));
        double scheduledMw = scheduledMw(at, unit);
        boolean heldDown = mostMw < Math.min(scheduledMw, at.forecast().unitMaxMw(unit));
        double roomMw = Math.max(0, Math.min(scheduledMw, mostMw) - leastMw);
        double shortMw = awardMw(at, Direction.DOWN, unit) - roomMw;
        if (shortMw <= 0 || !(heldDown || leastMw > at.forecast().unitMinMw(unit))) {
            return Optional.empty();
        }
        String limit = (heldDown ? "it is limited to " + MessageNumbers.mw(mostMw) + ", and " : "it ")
                + "cannot go below " + MessageNumbers.mw(leastMw);
        return Optional.of(new Shortfall(Direction.DOWN, shortMw, limit, List.of()));
    }

    /** By unit. Plans fill cheap lines, so a shortfall that the plan itself has is no news. */
    private List<Optional<Shortfall>> byLines(CommittedInterval at, Direction direction) {
        PowerResult power = at.result().getPower();
        Values awardMw = direction.awards(at.plan().schedule()).awardMw().row(at.interval() + 1);
        Values uncalledMw = Values.of(
                awardMw.size(),
                u -> Math.max(
                        0,
                        awardMw.get(u)
                                - Math.max(
                                        0,
                                        direction.sign()
                                                * power.getFrpDeployedMw().get(u))));
        AwardFlows now = new AwardFlows(grid, networks.at(at.now()), at.now(), direction, uncalledMw);
        Map<Integer, AwardFlows.Blocked> blocked = now.blocked(Doubles.values(power.getLineMw()));
        Map<Integer, AwardFlows.Blocked> planned =
                blocked.isEmpty() || at.day().settings().alarms().evenIfPlanned()
                        ? Map.of()
                        : new AwardFlows(grid, networks.at(at.forecast()), at.forecast(), direction, awardMw)
                                .blocked(at.plan().schedule().lineMw().row(at.interval()));
        double notableMw = at.rule(AlarmKind.AWARD_UNDELIVERABLE).threshold();
        return IntStream.range(0, awardMw.size())
                .mapToObj(u -> Optional.ofNullable(blocked.get(u))
                        .filter(one -> !planned.containsKey(u)
                                || one.mw() > planned.get(u).mw() + notableMw)
                        .map(one -> new Shortfall(
                                direction, one.mw(), one.limit(), List.of(Disturbance.LINES, Disturbance.GENERATION))))
                .toList();
    }

    @SafeVarargs
    private static Optional<Shortfall> worst(Optional<Shortfall>... shortfalls) {
        Optional<Shortfall> worst = Optional.empty();
        for (Optional<Shortfall> one : shortfalls) {
            if (one.isPresent() && (worst.isEmpty() || one.get().mw > worst.get().mw)) {
                worst = one;
            }
        }
        return worst;
    }

    /** A late start counts as a rating of nothing. */
    private static double ratingMw(CommittedInterval at, int unit) {
        boolean tripped = at.result().getPower().getTrippedUnits().contains(unit);
        boolean late = at.isMeantToRun(unit) && at.ratingMw(unit) == 0;
        return tripped || late ? 0 : Math.min(at.now().unitMaxMw(unit), at.fuelRatingMw(unit));
    }

    private static double awardMw(CommittedInterval at, Direction direction, int unit) {
        return direction.awards(at.plan().schedule()).awardMw().get(at.interval() + 1, unit);
    }

    private static double scheduledMw(CommittedInterval at, int unit) {
        return at.plan().schedule().unitMw().get(at.interval() + 1, unit);
    }
}
