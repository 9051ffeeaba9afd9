package org.linepack.dayahead.certification;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.dayahead.common.GridDay;
import org.linepack.dayahead.common.IntervalSpan;
import org.linepack.dayahead.common.MarketPeriods;
import org.linepack.dayahead.common.PeriodFlows;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.device.DeviceKind;
import org.linepack.model.device.UnitRamp;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.PlanNote;
import org.linepack.model.plan.Schedule;
import org.linepack.model.plan.ScheduledMoves;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;

/**
 * Finds the limits that a market's schedule breaks. Unlike {@link GridCheck} it refuses nothing, and it judges ramps, the
 * balance and the lines at the market's own spacing.
 */
public final class ClearedCheck {
    /** The least breach that counts: a market's table is rounded, as a solver's own answer is not. */
    public static final double LEAST_MW = 0.01;

    /** The roundings of all the units add up in the balance, to no more than this share of the peak load. */
    private static final double BALANCE_SHARE_OF_PEAK = 1e-4;

    /** A limit that is broken more often than this has one note for the day. */
    private static final int MOST_EPISODES = 3;

    static final String RANGE = "schedule-range";
    private static final String RAMP = "schedule-ramp";
    static final String AWARD = "schedule-award";
    private static final String FUEL = "schedule-fuel";
    private static final String BALANCE = "schedule-balance";

    private final GridDay day;
    private final Schedule schedule;
    private final MarketPeriods periods;
    private final FindingEpisodes findings;
    private final ContractCheck contracts;

    /** By interval and island, the power beyond the load; none where that is the table's rounding. */
    private final double[][] spareMw;

    /** Checks the grid's limits. */
    public ClearedCheck(GridDay day, MarketPeriods periods, Schedule schedule) {
        this.day = day;
        this.periods = periods;
        this.schedule = schedule;
        findings = new FindingEpisodes(day.source().horizon());
        spareMw = new double[day.intervals()][];
        Arrays.setAll(spareMw, t -> new double[day.network(t).islands()]);
        double peakMw =
                Values.of(day.intervals(), t -> Math.abs(day.at(t).loadMw())).max();
        for (IntervalSpan span : periods.spansOfOneNetwork()) {
            PeriodFlows flows = PeriodFlows.of(day, schedule, span);
            balance(span, flows.surplusMw(), Math.max(LEAST_MW, BALANCE_SHARE_OF_PEAK * peakMw));
            lines(span, flows);
            farms(span);
        }
        List<IntervalSpan> spans = periods.spans();
        for (int unit = 0; unit < day.units(); unit++) {
            follow(unit, spans);
        }
        for (int b = 0; b < day.power().batteries().size(); b++) {
            Values lackingMw = new ClearedBatteryCheck(day, schedule, b, findings).run();
            for (int t = 0; t < day.intervals(); t++) {
                spareMw[t][day.network(t).islandOf(day.devices().batteries().bus(b))] -= lackingMw.get(t);
            }
        }
        schedule.commitment()
                .ifPresent(commitment -> MinimumTimes.check(day, commitment, "schedule-commitment", findings));
        contracts = new ContractCheck(day, schedule);
        for (int t = 0; t < day.intervals(); t++) {
            for (int u = 0; u < day.units(); u++) {
                if (day.startBurnMw(t, u) == 0 && refusedMw(t, u) > 0) {
                    unserved(t, u, refusedMw(t, u));
                }
            }
        }
    }

    /** The part of a unit's output, or of its start's burn, that a hard contract has no gas for. */
    public double refusedMw(int t, int unit) {
        return contracts.refusedMw(t, unit, Math.max(0, schedule.unitMw().get(t, unit)) + day.startBurnMw(t, unit));
    }

    /** Adds what the pipeline cannot fuel. Both tables are by interval and offtake. */
    public void fuel(Table wantedMw, Table fuelledMw) {
        int[] units = day.source().unitsOfOfftakes();
        for (int t = 0; t < wantedMw.intervals(); t++) {
            for (int o = 0; o < wantedMw.elements(); o++) {
                double lackingMw = wantedMw.get(t, o) - fuelledMw.get(t, o);
                if (lackingMw > LEAST_MW) {
                    unfuelled(t, units[o], lackingMw);
                }
            }
        }
    }

    public List<PlanNote> notes() {
        return Stream.of(findings.notes(MOST_EPISODES), contracts.breaches().notes(MOST_EPISODES), contracts.notes())
                .flatMap(List::stream)
                .toList();
    }

    /** The load that the schedule has no power for, no fuel or no stored energy. */
    public double unservedMwh() {
        return Horizon.INTERVAL_HOURS
                * Arrays.stream(spareMw)
                        .flatMapToDouble(Arrays::stream)
                        .map(mw -> Math.max(0, -mw))
                        .sum();
    }

    /** A unit that is starting gives no power yet, so no load goes without. */
    private void unfuelled(int t, int unit, double mw) {
        IntervalSpan now = new IntervalSpan(t, t + 1);
        if (day.startBurnMw(t, unit) > 0) {
            find(FUEL, "the pipeline leaves the start of unit %s short of the fuel of %s", id(unit), now, mw);
            return;
        }
        find(FUEL, "the pipeline leaves unit %s %s short of its schedule", id(unit), now, mw);
        unserved(t, unit, mw);
    }

    private void unserved(int t, int unit, double mw) {
        UnusedTanks.add(findings, day, unit, t, mw);
        spareMw[t][day.network(t).islandOf(day.devices().units().bus(unit))] -= mw;
    }

