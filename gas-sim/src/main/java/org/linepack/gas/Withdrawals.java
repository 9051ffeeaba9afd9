package org.linepack.gas;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.Offtake;
import org.linepack.model.series.Conditions;

/**
 * Offtakes and heat demands as branches. Each takes what it asks for above its lowest pressure, and nothing a hair
 * below it. Within that hair all take the same share, which makes a cut pro rata. Heat's hair lies under the units'.
 */
final class Withdrawals {
    /** The width of the hair. */
    private static final double CLOSING_BAR = 1e-7;

    /**
     * A unit is first cut this far below its lowest pressure, and is then cut back to that pressure. So a request for
     * just what was delivered passes, whatever the rounding.
     */
    private static final double LENIENCE_BAR = 5e-7;

    private static final double HEAT_LENIENCE_BAR = 8e-7;

    /** No gas flows out of a pipe that is below the atmosphere, whatever the junction's limit. */
    private static final double ATMOSPHERE_BAR = 1;

    /** A shortfall below this is rounding. */
    static final double NEGLIGIBLE_KG_PER_S = 1e-9;

    private final boolean cuts;
    private final List<Offtake> offtakes;
    private final List<Demand> demands;
    private final List<PressurePort> fuel;
    private final List<PressurePort> heat;
    private final double[] heatAskedKgPerS;
    private final BitSet interruptible = new BitSet();

    /** Without {@code cuts}, only the atmosphere limits a load. */
    Withdrawals(GasGrid grid, boolean cuts) {
        this.cuts = cuts;
        offtakes = grid.network().offtakes();
        demands = grid.network().demands();
        fuel = offtakes.stream()
                .map(o -> PressurePort.outOf(o.junction(), grid.nodes()))
                .toList();
        heat = demands.stream()
                .map(d -> PressurePort.outOf(d.junction(), grid.nodes()))
                .toList();
        heatAskedKgPerS = new double[demands.size()];
        for (int o = 0; o < offtakes.size(); o++) {
            interruptible.set(
                    o,
                    grid.network()
                            .contractOf(offtakes.get(o).id())
                            .filter(contract -> !contract.firm())
                            .isPresent());
        }
    }

    /** One with no contract is firm. */
    boolean isFirm(int offtake) {
        return !interruptible.get(offtake);
    }

    /** The lowest is cut first: interruptible gas before firm, and each by priority. */
    long rank(int offtake) {
        return (isFirm(offtake) ? 1L << Integer.SIZE : 0)
                + offtakes.get(offtake).priority();
    }

    /** The pressure below which an offtake gets no fuel. */
    double lowestBar(Offtake offtake, Conditions now) {
        return Math.max(ATMOSPHERE_BAR, cuts ? offtake.lowestBar(now) : 0);
    }

    private double lowestBar(int junction, Conditions now) {
        return Math.max(ATMOSPHERE_BAR, cuts ? now.minBar(junction) : 0);
    }

    List<PressurePort> branches() {
        return Stream.concat(fuel.stream(), heat.stream()).toList();
    }

    void begin(GasInputs inputs, double share, FuelAllowance allowance, double[] bar) {
        Conditions now = inputs.now();
        for (int o = 0; o < fuel.size(); o++) {
            double marginBar = allowance.isStrict(o) ? CLOSING_BAR : -LENIENCE_BAR;
            ask(fuel.get(o), allowance.kgPerS(o), lowestBar(offtakes.get(o), now) + marginBar, bar);
        }
        for (int d = 0; d < heat.size(); d++) {
            heatAskedKgPerS[d] = SetPoints.between(inputs.before().demandKgPerS(d), now.demandKgPerS(d), share);
            ask(heat.get(d), heatAskedKgPerS[d], lowestBar(demands.get(d).junction(), now) - HEAT_LENIENCE_BAR, bar);
        }
    }

    double fuelCutKgPerS(int offtake, FuelAllowance allowance) {
        return cut(fuel.get(offtake), allowance.kgPerS(offtake));
    }

    double heatCutKgPerS(int demand) {
        return cut(heat.get(demand), heatAskedKgPerS[demand]);
    }

    double heatAskedKgPerS(int demand) {
        return heatAskedKgPerS[demand];
    }

    private static double cut(PressurePort port, double askedKgPerS) {
        double cut = askedKgPerS - port.settledKgPerS();
        return cut > NEGLIGIBLE_KG_PER_S ? cut : 0;
    }

    /** A negative request is a fixed injection. So is a negligible one fixed, for it has no slope to speak of. */
    private static void ask(PressurePort port, double kgPerS, double fullBar, double[] bar) {
        port.limit(kgPerS > NEGLIGIBLE_KG_PER_S ? 0 : kgPerS, kgPerS);
        port.hold(fullBar, CLOSING_BAR / Math.max(kgPerS, NEGLIGIBLE_KG_PER_S), kgPerS);
        port.guessFull(bar);
    }
}
