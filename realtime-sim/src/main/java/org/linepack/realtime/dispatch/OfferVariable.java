package org.linepack.realtime.dispatch;

import java.util.ArrayList;
import java.util.List;
import org.linepack.model.Values;
import org.linepack.realtime.dispatch.Offer.Block;

/** A variable of the linear program: the MW taken of some of an offer's blocks, shared in proportion to their room. */
record OfferVariable(int ahead, LookAheadStep step, Offer offer, List<Block> blocks, double roomMw) {
    /** A move counts a little less for each interval that it lies ahead, so none is made sooner than it must be. */
    private static final double DISCOUNT = 0.99;

    /** Adds an offer's columns: one for each block if its place matters, and else one for each island. */
    static void addAll(List<OfferVariable> columns, int ahead, LookAheadStep step, Offer offer, boolean located) {
        if (located || offer.blocks().size() == 1) {
            for (Block block : offer.blocks()) {
                add(columns, ahead, step, offer, List.of(block));
            }
        } else if (step.limits.network().islands() == 1) {
            add(columns, ahead, step, offer, offer.blocks());
        } else {
            List<List<Block>> byIsland = new ArrayList<>();
            for (int island = 0; island < step.limits.network().islands(); island++) {
                byIsland.add(new ArrayList<>());
            }
            offer.blocks().forEach(b -> byIsland.get(step.islandOf(b.slot())).add(b));
            byIsland.forEach(blocks -> add(columns, ahead, step, offer, blocks));
        }
    }

    private static void add(
            List<OfferVariable> columns, int ahead, LookAheadStep step, Offer offer, List<Block> blocks) {
        double roomMw = 0;
        for (Block block : blocks) {
            roomMw += step.roomMw(block, offer.sign());
        }
        if (roomMw > Tolerance.ROUNDING_MW) {
            columns.add(new OfferVariable(ahead, step, offer, blocks, roomMw));
        }
    }

    static double discount(int ahead) {
        return Math.pow(DISCOUNT, ahead);
    }

    double price() {
        boolean forcedLater = ahead > 0 && offer.sign() < 0 && offer.isEmergency();
        return discount(ahead) * offer.price() * (forcedLater ? MovePrices.FORCE_LATER / MovePrices.FORCE : 1);
    }

    /** A unit's column has no other slot, and a pooled column's slots share an island. */
    int firstSlot() {
        return blocks.get(0).slot();
    }

    /** The change in a line's flow for each MW taken. */
    double flowPerMw(Values sensitivity) {
        double sum = 0;
        for (Block block : blocks) {
            sum += share(block) * sensitivity.get(step.slots.busOf(block.slot()));
        }
        return offer.sign() * sum;
    }

    void take(double mw, double[] decision) {
        for (Block block : blocks) {
            decision[block.slot()] += offer.sign() * mw * share(block);
        }
    }

    private double share(Block block) {
        return step.roomMw(block, offer.sign()) / roomMw;
    }
}
