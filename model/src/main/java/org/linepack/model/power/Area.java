package org.linepack.model.power;

import java.util.List;

/** Buses that have a load series of their own, which they share in proportion to their loads. */
public record Area(String id, List<Integer> buses) {
    public Area {
        buses = buses.stream().sorted().toList();
    }
}
