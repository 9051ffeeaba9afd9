package org.linepack.realtime.remedy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.linepack.events.ExpectedCut;
import org.linepack.events.FuelLimit;
import org.linepack.events.IntervalResult;
import org.linepack.events.PipelineProjection;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.FuelLimits;

/** The fuel cuts along one path that are large enough to warn of, by unit. */
final class CutTally {
    private record Cut(int from, double mw, int junction, double bar) {}

    private final Case day;
    private final Values unitMw;
    private final int[] unitOfOfftake;
    private final double leastMw;
    private final Map<Integer, Cut> cuts = new TreeMap<>();

    CutTally(Present now) {
        this(now, false);
    }

    /** While a warning stands, a cut counts down to the alarm's deadband. */
    CutTally(Present now, boolean standing) {
        day = now.day();
        unitMw = now.grid().unitMw();
        unitOfOfftake = day.unitsOfOfftakes();
        AlarmRule rule = day.settings().alarms().rule(AlarmKind.FUEL_CUT_EXPECTED);
        leastMw = Math.max(0, rule.threshold() - (standing ? rule.deadband() : 0));
    }

    /** Takes a projection whose first row is an interval. */
    CutTally add(int first, PipelineProjection ahead) {
        int rows = day.gas().isEmpty()
                ? ahead.getRefusedKgPerS().size()
                : ahead.getFuelCutKgPerS().size();
        for (int k = 0; k < rows; k++) {
            double[] cutKgPerS = ahead.getRefusedKgPerS().isEmpty()
                    ? new double[unitMw.size()]
                    : Doubles.values(ahead.getRefusedKgPerS().get(k)).toArray();
            for (int o = 0; o < unitOfOfftake.length; o++) {
                if (unitOfOfftake[o] >= 0) {
                    cutKgPerS[unitOfOfftake[o]] =
                            ahead.getFuelCutKgPerS().get(k).get(o);
                }
            }
            add(
                    first + k,
                    Values.of(cutKgPerS),
                    day.gas().isEmpty() ? List.of() : ahead.getFuelLimits().get(k),
                    day.gas().isEmpty() ? List.of() : ahead.getJunctionBar().get(k));
        }
        return this;
    }

    /** Takes an interval of a trial, and says whether it had such a cut. */
    boolean add(IntervalResult result) {
        return add(
                result.getInterval(),
                Doubles.values(result.getPower().getFuelCutKgPerS()),
                result.getPower().getFuelLimits(),
                result.getPipeline().getJunctionBar());
    }

    /** Adds the cuts that contracts make on another path, for the units that have none here. */
    CutTally withContractsOf(CutTally other) {
        other.cuts.forEach((unit, cut) -> {
            if (cut.junction < 0) {
                cuts.putIfAbsent(unit, cut);
            }
        });
        return this;
    }

    boolean isEmpty() {
        return cuts.isEmpty();
    }

    List<ExpectedCut> events(double chancePercent, int until) {
        return cuts.entrySet().stream()
                .map(own -> new ExpectedCut(
                        own.getKey(),
                        chancePercent,
                        own.getValue().from,
                        until,
                        own.getValue().mw,
                        own.getValue().junction,
                        own.getValue().bar))
                .toList();
    }

    private boolean add(int interval, Values cutKgPerS, List<FuelLimit> limits, List<Double> junctionBar) {
        boolean any = false;
        for (int u = 0; u < cutKgPerS.size(); u++) {
            double mw = cutKgPerS.get(u) > 0
                    ? FuelLimits.mwWorth(day.power().units().get(u), unitMw.get(u), cutKgPerS.get(u))
                    : 0;
            if (mw > leastMw) {
                int junction = FuelLimits.limitingJunction(limits, unitOfOfftake, u);
                cuts.merge(
                        u,
                        new Cut(interval, mw, junction, junction < 0 ? 0 : junctionBar.get(junction)),
                        (first, later) -> new Cut(first.from, Math.max(first.mw, later.mw), first.junction, first.bar));
                any = true;
            }
        }
        return any;
    }
}
