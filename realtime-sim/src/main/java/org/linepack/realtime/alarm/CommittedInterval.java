package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.linepack.events.IntervalResult;
import org.linepack.events.PowerResult;
import org.linepack.events.Warning;
import org.linepack.model.AlarmKind;
import org.linepack.model.AlarmRule;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;
import org.linepack.realtime.dispatch.Tank;
import org.linepack.schemas.RemedyText;

/**
 * All that is known when an interval has been committed. It holds no later measurement.
 *
 * @param day the case, of which only the networks and the settings are read
 * @param now the interval's conditions as measured
 * @param forecast the same conditions as the plan expected them
 */
record CommittedInterval(Case day, Plan plan, IntervalResult result, Conditions now, Conditions forecast) {
    /** A forecast error below this explains nothing. */
    private static final double NOTABLE_MW = 1;

    private static final double NOTABLE_KG_PER_S = 0.05;

    /** A plan leaves an idle unit within its solver's tolerance of nothing, which is well below this. */
    private static final double IDLE_MW = 0.01;

    /** The most departures from the forecast that a message names. */
    private static final int NAMED_DEPARTURES = 3;

    int interval() {
        return result.getInterval();
    }

    AlarmRule rule(AlarmKind kind) {
        return day.settings().alarms().rule(kind);
    }

    /** Whether a unit runs, or would but for an outage. An idle committed unit that is out is no loss. */
    boolean isMeantToRun(int unit) {
        List<Boolean> on = result.getPower().getUnitOn();
        return on.isEmpty()
                || day.power().units().get(unit).commit().isEmpty()
                || on.get(unit)
                || plan.schedule()
                        .commitment()
                        .map(chosen -> chosen.isOn(interval(), unit))
                        .orElse(true);
    }

    /** Whether a unit gives nothing, and the plan asks nothing of it. */
    boolean isIdle(int unit) {
        return Math.max(
                        result.getPower().getUnitMw().get(unit),
                        plan.schedule().unitMw().get(interval(), unit))
                < IDLE_MW;
    }

    boolean sheds() {
        return result.getPower().getShedMw() > rule(AlarmKind.LOAD_SHED).threshold();
    }

    boolean shedsForFuel() {
        return result.getPower().getShedForFuelMw() > rule(AlarmKind.LOAD_SHED).threshold() / 2;
    }

    /** The most that a unit can give as it stands: nothing if it is idle or tripped, and less off gas. */
    double ratingMw(int unit) {
        PowerResult power = result.getPower();
        boolean idle = !power.getUnitOn().isEmpty() && !power.getUnitOn().get(unit);
        return idle || power.getTrippedUnits().contains(unit) ? 0 : Math.min(now.unitMaxMw(unit), fuelRatingMw(unit));
    }

    /** Infinite for a unit on gas. */
    double fuelRatingMw(int unit) {
        List<String> fuels = result.getPower().getUnitFuel();
        return day.power()
                .units()
                .get(unit)
                .backupFuel()
                .filter(backup -> !fuels.isEmpty() && !fuels.get(unit).equals(Tank.GAS))
                .map(backup -> fuels.get(unit).equals(Tank.SWITCHING) ? backup.switchMw() : backup.maxMw())
                .orElse(Double.POSITIVE_INFINITY);
    }

    String clock(int interval) {
        return day.horizon().clock(interval);
    }

    /**
     * Whether something near a limit is news.
     *
     * @param departure how much nearer to the limit it is than planned
     * @param notable the departure that counts
     * @param beyond whether it is past the limit, which is always news
     */
    ThresholdLevel unplanned(double departure, double notable, boolean beyond) {
        return beyond || day.settings().alarms().evenIfPlanned()
                ? ThresholdLevel.PAST_THRESHOLD
                : ThresholdLevel.above(departure, notable, notable / 2);
    }

