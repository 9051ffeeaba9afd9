package org.linepack.realtime.dispatch;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/**
 * Finds the units that may have more gas than a plan that sheds load has left them. Where the pipeline goes as planned,
 * burning more would only take gas that the plan keeps for later.
 */
public final class SpareGas {
    /** Twice what a certified plan's pressures may differ from its replay's. */
    private static final double OFF_PLAN_BAR = 0.02;

    /** What writing a series down and reading it back may change a flow by. */
    private static final double SAME_KG_PER_S = 1e-6;

    /** The pipeline's limits, switches and set points. */
    private static final Set<Quantity> EQUIPMENT =
            EnumSet.range(Quantity.JUNCTION_MIN_BAR, Quantity.CONTRACT_SHARE_PERCENT);

    static {
        EQUIPMENT.removeAll(Set.of(Quantity.DEMAND_KG_PER_S, Quantity.SUPPLIER_PRICE));
    }

    private final Case day;
    private final Plan plan;
    private final int[] unitOfOfftake;
    private final boolean planSheds;

    public SpareGas(Case day, Plan plan) {
        this.day = day;
        this.plan = plan;
        unitOfOfftake = day.unitsOfOfftakes();
        planSheds = plan.schedule().shedMw().rows().stream().anyMatch(mw -> mw.max() > Tolerance.PLAN_MW);
    }

    /**
     * The units whose junctions are no lower than planned, if the pipeline shows any sign of more gas: a higher pressure,
     * less demand, or equipment that is not as forecast.
     *
     * @param beforeBar by junction, at the end of the interval before; empty for the day's first
     */
    public Set<Integer> units(int interval, Conditions measured, Values beforeBar) {
        if (!planSheds || unitOfOfftake.length == 0) {
            return Set.of();
        }
        Values gainedBar = Values.of(
                day.gas().junctions().size(),
                j -> beforeBar.size() == 0
                        ? 0
                        : beforeBar.get(j) - plan.gas().junctionBar().get(interval - 1, j));
        if (gainedBar.max() <= OFF_PLAN_BAR && !mayBeEasier(measured, day.forecastAt(interval))) {
            return Set.of();
        }
        return IntStream.range(0, unitOfOfftake.length)
                .filter(o -> unitOfOfftake[o] >= 0
                        && gainedBar.get(day.gas().offtakes().get(o).junction()) >= -OFF_PLAN_BAR)
                .mapToObj(o -> unitOfOfftake[o])
                .collect(Collectors.toUnmodifiableSet());
    }

    private boolean mayBeEasier(Conditions measured, Conditions forecast) {
        return IntStream.range(0, day.gas().demands().size())
                        .anyMatch(d -> measured.demandKgPerS(d) < forecast.demandKgPerS(d) - SAME_KG_PER_S)
                || EQUIPMENT.stream()
                        .anyMatch(quantity -> !measured.all(quantity).equals(forecast.all(quantity)));
    }
}
