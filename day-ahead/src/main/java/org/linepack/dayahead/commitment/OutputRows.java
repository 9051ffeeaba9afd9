package org.linepack.dayahead.commitment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MixedProgram;
import org.linepack.mip.MixedProgram.Rule;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.MwRange;

/** One unit's output above its minimum in each period, with its cost, its reserves, its ramps and their trajectories. */
final class OutputRows {
    /** A quadratic cost is followed by this many chords, which are above it by at most 1/256 of its curved part. */
    private static final int CHORDS = 8;

    private final MixedProgram program;
    private final RunStatus status;
    private final List<OutputTerms> terms;
    private final UnitWords words;
    private final List<LinearSum> aboveMw = new ArrayList<>();
    private final List<LinearSum> upMw = new ArrayList<>();
    private final List<LinearSum> downMw = new ArrayList<>();

    OutputRows(MixedProgram program, RunStatus status, CostCurve cost, List<OutputTerms> terms, UnitWords words) {
        this.program = program;
        this.status = status;
        this.terms = terms;
        this.words = words;
        for (int k = 0; k < terms.size(); k++) {
            aboveMw.add(costBlocks(terms.get(k), cost));
            upMw.add(reserve(terms.get(k), terms.get(k).up()));
            downMw.add(reserve(terms.get(k), terms.get(k).down()));
            roomForReserves(k);
        }
        for (int k = 1; k < terms.size(); k++) {
            OutputTerms before = terms.get(k - 1);
            rampUp(k, aboveMw.get(k - 1));
            rampDown(k, aboveMw.get(k - 1), status.on(before.period().first()), before.beforeStopMw(), before.roomMw());
        }
    }

    /**
     * Ties the first period to what the unit gave before it.
     *
     * @param wasAboveMw its output above the minimum, or nothing if it was off
     * @param beforeStopMw the most of that from which it may stop
     */
    void follow(OptionalDouble wasAboveMw, double beforeStopMw) {
        LinearSum beforeMw = LinearSum.constant(wasAboveMw.orElse(0));
        rampUp(0, beforeMw);
        if (wasAboveMw.isPresent()) {
            double mw = wasAboveMw.getAsDouble();
            rampDown(0, beforeMw, LinearSum.constant(1), Double.POSITIVE_INFINITY, mw);
            if (mw > beforeStopMw) {
                program.atMost(status.stop(0), 0, stopRule(0, 1, terms.get(0)));
            }
        }
    }

    LinearSum mw(int period) {
        OutputTerms now = terms.get(period);
        return LinearSum.of(now.limits().lowMw(), on(now)).add(1, aboveMw.get(period));
    }

    LinearSum limitMw(int period, Direction direction) {
        return LinearSum.of(terms.get(period).limits().endMw(direction), on(terms.get(period)));
    }

    LinearSum reserveMw(int period, Direction direction) {
        return (direction == Direction.UP ? upMw : downMw).get(period);
    }

    /** One variable for each straight piece of the cost. */
    private LinearSum costBlocks(OutputTerms now, CostCurve cost) {
        double lowMw = now.limits().lowMw();
        program.cost(now.hours() * cost.usdPerHour(lowMw), on(now));
        LinearSum sum = new LinearSum();
        double fromMw = lowMw;
        for (double toMw : corners(cost, now.limits())) {
            double widthMw = toMw - fromMw;
            double usdPerMwh = (cost.usdPerHour(toMw) - cost.usdPerHour(fromMw)) / widthMw;
            int block = program.priced(widthMw, now.hours() * usdPerMwh);
            MwRange within = new MwRange(0, widthMw);
            if (!on(now).isConstant()) {
                cap(
                        LinearSum.of(block),
                        now,
                        widthMw,
                        within.nearestMw(lowMw + now.afterStartMw() - fromMw),
                        within.nearestMw(lowMw + now.beforeStopMw() - fromMw));
            }
            sum.add(1, block);
            fromMw = toMw;
        }
        return sum;
    }

    private static double[] corners(CostCurve cost, MwRange limits) {
        DoubleStream inner = DoubleStream.empty();
        if (cost instanceof CostCurve.Piecewise curve) {
            inner = curve.points().stream().mapToDouble(CostCurve.Point::mw);
        } else if (((CostCurve.Polynomial) cost).quadratic() > 0) {
            inner = IntStream.range(1, CHORDS)
                    .mapToDouble(i -> limits.lowMw() + i * (limits.highMw() - limits.lowMw()) / CHORDS);
        }
        return DoubleStream.concat(inner.filter(mw -> mw < limits.highMw()), DoubleStream.of(limits.highMw()))
                .filter(mw -> mw > limits.lowMw())
                .distinct()
                .toArray();
    }

    private LinearSum reserve(OutputTerms now, OutputTerms.Move move) {
        double mostMw = Math.min(move.mostReserveMw(), now.roomMw());
        if (mostMw <= 0) {
            return new LinearSum();
        }
        int reserve = program.variable(0, mostMw);
        if (mostMw < now.roomMw() && !on(now).isConstant()) {
            program.atMost(LinearSum.of(reserve).add(-mostMw, on(now)), 0);
        }
        return LinearSum.of(reserve);
    }

