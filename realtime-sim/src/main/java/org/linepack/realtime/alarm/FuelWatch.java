package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.events.FuelLimit;
import org.linepack.events.PipelineProjection;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.contract.Contract;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.Offtake;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.Unit;
import org.linepack.schemas.FuelLimits;

/** Finds the units that are short of fuel, that soon will be, and that cannot deliver an up award. */
final class FuelWatch {
    private static final int NOT_PIPED = -1;

    private final Case day;
    private final PressureZones zones;
    private final int[] offtakeOfUnit;

    FuelWatch(Case day, PressureZones zones) {
        this.day = day;
        this.zones = zones;
        offtakeOfUnit = new int[day.power().units().size()];
        Arrays.fill(offtakeOfUnit, NOT_PIPED);
        int[] units = day.unitsOfOfftakes();
        for (int o = 0; o < units.length; o++) {
            if (units[o] >= 0) {
                offtakeOfUnit[units[o]] = o;
            }
        }
    }

    List<AlarmCondition> findings(CommittedInterval at) {
        List<AlarmCondition> findings = new ArrayList<>();
        for (int u = 0; u < offtakeOfUnit.length; u++) {
            cut(at, u).ifPresent(findings::add);
            expectedCut(at, u).ifPresent(findings::add);
            if (at.interval() + 1 < day.horizon().intervals()) {
                undeliverableAward(at, u).ifPresent(findings::add);
            }
        }
        return findings;
    }

    private Optional<AlarmCondition> cut(CommittedInterval at, int unit) {
        double cutKgPerS = at.result().getPower().getFuelCutKgPerS().get(unit);
        double shortMw = mw(at, unit, cutKgPerS);
        ThresholdLevel level = ThresholdLevel.above(shortMw, at.rule(AlarmKind.FUEL_CUT));
        if (level == ThresholdLevel.NORMAL) {
            return Optional.empty();
        }
        List<FuelLimit> limits = at.result().getPower().getFuelLimits();
        List<Double> bar = at.result().getPipeline().getJunctionBar();
        return Optional.of(new AlarmCondition(
                new AlarmSubject(AlarmKind.FUEL_CUT, id(unit)),
                level,
                shortMw,
                zone(unit, limits),
                AlarmCondition.PRESENT,
                since -> id(unit) + " has been short of fuel since " + at.clock(since) + "; "
                        + bottleneck(unit, limits, bar, " is at ")
                        + ". It lacks the gas for " + MessageNumbers.mw(shortMw)
                        + " that it was asked to give." + at.why() + " More gas there, or moving output to other units,"
                        + " would help."));
    }

    private Optional<AlarmCondition> expectedCut(CommittedInterval at, int unit) {
        PipelineProjection ahead = at.result().getProjection();
        if (ahead == null) {
            return Optional.empty();
        }
        AlarmRule rule = at.rule(AlarmKind.FUEL_CUT_EXPECTED);
        Values cutKgPerS = cutsKgPerS(ahead, unit);
        double worstMw = mw(at, unit, cutKgPerS.max());
        ThresholdLevel level = ThresholdLevel.above(worstMw, rule);
        if (level == ThresholdLevel.NORMAL) {
            return Optional.empty();
        }
        int first = IntStream.range(0, cutKgPerS.size())
                .filter(k -> ThresholdLevel.above(mw(at, unit, cutKgPerS.get(k)), rule) == level)
                .findFirst()
                .orElseThrow();
        int onset = at.interval() + 1 + first;
        return Optional.of(new AlarmCondition(
                new AlarmSubject(AlarmKind.FUEL_CUT_EXPECTED, id(unit)),
                level,
                worstMw,
                zone(unit, limits(ahead, first)),
                onset,
                since -> id(unit) + " will be short of fuel from about " + at.clock(onset) + "; "
                        + bottleneck(unit, ahead, first)
                        + ". It will lack up to " + MessageNumbers.mw(worstMw) + " by "
                        + at.clock(at.interval() + cutKgPerS.size()) + "." + at.why() + " Moving "
                        + MessageNumbers.mw(worstMw)
                        + " to other units, or getting " + MessageNumbers.kgPerS(cutKgPerS.max())
                        + " more gas there, would help."));
    }

