package org.linepack.dayahead.commitment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.mip.LinearSum;
import org.linepack.mip.MixedProgram;
import org.linepack.model.Horizon;
import org.linepack.model.Values;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.device.UnitStart;
import org.linepack.model.plan.Direction;
import org.linepack.model.power.CommitRules;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.Unit;

/** One of a case's units in the search: {@link UnitRamp}'s five-minute rules, as means over each period. */
final class GridUnit {
    /** The schedule has a unit below its minimum only to avoid shed. At this share of that price, so has the search. */
    private static final double TRAJECTORY_SHARE_OF_SHED_COST = 0.02;

    /** Only in a period shorter than this does a start or a stop show as a step that others may not follow. */
    private static final int STEP_INTERVALS = Horizon.INTERVALS_PER_HOUR / 2;

    private final MixedProgram program;
    private final GridDay day;
    private final int index;
    private final Unit unit;
    private final UnitRamp ramp;
    private final List<IntervalSpan> periods;
    private final Optional<RunRows> run;
    private final OutputRows output;
    private final List<LinearSum> belowMinimumMw;

    /** In {@code day} every committed unit is on whenever it is in service. */
    GridUnit(MixedProgram program, GridDay day, int index, List<IntervalSpan> periods) {
        this.program = program;
        this.day = day;
        this.index = index;
        this.periods = periods;
        unit = day.power().units().get(index);
        ramp = day.ramp(index);
        Horizon horizon = day.source().horizon();
        UnitWords words = new UnitWords(unit.id(), UnitWords.Keys.OF_CASE, t -> "at " + horizon.clock(t));
        run = unit.commit().map(rules -> new RunRows(program, runTerms(rules), words));
        List<OutputTerms> terms =
                IntStream.range(0, periods.size()).mapToObj(this::terms).toList();
        output = new OutputRows(program, run.isPresent() ? run.get() : RunStatus.GIVEN, unit.cost(), terms, words);
        if (run.isEmpty()) {
            idleCostBack();
        } else if (canFollowInitial()) {
            double minMw = ramp.limits(0).lowMw();
            double mw = ramp.limits(0).nearestMw(day.initialMw(index).orElseThrow());
            output.follow(OptionalDouble.of(mw - minMw), trajectoryMw(0, 0) - minMw);
        }
        belowMinimumMw = periods.stream().map(this::belowMinimum).toList();
        IntStream.range(0, periods.size()).forEach(k -> trajectoryRamps(terms, k));
    }

    int bus() {
        return unit.bus();
    }

    Optional<RunRows> run() {
        return run;
    }

    LinearSum mw(int period) {
        return output.mw(period).add(-1, belowMinimumMw.get(period));
    }

    LinearSum reserveMw(int period, Direction direction) {
        return output.reserveMw(period, direction);
    }

    /** The most or the least that it can give in an interval of a period. */
    LinearSum limitMw(int period, int t, Direction direction) {
        LinearSum mw = run.isPresent()
                ? LinearSum.of(ramp.limits(t).endMw(direction), run.get().on(t))
                : LinearSum.constant(ramp.reachable(t).endMw(direction));
        // The period's whole trajectory may lie in this interval.
        return direction == Direction.UP ? mw : mw.add(-periods.get(period).length(), belowMinimumMw.get(period));
    }

    /** Σ weight·MWh over the day of what the pipeline sees: its output, and the burn before each start. No trajectory lowers it, since none is given for lack of fuel. */
    LinearSum weightedMwh(Values weights) {
        LinearSum sum = new LinearSum();
        for (int k = 0; k < periods.size(); k++) {
            sum.add(hours(periods.get(k)) * periods.get(k).mean(weights::get), output.mw(k));
        }
        run.ifPresent(rows -> {
            UnitStart start = UnitStart.of(unit);
            for (IntervalSpan period : periods) {
                double weight = IntStream.range(Math.max(0, period.first() - start.burnIntervals()), period.first())
                        .mapToDouble(weights::get)
                        .sum();
                sum.add(weight * start.burnMw() * Horizon.INTERVAL_HOURS, rows.start(period.first()));
            }
        });
        return sum;
    }

    private RunRows.Terms runTerms(CommitRules rules) {
        UnitStart start = UnitStart.of(unit);
        return new RunRows.Terms(
                Periods.blocks(day, index),
                this::isInService,
                start.minUpIntervals(),
                start.minDownIntervals(),
                day.source().initial().hoursOnOf(index).stream()
                        .map(hours -> hours * Horizon.INTERVALS_PER_HOUR)
                        .findAny(),
                intervalsOff -> rules.startCostUsd(intervalsOff / Horizon.INTERVALS_PER_HOUR));
    }

    private OutputTerms terms(int k) {
        IntervalSpan period = periods.get(k);
        MwRange limits = limits(period);
        return new OutputTerms(
                period,
                hours(period),
                limits,
                period.mean(t -> trajectoryMw(t, t - period.first())) - limits.lowMw(),
                period.mean(t -> trajectoryMw(t, period.end() - 1 - t)) - limits.lowMw(),
                move(k, Direction.UP),
                move(k, Direction.DOWN));
    }

    private MwRange limits(IntervalSpan period) {
        IntFunction<MwRange> range = unit.commit().isPresent() ? ramp::limits : ramp::reachable;
        return new MwRange(
                period.mean(t -> range.apply(t).lowMw()),
                period.mean(t -> range.apply(t).highMw()));
    }

    /** The most that it gives so many intervals after a start, or before a stop. */
    private double trajectoryMw(int t, int intervals) {
        double rampMw = ramp.rampMw(t);
        MwRange first = MwRange.only(0).next(ramp.limits(t), rampMw, rampMw);
        double furtherMw = intervals == 0 ? 0 : intervals * rampMw;
        return first.next(ramp.limits(t), furtherMw, furtherMw).highMw();
    }

