package org.linepack.realtime.dispatch;

import java.util.List;

/**
 * Moves in one direction at one price, which share what is taken of them in proportion to their room.
 *
 * @param sign 1 to inject more, -1 to inject less
 * @param price a rank among moves rather than money; see {@link MovePrices}
 */
record Offer(int sign, double price, List<Block> blocks) {
    /** The stretch of one slot's injection that the offer covers. */
    record Block(int slot, double fromMw, double toMw) {
        static Block whole(int slot) {
            return new Block(slot, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    /** Shedding load or forcing a unit, which no ordinary interval needs. */
    boolean isEmergency() {
        return price >= MovePrices.SHED;
    }
}
