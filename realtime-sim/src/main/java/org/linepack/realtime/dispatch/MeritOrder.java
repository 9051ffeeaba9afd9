package org.linepack.realtime.dispatch;

import java.util.List;
import org.linepack.realtime.dispatch.Offer.Block;

/**
 * Balances one step by taking its cheapest offers. That is the optimum of the {@link LookAheadProgram} without its line
 * and ramp rows, and so of the whole program whenever it violates none of them.
 */
final class MeritOrder {
    private MeritOrder() {}

    static double[] solve(LookAheadStep step) {
        double[] decision = step.start();
        double[] deficitMw = step.deficitsMw();
        for (int island = 0; island < deficitMw.length; island++) {
            List<Offer> offers = deficitMw[island] > 0 ? step.offers.up() : step.offers.down();
            double neededMw = Math.abs(deficitMw[island]);
            for (int o = 0; o < offers.size() && neededMw > Tolerance.ROUNDING_MW; o++) {
                neededMw -= take(step, offers.get(o), island, neededMw, decision);
            }
        }
        return decision;
    }

    /** Takes as much of an offer as is needed and lies in the island, and returns how much that was. */
    private static double take(LookAheadStep step, Offer offer, int island, double neededMw, double[] decision) {
        List<Block> blocks = offer.blocks();
        double roomMw = 0;
        for (int i = 0; i < blocks.size(); i++) {
            roomMw += roomMw(step, offer, blocks.get(i), island);
        }
        double takenMw = Math.min(neededMw, roomMw);
        for (int i = 0; i < blocks.size() && takenMw > 0; i++) {
            Block block = blocks.get(i);
            decision[block.slot()] += offer.sign() * takenMw * (roomMw(step, offer, block, island) / roomMw);
        }
        return takenMw;
    }

    private static double roomMw(LookAheadStep step, Offer offer, Block block, int island) {
        return step.islandOf(block.slot()) == island ? step.roomMw(block, offer.sign()) : 0;
    }
}
