package org.linepack.dayahead.certification;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.gas.PlanStepper;
import org.linepack.gas.StepResult;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;

/**
 * Tests deployments of awards against a pipeline plan, a block of starting times at once.
 *
 * <p>A block's envelope leaves the plan at the block's start and withdraws, at each instant, the most that any
 * deployment asks for. Pressures fall as withdrawals rise, so if the envelope is delivered, so is every deployment that
 * starts within the block. Down awards mirror this.
 */
public final class DeploymentEnvelopes {
    /** Two hours. Longer blocks hold the extra withdrawal for longer than any award asks; shorter ones overlap more. */
    private static final int BLOCK_INTERVALS = 24;

    /** A supplier that is planned at its highest pressure holds it only this well when its flow falls. */
    private static final double HIGH_TOLERANCE_BAR = 5e-4;

    private static final int BISECTIONS = 10;

    private final GasDay day;
    private final GasPlan plan;
    private final IntFunction<GasState> before;
    private final Table mw;
    private final int holdIntervals;
    private final PlanStepper stepper;

    /** The outputs are laid out as {@link GasSide}'s tables are. The states are the plan's, before each interval. */
    public DeploymentEnvelopes(GasDay day, GasPlan plan, IntFunction<GasState> before, Table mw, int holdIntervals) {
        this.day = day;
        this.plan = plan;
        this.before = before;
        this.mw = mw;
        this.holdIntervals = holdIntervals;
        stepper = day.stepper(plan);
    }

    /** The spans in which the highest outputs cannot be fuelled. */
    public List<IntervalSpan> starved() {
        return spans().filter(span -> !passes(
                        span,
                        this::highestMw,
                        (t, stepped) -> stepped.cuts().isEmpty()
                                && stepped.heatCutKgPerS().sum() == 0))
                .toList();
    }

    /** The outputs, with none above the plan's in the spans in which the highest cannot be fuelled. */
    public Table withoutStarved() {
        BitSet starved = new BitSet();
        starved().forEach(span -> starved.set(span.first(), span.end()));
        return Table.of(
                mw.intervals(),
                mw.elements(),
                (t, c) -> mw.get(t, starved.get(t) && c / day.offtakes() == 1 ? c % day.offtakes() : c));
    }

    /** The outputs, with the lowest raised as far as it takes to keep every junction under its highest pressure. */
    public Table withSafeLowest() {
        double[] share = new double[day.intervals()];
        Arrays.fill(share, 1);
        spans().forEach(span -> {
            double safe = safeShareDown(span);
            span.intervals().forEach(t -> share[t] = Math.min(share[t], safe));
        });
        int firstLowest = 2 * day.offtakes();
        return Table.of(
                mw.intervals(),
                mw.elements(),
                (t, c) -> c < firstLowest || share[t] == 1 ? mw.get(t, c) : lowestMw(t, c - firstLowest, share[t]));
    }

    private Stream<IntervalSpan> spans() {
        return IntStream.iterate(
                        0, first -> first < day.intervals() && holdIntervals > 0, first -> first + BLOCK_INTERVALS)
                .mapToObj(first -> new IntervalSpan(
                        first, Math.min(day.intervals(), first + BLOCK_INTERVALS + holdIntervals - 1)));
    }

    private double safeShareDown(IntervalSpan span) {
        if (passesDown(span, 1)) {
            return 1;
        }
        double safe = 0;
        for (int i = 1; i <= BISECTIONS; i++) {
            double trial = safe + Math.scalb(1.0, -i);
            safe = passesDown(span, trial) ? trial : safe;
        }
        // A step short, so that the next plan, which differs a little, passes at once.
        return Math.max(0, safe - Math.scalb(1.0, -BISECTIONS + 3));
    }

    private boolean passesDown(IntervalSpan span, double share) {
        return passes(
                span,
                (t, o) -> lowestMw(t, o, share),
                (t, stepped) -> IntStream.range(0, plan.junctionBar().elements())
                        .allMatch(j -> stepped.state().nodeBar().get(j) <= day.ceilingBar(t, j) + HIGH_TOLERANCE_BAR
                                || stepped.state().nodeBar().get(j)
                                        <= plan.junctionBar().get(t, j) + HIGH_TOLERANCE_BAR));
    }

    private boolean passes(IntervalSpan span, Table.Entry outputMw, BiPredicate<Integer, StepResult.Stepped> isWell) {
        if (span.intervals()
                .allMatch(t -> IntStream.range(0, day.offtakes()).allMatch(o -> outputMw.at(t, o) == mw.get(t, o)))) {
            return true;
        }
        GasState state = before.apply(span.first());
        for (int t = span.first(); t < span.end(); t++) {
            int now = t;
            Values fuel = day.fuelKgPerS(o -> outputMw.at(now, o));
            if (!(stepper.step(t, state, fuel) instanceof StepResult.Stepped next) || !isWell.test(t, next)) {
                return false;
            }
            state = next.state();
        }
        return true;
    }

    private double highestMw(int t, int offtake) {
        double capacityMw = Math.max(
                mw.get(t, offtake), day.network().offtakes().get(offtake).capacityMw());
        return Math.min(capacityMw, mw.get(t, day.offtakes() + offtake));
    }

    private double lowestMw(int t, int offtake, double share) {
        double plannedMw = mw.get(t, offtake);
        return plannedMw - share * Math.max(0, plannedMw - mw.get(t, 2 * day.offtakes() + offtake));
    }
}