    /** Reserve up must leave the unit able to reach its stop. It must fit a start too if it uses the ramp in full. */
    private void roomForReserves(int k) {
        OutputTerms now = terms.get(k);
        if (!upMw.get(k).isConstant() || now.afterStartMw() < 0 || now.beforeStopMw() < 0) {
            double afterStartMw = now.up().rampPerReserveMw() == 1 ? now.afterStartMw() : now.roomMw();
            cap(
                    LinearSum.of(1, aboveMw.get(k)).add(1, upMw.get(k)),
                    now,
                    now.roomMw(),
                    afterStartMw,
                    now.beforeStopMw());
        }
        if (!downMw.get(k).isConstant()) {
            program.atMost(LinearSum.of(1, downMw.get(k)).add(-1, aboveMw.get(k)), 0);
        }
    }

    /** sum ≤ most·on − (most − afterStart)·start − (most − beforeStop)·stop, in two rows if both can happen. */
    private void cap(LinearSum sum, OutputTerms now, double mostMw, double afterStartMw, double beforeStopMw) {
        double startCutMw = Math.max(0, mostMw - afterStartMw);
        double stopCutMw = Math.max(0, mostMw - beforeStopMw);
        if (startCutMw > 0 && stopCutMw > 0 && status.mayRunOnlyIn(now.period())) {
            capRow(sum, now, mostMw, startCutMw, Math.max(0, stopCutMw - startCutMw));
            capRow(sum, now, mostMw, Math.max(0, startCutMw - stopCutMw), stopCutMw);
        } else {
            capRow(sum, now, mostMw, startCutMw, stopCutMw);
        }
    }

    private void capRow(LinearSum sum, OutputTerms now, double mostMw, double startCutMw, double stopCutMw) {
        IntervalSpan period = now.period();
        program.atMost(
                LinearSum.of(1, sum)
                        .add(-mostMw, on(now))
                        .add(startCutMw, status.start(period.first()))
                        .add(stopCutMw, status.stop(period.end())),
                0,
                startRule(period.first(), startCutMw, now),
                stopRule(period.end(), stopCutMw, now));
    }

    /** p + reserve − p_before ≤ ramp·on, and no more after a start than the start allows. */
    private void rampUp(int k, LinearSum beforeMw) {
        OutputTerms now = terms.get(k);
        OutputTerms.Move up = now.up();
        if (up.rampMw() >= now.roomMw() * Math.max(1, up.rampPerReserveMw())) {
            return;
        }
        int tick = now.period().first();
        double startCutMw = up.rampPerReserveMw() > 1 ? 0 : Math.max(0, up.rampMw() - now.afterStartMw());
        program.atMost(
                LinearSum.of(1, aboveMw.get(k))
                        .add(up.rampPerReserveMw(), upMw.get(k))
                        .add(-1, beforeMw)
                        .add(-up.rampMw(), on(now))
                        .add(startCutMw, status.start(tick)),
                0,
                words.would(tick, "rise faster", words.keys().rampUp(), now.roomMw()),
                startRule(tick, startCutMw, now));
    }

    /** p_before − p + reserve ≤ ramp·on_before, and no more before a stop than the stop allows. */
    private void rampDown(int k, LinearSum beforeMw, LinearSum onBefore, double beforeStopMw, double roomBeforeMw) {
        OutputTerms now = terms.get(k);
        OutputTerms.Move down = now.down();
        if (down.rampMw() >= roomBeforeMw + down.rampPerReserveMw() * now.roomMw()) {
            return;
        }
        int tick = now.period().first();
        double stopCutMw = Math.max(0, down.rampMw() - beforeStopMw);
        program.atMost(
                LinearSum.of(1, beforeMw)
                        .add(-1, aboveMw.get(k))
                        .add(down.rampPerReserveMw(), downMw.get(k))
                        .add(-down.rampMw(), onBefore)
                        .add(down.rampPerReserveMw() > 1 ? -down.rampMw() : 0, status.start(tick))
                        .add(stopCutMw, status.stop(tick)),
                0,
                words.would(tick, "fall faster", words.keys().rampDown(), roomBeforeMw),
                stopRule(tick, stopCutMw, now));
    }

    /** Where a ramp's row states it too, this rule is blamed first. */
    private Rule startRule(int tick, double cutMw, OutputTerms now) {
        return words.would(tick, "start at too high an output", words.keys().start(), 2 * now.roomMw())
                .upTo(LinearSum.of(cutMw, status.start(tick)));
    }

    private Rule stopRule(int tick, double cutMw, OutputTerms now) {
        return words.would(tick, "stop from too high an output", words.keys().stop(), 2 * now.roomMw())
                .upTo(LinearSum.of(cutMw, status.stop(tick)));
    }

    private LinearSum on(OutputTerms now) {
        return status.on(now.period().first());
    }
}
