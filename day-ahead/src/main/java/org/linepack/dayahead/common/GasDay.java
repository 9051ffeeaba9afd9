package org.linepack.dayahead.common;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.linepack.dayahead.GasSide;
import org.linepack.gas.GasGrid;
import org.linepack.gas.GasInputs;
import org.linepack.gas.GasStepper;
import org.linepack.gas.PlanStepper;
import org.linepack.gas.SetPoints;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.ReplaySettings;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** The pipeline through the forecast day and its tail. */
public final class GasDay {
    public static final double SECONDS_PER_HOUR = 3600;

    /** Where flows and pressures must be compared, the typical flow counts as this pressure. */
    private static final double TYPICAL_FLOW_BAR = 10;

    private static final double LOW_USD_PER_KG = 0.1;

    /** About $30 for each MMBtu, or $270 for each MWh: more than a dearer unit costs. */
    private static final double RESERVE_USD_PER_KG = 1.5;

    /** The tail and the mean burn may both charge the reserve, and together they must cost less than lost load. */
    private static final double RESERVE_SHARE_OF_SHED = 0.4;

    private final Case day;
    private final GasGrid grid;
    private final List<Conditions> conditions;
    private final Optional<GasState> initial;

    private final PlanStepper stepper;
    private final GasStepper singleStepper;
    private final double capacityKgPerBar;
    private final double typicalKgPerS;
    private final double reserveUsdPerKg;
    private final DoubleSummaryStatistics usdPerKg = new DoubleSummaryStatistics();

    public GasDay(Case day) {
        this.day = day;
        grid = GasGrid.of(day.gas());
        conditions = IntStream.range(0, intervals() + Horizon.TAIL_INTERVALS)
                .mapToObj(day::forecastAt)
                .toList();
        initial = day.initial().pipeline().or(this::measured);
        stepper = new PlanStepper(day, GasPlan.empty(intervals())).unresponsive();
        singleStepper = new GasStepper(grid, 1);
        capacityKgPerBar = Values.of(grid.nodes(), grid::capacityKgPerBar).sum();
        double peakKgPerS = Values.of(
                        intervals(),
                        t -> Arrays.stream(at(t).all(Quantity.DEMAND_KG_PER_S).toArray())
                                .map(Math::abs)
                                .sum())
                .max();
        double halfBurnKgPerS =
                fuelKgPerS(o -> network().offtakes().get(o).capacityMw() / 2).sum();
        typicalKgPerS = Math.max(1, peakKgPerS + (Double.isFinite(halfBurnKgPerS) ? halfBurnKgPerS : 0));
        reserveUsdPerKg = network().offtakes().stream()
                .mapToDouble(unit -> RESERVE_SHARE_OF_SHED
                        * day.power().shedCostUsdPerMwh()
                        / (SECONDS_PER_HOUR * unit.fuel().slopeKgPerSPerMw(unit.capacityMw())))
                .filter(worth -> worth > 0)
                .reduce(RESERVE_USD_PER_KG, Math::min);
        conditions.forEach(now -> IntStream.range(0, network().suppliers().size())
                .filter(s -> now.supplierMaxKgPerS(s) > 0)
                .forEach(s -> usdPerKg.accept(now.supplierUsdPerKg(s))));
        if (usdPerKg.getCount() == 0) {
            // No gas can be bought today, but what is drawn from the line must be bought some day.
            Arrays.stream(at(0).all(Quantity.SUPPLIER_PRICE).toArray()).forEach(usdPerKg);
        }
    }

    public GasNetwork network() {
        return day.gas();
    }

    public GasGrid grid() {
        return grid;
    }

    public Horizon horizon() {
        return day.horizon();
    }

    public int intervals() {
        return day.horizon().intervals();
    }

    public int junctions() {
        return network().junctions().size();
    }

    public int offtakes() {
        return network().offtakes().size();
    }

    /** An interval of the day or of its tail. */
    public Conditions at(int t) {
        return conditions.get(t);
    }

    /** The state before interval 0. Without one, the day starts steady at pressures of the planner's choosing. */
    public Optional<GasState> initial() {
        return initial;
    }

    /** A supplier's flow just before the day, if the case gives it. */
    public Optional<Double> initialSupplyKgPerS(int supplier) {
        return Optional.ofNullable(day.initial().supplyKgPerS().get(supplier));
    }

    public ReplaySettings.GasControl control() {
        return day.settings().replay().gasControl();
    }

