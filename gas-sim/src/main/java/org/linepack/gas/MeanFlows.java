package org.linepack.gas;

import java.util.ArrayList;
import java.util.List;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasState;

/** Adds the steps of one trial up to the interval's mean flows. */
final class MeanFlows {
    private final GasGrid grid;
    private final FuelAllowance allowance;
    private final double[] fuelCutKgPerS;
    private final double[] heatCutKgPerS;
    private final double[] supplyKgPerS;
    private final double[] linkKgPerS;
    private double heatKgPerS;
    private double packedKgPerS;

    MeanFlows(GasGrid grid, FuelAllowance allowance) {
        this.grid = grid;
        this.allowance = allowance;
        GasNetwork network = grid.network();
        fuelCutKgPerS = new double[network.offtakes().size()];
        heatCutKgPerS = new double[network.demands().size()];
        supplyKgPerS = new double[network.suppliers().size()];
        linkKgPerS = new double
                [network.compressors().size()
                        + network.regulators().size()
                        + network.valves().size()];
    }

    /** Adds the pipeline's last step, which took {@code seconds} and stands for a share of the interval. */
    void add(Pipeline pipeline, double share, double seconds) {
        Withdrawals loads = pipeline.loads();
        for (int o = 0; o < fuelCutKgPerS.length; o++) {
            fuelCutKgPerS[o] += share * loads.fuelCutKgPerS(o, allowance);
        }
        for (int d = 0; d < heatCutKgPerS.length; d++) {
            heatCutKgPerS[d] += share * loads.heatCutKgPerS(d);
            heatKgPerS += share * (loads.heatAskedKgPerS(d) - loads.heatCutKgPerS(d));
        }
        for (int s = 0; s < supplyKgPerS.length; s++) {
            supplyKgPerS[s] += share * pipeline.suppliers().kgPerS(s);
        }
        for (int l = 0; l < linkKgPerS.length; l++) {
            linkKgPerS[l] += share * pipeline.links().branches().get(l).settledKgPerS();
        }
        packedKgPerS += share * pipeline.packedKg() / seconds;
    }

    StepResult.Stepped result(GasState state) {
        List<FuelCut> cuts = new ArrayList<>();
        for (int o = 0; o < fuelCutKgPerS.length; o++) {
            if (fuelCutKgPerS[o] > Withdrawals.NEGLIGIBLE_KG_PER_S) {
                cuts.add(new FuelCut(o, grid.network().offtakes().get(o).junction()));
            } else {
                fuelCutKgPerS[o] = 0;
            }
        }
        Values fuel = Values.of(fuelCutKgPerS.length, o -> allowance.kgPerS(o) - fuelCutKgPerS[o]);
        Values supply = Values.of(supplyKgPerS);
        double errorKg = (packedKgPerS - supply.sum() + heatKgPerS + fuel.sum()) * Horizon.INTERVAL_SECONDS;
        return new StepResult.Stepped(
                state,
                fuel,
                Values.of(heatCutKgPerS),
                supply,
                heatKgPerS,
                grid.linepackKg(state),
                errorKg,
                cuts,
                Values.of(linkKgPerS));
    }
}
