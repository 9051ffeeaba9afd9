package org.linepack.model.gas;

/** Open, it joins two junctions at one pressure; closed, it passes nothing. A short pipe is an open valve. */
public record Valve(String id, int from, int to, boolean open) {}
