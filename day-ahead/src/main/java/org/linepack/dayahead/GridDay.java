package org.linepack.dayahead;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.FrpSettings;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Signal;

/** The grid through the forecast day. */
final class GridDay {
    private final Case day;
    private final List<Conditions> conditions;
    private final List<DcNetwork> networks;
    private final List<Values> loadsMw;
    private final Values upMw;
    private final Values downMw;
    private final Map<Integer, Double> startMw;
    private final boolean[][] rampApplies;

    GridDay(Case day) {
        this.day = ForecastErrors.withSizedRequirement(day);
        conditions = this.day.forecast().over(day.horizon());
        networks = conditions.stream().map(new DcNetworks(day.power())::at).toList();
        loadsMw = conditions.stream()
                .map(now -> day.power().busLoadsMw(now.loadMw()))
                .toList();
        upMw = requirement(Signal.FRP_UP);
        downMw = requirement(Signal.FRP_DOWN);
        startMw = new HashMap<>(day.initial().unitMw());
        rampApplies = IntStream.range(0, units()).mapToObj(this::rampsOf).toArray(boolean[][]::new);
    }

    Case source() {
        return day;
    }

    PowerNetwork power() {
        return day.power();
    }

    FrpSettings frp() {
        return day.settings().frp();
    }

    int intervals() {
        return conditions.size();
    }

    int units() {
        return day.power().units().size();
    }

    Conditions at(int t) {
        return conditions.get(t);
    }

    DcNetwork network(int t) {
        return networks.get(t);
    }

    Values loadsMw(int t) {
        return loadsMw.get(t);
    }

    Values requiredMw(Direction direction) {
        return direction == Direction.UP ? upMw : downMw;
    }

    boolean canMove(int t, int unit) {
        return at(t).unitMaxMw(unit) > at(t).unitMinMw(unit);
    }

    /** Whether the ramp limit binds the move into an interval. It blocks no start, no stop and no forced derating. */
    boolean rampApplies(int t, int unit) {
        return rampApplies[unit][t];
    }

    /** The output that a unit ramps from into interval 0, if it is known. */
    OptionalDouble initialMw(int unit) {
        Double mw = startMw.get(unit);
        return mw == null ? OptionalDouble.empty() : OptionalDouble.of(mw);
    }

    /** Lowers the output that a unit ramps from, as a fuel cut does. */
    void cutAtStart(int unit, double mw) {
        startMw.computeIfPresent(unit, (key, measuredMw) -> measuredMw - mw);
        rampApplies[unit] = rampsOf(unit);
    }

    private Values requirement(Signal signal) {
        if (day.forecast().series().containsKey(signal)) {
            return Values.of(intervals(), t -> Math.max(0, at(t).get(signal)));
        }
        double peakMw = Values.of(intervals(), t -> at(t).loadMw()).max();
        double mw = frp().percentOfPeakPerHour() / 100 * Math.max(0, peakMw) * Horizon.INTERVAL_HOURS;
        return Values.of(intervals(), t -> mw);
    }

    /** Follows the outputs that a unit can reach, and lifts its ramp limit wherever its own limits leave none. */
    private boolean[] rampsOf(int unit) {
        boolean[] applies = new boolean[intervals()];
        boolean wasOn =
                initialMw(unit).isPresent() && (initialMw(unit).getAsDouble() != 0 || at(0).unitMinMw(unit) <= 0);
        double lowestMw = initialMw(unit).orElse(0);
        double highestMw = lowestMw;
        for (int t = 0; t < applies.length; t++) {
            Conditions now = at(t);
            lowestMw = Math.max(now.unitMinMw(unit), lowestMw - now.unitRampMw(unit));
            highestMw = Math.min(now.unitMaxMw(unit), highestMw + now.unitRampMw(unit));
            applies[t] = wasOn && now.unitOn(unit) && Double.isFinite(now.unitRampMw(unit)) && lowestMw <= highestMw;
            if (!applies[t]) {
                lowestMw = now.unitMinMw(unit);
                highestMw = now.unitMaxMw(unit);
            }
            wasOn = now.unitOn(unit);
        }
        return applies;
    }
}
