package org.linepack.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.linepack.gas.ControlMode.Range;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Valve;
import org.linepack.model.series.Conditions;

/**
 * What a compressor, a regulator or a valve does, for planner and stepper alike. While gas flows, the ratio of outlet
 * to inlet pressure is within limits. A check valve shuts it when its outlet is higher than it can reach.
 *
 * @param heldBar the outlet pressure that the case sets a regulator to. It stands open while its inlet is lower.
 */
public record LinkLaw(
        int from, int to, double lowestRatio, double highestRatio, OptionalDouble heldBar, Passage passage) {
    private static final double FREE = Double.POSITIVE_INFINITY;

    /** Which way gas may pass. */
    public enum Passage {
        FORWARD,
        /** Forward, but isolated while a compressor that faces the other way raises its inlet above its outlet. */
        FORWARD_UNLESS_OPPOSED,
        BOTH_WAYS,
        SHUT
    }

    /** The laws of the compressors, then of the regulators, then of the valves. */
    public static List<LinkLaw> all(GasNetwork network, Conditions now) {
        List<LinkLaw> laws = new ArrayList<>();
        int[] zone = zones(network, now);
        for (int c = 0; c < network.compressors().size(); c++) {
            Compressor compressor = network.compressors().get(c);
            laws.add(new LinkLaw(
                    compressor.from(),
                    compressor.to(),
                    now.compressorMinRatio(c),
                    now.compressorMaxRatio(c),
                    OptionalDouble.empty(),
                    passage(c, network.compressors(), zone, now)));
        }
        for (int r = 0; r < network.regulators().size(); r++) {
            Regulator regulator = network.regulators().get(r);
            laws.add(new LinkLaw(regulator.from(), regulator.to(), 0, 1, now.regulatorBar(r), Passage.FORWARD));
        }
        for (int v = 0; v < network.valves().size(); v++) {
            Valve valve = network.valves().get(v);
            Passage passage = now.valveOpen(v) ? Passage.BOTH_WAYS : Passage.SHUT;
            laws.add(new LinkLaw(valve.from(), valve.to(), 1, 1, OptionalDouble.empty(), passage));
        }
        return laws;
    }

    /** The mode in which gas flows as intended comes first. */
    public List<ControlMode> modes() {
        Range forward = Range.flow(0, FREE);
        Range still = Range.flow(0, 0);
        if (passage == Passage.SHUT) {
            return List.of(ControlMode.of(still));
        }
        if (passage == Passage.BOTH_WAYS) {
            return List.of(ControlMode.of(Range.overRatio(1, 0, 0)));
        }
        Range withinReach = Range.overRatio(highestRatio, -FREE, 0);
        Range atHighest = Range.overRatio(highestRatio, 0, 0);
        List<ControlMode> modes = new ArrayList<>();
        if (heldBar.isPresent()) {
            double bar = heldBar.getAsDouble();
            modes.add(ControlMode.of(forward, Range.outlet(bar, bar), withinReach));
            modes.add(ControlMode.of(forward, Range.outlet(-FREE, bar), atHighest));
            modes.add(ControlMode.of(still, Range.outlet(bar, FREE)));
        } else if (lowestRatio == highestRatio) {
            modes.add(ControlMode.of(forward, atHighest));
        } else if (lowestRatio == 0) {
            modes.add(ControlMode.of(forward, withinReach));
        } else {
            modes.add(ControlMode.of(forward, withinReach, Range.overRatio(lowestRatio, 0, FREE)));
        }
        modes.add(ControlMode.of(still, Range.overRatio(highestRatio, 0, FREE)));
        if (passage == Passage.FORWARD_UNLESS_OPPOSED) {
            modes.add(ControlMode.of(still, Range.overRatio(1, -FREE, 0)));
        }
        return modes;
    }

    /** Left open, a compressor would be a bypass around one that faces the other way, and no station is run so. */
    private static Passage passage(int c, List<Compressor> all, int[] zone, Conditions now) {
        Passage passage = Passage.FORWARD;
        for (int other = 0; other < all.size() && now.compressorMinRatio(c) <= 1; other++) {
            boolean opposed = other != c
                    && zone[all.get(other).from()] == zone[all.get(c).to()]
                    && zone[all.get(other).to()] == zone[all.get(c).from()];
            if (opposed && now.compressorMinRatio(other) > 1) {
                return Passage.SHUT;
            }
            passage = opposed && now.compressorMaxRatio(other) > 1 ? Passage.FORWARD_UNLESS_OPPOSED : passage;
        }
        return passage;
    }

    /** By junction, a label that junctions share if open valves join them. */
    private static int[] zones(GasNetwork network, Conditions now) {
        int[] zone = IntStream.range(0, network.junctions().size()).toArray();
        for (int v = 0; v < network.valves().size() && network.compressors().size() > 1; v++) {
            int kept = zone[network.valves().get(v).from()];
            int merged = zone[network.valves().get(v).to()];
            if (now.valveOpen(v)) {
                Arrays.setAll(zone, j -> zone[j] == merged ? kept : zone[j]);
            }
        }
        return zone;
    }
}
