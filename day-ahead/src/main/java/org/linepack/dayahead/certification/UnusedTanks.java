package org.linepack.dayahead.certification;

import java.util.List;
import java.util.stream.IntStream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.model.Values;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.power.DcNetwork;

/** Notes the shed that a plan has because it does not count on a backup fuel. */
final class UnusedTanks {
    /** A bus whose power is worth less than this share of the price where load is shed lies behind a full line. */
    private static final double UNCONGESTED_SHARE = 0.5;

    private final GridDay day;
    private final Schedule schedule;

    private UnusedTanks(GridDay day, Schedule schedule) {
        this.day = day;
        this.schedule = schedule;
    }

    /** One note for each unit with fuel in its tank that lacks gas while its island sheds load. */
    static List<PlanNote> notes(GridDay day, Schedule schedule) {
        UnusedTanks tanks = new UnusedTanks(day, schedule);
        FindingEpisodes findings = new FindingEpisodes(day.source().horizon());
        for (int u = 0; u < day.units(); u++) {
            for (int t = 0;
                    day.source().initialTankMwh(u) > 0 && t < schedule.unitMw().intervals();
                    t++) {
                add(findings, day, u, t, Math.min(tanks.reachableShedMw(t, u), tanks.heldBackMw(t, u)));
            }
        }
        return findings.notes(1);
    }

    /** Records the output that a unit lacks the gas for, if it has fuel in a tank. */
    static void add(FindingEpisodes findings, GridDay day, int unit, int t, double mw) {
        if (mw > ClearedCheck.LEAST_MW && day.source().initialTankMwh(unit) > 0) {
            findings.add(
                    "backup-fuel-unused",
                    "unit %s lacks the gas for %s of unserved load; the plan does not count on its backup fuel, and the"
                            + " replay will",
                    day.power().units().get(unit).id(),
                    t,
                    mw);
        }
    }

    private double reachableShedMw(int t, int unit) {
        DcNetwork network = day.network(t);
        int own = day.devices().units().bus(unit);
        Values price = schedule.priceUsdPerMwh().row(t);
        return IntStream.range(0, price.size())
                .filter(bus -> network.islandOf(bus) == network.islandOf(own))
                .filter(bus -> price.get(own) >= UNCONGESTED_SHARE * price.get(bus))
                .mapToDouble(bus -> schedule.shedMw().get(t, bus))
                .sum();
    }

    /** What its capacity and its ramp leave. While load is shed, only a lack of fuel keeps a unit from giving that. */
    private double heldBackMw(int t, int unit) {
        UnitRamp ramp = day.ramp(unit);
        double mostMw = ramp.reachable(t).highMw();
        if (t > 0) {
            mostMw = Math.min(mostMw, schedule.unitMw().get(t - 1, unit) + ramp.rampMw(t));
        }
        if (t + 1 < schedule.unitMw().intervals() && !ramp.stopsAfter(t)) {
            mostMw = Math.min(mostMw, schedule.unitMw().get(t + 1, unit) + ramp.rampMw(t + 1));
        }
        return mostMw - schedule.unitMw().get(t, unit);
    }
}
