package org.linepack.realtime.grid;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.gas.Offtake;
import org.linepack.model.plan.Plan;
import org.linepack.model.series.Conditions;
import org.linepack.realtime.dispatch.GasSigns;
import org.linepack.realtime.dispatch.SpareGas;

/** Reads from the committed intervals what the pipeline has shown of its gas. */
final class GasWatch {
    /** A junction counts as short for this long after a cut, since its pressure recovers as soon as a unit trips. */
    private static final int SHORT_INTERVALS = Horizon.INTERVALS_PER_HOUR;

    /** A junction this near to its lowest pressure has nothing for one more unit. */
    private static final double AT_LIMIT_BAR = 0.02;

    /** A cut below this is what a plan at its pressure limit loses to rounding. */
    static final double NOTABLE_KG_PER_S = 1e-3;

    private final List<Offtake> offtakes;
    private final int[] unitOfOfftake;
    private final SpareGas spareGas;
    private final boolean startsUnits;
    private final int[] shortUntil;
    private Values junctionBar = Values.EMPTY;
    private Set<Integer> restored = Set.of();

    GasWatch(Case day, Plan plan) {
        offtakes = day.gas().offtakes();
        unitOfOfftake = day.unitsOfOfftakes();
        spareGas = new SpareGas(day, plan);
        startsUnits = day.power().committedUnits().length > 0;
        shortUntil = new int[day.gas().junctions().size()];
        Arrays.fill(shortUntil, -1);
    }

    /** A watch that goes on from where another is. */
    GasWatch(GasWatch other) {
        offtakes = other.offtakes;
        unitOfOfftake = other.unitOfOfftake;
        spareGas = other.spareGas;
        startsUnits = other.startsUnits;
        shortUntil = other.shortUntil.clone();
        junctionBar = other.junctionBar;
        restored = other.restored;
    }

    /** With the units whose contracts have no more gas for them. */
    GasSigns signs(int interval, Conditions measured, Set<Integer> contracted) {
        Set<Integer> scarce = new HashSet<>(startsUnits ? contracted : Set.of());
        for (int o = 0; startsUnits && o < offtakes.size(); o++) {
            if (unitOfOfftake[o] >= 0 && isShort(offtakes.get(o), interval, measured)) {
                scarce.add(unitOfOfftake[o]);
            }
        }
        return new GasSigns(spareGas.units(interval, measured, junctionBar), scarce, restored);
    }

    /** The cuts are by offtake. The units are those on a backup fuel that could have gas again. */
    void committed(int interval, Values committedBar, Values cutKgPerS, Set<Integer> fuelled) {
        restored = fuelled;
        junctionBar = committedBar;
        IntStream.range(0, offtakes.size())
                .filter(o -> cutKgPerS.get(o) > NOTABLE_KG_PER_S)
                .forEach(o -> shortUntil[offtakes.get(o).junction()] = interval + SHORT_INTERVALS);
    }

    private boolean isShort(Offtake offtake, int interval, Conditions measured) {
        return interval <= shortUntil[offtake.junction()]
                || (junctionBar.size() > 0
                        && junctionBar.get(offtake.junction()) < offtake.lowestBar(measured) + AT_LIMIT_BAR);
    }
}
