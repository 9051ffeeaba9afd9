package org.linepack.model.power;

/** A wind or solar farm. Its power is free and can be curtailed. */
public record Renewable(String id, Kind kind, int bus, double capacityMw) {
    /** What drives the farm. */
    public enum Kind {
        WIND,
        SOLAR
    }
}
