package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linepack.events.PowerResult;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.AlarmRule.Priority;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;
import org.linepack.realtime.dispatch.Tank;
import org.linepack.schemas.Doubles;

/** Finds what is wrong on the grid and with its feed. */
final class GridWatch {
    /** Flows meet their limits to about 1e-4 MW, and a plan's to less; this is well clear of both. */
    private static final double ROUNDING_PERCENT = 0.01;

    /** Short-term ratings are commonly about this much of the normal one. */
    private static final double EMERGENCY_PERCENT = 115;

    private final CommittedInterval at;
    private final UnitFuel fuel;
    private final PowerNetwork grid;
    private final PowerResult power;
    private final List<AlarmCondition> findings = new ArrayList<>();

    private GridWatch(CommittedInterval at, UnitFuel fuel) {
        this.fuel = fuel;
        this.at = at;
        grid = at.day().power();
        power = at.result().getPower();
    }

    static List<AlarmCondition> findings(CommittedInterval at, UnitFuel fuel) {
        GridWatch watch = new GridWatch(at, fuel);
        watch.silentFeed();
        watch.loadShed();
        for (int u = 0; u < watch.grid.units().size(); u++) {
            watch.trip(u);
        }
        for (int l = 0; l < watch.grid.lines().size(); l++) {
            watch.lineAtLimit(l);
        }
        return watch.findings;
    }

    private void silentFeed() {
        if (at.result().getEstimated()) {
            findings.add(new AlarmCondition(
                    new AlarmSubject(AlarmKind.FEED_SILENT, ""),
                    ThresholdLevel.PAST_THRESHOLD,
                    0,
                    since -> "No measurement arrived for " + at.clock(since)
                            + ". Results are estimates in which the last forecast error persists."
                            + " Check the program that writes the feed."));
        }
    }

    private void loadShed() {
        ThresholdLevel level = ThresholdLevel.above(power.getShedMw(), at.rule(AlarmKind.LOAD_SHED));
        if (level != ThresholdLevel.NORMAL) {
            List<Disturbance> suspects = new ArrayList<>();
            if (at.shedsForFuel()) {
                suspects.add(Disturbance.FUEL);
                offGas().forEach(unit -> suspects.addAll(fuel.suspects(unit, List.of())));
            }
            suspects.addAll(List.of(Disturbance.GENERATION, Disturbance.LINES));
            findings.add(new AlarmCondition(
                            new AlarmSubject(AlarmKind.LOAD_SHED, ""), level, power.getShedMw(), this::shedMessage)
                    .dueTo(suspects));
        }
    }

    /** The units that give all that their backup fuel, or the switch to it, allows. */
    private IntStream offGas() {
        return IntStream.range(0, grid.units().size())
                .filter(unit -> fuel.isLimited(unit)
                        && at.fuelRatingMw(unit) < at.now().unitMaxMw(unit)
                        && power.getUnitMw().get(unit)
                                >= at.fuelRatingMw(unit)
                                        - at.rule(AlarmKind.LOAD_SHED).threshold());
    }

    private String shedMessage(int since) {
        String shed = MessageNumbers.mw(power.getShedMw());
        String forFuel = MessageNumbers.mw(power.getShedForFuelMw());
        String what = "Load has been shed since " + at.clock(since) + ": " + shed + " of "
                + MessageNumbers.mw(power.getDemandMw()) + whereShed();
        if (at.shedsForFuel()) {
            String heldBack = offGas().mapToObj(unit -> fuel.id(unit)
                            + (power.getUnitFuel().get(unit).equals(Tank.SWITCHING)
                                    ? " is switching fuel"
                                    : " is on its backup fuel")
                            + ", and gives at most " + MessageNumbers.mw(at.fuelRatingMw(unit)))
                    .collect(Collectors.joining("; "));
            return what + ", " + (forFuel.equals(shed) ? "all" : forFuel + " of it") + " for lack of fuel." + at.why()
                    + (heldBack.isEmpty()
                            ? " More gas for the gas-fired units, or " + shed + " from elsewhere, would help."
                            : " " + heldBack + ". " + shed + " from elsewhere would help.")
                    + starting();
        }
        double spareMw = Values.of(grid.units().size(), this::spareMw).sum();
        return what + "." + at.why()
                + (spareMw >= power.getShedMw()
                        ? " Units have " + MessageNumbers.mw(spareMw)
                                + " spare that ramp, line or fuel limits hold back;"
                                + " fast reserve near the load would help."
                        : " The units are at their limits; starting another or importing " + shed + " would help.")
                + starting();
    }

    /** A sentence, after a space, on the units that are on their way; empty if none is. */
    private String starting() {
        List<Boolean> starting = power.getUnitStarting();
        List<String> ids = IntStream.range(0, starting.size())
                .filter(starting::get)
                .mapToObj(u -> grid.units().get(u).id())
                .toList();
        return switch (ids.size()) {
            case 0 -> "";
            case 1 -> " " + ids.get(0) + " is starting.";
            default -> " " + ids.size() + " units are starting.";
        };
    }

