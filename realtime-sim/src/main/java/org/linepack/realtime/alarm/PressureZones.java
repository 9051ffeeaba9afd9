package org.linepack.realtime.alarm;

import java.util.stream.IntStream;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Valve;

/** Groups the junctions whose pressures rise and fall together: those with no compressor or regulator between them. */
final class PressureZones {
    private final int[] parent;

    PressureZones(GasNetwork gas) {
        parent = IntStream.range(0, gas.junctions().size()).toArray();
        gas.pipes().stream().filter(Pipe::on).forEach(pipe -> join(pipe.from(), pipe.to()));
        gas.resistors().forEach(resistor -> join(resistor.from(), resistor.to()));
        gas.valves().stream().filter(Valve::open).forEach(valve -> join(valve.from(), valve.to()));
    }

    int of(int junction) {
        int zone = junction;
        while (parent[zone] != zone) {
            parent[zone] = parent[parent[zone]];
            zone = parent[zone];
        }
        return zone;
    }

    private void join(int one, int other) {
        int zone = of(other);
        parent[of(one)] = zone;
    }
}
