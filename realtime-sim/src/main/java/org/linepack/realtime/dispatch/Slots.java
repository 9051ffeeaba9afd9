package org.linepack.realtime.dispatch;

import org.linepack.model.power.PowerNetwork;

/**
 * Numbers everything that dispatch can move, so that one array holds a whole decision. Each slot is an injection at a
 * bus: a unit's output within its limits, what is forced on that unit beyond them, a farm's output, or a bus's shed.
 */
final class Slots {
    final int units;
    final int farms;
    final int buses;
    private final int[] busOfSlot;

    Slots(PowerNetwork power) {
        units = power.units().size();
        farms = power.renewables().size();
        buses = power.buses().size();
        busOfSlot = new int[2 * units + farms + buses];
        for (int u = 0; u < units; u++) {
            busOfSlot[unit(u)] = power.units().get(u).bus();
            busOfSlot[forced(u)] = power.units().get(u).bus();
        }
        for (int f = 0; f < farms; f++) {
            busOfSlot[farm(f)] = power.renewables().get(f).bus();
        }
        for (int b = 0; b < buses; b++) {
            busOfSlot[shed(b)] = b;
        }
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

    /** Negative where a negative load is turned down. */
    int shed(int bus) {
        return 2 * units + farms + bus;
    }
}