    /** Names the bus that loses most, unless the shed is shared by all. */
    private String whereShed() {
        Values shedMw = Doubles.values(power.getBusShedMw());
        List<Integer> buses = IntStream.range(0, shedMw.size())
                .filter(b -> shedMw.get(b) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(b -> -shedMw.get(b)))
                .toList();
        if (buses.size() <= 1) {
            return buses.isEmpty() ? "" : " at bus " + bus(buses.get(0));
        }
        long loaded = grid.buses().stream().filter(bus -> bus.loadMw() > 0).count();
        return buses.size() >= loaded
                ? " across the grid"
                : " at " + buses.size() + " buses, most at bus " + bus(buses.get(0));
    }

    private double spareMw(int unit) {
        return Math.max(0, at.ratingMw(unit) - power.getUnitMw().get(unit));
    }

    /** A fuel cut has tripped the unit, or it is out when the forecast had it available and the plan has it run. */
    private void trip(int u) {
        boolean forFuel = power.getTrippedUnits().contains(u);
        if (!forFuel && !(at.now().unitMaxMw(u) <= 0 && at.forecast().unitMaxMw(u) > 0 && at.isMeantToRun(u))) {
            return;
        }
        Unit unit = grid.units().get(u);
        String planned =
                MessageNumbers.mw(Math.rint(at.plan().schedule().unitMw().get(at.interval(), u)));
        AlarmCondition trip = new AlarmCondition(
                new AlarmSubject(AlarmKind.UNIT_TRIP, unit.id()),
                ThresholdLevel.PAST_THRESHOLD,
                0,
                since -> unit.id() + " at bus " + bus(unit.bus()) + " tripped at " + at.clock(since)
                        + (forFuel
                                ? " for lack of fuel, and needs " + Math.round(restartMinutes(u))
                                        + " minutes to restart"
                                : " in an unplanned outage")
                        + ". It is planned at " + planned + ", of "
                        + MessageNumbers.mw(at.forecast().unitMaxMw(u)) + "; reserve to replace it would help.");
        if (forFuel) {
            trip = trip.bringing(Disturbance.FUEL).dueTo(fuel.suspects(u, power.getFuelLimits()));
        } else if (!at.isIdle(u) || at.sheds()) {
            trip = trip.bringing(Disturbance.GENERATION);
        }
        findings.add(at.isIdle(u) ? trip.at(at.sheds() ? Priority.MEDIUM : Priority.LOW) : trip);
    }

    /** From the start of this interval. */
    private double restartMinutes(int unit) {
        double wholeMinutes = grid.units().get(unit).restartMinutes();
        List<Double> afterMinutes = power.getTrippedMinutes();
        return afterMinutes.isEmpty()
                ? Math.min(wholeMinutes, Horizon.INTERVAL_MINUTES)
                : Math.min(wholeMinutes, afterMinutes.get(unit) + Horizon.INTERVAL_MINUTES);
    }

    private void lineAtLimit(int l) {
        double limitMw = power.getLineLimitMw().get(l);
        if (!(limitMw > 0 && Double.isFinite(limitMw))) {
            return;
        }
        AlarmRule rule = at.rule(AlarmKind.LINE_AT_LIMIT);
        double flowMw = power.getLineMw().get(l);
        double plannedMw = Math.signum(flowMw) * at.plan().schedule().lineMw().get(at.interval(), l);
        double percent = 100 * Math.abs(flowMw) / limitMw;
        double departure = percent - 100 * plannedMw / at.forecast().lineLimitMw(l);
        boolean beyond = percent > 100 + ROUNDING_PERCENT;
        ThresholdLevel level = ThresholdLevel.above(percent + ROUNDING_PERCENT, rule)
                .and(at.unplanned(departure, Math.max(ROUNDING_PERCENT, rule.deadband()), beyond));
        Priority over = percent > EMERGENCY_PERCENT ? Priority.HIGH : Priority.MEDIUM;
        Line line = grid.lines().get(l);
        String source = bus(flowMw > 0 ? line.from() : line.to());
        String sink = bus(flowMw > 0 ? line.to() : line.from());
        findings.add(new AlarmCondition(
                        new AlarmSubject(AlarmKind.LINE_AT_LIMIT, line.id()),
                        level,
                        percent,
                        since -> "Line " + line.id() + " has been " + (beyond ? "over" : "at") + " its limit since "
                                + at.clock(since) + ": " + MessageNumbers.mw(Math.abs(flowMw)) + " from bus " + source
                                + " to bus "
                                + sink + ", " + MessageNumbers.percent(percent) + " of the limit, where the plan had "
                                + MessageNumbers.mw(Math.rint(plannedMw)) + ". More output near bus " + sink
                                + ", and less near bus " + source + ", would help.")
                .at(beyond ? over : Priority.LOW)
                .dueTo(List.of(Disturbance.LINES, Disturbance.GENERATION)));
    }

    private String bus(int index) {
        return grid.buses().get(index).id();
    }
}
