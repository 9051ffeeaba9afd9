package org.linepack.gas;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** Holds junctions at measured pressures, by supplying or taking whatever gas that needs. */
final class PressureGauges {
    /** Softer than a link, so that readings which a valve contradicts are averaged. */
    private static final double DROOP_BAR_PER_KG_PER_S = 1e-8;

    private final GasNetwork network;
    private final List<PressurePort> ports;

    PressureGauges(GasGrid grid) {
        network = grid.network();
        ports = IntStream.range(0, network.junctions().size())
                .mapToObj(j -> PressurePort.into(j, grid.nodes()))
                .toList();
    }

    List<PressurePort> branches() {
        return ports;
    }

    void begin(Map<Integer, Double> measuredBar, double[] bar) {
        measuredBar.forEach((junction, reading) -> {
            PressurePort port = ports.get(junction);
            port.limit(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            port.hold(reading, DROOP_BAR_PER_KG_PER_S, 0);
            port.guess(bar, 0);
        });
    }

    void shut() {
        ports.forEach(PressurePort::shut);
    }

    /**
     * A gauge stands in for the suppliers on its junction. Other suppliers that nothing gives a pressure share the
     * withdrawals equally, so that their pressures follow from the readings.
     */
    void overrule(Suppliers suppliers, Map<Integer, Double> measuredBar, GasInputs inputs, double[] bar) {
        Conditions now = inputs.now();
        int count = network.suppliers().size();
        long running = IntStream.range(0, count)
                .filter(s -> now.supplierMaxKgPerS(s) > 0)
                .count();
        double withdrawnKgPerS =
                now.all(Quantity.DEMAND_KG_PER_S).sum() + inputs.fuelKgPerS().sum();
        double lowestBar = measuredBar.values().stream()
                .mapToDouble(Double::doubleValue)
                .min()
                .orElseThrow();
        for (int s = 0; s < count; s++) {
            int junction = network.suppliers().get(s).junction();
            if (measuredBar.containsKey(junction)) {
                suppliers.shut(s);
            } else if (!inputs.setPoints().isPlanned() && now.supplierBar(s).isEmpty()) {
                double floorBar = Math.max(now.minBar(junction), Math.min(now.maxBar(junction), lowestBar));
                suppliers.guide(s, Math.max(0, withdrawnKgPerS) / Math.max(1, running), floorBar, now, bar);
            }
        }
    }
}
