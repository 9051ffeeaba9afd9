package org.linepack.gas;

import java.util.ArrayList;
import java.util.List;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** The compressors, regulators and valves as branches, in that order. */
final class Links {
    /**
     * Within this of its planned outlet pressure, a link keeps its planned ratio instead. Outlet pressures alone do
     * not say how two links share a junction, nor what the pressure is between a link and a supplier at its limit.
     */
    private static final double BAND_BAR = 1e-3;

    private final GasNetwork network;
    private final List<Link> links = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    Links(GasNetwork network) {
        this.network = network;
        network.compressors().forEach(c -> add("compressor " + c.id(), c.from(), c.to()));
        network.regulators().forEach(r -> add("regulator " + r.id(), r.from(), r.to()));
        network.valves().forEach(v -> add("valve " + v.id(), v.from(), v.to()));
    }

    List<Link> branches() {
        return links;
    }

    String name(int link) {
        return names.get(link);
    }

    /** Sets each link's law and limits for when a share of the interval has passed. */
    void aim(GasInputs inputs, double share) {
        int next = 0;
        for (int c = 0; c < network.compressors().size(); c++) {
            aimCompressor(links.get(next++), c, inputs, share);
        }
        for (int r = 0; r < network.regulators().size(); r++) {
            aimRegulator(links.get(next++), r, inputs, share);
        }
        for (int v = 0; v < network.valves().size(); v++) {
            Link valve = links.get(next++);
            valve.ratios(1, 1, 1);
            if (inputs.now().valveOpen(v)) {
                valve.limit(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            } else {
                valve.shut();
            }
        }
    }

    private static void aimCompressor(Link link, int compressor, GasInputs inputs, double share) {
        Conditions now = inputs.now();
        SetPoints plan = inputs.setPoints();
        double highest = now.get(Quantity.COMPRESSOR_ON, compressor) == 0
                ? 1
                : now.get(Quantity.COMPRESSOR_MAX_RATIO, compressor);
        double fixed = Math.min(highest, Pipeline.setPoint(inputs, Quantity.COMPRESSOR_RATIO, compressor, share));
        link.limit(0, Double.POSITIVE_INFINITY);
        if (fixed > 0) {
            link.ratios(fixed, fixed, fixed);
        } else if (plan.isPlanned() && highest > 1) {
            link.ratios(1, plannedRatio(link, plan, share), highest);
            holdAround(link, plan.barAt(link.to, share), now);
        } else {
            link.ratios(1, 1, 1);
        }
    }

    private static void aimRegulator(Link link, int regulator, GasInputs inputs, double share) {
        SetPoints plan = inputs.setPoints();
        double fixedBar = Pipeline.setPoint(inputs, Quantity.REGULATOR_PRESSURE_BAR, regulator, share);
        link.limit(0, Double.POSITIVE_INFINITY);
        if (plan.isPlanned()) {
            link.ratios(0, plannedRatio(link, plan, share), 1);
            holdAround(link, fixedBar > 0 ? fixedBar : plan.barAt(link.to, share), inputs.now());
        } else {
            link.ratios(0, 1, 1);
            if (fixedBar > 0) {
                link.band(fixedBar, fixedBar);
            }
        }
    }

    private static double plannedRatio(Link link, SetPoints plan, double share) {
        return plan.barAt(link.to, share) / plan.barAt(link.from, share);
    }

    /** The band never takes the outlet past its junction's limits. */
    private static void holdAround(Link link, double setBar, Conditions now) {
        link.band(
                Math.max(setBar - BAND_BAR, Math.min(setBar, now.minBar(link.to))),
                Math.min(setBar + BAND_BAR, Math.max(setBar, now.maxBar(link.to))));
    }

    private void add(String name, int from, int to) {
        names.add(name);
        links.add(new Link(from, to));
    }
}
