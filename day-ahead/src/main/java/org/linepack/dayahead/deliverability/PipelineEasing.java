package org.linepack.dayahead.deliverability;

import static org.linepack.dayahead.deliverability.RemedyDraft.amount;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Remedy.Change;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Signal;

/**
 * Easier terms for a pipeline, of a stated size and for a stated time, as a remedy can name them.
 *
 * @param direction up to give more gas, and down to give less
 * @param awards from the first window's start to the last one's end
 * @param leadIntervals how long before that the terms begin
 * @param moved the controls whose set points move by {@code moveBar}, though not past their junction's limits
 * @param lifted how far each of these limits moves; its owner runs, even if that is not at all
 */
record PipelineEasing(
        Direction direction,
        IntervalSpan awards,
        int leadIntervals,
        List<PipelineControl> moved,
        double moveBar,
        Map<EasedLimit, Double> lifted) {

    /** What an easing changes. The conditions are the forecast, by interval. */
    record Basis(Case day, GasPlan plan, List<Conditions> conditions) {}

    IntervalSpan span() {
        return new IntervalSpan(Math.max(0, awards.first() - leadIntervals), awards.end());
    }

    PipelineEasing during(IntervalSpan other, int otherLead) {
        return new PipelineEasing(direction, other, otherLead, moved, moveBar, lifted);
    }

    PipelineEasing moving(List<PipelineControl> controls, double bar) {
        return new PipelineEasing(direction, awards, leadIntervals, controls, bar, lifted);
    }

    PipelineEasing lifting(EasedLimit limit, double size) {
        Map<EasedLimit, Double> sizes = new LinkedHashMap<>(lifted);
        sizes.put(limit, size);
        return new PipelineEasing(direction, awards, leadIntervals, moved, moveBar, sizes);
    }

    PipelineEasing notLifting(EasedLimit limit) {
        Map<EasedLimit, Double> sizes = new LinkedHashMap<>(lifted);
        sizes.remove(limit);
        return new PipelineEasing(direction, awards, leadIntervals, moved, moveBar, sizes);
    }

    /** The furthest that any of the set points can move. */
    double roomBar(Basis basis) {
        return moved.stream()
                .mapToDouble(control -> over(t -> roomBar(basis, control, t)).max())
                .max()
                .orElse(0);
    }

    RemedyDraft draft(Basis basis) {
        RemedyDraft draft = basis.day.settings().replay().gasControl() == GasControl.FLOW
                ? RemedyDraft.of(
                        "have the suppliers hold their planned pressures instead of their flows",
                        List.of(new Changes.HoldPressures()))
                : RemedyDraft.NOTHING;
        for (Map.Entry<EasedLimit, Double> lift : lifted.entrySet()) {
            draft = draft.and(switchedOn(basis, lift.getKey())).and(limitMoved(basis, lift.getKey(), lift.getValue()));
        }
        return moveBar > 0 && !moved.isEmpty() ? draft.and(setPointsMoved(basis)) : draft;
    }

    private RemedyDraft switchedOn(Basis basis, EasedLimit eased) {
        return eased.on()
                .filter(on -> values(basis, on).min() == 0)
                .map(on -> RemedyDraft.of("run " + eased.owner() + " " + when(basis), List.of(changed(on, t -> 1))))
                .orElse(RemedyDraft.NOTHING);
    }

    private RemedyDraft limitMoved(Basis basis, EasedLimit eased, double size) {
        IntToDoubleFunction value = t -> Math.max(
                0, basis.conditions.get(t).get(eased.limit()) + eased.way().sign() * size);
        return size == 0
                ? RemedyDraft.NOTHING
                : RemedyDraft.of(eased.clause(size) + " " + when(basis), List.of(changed(eased.limit(), value)));
    }

    private RemedyDraft setPointsMoved(Basis basis) {
        List<Change> changes = new ArrayList<>();
        for (PipelineControl control : moved) {
            IntToDoubleFunction bar = t -> control.setBar(basis.plan, basis.conditions.get(t), t)
                    + direction.sign() * Math.min(moveBar, roomBar(basis, control, t));
            Values fixed = values(basis, control.fixedBy());
            if (fixed.min() == 0 || !control.isFixedInBar()) {
                changes.add(new Changes.PlannedPressures(control.junction(), span().first(), over(bar)));
            }
            if (fixed.max() > 0) {
                changes.add(changed(control.fixedBy(), t -> control.isFixedInBar() ? bar.applyAsDouble(t) : 0));
            }
        }
        String change = RemedyDraft.verb(direction)
                + (moved.size() == 1 ? " the set point of " : " the set points of ")
                + RemedyDraft.list(moved.stream().map(PipelineControl::name).toList())
                + size(basis);
        String ahead = direction == Direction.UP ? "pack the line" : "draw the line down";
        return RemedyDraft.of(
                span().first() == awards.first()
                        ? change + " " + when(basis)
                        : ahead + " from " + basis.day.horizon().clock(span().first()) + ": " + change + " until "
                                + basis.day.horizon().clock(awards.end() - 1),
                changes);
    }

    private String size(Basis basis) {
        String limit = direction == Direction.UP ? "maxBar" : "minBar";
        boolean isCapped = moved.stream()
                .anyMatch(control -> over(t -> roomBar(basis, control, t)).min() < moveBar);
        return moveBar >= roomBar(basis)
                ? " to " + limit
                : " by " + amount(moveBar) + " bar" + (isCapped ? ", or to " + limit + "," : "");
    }

    private double roomBar(Basis basis, PipelineControl control, int interval) {
        Conditions now = basis.conditions.get(interval);
        double setBar = control.setBar(basis.plan, now, interval);
        return Math.abs(control.furthestBar(direction, setBar, now) - setBar);
    }

    private String when(Basis basis) {
        return span().when(basis.day.horizon());
    }

    private Change changed(Signal signal, IntToDoubleFunction value) {
        return new Changes.CaseValues(signal, span().first(), over(value));
    }

    private Values values(Basis basis, Signal signal) {
        return over(t -> basis.conditions.get(t).get(signal));
    }

    private Values over(IntToDoubleFunction byInterval) {
        IntervalSpan span = span();
        return Values.of(span.length(), k -> byInterval.applyAsDouble(span.first() + k));
    }
}
