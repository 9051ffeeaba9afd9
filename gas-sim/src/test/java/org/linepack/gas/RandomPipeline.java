package org.linepack.gas;

import java.util.Random;
import org.linepack.model.testing.TestCase;

/** Seeded networks for property tests. */
final class RandomPipeline {
    private final Random random;
    private final TestCase draft;
    private final int junctions;
    private final int intervals;
    private int elements;

    private RandomPipeline(long seed, int intervals) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.intervals = intervals;
        draft = TestCase.intervals(intervals);
        junctions = 3 + random.nextInt(25);
    }

    /** A flat mesh of pipes with a few suppliers and swinging demands, which it can serve. */
    static TestCase mesh(long seed, int intervals) {
        RandomPipeline net = new RandomPipeline(seed, intervals);
        for (int j = 1; j < net.junctions; j++) {
            net.pipe("j" + net.random.nextInt(j), "j" + j, 0.6);
            String id = net.id();
            net.draft.demand(id, "j" + j, 0).actual(id, t -> net.between(0, 3));
        }
        for (int i = 0; i < net.junctions / 2; i++) {
            int from = net.random.nextInt(net.junctions - 1);
            net.pipe("j" + from, "j" + (from + 1 + net.random.nextInt(net.junctions - 1 - from)), 0.3);
        }
        for (int i = 0; i < 3; i++) {
            String id = net.id();
            net.draft.supplier(id, net.anyJunction()).actual(id + ".pressureBar", t -> net.between(58, 62));
        }
        return net.draft;
    }

    /** Every kind of element, too much demand, and outages that come and go. */
    static TestCase harsh(long seed, int intervals) {
        RandomPipeline net = new RandomPipeline(seed, intervals);
        for (int j = 0; j < net.junctions; j++) {
            net.draft.junction("j" + j, net.random.nextBoolean() ? 30 : net.between(0, 45), 70, net.between(0, 300));
            if (j > 0) {
                net.element("j" + net.random.nextInt(j), "j" + j);
            }
        }
        for (int i = 0; i < net.junctions / 3; i++) {
            String from = net.anyJunction();
            String to = net.anyJunction();
            if (!from.equals(to)) {
                net.pipe(from, to, 0.2);
            }
        }
        for (int i = 0; i <= net.junctions / 6; i++) {
            net.supplier(i == 0 ? "j0" : net.anyJunction());
        }
        for (int i = 0; i < net.junctions / 2; i++) {
            net.loads();
        }
        return net.draft.substeps(seed % 5 == 0 ? 3 : 1);
    }

    private void element(String from, String to) {
        String id = id();
        switch (random.nextInt(12)) {
            case 0 -> {
                double ratio = between(1, 1.4);
                draft.compressor(id, from, to, 1.5).ratio(ratio);
                outages(id + ".on");
                if (random.nextBoolean()) {
                    draft.compressor(id(), from, to, 1.5).ratio(ratio);
                }
            }
            case 1 -> draft.compressor(id, from, to, 1.4);
            case 2 -> draft.regulator(id, from, to).pressureBar(between(35, 60));
            case 3 -> {
                draft.valve(id, from, to, true).valve(id(), to, from, random.nextBoolean());
                outages(id + ".open");
            }
            case 4 -> draft.resistor(id, from, to, between(1, 100), 0.4);
            case 5 -> draft.resistor(id, from, to, between(0.1, 2));
            default -> pipe(from, to, 0.2);
        }
    }

    private void supplier(String junction) {
        String id = id();
        draft.supplier(id, junction, random.nextBoolean() ? between(10, 80) : Double.POSITIVE_INFINITY, 0)
                .pressureBar(between(50, 65))
                .minKgPerS(random.nextInt(4) == 0 ? between(0, 5) : 0);
        outages(id + ".on");
    }

    private void loads() {
        String id = id();
        String junction = anyJunction();
        draft.demand(id, junction, 0).actual(id, t -> random.nextInt(4) == 0 ? 0 : between(0, 12));
        if (random.nextBoolean()) {
            draft.offtake(id(), random.nextBoolean() ? junction : anyJunction(), 100, 180)
                    .priority(random.nextInt(2))
                    .minInletBar(random.nextInt(3) == 0 ? between(30, 50) : 0);
        }
    }

    private void outages(String signal) {
        int start = random.nextInt(intervals);
        int end = start + random.nextInt(intervals);
        draft.actual(signal, t -> t > start && t <= end ? 0 : 1);
    }

    private void pipe(String from, String to, double leastDiameterM) {
        boolean flipped = random.nextBoolean();
        draft.pipe(
                id(),
                flipped ? to : from,
                flipped ? from : to,
                0.2 + 40 * Math.pow(random.nextDouble(), 2),
                between(leastDiameterM, 0.9));
    }

    private String anyJunction() {
        return "j" + random.nextInt(junctions);
    }

    private String id() {
        return "e" + elements++;
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