    /** Sentences, after a space, on the latest search for a remedy, while a warning stands. */
    Optional<String> advice() {
        return Optional.ofNullable(result.getWarning())
                .map(Warning::getRemedy)
                .map(remedy -> " " + new RemedyText(day).advice(remedy, interval()));
    }

    /** A sentence, after a space, on what has gone worse than forecast; empty if nothing has. */
    String why() {
        List<String> departures = new ArrayList<>();
        addOutages(departures);
        addErrors(departures);
        return departures.isEmpty()
                ? ""
                : departures.stream().limit(NAMED_DEPARTURES).collect(Collectors.joining("; ", " Unforeseen: ", "."));
    }

    private void addOutages(List<String> departures) {
        GasNetwork gas = day.gas();
        for (int s = 0; s < gas.suppliers().size(); s++) {
            double mostKgPerS = now.supplierMaxKgPerS(s);
            if (mostKgPerS < forecast.supplierMaxKgPerS(s)) {
                String state = mostKgPerS > 0 ? " is limited to " + MessageNumbers.kgPerS(mostKgPerS) : " is out";
                departures.add("supplier " + gas.suppliers().get(s).id() + state);
            }
        }
        for (int c = 0; c < gas.compressors().size(); c++) {
            if (now.compressorMaxRatio(c) < forecast.compressorMaxRatio(c)) {
                String state = now.compressorMaxRatio(c) > 1 ? " is limited" : " is out";
                departures.add("compressor " + gas.compressors().get(c).id() + state);
            }
        }
        for (int p = 0; p < gas.pipes().size(); p++) {
            if (forecast.pipeOn(p) && !now.pipeOn(p)) {
                departures.add("pipe " + gas.pipes().get(p).id() + " is shut");
            }
        }
        for (int c = 0; c < gas.contracts().size(); c++) {
            if (now.contractShare(c) < forecast.contractShare(c)) {
                departures.add("contract " + gas.contracts().get(c).id() + " is curtailed to "
                        + Math.round(100 * now.contractShare(c)) + "%");
            }
        }
        for (int v = 0; v < gas.valves().size(); v++) {
            if (forecast.valveOpen(v) && !now.valveOpen(v)) {
                departures.add("valve " + gas.valves().get(v).id() + " is closed");
            }
        }
        for (int u = 0; u < day.power().units().size(); u++) {
            if (now.unitMaxMw(u) < forecast.unitMaxMw(u) && isMeantToRun(u)) {
                String state =
                        now.unitMaxMw(u) > 0 ? " is limited to " + MessageNumbers.mw(now.unitMaxMw(u)) : " is out";
                departures.add(day.power().units().get(u).id() + state);
            }
        }
        for (int l = 0; l < day.power().lines().size(); l++) {
            if ((forecast.lineOn(l) && !now.lineOn(l)) || now.lineLimitMw(l) < forecast.lineLimitMw(l)) {
                String state = now.lineOn(l) ? " is limited to " + MessageNumbers.mw(now.lineLimitMw(l)) : " is out";
                departures.add("line " + day.power().lines().get(l).id() + state);
            }
        }
    }

    private void addErrors(List<String> departures) {
        double missingMw = Values.of(day.power().renewables().size(), f -> forecast.availableMw(f) - now.availableMw(f))
                .sum();
        if (missingMw >= NOTABLE_MW) {
            departures.add("renewable output is " + MessageNumbers.mw(missingMw) + " below forecast");
        }
        double extraMw = now.loadMw() - forecast.loadMw();
        if (extraMw >= NOTABLE_MW) {
            departures.add("load is " + MessageNumbers.mw(extraMw) + " above forecast");
        }
        double extraKgPerS = now.all(Quantity.DEMAND_KG_PER_S).sum()
                - forecast.all(Quantity.DEMAND_KG_PER_S).sum();
        if (extraKgPerS >= NOTABLE_KG_PER_S) {
            departures.add("heat demand is " + MessageNumbers.kgPerS(extraKgPerS) + " above forecast");
        }
    }
}
