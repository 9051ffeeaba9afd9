package org.linepack.realtime.dispatch;

import java.util.List;

/** One interval's offers in each direction, the cheapest first. */
record OfferStack(List<Offer> up, List<Offer> down) {}
