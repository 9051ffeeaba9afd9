package org.linepack.dayahead.commitment;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MipSolution;
import org.linepack.mip.MixedProgram;
import org.linepack.mip.MixedProgram.Rule;

/**
 * When one unit runs, in the three binaries of Morales-España, Latorre and Ramos (2013): on, start and stop for each
 * block of time. A start is matched with an earlier stop to find its cost, after Knueven, Ostrowski and Watson (2020).
 */
final class RunRows implements RunStatus {
    /** Times that are whole ticks may be a hair off. */
    private static final double ROUNDING = 1e-6;

    /**
     * What a unit's running must keep to, in ticks.
     *
     * @param blocks the spans in which it is on or off throughout
     * @param inService by tick; an outage may cut a run short
     * @param onBefore how long it has run, or if negative been off; unless known, it has been as in the first block
     * @param startCostUsd by ticks off, with which it must not fall
     */
    record Terms(
            List<IntervalSpan> blocks,
            IntPredicate inService,
            int minUp,
            int minDown,
            OptionalDouble onBefore,
            DoubleUnaryOperator startCostUsd) {}

    private final MixedProgram program;
    private final Terms terms;
    private final UnitWords words;
    private final int[] blockOfTick;
    private final int[] on;
    private final LinearSum[] start;
    private final LinearSum[] stop;

    RunRows(MixedProgram program, Terms terms, UnitWords words) {
        this.program = program;
        this.terms = terms;
        this.words = words;
        int blocks = terms.blocks.size();
        blockOfTick = IntStream.range(0, blocks)
                .flatMap(b -> terms.blocks.get(b).intervals().map(tick -> b))
                .toArray();
        on = IntStream.range(0, blocks)
                .map(b -> terms.inService.test(first(b)) ? program.binary() : program.variable(0, 0))
                .toArray();
        start = IntStream.range(0, blocks).mapToObj(this::change).toArray(LinearSum[]::new);
        stop = IntStream.range(0, blocks).mapToObj(this::change).toArray(LinearSum[]::new);

        IntStream.range(0, blocks).forEach(this::startsAndStops);
        IntStream.range(0, blocks).forEach(this::minimumUpTime);
        IntStream.range(0, blocks).forEach(this::minimumDownTime);
        startCosts();
    }

    @Override
    public LinearSum on(int tick) {
        return LinearSum.of(on[blockOfTick[tick]]);
    }

    @Override
    public LinearSum start(int tick) {
        return at(tick, start);
    }

    @Override
    public LinearSum stop(int tick) {
        return at(tick, stop);
    }

    @Override
    public boolean mayRunOnlyIn(IntervalSpan period) {
        return period.length() >= terms.minUp
                || (period.end() < blockOfTick.length && !terms.inService.test(period.end()));
    }

    /** Adds the values that make the unit run in the given ticks. */
    void fix(IntPredicate runs, Map<Integer, Double> values) {
        IntStream.range(0, on.length).forEach(b -> values.put(on[b], runs.test(first(b)) ? 1.0 : 0.0));
    }

    boolean runs(int tick, MipSolution solution) {
        return solution.value(on[blockOfTick[tick]]) > 0.5;
    }

    private LinearSum change(int block) {
        return block == 0 && terms.onBefore.isEmpty() ? new LinearSum() : LinearSum.of(program.binary());
    }

    /** on − on_before = start − stop. */
    private void startsAndStops(int b) {
        LinearSum unexplained = LinearSum.of(on[b]).add(-1, start[b]).add(1, stop[b]);
        if (b > 0) {
            program.equal(unexplained.add(-1, on[b - 1]), 0);
        } else if (terms.onBefore.isPresent()) {
            program.equal(unexplained, wasOn() ? 1 : 0);
        }
    }

    /** Σ recent starts ≤ on. */
    private void minimumUpTime(int b) {
        program.atMost(LinearSum.of(1, start[b]).add(-1, on[b]), 0);
        LinearSum recent = new LinearSum();
        int k = b;
        for (; k >= 0 && first(b) - first(k) < terms.minUp && terms.inService.test(first(k)); k--) {
            recent.add(1, start[k]);
        }
        boolean begun = k < 0 && wasOn() && first(b) + ticksBefore() < terms.minUp - ROUNDING;
        if (begun || k < b - 1) {
            Rule rule = words.would(
                    first(b), "be off too soon after its start", words.keys().minUp());
            program.atMost(recent.add(-1, on[b]), begun ? -1 : 0, rule);
        }
    }

    /** Σ recent stops ≤ 1 − on. */
    private void minimumDownTime(int b) {
        program.atMost(LinearSum.of(1, stop[b]).add(1, on[b]), 1);
        LinearSum recent = new LinearSum();
        int k = b;
        for (; k >= 0 && first(b) - first(k) < terms.minDown; k--) {
            recent.add(1, stop[k]);
        }
        boolean begun = wasOff() && first(b) + ticksBefore() < terms.minDown - ROUNDING;
        if (begun || k < b - 1) {
            Rule rule = words.would(
                    first(b), "run too soon after its stop", words.keys().minDown());
            program.atMost(recent.add(1, on[b]), begun ? 0 : 1, rule);
        }
    }

    /** Each start costs the most, less the saving of the one stop that it is matched with. */
    private void startCosts() {
        double coldUsd = terms.startCostUsd.applyAsDouble(Double.POSITIVE_INFINITY);
        LinearSum[] ofStop = Stream.generate(LinearSum::new).limit(on.length).toArray(LinearSum[]::new);
        LinearSum ofEarlierStop = new LinearSum();
        for (int b = 0; b < on.length; b++) {
            program.cost(coldUsd, start[b]);
            LinearSum ofStart = new LinearSum();
            for (int k = 0; k < b; k++) {
                if (first(b) - first(k) >= terms.minDown) {
                    match(coldUsd, first(b) - first(k), ofStart, ofStop[k]);
                }
            }
            if (wasOff()) {
                match(coldUsd, first(b) + ticksBefore(), ofStart, ofEarlierStop);
            }
            atMostOnce(ofStart, start[b]);
        }
        IntStream.range(0, on.length).forEach(k -> atMostOnce(ofStop[k], stop[k]));
        atMostOnce(ofEarlierStop, LinearSum.constant(1));
    }

    private void match(double coldUsd, double ticksOff, LinearSum ofStart, LinearSum ofStop) {
        double savingUsd = coldUsd - terms.startCostUsd.applyAsDouble(ticksOff);
        if (savingUsd > 0) {
            int matched = program.priced(1, -savingUsd);
            ofStart.add(1, matched);
            ofStop.add(1, matched);
        }
    }

    private void atMostOnce(LinearSum matches, LinearSum event) {
        if (!matches.isConstant()) {
            program.atMost(matches.add(-1, event), 0);
        }
    }

    private LinearSum at(int tick, LinearSum[] changes) {
        boolean begins = tick < blockOfTick.length && first(blockOfTick[tick]) == tick;
        return begins ? LinearSum.of(1, changes[blockOfTick[tick]]) : new LinearSum();
    }

    private int first(int block) {
        return terms.blocks.get(block).first();
    }

    private boolean wasOn() {
        return terms.onBefore.orElse(0) > 0;
    }

    private boolean wasOff() {
        return terms.onBefore.orElse(0) < 0;
    }

    private double ticksBefore() {
        return Math.abs(terms.onBefore.orElseThrow());
    }
}
