package org.linepack.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.plan.Commitment;
import org.linepack.report.Panel.Timetable;
import org.linepack.report.Panel.Timetable.Lane;
import org.linepack.report.Panel.Timetable.Mark;
import org.linepack.report.Panel.Timetable.Span;
import org.linepack.report.ReportContents.Section;

/** Which committed units run when, and where the replay differs from the plan. */
final class CommitmentPanel {
    /** Beyond this many units, those that never start or stop have no lane of their own. */
    private static final int MOST_STEADY_LANES = 12;

    private final Case day;
    private final Commitment plan;
    private final Optional<ReplaySeries> replay;

    CommitmentPanel(Case day, Commitment plan, Optional<ReplaySeries> replay) {
        this.day = day;
        this.plan = plan;
        this.replay = replay.filter(replayed -> replayed.has(PowerResult::getUnitOn));
    }

    void add(ReportContents contents) {
        List<Integer> units = SeriesMath.ranked(
                IntStream.of(day.power().committedUnits()).boxed().toList(),
                u -> plan.on().column(u).sum());
        List<Lane> lanes = new ArrayList<>(units.stream().map(this::lane).toList());
        String note = (replay.isPresent()
                        ? "The committed units, in the plan and in the replay."
                        : "The committed units, in the plan.")
                + gap();
        if (lanes.size() > MOST_STEADY_LANES) {
            List<Span> allDay = List.of(new Span(0, day.horizon().intervals() - 1, Mark.AS_PLANNED));
            note += takeOut(lanes, allDay, " On throughout: ") + takeOut(lanes, List.of(), " Never on: ");
        }
        contents.add(Section.GRID, new Timetable("Who runs when", note, lanes));
        contents.keyFigure(
                "Planned starts", starts(plan.starts(day), plan.startCostUsd().sum()));
        replay.ifPresent(replayed -> contents.keyFigure("Starts beyond the plan", extraStarts(replayed)));
    }

    private String gap() {
        return Double.isFinite(plan.gapPercent())
                ? " The search ended with a gap of " + ReportText.quantity(plan.gapPercent(), "%") + "."
                : "";
    }

    private static String takeOut(List<Lane> lanes, List<Span> spans, String lead) {
        List<String> ids = lanes.stream()
                .filter(lane -> lane.spans().equals(spans))
                .map(Lane::label)
                .toList();
        lanes.removeIf(lane -> lane.spans().equals(spans));
        return ids.isEmpty() ? "" : lead + String.join(", ", ids) + ".";
    }

    private Lane lane(int unit) {
        List<Span> spans = new ArrayList<>();
        int first = 0;
        for (int t = 1; t <= day.horizon().intervals(); t++) {
            Optional<Mark> mark = mark(first, unit);
            if (t == day.horizon().intervals() || !mark(t, unit).equals(mark)) {
                if (mark.isPresent()) {
                    spans.add(new Span(first, t - 1, mark.get()));
                }
                first = t;
            }
        }
        return new Lane(day.power().units().get(unit).id(), spans);
    }

    private Optional<Mark> mark(int interval, int unit) {
        boolean planned = plan.isOn(interval, unit);
        boolean ran = replay.filter(replayed -> interval < replayed.intervals().size())
                .map(replayed -> replayed.intervals()
                        .get(interval)
                        .getPower()
                        .getUnitOn()
                        .get(unit))
                .orElse(planned);
        if (planned) {
            return Optional.of(ran ? Mark.AS_PLANNED : Mark.MISSED);
        }
        return ran ? Optional.of(Mark.UNPLANNED) : Optional.empty();
    }

    private static String extraStarts(ReplaySeries replay) {
        double count = replay.system(power -> power.getExtraStarts().size()).sum();
        double usd = replay.system(power -> power.getExtraStarts().stream()
                        .mapToDouble(power.getStartCostUsd()::get)
                        .sum())
                .sum();
        return starts((int) count, usd);
    }

    private static String starts(int count, double usd) {
        return count == 0 ? "none" : ReportText.number(count) + ", for " + ReportText.quantity(usd, "$");
    }
}
