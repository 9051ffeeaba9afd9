package org.linepack.dayahead;

import java.util.List;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.series.Conditions;

/**
 * Checks a schedule against the case's own limits: the grid's part of the certificate. It shares no code with the
 * optimiser's rows, so that a mistake there shows here. The schedule may end before the day does.
 */
final class GridCheck {
    /** The least breach that counts, which a meter would not show. */
    private static final double LEAST_MW = 1e-3;

    /** The solver's residuals grow with the system. This share of the peak load is the most that it may leave. */
    private static final double SHARE_OF_PEAK = 1e-6;

    private final GridDay day;
    private final Schedule schedule;
    private final PowerNetwork power;
    private final double toleranceMw;
    private final Episodes faults;
    private final Episodes notes;

    private GridCheck(GridDay day, Schedule schedule) {
        this.day = day;
        this.schedule = schedule;
        power = day.power();
        double peakMw =
                Values.of(day.intervals(), t -> Math.abs(day.at(t).loadMw())).max();
        toleranceMw = Math.max(LEAST_MW, SHARE_OF_PEAK * peakMw);
        faults = new Episodes(day.source().horizon());
        notes = new Episodes(day.source().horizon());
    }

    static GridCheck of(GridDay day, Schedule schedule) {
        GridCheck check = new GridCheck(day, schedule);
        for (int t = 0; t < schedule.unitMw().intervals(); t++) {
            Values injectionMw = check.injectionMw(t);
            check.balance(t, injectionMw);
            check.lines(t, injectionMw);
            check.farms(t);
            check.shed(t);
            for (Direction direction : Direction.values()) {
                check.requirement(t, direction);
            }
        }
        for (int u = 0; u < day.units(); u++) {
            new UnitCheck(check, day, schedule, u).run();
        }
        return check;
    }

    /** Each limit that the schedule breaks, with its element and time; empty if it is sound. */
    List<String> faults() {
        return faults.clauses();
    }

    /** What the schedule was allowed to give up, one note for each episode. */
    List<PlanNote> notes() {
        return notes.notes();
    }

    /** Whether an excess is more than rounding. One that is no number is. */
    boolean counts(double excessMw) {
        return Double.isNaN(excessMw) || excessMw > toleranceMw;
    }

    /** Records a fault if the excess counts. The wording takes the element and the size. */
    void forbid(double excessMw, String wording, String element, int t) {
        if (counts(excessMw)) {
            faults.add("", wording, element, t, excessMw);
        }
    }

    /** Records a note if the excess counts. */
    void allow(double excessMw, String kind, String wording, String element, int t) {
        if (counts(excessMw)) {
            notes.add(kind, wording, element, t, excessMw);
        }
    }

    private Values injectionMw(int t) {
        Values loadMw = power.busLoadsMw(day.at(t).loadMw());
        double[] mw = Values.of(loadMw.size(), b -> schedule.shedMw().get(t, b) - loadMw.get(b))
                .toArray();
        for (int u = 0; u < power.units().size(); u++) {
            mw[power.units().get(u).bus()] += schedule.unitMw().get(t, u);
        }
        for (int r = 0; r < power.renewables().size(); r++) {
            mw[power.renewables().get(r).bus()] += schedule.renewableMw().get(t, r);
        }
        return Values.of(mw);
    }

    private void balance(int t, Values injectionMw) {
        DcNetwork network = day.network(t);
        double[] surplusMw = new double[network.islands()];
        int[] firstBus = new int[network.islands()];
        for (int b = injectionMw.size() - 1; b >= 0; b--) {
            surplusMw[network.islandOf(b)] += injectionMw.get(b);
            firstBus[network.islandOf(b)] = b;
        }
        for (int island = 0; island < surplusMw.length; island++) {
            String bus = power.buses().get(firstBus[island]).id();
            forbid(Math.abs(surplusMw[island]), "the island of bus %s is out of balance by %s", bus, t);
        }
    }

    private void lines(int t, Values injectionMw) {
        DcNetwork network = day.network(t);
        Conditions now = day.at(t);
        Values flowsMw = network.flowsMw(injectionMw);
        for (int l = 0; l < flowsMw.size(); l++) {
            String id = power.lines().get(l).id();
            double mw = flowsMw.get(l);
            double overMw = Math.max(mw - network.maxFlowMw(l, now), network.minFlowMw(l, now) - mw);
            forbid(overMw, "line %s is over its limit by %s", id, t);
            forbid(Math.abs(mw - schedule.lineMw().get(t, l)), "line %s's flow is misstated by %s", id, t);
        }
    }

    private void farms(int t) {
        for (int r = 0; r < power.renewables().size(); r++) {
            double mw = schedule.renewableMw().get(t, r);
            forbid(
                    Math.max(-mw, mw - day.at(t).availableMw(r)),
                    "farm %s is outside what it can give by %s",
                    power.renewables().get(r).id(),
                    t);
        }
    }

    private void shed(int t) {
        Values loadMw = power.busLoadsMw(day.at(t).loadMw());
        for (int b = 0; b < loadMw.size(); b++) {
            double mw = schedule.shedMw().get(t, b);
            forbid(
                    Math.max(-mw, mw - Math.max(0, loadMw.get(b))),
                    "the shed at bus %s is outside its load by %s",
                    power.buses().get(b).id(),
                    t);
        }
    }

    private void requirement(int t, Direction direction) {
        FrpAwards awards = direction.awards(schedule);
        double requiredMw = day.requiredMw(direction).get(t);
        double shortfallMw = awards.shortfallMw().get(t);
        double coveredMw = awards.awardMw().row(t).sum() + shortfallMw;
        String label = direction.label();
        forbid(Math.abs(coveredMw - requiredMw), "the %s awards and shortfall miss the requirement by %s", label, t);
        forbid(-shortfallMw, "the %s shortfall is below zero by %s", label, t);
        forbid(Math.abs(awards.requiredMw().get(t) - requiredMw), "the %s requirement is misstated by %s", label, t);
    }
}
