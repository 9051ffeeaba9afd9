package org.linepack.model.gas;

/** Firm heat demand. A negative one is a fixed injection. */
public record Demand(String id, int junction, double kgPerS) {}
