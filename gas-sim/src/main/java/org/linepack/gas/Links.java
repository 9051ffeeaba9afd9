package org.linepack.gas;

import java.util.ArrayList;
import java.util.List;
import org.linepack.gas.LinkLaw.Passage;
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

    /** Two compressors that face each other both idle while the plan has their ends this close, or they would fight. */
    private static final double LEVEL_BAR = 1e-4;

    private final GasNetwork network;
    private final List<Link> links = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final LawsInForce laws;

    Links(GasNetwork network, LawsInForce laws) {
        this.laws = laws;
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
        int compressors = network.compressors().size();
        for (int l = 0; l < links.size(); l++) {
            Link link = links.get(l);
            LinkLaw law = laws.link(l, inputs.now());
            link.limit(law.passage() == Passage.BOTH_WAYS ? Double.NEGATIVE_INFINITY : 0, Double.POSITIVE_INFINITY);
            link.ratios(1, 1, 1);
            if (law.passage() == Passage.SHUT) {
                link.shut();
            } else if (l < compressors) {
                aimCompressor(link, l, inputs, share);
            } else if (law.passage() == Passage.FORWARD) {
                double heldBar = Pipeline.setPoint(inputs, Quantity.REGULATOR_PRESSURE_BAR, l - compressors, share);
                aimRegulator(link, law, heldBar, inputs, share);
            }
        }
    }

    private void aimCompressor(Link link, int compressor, GasInputs inputs, double share) {
        LinkLaw law = laws.link(compressor, inputs.now());
        SetPoints plan = inputs.setPoints();
        double liftBar = plan.isPlanned() ? plan.barAt(link.to, share) - plan.barAt(link.from, share) : 0;
        boolean opposed = law.passage() == Passage.FORWARD_UNLESS_OPPOSED;
        if (opposed && liftBar < -LEVEL_BAR) {
            link.shut();
        } else if (law.lowestRatio() > 1) {
            // The law has the ratio at the interval's end, and a series may lead up to it.
            double ratio = Math.min(
                    inputs.now().get(Quantity.COMPRESSOR_MAX_RATIO, compressor),
                    Pipeline.setPoint(inputs, Quantity.COMPRESSOR_RATIO, compressor, share));
            link.ratios(ratio, ratio, ratio);
        } else if (plan.isPlanned() && law.highestRatio() > 1 && !(opposed && liftBar <= LEVEL_BAR)) {
            link.ratios(law.lowestRatio(), plannedRatio(link, plan, share), law.highestRatio());
            holdAround(link, plan.barAt(link.to, share), inputs.now());
        }
    }

    private static void aimRegulator(Link link, LinkLaw law, double heldBar, GasInputs inputs, double share) {
        SetPoints plan = inputs.setPoints();
        link.ratios(law.lowestRatio(), plan.isPlanned() ? plannedRatio(link, plan, share) : 1, law.highestRatio());
        if (plan.isPlanned()) {
            holdAround(link, heldBar > 0 ? heldBar : plan.barAt(link.to, share), inputs.now());
        } else if (heldBar > 0) {
            link.band(heldBar, heldBar);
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
