package org.linepack.report;

import static org.linepack.report.ChartTrace.Style.AREA;
import static org.linepack.report.ChartTrace.Style.DASHED;
import static org.linepack.report.ChartTrace.Style.HATCH;
import static org.linepack.report.ChartTrace.Style.LINE;
import static org.linepack.report.ChartTrace.Style.STACK;
import static org.linepack.report.SeriesMath.VISIBLE_MW;
import static org.linepack.report.SeriesMath.total;

import java.util.ArrayList;
import java.util.List;
import org.linepack.events.PowerResult;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.Schedule;
import org.linepack.report.Panel.Chart;
import org.linepack.report.ReportContents.Section;

/** The flexible ramp awards: who holds them, whether they can be delivered, and how they were used. */
final class RampPanels {

    private final Case day;
    private final Schedule plan;
    private final ReportContents contents;

    RampPanels(Case day, Schedule plan, ReportContents contents) {
        this.day = day;
        this.plan = plan;
        this.contents = contents;
    }

    void awards() {
        awards("Up awards", plan.up());
        awards("Down awards", plan.down());
    }

    void deliverability(Deliverability tested) {
        if (!tested.awards().isEmpty()) {
            deliverable("Up", Direction.UP, tested);
            deliverable("Down", Direction.DOWN, tested);
        }
    }

    void deployment(ReplaySeries replay) {
        if (isRequired(plan.up()) || isRequired(plan.down())) {
            Values unitsMw = total(replay.grid(PowerResult::getFrpDeployedMw));
            Values batteriesMw = total(replay.grid(PowerResult::getBatteryFrpDeployedMw));
            Values downMw = awardedMw(plan.down());
            List<ChartTrace> traces = List.of(
                    AREA.of(
                            "Deployed",
                            Palette.line(4),
                            Values.of(unitsMw.size(), t -> unitsMw.get(t) + batteriesMw.get(t))),
                    LINE.of("Awarded up", Palette.INK, awardedMw(plan.up())),
                    DASHED.of("Awarded down", Palette.INK, Values.of(downMw.size(), t -> -downMw.get(t))));
            String note = "What the replay used of the awards; down is negative.";
            contents.add(Section.RAMP, Chart.overTime("Awarded against deployed", note, "MW", traces));
        }
    }

    private void awards(String title, FrpAwards awards) {
        if (isRequired(awards)) {
            List<ChartTrace> traces = new ArrayList<>(UnitLayers.of(day.power().units(), awards.awardMw()));
            Values batteriesMw = total(awards.batteryAwardMw());
            if (batteriesMw.max() > VISIBLE_MW) {
                traces.add(STACK.of("Batteries", Palette.BATTERY, batteriesMw));
            }
            if (awards.shortfallMw().max() > VISIBLE_MW) {
                traces.add(HATCH.of("Shortfall", Palette.TROUBLE, awards.shortfallMw()));
            }
            traces.add(LINE.of("Required", Palette.INK, awards.requiredMw()));
            contents.add(Section.RAMP, Chart.overTime(title, "", "MW", traces));
        }
    }

    private void deliverable(String title, Direction direction, Deliverability tested) {
        FrpAwards awards = direction.awards(plan);
        if (isRequired(awards)) {
            Values awardedMw = awardedMw(awards);
            double[] lostMw = new double[awardedMw.size()];
            tested.awards().stream()
                    .filter(award -> award.direction() == direction)
                    .forEach(award -> lostMw[award.interval()] += award.lackingMw());
            Values cannotMw = Values.of(lostMw);
            Values canMw = Values.of(lostMw.length, t -> awardedMw.get(t) - lostMw[t]);
            List<ChartTrace> traces = new ArrayList<>(List.of(STACK.of("Deliverable", Palette.PALE, canMw)));
            if (cannotMw.max() > VISIBLE_MW) {
                traces.add(HATCH.of("Not deliverable", Palette.TROUBLE, cannotMw));
            }
            traces.add(LINE.of("Awarded", Palette.INK, awardedMw));
            String note = "Deployed for %s minutes from each interval, and held for %s."
                    .formatted(
                            day.settings().frp().deployMinutes(),
                            day.settings().frp().holdMinutes());
            contents.add(Section.RAMP, Chart.overTime(title + ": awarded against deliverable", note, "MW", traces));
        }
    }

    private static Values awardedMw(FrpAwards awards) {
        return Values.of(awards.requiredMw().size(), awards::awardedMw);
    }

    private static boolean isRequired(FrpAwards awards) {
        return awards.requiredMw().max() > VISIBLE_MW;
    }
}
