package org.linepack.dayahead.common;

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
import org.linepack.model.contract.ContractDay;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.device.GridDevices;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.DeploymentWindows;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.DcNetworks;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.ForecastErrors;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/** The grid through the forecast day. */
public final class GridDay {
    /** Four hours, which is a slow steam unit's way from synchronising to its minimum. */
    public static final int LONGEST_TRAJECTORY_INTERVALS = 4 * Horizon.INTERVALS_PER_HOUR;

    /** The price of a fuel cut, as a multiple of the dearest thing that it could otherwise be traded for. */
    private static final double FUEL_CUT_PREMIUM = 3;

    private final Case day;
    private final Case uncommitted;
    private final Optional<Commitment> commitment;
    private final Table startBurnMw;
    private final List<Conditions> conditions;
    private final List<DcNetwork> networks;
    private final GridDevices devices;
    private final List<Values> demandMw;
    private final Values upMw;
    private final Values downMw;
    private final Map<Integer, Double> startMw;
    private final UnitRamp[] ramps;
    private final List<ContractDay> contracts;
    private final BitSet mayBeCut = new BitSet();
    private Table leastMw;

    /** A day on which every unit runs whenever it is in service. */
    public GridDay(Case day) {
        this(day, Optional.empty());
    }

    public GridDay(Case day, Optional<Commitment> commitment) {
        Case sized = ForecastErrors.withSizedRequirement(day);
        this.day = commitment.map(chosen -> chosen.applyTo(sized)).orElse(sized);
        uncommitted = sized;
        this.commitment = commitment;
        conditions = this.day.forecast().over(day.horizon());
        networks = conditions.stream().map(new DcNetworks(day.power())::at).toList();
        devices = new GridDevices(day.power());
        contracts = ContractDay.all(this.day);
        demandMw = conditions.stream().map(devices::demandMw).toList();
        upMw = requirement(Signal.FRP_UP);
        downMw = requirement(Signal.FRP_DOWN);
        startMw = new HashMap<>(this.day.initial().unitMw());
        startBurnMw =
                commitment.map(chosen -> chosen.startBurnMw(day)).orElseGet(() -> Table.zeros(intervals(), units()));
        ramps = IntStream.range(0, units()).mapToObj(this::rampOf).toArray(UnitRamp[]::new);
        leastMw = Table.of(intervals(), units(), (t, u) -> ramps[u].reachable(t).lowMw());
    }

    /** The case, with the commitment applied. */
    public Case source() {
        return day;
    }

    public Optional<Commitment> commitment() {
        return commitment;
    }

    /** Whether the case lets a unit run, whatever the commitment chose. */
    public boolean isInService(int t, int unit) {
        return uncommitted
                        .forecast()
                        .value(new Signal(Quantity.UNIT_ON, unit), day.horizon().instant(t))
                != 0;
    }

    /** The output that would burn what a unit takes for its start; the unit is off wherever this is not zero. */
    public double startBurnMw(int t, int unit) {
        return startBurnMw.get(t, unit);
    }

    public List<ContractDay> contracts() {
        return contracts;
    }

    /** What a schedule of the whole day takes on each contract. */
    public List<PlannedTakes> takes(Schedule schedule) {
        return schedule.unitMw().intervals() < intervals() ? List.of() : PlannedTakes.all(day, contracts, schedule);
    }

    public PowerNetwork power() {
        return day.power();
    }

    public FrpSettings frp() {
        return day.settings().frp();
    }

    public DeploymentWindows windows() {
        return DeploymentWindows.of(day.horizon(), frp());
    }

    public int intervals() {
        return conditions.size();
    }

    public int units() {
        return day.power().units().size();
    }

    /** The units and the batteries. */
    public int awardHolders() {
        return units() + day.power().batteries().size();
    }

    /** Whether an award holder is a unit that burns gas. */
    public boolean isGasFired(int holder) {
        return holder < units() && day.power().units().get(holder).isGasFired();
    }

    public Conditions at(int t) {
        return conditions.get(t);
    }

    public DcNetwork network(int t) {
        return networks.get(t);
    }

    public GridDevices devices() {
        return devices;
    }

    /** By bus, before any is shed. */
    public Values demandMw(int t) {
        return demandMw.get(t);
    }

    public MwRange flowRange(int t, int line) {
        return network(t).flowRange(line, at(t));
    }

    public Values requiredMw(Direction direction) {
        return direction == Direction.UP ? upMw : downMw;
    }

    public UnitRamp ramp(int unit) {
        return ramps[unit];
    }

    /** By interval and unit, the least output without a fuel cut. It is below the minimum on a trajectory. */
    public Table leastMw() {
        return leastMw;
    }

    /** From now on, units may start and stop along trajectories that go down to these outputs. */
    public void allowTrajectories(Table trajectoriesMw) {
        leastMw = trajectoriesMw;
    }

    /**
     * From now on a gas-fired unit may fall below its minimum and faster than its ramp, as a fuel cut makes it do, so that
     * no ceiling on its output leaves the grid without a schedule. It climbs back at its ramp.
     */
    public void letFuelCut(int unit) {
        mayBeCut.set(unit);
    }

    public boolean mayBeCut(int unit) {
        return mayBeCut.get(unit);
    }

    /** What the optimiser pays for each MW of such a fall. It is no part of a plan's cost. */
    public double fuelCutUsdPerMwh() {
        return FUEL_CUT_PREMIUM
                * frp().shortfallCost().stream()
                        .mapToDouble(FrpSettings.ShortfallStep::usdPerMwh)
                        .reduce(power().shedCostUsdPerMwh(), Math::max);
    }

    /** The output that a unit ramps from into interval 0, if it is known. */
    public OptionalDouble initialMw(int unit) {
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
