package org.linepack.dayahead;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.FrpSettings;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.UnitRamp;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Signal;

/** The grid through the forecast day. */
final class GridDay {
    /** The price of a fuel cut, as a multiple of the dearest thing that it could otherwise be traded for. */
    private static final double FUEL_CUT_PREMIUM = 3;

    private final Case day;
    private final List<Conditions> conditions;
    private final List<DcNetwork> networks;
    private final List<Values> loadsMw;
    private final Values upMw;
    private final Values downMw;
    private final Map<Integer, Double> startMw;
    private final UnitRamp[] ramps;
    private final BitSet mayBeCut = new BitSet();
    private Optional<Table> leastMw = Optional.empty();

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
        ramps = IntStream.range(0, units()).mapToObj(this::rampOf).toArray(UnitRamp[]::new);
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

    UnitRamp ramp(int unit) {
        return ramps[unit];
    }

    /** By interval and unit, the least output without a fuel cut. It is below the minimum on a trajectory. */
    Table leastMw() {
        if (leastMw.isEmpty()) {
            leastMw = Optional.of(new StartsAndStops(this).leastMw());
        }
        return leastMw.orElseThrow();
    }

    /**
     * From now on a gas-fired unit may fall below its minimum and faster than its ramp, as a fuel cut makes it do, so that
     * no ceiling on its output leaves the grid without a schedule. It climbs back at its ramp.
     */
    void letFuelCut(int unit) {
        mayBeCut.set(unit);
    }

    boolean mayBeCut(int unit) {
        return mayBeCut.get(unit);
    }

    /** What the optimiser pays for each MW of such a fall. It is no part of a plan's cost. */
    double fuelCutUsdPerMwh() {
        return FUEL_CUT_PREMIUM
                * frp().shortfallCost().stream()
                        .mapToDouble(FrpSettings.ShortfallStep::usdPerMwh)
                        .reduce(power().shedCostUsdPerMwh(), Math::max);
    }

    /** The output that a unit ramps from into interval 0, if it is known. */
    OptionalDouble initialMw(int unit) {
        Double mw = startMw.get(unit);
        return mw == null ? OptionalDouble.empty() : OptionalDouble.of(mw);
    }

    private Values requirement(Signal signal) {
        if (day.forecast().series().containsKey(signal)) {
            return Values.of(intervals(), t -> Math.max(0, at(t).get(signal)));
        }
        double peakMw = Values.of(intervals(), t -> at(t).loadMw()).max();
        double mw = frp().percentOfPeakPerHour() / 100 * Math.max(0, peakMw) * Horizon.INTERVAL_HOURS;
        return Values.of(intervals(), t -> mw);
    }

    private UnitRamp rampOf(int unit) {
        return new UnitRamp(conditions, unit, initialMw(unit));
    }
}
