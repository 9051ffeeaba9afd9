package org.linepack.gas;

import org.linepack.model.Values;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Offtake;
import org.linepack.model.series.Conditions;

/** The pressures that a step must stay above if nothing is to be cut. */
public final class CutPressures {
    /** Even a stepper without cuts delivers nothing below the atmosphere, so a limit lies above that. */
    private static final double EMPTY_BAR = 1.001;

    private CutPressures() {}

    /** By junction, the pressure below which something that is drawing gas there would be cut, or else zero. */
    public static Values lowestBar(GasNetwork network, GasInputs inputs) {
        Conditions now = inputs.now();
        double[] bar = new double[network.junctions().size()];
        for (int d = 0; d < network.demands().size(); d++) {
            int junction = network.demands().get(d).junction();
            if (now.demandKgPerS(d) > 0) {
                bar[junction] = Math.max(EMPTY_BAR, now.minBar(junction));
            }
        }
        for (int o = 0; o < network.offtakes().size(); o++) {
            Offtake unit = network.offtakes().get(o);
            if (unit.fuel().mwFor(inputs.fuelKgPerS().get(o)) > FuelCurve.IDLE_MW) {
                double unitBar = Math.max(EMPTY_BAR, unit.lowestBar(now));
                bar[unit.junction()] = Math.max(bar[unit.junction()], unitBar);
            }
        }
        return Values.of(bar);
    }
}