    /** The means of two periods are as many ramps apart as their middles. */
    private OutputTerms.Move move(int k, Direction direction) {
        IntervalSpan period = periods.get(k);
        IntervalSpan before = k == 0 ? new IntervalSpan(-1, 0) : periods.get(k - 1);
        IntervalSpan moves = new IntervalSpan(before.first() + 1, period.end());
        double apart = (before.length() + period.length()) / 2.0;
        double rampMw = Double.POSITIVE_INFINITY;
        if (moves.intervals().allMatch(t -> ramp.limitsMove(t, direction))
                && isInService(Math.max(0, before.first()))) {
            double minimumRiseMw = limits(period).lowMw() - (k == 0 ? ramp.limits(0) : limits(before)).lowMw();
            double leftMw =
                    apart * moves.intervals().mapToDouble(ramp::rampMw).max().orElseThrow()
                            - direction.sign() * minimumRiseMw;
            rampMw = leftMw >= 0 ? leftMw : rampMw;
        }
        boolean wanted = period.mean(day.requiredMw(direction)::get) > 0;
        return new OutputTerms.Move(
                rampMw,
                wanted ? period.mean(t -> isInService(t) ? ramp.rampMw(t) : 0) : 0,
                day.frp().sharesRamp() && Double.isFinite(rampMw) ? apart : 0);
    }

    /** An outage that comes before the unit can ramp down to it takes it off from wherever it is. */
    private boolean canFollowInitial() {
        OptionalDouble mw = day.initialMw(index);
        return mw.isPresent()
                && day.source().initial().hoursOnOf(index).orElse(0) > 0
                && isInService(0)
                && ramp.beforeStop(0).highMw() + ramp.rampMw(0) >= mw.getAsDouble();
    }

    /** The rows charge a given unit its cost at no output while it is off too. */
    private void idleCostBack() {
        long off =
                IntStream.range(0, day.intervals()).filter(t -> !isInService(t)).count();
        program.cost(
                -off * Horizon.INTERVAL_HOURS, LinearSum.constant(unit.cost().usdPerHour(0)));
    }

    /** Within the longest trajectory of a start or a stop, the unit may be anywhere below its minimum. */
    private LinearSum belowMinimum(IntervalSpan period) {
        double minMw = limits(period).lowMw();
        if (minMw <= 0 || (run.isPresent() ? period.length() >= STEP_INTERVALS : !isNearGivenChange(period))) {
            return new LinearSum();
        }
        int below = program.priced(
                minMw,
                hours(period) * TRAJECTORY_SHARE_OF_SHED_COST * day.power().shedCostUsdPerMwh());
        run.ifPresent(rows -> {
            program.atMost(LinearSum.of(below).add(-minMw, nearChanges(period, rows)), 0);
            program.atMost(LinearSum.of(below).add(-minMw, rows.on(period.first())), 0);
        });
        return LinearSum.of(below);
    }

    /** Below its minimum too, the unit keeps to its ramp between a start and a stop. */
    private void trajectoryRamps(List<OutputTerms> terms, int k) {
        OutputTerms now = terms.get(k);
        boolean follows = k > 0 || (run.isPresent() && canFollowInitial());
        if (!follows
                || (belowMinimumMw.get(k).isConstant()
                        && belowMinimumMw.get(Math.max(0, k - 1)).isConstant())) {
            return;
        }
        double minimumBeforeMw = (k > 0 ? terms.get(k - 1).limits() : ramp.limits(0)).lowMw();
        LinearSum beforeMw = k > 0
                ? mw(k - 1)
                : LinearSum.constant(
                        ramp.limits(0).nearestMw(day.initialMw(index).orElseThrow()));
        LinearSum riseMw = mw(k).add(-1, beforeMw)
                .addConstant(minimumBeforeMw - now.limits().lowMw());
        int t = now.period().first();
        LinearSum changes = run.map(rows -> rows.start(t).add(1, rows.stop(t))).orElseGet(LinearSum::new);
        double anyMw = Math.max(
                ramp.limits(t).highMw(), ramp.limits(Math.max(0, t - 1)).highMw());
        for (Direction direction : Direction.values()) {
            double rampMw = (direction == Direction.UP ? now.up() : now.down()).rampMw();
            if (Double.isFinite(rampMw)) {
                program.atMost(LinearSum.of(direction.sign(), riseMw).add(-2 * anyMw, changes), rampMw);
            }
        }
    }

    private static LinearSum nearChanges(IntervalSpan period, RunRows rows) {
        LinearSum changes = new LinearSum();
        for (int k = 0; k < GridDay.LONGEST_TRAJECTORY_INTERVALS; k++) {
            changes.add(1, k <= period.first() ? rows.start(period.first() - k) : new LinearSum());
            changes.add(1, rows.stop(period.end() + k));
        }
        return changes;
    }

    private boolean isNearGivenChange(IntervalSpan period) {
        int reach = GridDay.LONGEST_TRAJECTORY_INTERVALS;
        return IntStream.range(Math.max(0, period.first() - reach + 1), period.end())
                        .anyMatch(ramp::startsIn)
                || IntStream.range(period.first(), Math.min(day.intervals(), period.end() + reach - 1))
                        .anyMatch(ramp::stopsAfter);
    }

    private boolean isInService(int t) {
        return day.at(t).unitOn(index);
    }

    static double hours(IntervalSpan period) {
        return period.length() * Horizon.INTERVAL_HOURS;
    }
}
