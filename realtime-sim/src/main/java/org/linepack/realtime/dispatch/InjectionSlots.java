package org.linepack.realtime.dispatch;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.device.GridDevices;

/**
 * Numbers everything that dispatch can move, so that one array holds a whole decision. Each slot is an injection at a
 * bus: a unit's output within its limits, what is forced on that unit beyond them, a farm's output, a battery's
 * power, or a bus's shed.
 */
final class InjectionSlots {
    final int units;
    final int farms;
    final int batteries;
    final int buses;
    private final int[] busOfSlot;

    InjectionSlots(GridDevices devices) {
        units = devices.units().size();
        farms = devices.farms().size();
        batteries = devices.batteries().size();
        buses = devices.shed().size();
        busOfSlot = Stream.of(devices.units(), devices.units(), devices.farms(), devices.batteries(), devices.shed())
                .flatMapToInt(kind -> IntStream.range(0, kind.size()).map(kind::bus))
                .toArray();
    }

    int size() {
        return busOfSlot.length;
    }

    int busOf(int slot) {
        return busOfSlot[slot];
    }

    int unit(int unit) {
        return unit;
    }

    int forced(int unit) {
        return units + unit;
    }

    int farm(int farm) {
        return 2 * units + farm;
    }

    int battery(int battery) {
        return 2 * units + farms + battery;
    }

    /** Negative where a negative load is turned down. */
    int shed(int bus) {
        return 2 * units + farms + batteries + bus;
    }
}