    /** The next interval's up award, against the unit's present rating and the fuel that deploying it would need. */
    private Optional<AlarmCondition> undeliverableAward(CommittedInterval at, int unit) {
        int next = at.interval() + 1;
        Schedule schedule = at.plan().schedule();
        double awardMw = schedule.up().awardMw().get(next, unit);
        boolean tripped = at.result().getPower().getTrippedUnits().contains(unit);
        boolean late = at.isMeantToRun(unit) && at.ratingMw(unit) == 0;
        double ratingMw = tripped || late ? 0 : Math.min(at.now().unitMaxMw(unit), at.fuelRatingMw(unit));
        double overRatingMw =
                ratingMw < at.forecast().unitMaxMw(unit) ? schedule.unitMw().get(next, unit) + awardMw - ratingMw : 0;
        PipelineProjection deployed = at.result().getDeployment();
        Values cutKgPerS = deployed == null ? Values.EMPTY : cutsKgPerS(deployed, unit);
        double unfuelledMw = deployed == null ? 0 : mw(at, unit, cutKgPerS.max());
        double shortMw = Math.min(awardMw, Math.max(overRatingMw, unfuelledMw));
        ThresholdLevel level = ThresholdLevel.above(shortMw, at.rule(AlarmKind.AWARD_UNDELIVERABLE));
        if (level == ThresholdLevel.NORMAL) {
            return Optional.empty();
        }
        String id = day.power().units().get(unit).id();
        return Optional.of(new AlarmCondition(
                new AlarmSubject(AlarmKind.AWARD_UNDELIVERABLE, id), level, shortMw, since -> {
                    String limit = deployed == null || overRatingMw >= unfuelledMw
                            ? "it is limited to " + MessageNumbers.mw(ratingMw)
                            : ifDeployed(at, unit, deployed, cutKgPerS);
                    return id + " could not deliver " + MessageNumbers.mw(shortMw) + " of its "
                            + MessageNumbers.mw(awardMw)
                            + " up award for " + at.clock(next) + ": " + limit
                            + ". Holding that much ramp on another unit would help.";
                }));
    }

    private String ifDeployed(CommittedInterval at, int unit, PipelineProjection deployed, Values cutKgPerS) {
        int first = IntStream.range(0, cutKgPerS.size())
                .filter(k -> cutKgPerS.get(k) > 0)
                .findFirst()
                .orElseThrow();
        return "if it is called and held, "
                + bottleneck(unit, deployed, first) + " at about "
                + at.clock(at.interval() + 1 + first);
    }

    private String bottleneck(int unit, PipelineProjection projection, int ahead) {
        List<Double> bar = offtakeOfUnit[unit] == NOT_PIPED
                ? List.of()
                : projection.getJunctionBar().get(ahead);
        return bottleneck(unit, limits(projection, ahead), bar, " reaches ");
    }

    private static List<FuelLimit> limits(PipelineProjection projection, int ahead) {
        return projection.getFuelLimits().isEmpty()
                ? List.of()
                : projection.getFuelLimits().get(ahead);
    }

    /** A contract's limit says nothing of the pressure. */
    private int zone(int unit, List<FuelLimit> limits) {
        return limitingContract(unit, limits).isPresent()
                ? AlarmCondition.NO_ZONE
                : zones.of(offtake(unit).junction());
    }

    private Optional<Contract> limitingContract(int unit, List<FuelLimit> limits) {
        boolean limited = offtakeOfUnit[unit] == NOT_PIPED || FuelLimits.isByContract(limits, offtakeOfUnit[unit]);
        return limited ? day.gas().contractOf(id(unit)) : Optional.empty();
    }

    private String id(int unit) {
        return day.power().units().get(unit).id();
    }

    /** Names the contract or the junction that limits a unit's fuel. An event of release 0.1.0 has no limits, and gets the unit's own. */
    private String bottleneck(int unit, List<FuelLimit> limits, List<Double> bar, String verb) {
        Optional<Contract> contract = limitingContract(unit, limits);
        if (contract.isPresent()) {
            return "contract " + contract.get().id() + verb + "its limit";
        }
        int junction = FuelLimits.byPipeline(limits, offtakeOfUnit[unit])
                .map(FuelLimit::getJunction)
                .orElse(offtake(unit).junction());
        return "junction " + day.gas().junctions().get(junction).id() + verb + MessageNumbers.bar(bar.get(junction));
    }

    private Values cutsKgPerS(PipelineProjection projection, int unit) {
        boolean piped = offtakeOfUnit[unit] != NOT_PIPED;
        List<List<Double>> rows = piped ? projection.getFuelCutKgPerS() : projection.getRefusedKgPerS();
        return Values.of(rows.size(), k -> rows.get(k).get(piped ? offtakeOfUnit[unit] : unit));
    }

    /** The output that a flow of fuel is worth, at the slope of the unit's fuel curve where it runs now. */
    private double mw(CommittedInterval at, int unit, double kgPerS) {
        if (!(kgPerS > 0)) {
            return 0;
        }
        Unit own = day.power().units().get(unit);
        boolean piped = offtakeOfUnit[unit] != NOT_PIPED;
        FuelCurve fuel = piped ? offtake(unit).fuel() : own.fuel().orElseThrow();
        double slope = fuel.slopeKgPerSPerMw(at.result().getPower().getUnitMw().get(unit));
        return Math.min(piped ? offtake(unit).capacityMw() : own.maxMw(), kgPerS / slope);
    }

    private Offtake offtake(int unit) {
        return day.gas().offtakes().get(offtakeOfUnit[unit]);
    }
}
