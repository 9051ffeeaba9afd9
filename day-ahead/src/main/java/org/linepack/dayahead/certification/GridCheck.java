package org.linepack.dayahead.certification;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Values;
import org.linepack.model.device.DeviceKind;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.model.power.PowerNetwork;

/**
 * Checks a schedule against the case's own limits: the grid's part of the certificate. It reads what the devices may do,
 * and none of the optimiser's rows, so that a mistake there shows here. The schedule may end before the day does.
 */
public final class GridCheck {
    /** The least breach that counts, which a meter would not show. */
    private static final double LEAST_MW = 1e-3;

    /** The solver's residuals grow with the system. This share of the peak load is the most that it may leave. */
    private static final double SHARE_OF_PEAK = 1e-6;

    private final GridDay day;
    private final Schedule schedule;
    private final PowerNetwork power;
    private final double toleranceMw;
    private final FindingEpisodes faults;
    private final FindingEpisodes notes;
    private final ContractCheck contracts;

    private GridCheck(GridDay day, Schedule schedule) {
        this.day = day;
        this.schedule = schedule;
        power = day.power();
        double peakMw =
                Values.of(day.intervals(), t -> Math.abs(day.at(t).loadMw())).max();
        toleranceMw = Math.max(LEAST_MW, SHARE_OF_PEAK * peakMw);
        faults = new FindingEpisodes(day.source().horizon());
        notes = new FindingEpisodes(day.source().horizon());
        contracts = new ContractCheck(day, schedule);
    }

    public static GridCheck of(GridDay day, Schedule schedule) {
        GridCheck check = new GridCheck(day, schedule);
        for (int t = 0; t < schedule.unitMw().intervals(); t++) {
            Values injectionMw = day.devices().injectionMw(schedule, t, day.at(t));
            check.balance(t, injectionMw);
            check.lines(t, injectionMw);
            check.ranges(t);
            for (Direction direction : Direction.values()) {
                check.requirement(t, direction);
            }
        }
        for (int u = 0; u < day.units(); u++) {
            new UnitCheck(check, day, schedule, u).run();
        }
        for (int b = 0; b < day.power().batteries().size(); b++) {
            new BatteryCheck(check, day, schedule, b).run();
        }
        schedule.commitment().ifPresent(commitment -> MinimumTimes.check(day, commitment, "", check.faults));
        return check;
    }

    /** Each limit that the schedule breaks, with its element and time; empty if it is sound. */
    public List<String> faults() {
        return Stream.concat(faults.clauses().stream(), contracts.breaches().clauses().stream())
                .toList();
    }

    /** What the schedule was allowed to give up, one note for each episode. */
    public List<PlanNote> notes() {
        return Stream.of(notes.notes(), contracts.notes(), UnusedTanks.notes(day, schedule))
                .flatMap(List::stream)
                .toList();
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

    /** The same for an energy, of which an hour at the tolerance is rounding. */
    void forbidMwh(double excessMwh, String wording, String element, int t) {
        if (counts(excessMwh)) {
            faults.add("", wording, element, t, excessMwh, "MWh");
        }
    }

    /** Records a note if the excess counts. */
    void allow(double excessMw, String kind, String wording, String element, int t) {
        if (counts(excessMw)) {
            notes.add(kind, wording, element, t, excessMw);
        }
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
        Values flowsMw = day.network(t).flowsMw(injectionMw);
        for (int l = 0; l < flowsMw.size(); l++) {
            String id = power.lines().get(l).id();
            double mw = flowsMw.get(l);
            forbid(Math.abs(day.flowRange(t, l).excessMw(mw)), "line %s is over its limit by %s", id, t);
            forbid(Math.abs(mw - schedule.lineMw().get(t, l)), "line %s's flow is misstated by %s", id, t);
        }
    }

    /** A unit may be below its range for a reason, which {@link UnitCheck} knows. */
    private void ranges(int t) {
        for (DeviceKind kind : day.devices().all()) {
            if (kind.equals(day.devices().units())) {
                continue;
            }
            IntFunction<MwRange> ranges = kind.ranges(day.at(t));
            Values mw = kind.scheduledMw(schedule, t, day.at(t));
            for (int device = 0; device < mw.size(); device++) {
                double excessMw = Math.abs(ranges.apply(device).excessMw(mw.get(device)));
                if (counts(excessMw)) {
                    forbid(excessMw, "%s is outside its range by %s", kind.name(device), t);
                }
            }
        }
    }

    private void requirement(int t, Direction direction) {
        FrpAwards awards = direction.awards(schedule);
        double requiredMw = day.requiredMw(direction).get(t);
        double shortfallMw = awards.shortfallMw().get(t);
        double coveredMw = awards.awardedMw(t) + shortfallMw;
        String label = direction.label();
        forbid(Math.abs(coveredMw - requiredMw), "the %s awards and shortfall miss the requirement by %s", label, t);
        forbid(-shortfallMw, "the %s shortfall is below zero by %s", label, t);
        forbid(Math.abs(awards.requiredMw().get(t) - requiredMw), "the %s requirement is misstated by %s", label, t);
    }
}