    /** The whole pipeline's. */
    public double capacityKgPerBar() {
        return capacityKgPerBar;
    }

    /** The size of this pipeline's flows, by which tolerances and weights scale. */
    public double typicalKgPerS() {
        return typicalKgPerS;
    }

    /** The same for its prices. Gas that is given away is counted at a low market price. */
    public double typicalUsdPerKg() {
        return Math.max(LOW_USD_PER_KG, cheapestUsdPerKg());
    }

    public double barPerKgPerS() {
        return TYPICAL_FLOW_BAR / typicalKgPerS;
    }

    public double cheapestUsdPerKg() {
        return usdPerKg.getCount() == 0 ? network().settings().contractUsdPerKg() : usdPerKg.getMin();
    }

    public double dearestUsdPerKg() {
        return Math.max(0, usdPerKg.getMax());
    }

    /** What gas for the time after the day is worth beyond its price. It steers the plan and is no part of its cost. */
    public double reserveUsdPerKg() {
        return reserveUsdPerKg;
    }

    public PlanStepper stepper(GasPlan plan) {
        return stepper.with(plan);
    }

    /** A stepper that takes one step an interval, as the programs do. It finds working points, and certifies nothing. */
    public GasStepper singleStepper() {
        return singleStepper;
    }

    /** As much of a plan as it takes to step it. */
    public GasPlan setPoints(GasState start, Table junctionBar, Table supplyKgPerS, Table fuelKgPerS) {
        return new GasPlan(start, junctionBar, supplyKgPerS, fuelKgPerS, Table.zeros(0, 0), Values.EMPTY);
    }

    /** The fuel that each offtake burns at an output. */
    public Values fuelKgPerS(IntToDoubleFunction mwOfOfftake) {
        return Values.of(
                offtakes(), o -> network().offtakes().get(o).fuel().kgPerS(Math.max(0, mwOfOfftake.applyAsDouble(o))));
    }

    /** The fuel for the first group of columns of one of {@link GasSide}'s tables. */
    public Table fuelKgPerS(Table mw) {
        return new Table(mw.rows().stream().map(row -> fuelKgPerS(row::get)).toList());
    }

    /** The highest pressure that the case sets a supplier or a regulator at a junction to. */
    public OptionalDouble heldBar(Conditions now, int junction) {
        double bar = 0;
        for (int s = 0; s < network().suppliers().size(); s++) {
            if (network().suppliers().get(s).junction() == junction && now.supplierMaxKgPerS(s) > 0) {
                bar = Math.max(bar, now.supplierBar(s).orElse(0));
            }
        }
        for (int r = 0; r < network().regulators().size(); r++) {
            if (network().regulators().get(r).to() == junction) {
                bar = Math.max(bar, now.regulatorBar(r).orElse(0));
            }
        }
        return bar > 0 ? OptionalDouble.of(bar) : OptionalDouble.empty();
    }

    /** The highest pressure to plan a junction at. A day that starts above it has an hour to recover. */
    public double ceilingBar(int t, int junction) {
        double bar = Math.max(at(t).maxBar(junction), heldBar(at(t), junction).orElse(0));
        return Math.max(bar, recoveringBar(t, junction, bar));
    }

    /** The line from a junction's given start to a limit, which it reaches after an hour. */
    public double recoveringBar(int t, int junction, double limitBar) {
        if (initial.isEmpty() || t >= Horizon.INTERVALS_PER_HOUR) {
            return limitBar;
        }
        double startBar = initial.get().nodeBar().get(junction);
        return startBar + (limitBar - startBar) * t / Horizon.INTERVALS_PER_HOUR;
    }

    /** See {@link MeanConditions}. */
    public Optional<Conditions> meanConditions() {
        return MeanConditions.of(conditions.subList(0, intervals()));
    }

    /** Such as {@code junction a at 17:45}. */
    public String place(int junction, int t) {
        return "junction " + network().junctions().get(junction).id() + " at "
                + horizon().clock(t);
    }

    private Optional<GasState> measured() {
        if (day.initial().pressureBar().isEmpty()) {
            return Optional.empty();
        }
        int[] units = day.unitsOfOfftakes();
        Values fuel = fuelKgPerS(o -> day.initial().unitMw().getOrDefault(units[o], 0.0));
        GasInputs inputs = new GasInputs(at(0), at(0), SetPoints.NONE, fuel);
        return Optional.of(new GasStepper(grid).measured(day.initial().pressureBar(), inputs));
    }
}
