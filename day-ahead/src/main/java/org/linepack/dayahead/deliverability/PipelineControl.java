package org.linepack.dayahead.deliverability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/**
 * A supplier, a compressor or a regulator, as something whose set point can be moved or whose limit can be lifted.
 *
 * @param name such as {@code supplier S2}
 * @param junction the one whose pressure it holds
 * @param fixedBy the signal with which a case takes the set point out of the plan's hands
 * @param toGiveMore the values that lift its limits upward
 * @param toGiveLess the same downward
 */
record PipelineControl(
        String name, int junction, Signal fixedBy, Map<Signal, Double> toGiveMore, Map<Signal, Double> toGiveLess) {
    /** More than lies between any two working pressures. */
    private static final double UNLIMITED_RATIO = 100;

    static List<PipelineControl> suppliers(GasNetwork network) {
        List<PipelineControl> all = new ArrayList<>();
        for (int s = 0; s < network.suppliers().size(); s++) {
            all.add(new PipelineControl(
                    "supplier " + network.suppliers().get(s).id(),
                    network.suppliers().get(s).junction(),
                    new Signal(Quantity.SUPPLIER_PRESSURE_BAR, s),
                    Map.of(
                            new Signal(Quantity.SUPPLIER_MAX_KG_PER_S, s),
                            Double.POSITIVE_INFINITY,
                            new Signal(Quantity.SUPPLIER_ON, s),
                            1.0),
                    Map.of(new Signal(Quantity.SUPPLIER_MIN_KG_PER_S, s), 0.0)));
        }
        return all;
    }

    static List<PipelineControl> compressors(GasNetwork network) {
        List<PipelineControl> all = new ArrayList<>();
        for (int c = 0; c < network.compressors().size(); c++) {
            all.add(new PipelineControl(
                    "compressor " + network.compressors().get(c).id(),
                    network.compressors().get(c).to(),
                    new Signal(Quantity.COMPRESSOR_RATIO, c),
                    Map.of(
                            new Signal(Quantity.COMPRESSOR_MAX_RATIO, c),
                            UNLIMITED_RATIO,
                            new Signal(Quantity.COMPRESSOR_ON, c),
                            1.0),
                    Map.of()));
        }
        return all;
    }

    /** The suppliers, the compressors and then the regulators. */
    static List<PipelineControl> all(GasNetwork network) {
        List<PipelineControl> all = new ArrayList<>(suppliers(network));
        all.addAll(compressors(network));
        for (int r = 0; r < network.regulators().size(); r++) {
            all.add(new PipelineControl(
                    "regulator " + network.regulators().get(r).id(),
                    network.regulators().get(r).to(),
                    new Signal(Quantity.REGULATOR_PRESSURE_BAR, r),
                    Map.of(),
                    Map.of()));
        }
        return all;
    }
}
