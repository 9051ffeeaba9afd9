package org.linepack.realtime.dispatch;

import org.linepack.model.Values;

/** How far each device could have gone from its dispatch: the units, then the farms, then the batteries. */
public record Headroom(Values upMw, Values downMw) {}
