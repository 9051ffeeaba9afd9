package org.linepack.realtime.alarm;

import java.util.stream.IntStream;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Valve;

/** Groups the junctions whose pressures rise and fall together: those with no compressor or regulator between them. */
final class PressureZones {
    private final int[] zoneParent;
    private final int[] pipelineParent;

    PressureZones(GasNetwork gas) {
        zoneParent = IntStream.range(0, gas.junctions().size()).toArray();
        gas.pipes().stream().filter(Pipe::on).forEach(pipe -> join(zoneParent, pipe.from(), pipe.to()));
        gas.resistors().forEach(resistor -> join(zoneParent, resistor.from(), resistor.to()));
        gas.valves().stream().filter(Valve::open).forEach(valve -> join(zoneParent, valve.from(), valve.to()));
        pipelineParent = zoneParent.clone();
        gas.pipes().forEach(pipe -> join(pipelineParent, pipe.from(), pipe.to()));
        gas.valves().forEach(valve -> join(pipelineParent, valve.from(), valve.to()));
        gas.compressors().forEach(link -> join(pipelineParent, link.from(), link.to()));
        gas.regulators().forEach(link -> join(pipelineParent, link.from(), link.to()));
    }

    int of(int junction) {
        return root(zoneParent, junction);
    }

    /** Trouble in the pipeline that a junction belongs to, compressors and regulators included. */
    Disturbance pipelineOf(int junction) {
        return new Disturbance(Disturbance.Of.PIPELINE, root(pipelineParent, junction));
    }

    private static int root(int[] parent, int junction) {
        int zone = junction;
        while (parent[zone] != zone) {
            parent[zone] = parent[parent[zone]];
            zone = parent[zone];
        }
        return zone;
    }

    private static void join(int[] parent, int one, int other) {
        int zone = root(parent, other);
        parent[root(parent, one)] = zone;
    }
}