    private void balance(IntervalSpan span, Values surplusMw, double leastMw) {
        DcNetwork network = day.network(span.first());
        for (int island = 0; island < surplusMw.size(); island++) {
            double mw = surplusMw.get(island);
            if (Math.abs(mw) > leastMw) {
                boolean whole = network.islands() == 1;
                find(
                        BALANCE,
                        "the schedule gives %2$s " + (mw > 0 ? "more" : "less") + " than the load"
                                + (whole ? "" : " of the island of bus %1$s"),
                        whole ? "" : firstBus(network, island),
                        span,
                        Math.abs(mw));
                for (int t = span.first(); t < span.end(); t++) {
                    spareMw[t][island] = mw;
                }
            }
        }
    }

    private String firstBus(DcNetwork network, int island) {
        int bus = IntStream.range(0, day.power().buses().size())
                .filter(b -> network.islandOf(b) == island)
                .findFirst()
                .orElseThrow();
        return day.power().buses().get(bus).id();
    }

    private void lines(IntervalSpan span, PeriodFlows flows) {
        for (int l = 0; l < flows.lineMw().size(); l++) {
            String id = day.power().lines().get(l).id();
            find("schedule-line", "the schedule takes line %s %s over its limit", id, span, flows.overloadMw(l));
        }
    }

    private void farms(IntervalSpan span) {
        DeviceKind farms = day.devices().farms();
        for (int f = 0; f < farms.size(); f++) {
            int farm = f;
            String id = day.power().renewables().get(f).id();
            double excessMw = span.mean(t -> farms.ranges(day.at(t))
                    .apply(farm)
                    .excessMw(schedule.renewableMw().get(t, farm)));
            find(RANGE, "farm %s is scheduled %s above its forecast", id, span, excessMw);
            find(RANGE, "farm %s is scheduled %s below zero", id, span, -excessMw);
        }
    }

    private void follow(int unit, List<IntervalSpan> spans) {
        Values mw = schedule.unitMw().column(unit);
        double beforeMw = schedule.initialMw().get(unit);
        for (IntervalSpan span : spans) {
            double nowMw = span.mean(mw::get);
            if (span.first() > 0 || day.initialMw(unit).isPresent()) {
                move(unit, span, beforeMw, nowMw);
            }
            for (int t = span.first(); t < span.end(); t++) {
                range(unit, t, mw.get(t));
                for (Direction direction : Direction.values()) {
                    award(unit, t, direction);
                }
            }
            beforeMw = nowMw;
        }
    }

    private void range(int unit, int t, double mw) {
        IntervalSpan now = new IntervalSpan(t, t + 1);
        double excessMw = day.ramp(unit).limits(t).excessMw(mw);
        if (!day.at(t).unitOn(unit)) {
            find(RANGE, "unit %s is scheduled for %s, but the case has it off", id(unit), now, Math.abs(mw));
        } else if (excessMw > 0) {
            find(RANGE, "unit %s is scheduled %s above its capacity", id(unit), now, excessMw);
        } else if (mw == 0) {
            find(
                    RANGE,
                    "unit %s is scheduled for nothing, %s below its minimum, but the case has it on",
                    id(unit),
                    now,
                    -excessMw);
        } else {
            find(RANGE, "unit %s is scheduled %s below its minimum", id(unit), now, -excessMw);
        }
    }

    /** A unit has a whole period for the step from one row to the next. What lies outside its range is found there. */
    private void move(int unit, IntervalSpan span, double beforeMw, double nowMw) {
        UnitRamp ramp = day.ramp(unit);
        MwRange reach = MwRange.only(beforeMw);
        for (int k = 0; k < periods.intervalsEach(); k++) {
            int t = Math.min(span.first() + k, span.end() - 1);
            reach = reach.next(ramp.limits(t), ramp.rampMw(t), ramp.rampMw(t));
        }
        double excessMw = reach.excessMw(ramp.limits(span.end() - 1).nearestMw(nowMw));
        find(RAMP, "unit %s is scheduled to move %s more than its ramp allows", id(unit), span, Math.abs(excessMw));
        if (ramp.stopsAfter(span.end() - 1)) {
            MwRange canStop = ramp.beforeStop(Math.max(0, span.end() - periods.intervalsEach()));
            double beyondMw = canStop.excessMw(ramp.limits(span.end() - 1).nearestMw(nowMw));
            find(RAMP, "unit %s is scheduled %s beyond what it can stop from", id(unit), span, Math.abs(beyondMw));
        }
    }

    private void award(int unit, int t, Direction direction) {
        double awardMw = direction.awards(schedule).awardMw().get(t, unit);
        if (awardMw > LEAST_MW) {
            UnitRamp ramp = day.ramp(unit);
            IntervalSpan now = new IntervalSpan(t, t + 1);
            String award = "unit %s's " + direction.label() + " award is %s more than ";
            double mw = schedule.unitMw().get(t, unit);
            double moveMw = mw - new ScheduledMoves(schedule, periods.intervalsEach()).beforeMw(t, unit);
            double roomMw = ramp.limits(t).roomMw(direction, mw);
            double usedMw = day.frp().sharesRamp() ? Math.max(0, direction.sign() * moveMw) : 0;
            find(AWARD, award + "its range leaves", id(unit), now, awardMw - roomMw);
            find(
                    AWARD,
                    award + "it can ramp in five minutes",
                    id(unit),
                    now,
                    awardMw - Math.max(0, ramp.rampMw(t) - usedMw));
        }
    }

    private String id(int unit) {
        return day.power().units().get(unit).id();
    }

    /** The wording takes the element and the size. */
    private void find(String kind, String wording, String element, IntervalSpan span, double mw) {
        if (mw > LEAST_MW) {
            span.intervals().forEach(t -> findings.add(kind, wording, element, t, mw));
        }
    }
}
