package org.linepack.realtime.dispatch;

import java.util.Comparator;
import java.util.List;

/** One interval's offers in each direction, the cheapest first. */
record OfferStack(List<Offer> up, List<Offer> down) {
    /** Sorts the lists in place. Offers of one price keep their order. */
    static OfferStack sorted(List<Offer> up, List<Offer> down) {
        up.sort(Comparator.comparingDouble(Offer::price));
        down.sort(Comparator.comparingDouble(Offer::price));
        return new OfferStack(up, down);
    }
}
